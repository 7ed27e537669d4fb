// Shares the games out among the referees. A duty stays where it is for as long as it is possible and fair.

import { groupBy, minBy } from "../../base/lists.js";
import { isSame, remember } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { type Span, spanOf } from "../dates/bookings.js";
import { changesSchedule } from "../dates/conflicts.js";
import { mapGames } from "../model/edit.js";
import { activeTeams, findTie, gamesOn, sideOf, teamIdsOf, wasPlayed } from "../model/fixtures.js";
import { feedersOf, type Game, isMatch, type Referee } from "../model/game.js";
import type { League } from "../model/league.js";
import type { MatchdayId, TeamId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import type { Team } from "../model/team.js";
import { endOf, isScheduled, playingDateOf, sortByStart, startOf } from "../model/times.js";
import { awaitsCall, isExpected } from "./outlook.js";
import { namedRefereesOf } from "./referees.js";

/** A referee, with the games that it has been given so far. */
interface Workload {
  referee: Referee;
  /** The team that it plays for. */
  team?: Team;
  /** Counts the games that were played too. */
  count: number;
  /** The games that have not begun, and so can be handed on. */
  ahead: Set<Game>;
  lastStart: Instant;
}

const keyOf = (referee: Referee): string => ("team" in referee ? `team ${referee.team}` : referee.member);

function listWorkloads(season: Season): Workload[] {
  const teams = activeTeams(season);
  const referees =
    season.referees === "players"
      ? teams.map((team) => ({ referee: { team: team.id }, team }))
      : namedRefereesOf(season).map(({ member }) => ({
          referee: { member },
          team: teams.find(({ members }) => members.includes(member)),
        }));
  return referees.map((own) => ({ ...own, count: 0, ahead: new Set(), lastStart: 0 }));
}

/** For each game, the others that are on at the same time. A game whose sides still have to agree on a time meets none. */
function indexOverlaps(season: Season, games: readonly Game[], now: Instant): Map<Game, Game[]> {
  const overlaps = new Map(games.map((game): [Game, Game[]] => [game, []]));
  let running: (Span & { game: Game })[] = [];
  for (const game of games) {
    const span = spanOf(season, game);
    if (!span) continue;
    const { from } = span;
    // A called game goes on until it has a result.
    const to = Math.max(span.to, game.calledFor && isExpected(season, game, now) ? now + 1 : 0);
    running = running.filter((other) => other.to > from);
    for (const other of running) overlaps.get(other.game)?.push(game);
    overlaps.set(
      game,
      running.map((other) => other.game),
    );
    running.push({ from, to, game });
  }
  return overlaps;
}

class Duties {
  readonly given = new Map<Game, Workload>();
  private readonly teamsOn = remember(
    (matchday: MatchdayId) => new Set(gamesOn(this.season, matchday).flatMap(teamIdsOf)),
  );

  constructor(
    private readonly season: Season,
    readonly workloads: readonly Workload[],
    private readonly overlaps: Map<Game, Game[]>,
  ) {}

  /** A team whose next tie this would be counts too, so that it is not given a duty which a win takes away. */
  private mayPlay(team: TeamId, game: Game): boolean {
    if (isMatch(game)) return !!sideOf(game, team);
    const feeders = feedersOf(game).flatMap((id) => findTie(this.season, id) ?? []);
    return [game, ...feeders.filter(({ result }) => !result)].some((tie) => teamIdsOf(tie).includes(team));
  }

  /** Whether the referee neither plays nor referees during the game. */
  private isFree(workload: Workload, game: Game): boolean {
    const { team } = workload;
    const hasTeam = (other: Game): boolean => !!team && this.mayPlay(team.id, other);
    if (hasTeam(game) || team?.unavailable?.includes(playingDateOf(this.season, game) ?? "")) return false;
    return !this.overlaps.get(game)?.some((other) => hasTeam(other) || this.given.get(other) === workload);
  }

  private isAtTheHall({ referee }: Workload, game: Game): boolean {
    return "member" in referee || this.teamsOn(game.matchday).has(referee.team);
  }

  /** A team without a game that day is asked to come only if nobody at the hall is free. */
  private findFree(game: Game): Workload[] {
    const free = this.workloads.filter((workload) => this.isFree(workload, game));
    const present = free.filter((workload) => this.isAtTheHall(workload, game));
    return present.length ? present : free;
  }

  mayKeep(workload: Workload, game: Game): boolean {
    return this.isAtTheHall(workload, game) ? this.isFree(workload, game) : this.findFree(game).includes(workload);
  }

  /** Of those with the fewest games, the one who has had the longest break. */
  findNext(game: Game): Workload | undefined {
    const inTurn = this.workloads.toSorted((one, other) => one.count - other.count || one.lastStart - other.lastStart);
    return (
      inTurn.find((workload) => this.isAtTheHall(workload, game) && this.isFree(workload, game)) ??
      inTurn.find((workload) => this.isFree(workload, game))
    );
  }

  give(game: Game, workload: Workload, hasBegun = false): void {
    const former = this.given.get(game);
    if (former?.ahead.delete(game)) former.count--;
    this.given.set(game, workload);
    workload.count++;
    workload.lastStart = Math.max(workload.lastStart, startOf(this.season, game));
    if (!hasBegun) workload.ahead.add(game);
  }

  /** Takes one game off this referee, by a chain of handovers that ends at one with two games fewer. */
  relieve(busiest: Workload, stuck: Set<Workload>): boolean {
    const reachedBy = new Map<Workload, Game | undefined>([[busiest, undefined]]);
    for (const workload of reachedBy.keys()) {
      for (const game of [...workload.ahead].reverse()) {
        for (const taker of this.findFree(game).filter((free) => !reachedBy.has(free) && !stuck.has(free))) {
          reachedBy.set(taker, game);
          if (taker.count > busiest.count - 2) continue;
          this.handOn(taker, reachedBy);
          return true;
        }
      }
    }
    for (const workload of reachedBy.keys()) stuck.add(workload);
    return false;
  }

  private handOn(taker: Workload, reachedBy: ReadonlyMap<Workload, Game | undefined>): void {
    const game = reachedBy.get(taker);
    const giver = game && this.given.get(game);
    if (!game || !giver) return;
    this.give(game, taker);
    this.handOn(giver, reachedBy);
  }
}

function evenOut(duties: Duties): void {
  const stuck = new Set<Workload>();
  for (;;) {
    const movable = duties.workloads.filter((workload) => !stuck.has(workload));
    const busiest = minBy(movable, ({ count }) => -count);
    if (!busiest || movable.every(({ count }) => count > busiest.count - 2)) return;
    duties.relieve(busiest, stuck);
  }
}

/** Whether the game is to have a referee. Players can be chosen only once it is known who plays. */
export const needsReferee = (season: Season, game: Game): boolean =>
  isScheduled(game) && !awaitsCall(season, game) && (isMatch(game) || season.referees !== "players");

/** Gives each open game a referee who is free, so that the referees' games differ by one at most where that can be. */
export function assignReferees(league: League, now: Instant): League {
  if (!league.referees && league.games.every((game) => !game.referee || game.result)) return league;
  const workloads = listWorkloads(league);
  const byKey = new Map(workloads.map((workload) => [keyOf(workload.referee), workload]));
  const workloadOf = ({ referee }: Game): Workload | undefined => referee && byKey.get(keyOf(referee));
  const open = sortByStart(
    league,
    league.games.filter((game) => isScheduled(game) && !awaitsCall(league, game)),
  );
  const duties = new Duties(league, workloads, indexOverlaps(league, open, now));
  const wanting = open.filter((game) => needsReferee(league, game));
  for (const game of [...league.games.filter(wasPlayed), ...wanting]) {
    const workload = workloadOf(game);
    if (workload && (game.result || duties.mayKeep(workload, game)))
      duties.give(game, workload, !!game.result || startOf(league, game) <= now);
  }
  for (const game of wanting.filter((game) => !duties.given.has(game) && isExpected(league, game, now))) {
    const workload = duties.findNext(game);
    if (workload) duties.give(game, workload);
  }
  evenOut(duties);
  return mapGames(league, (game) => {
    const referee = game.result ? game.referee : duties.given.get(game)?.referee;
    return isSame(referee, game.referee) ? game : { ...game, referee };
  });
}

/** Most changes only give a game its result, which leaves the duties as they are, unless the referee is needed elsewhere. */
export function changesDuties(before: Season, after: Season): boolean {
  if (!isSame(before.referees, after.referees) || changesSchedule(before, after)) return true;
  const isBeside = (game: Game, other: Game): boolean =>
    other.matchday === game.matchday ||
    (startOf(after, other) < endOf(after, game) && startOf(after, game) < endOf(after, other));
  const mayFreeReferee = (game: Game): boolean =>
    after.games.some((other) => !other.referee && needsReferee(after, other) && isBeside(game, other));
  return after.games.some((game, index) => game !== before.games[index] && (!wasPlayed(game) || mayFreeReferee(game)));
}

/** How many games each referee has had or will have. */
export function countDuties(season: Season): number[] {
  const games = season.games.filter((game) => !game.result || wasPlayed(game));
  const byReferee = groupBy(games, ({ referee }) => referee && keyOf(referee));
  return listWorkloads(season).map(({ referee }) => byReferee.get(keyOf(referee))?.length ?? 0);
}

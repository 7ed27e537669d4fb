// Fills a day's start times with games, one time after the other, each with the games that can be played by then.
import { groupBy } from "../../base/lists.js";
import { isSame, remember } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import type { Calendar } from "../../calendar/calendar.js";
import { clockMinutesTo, localOf } from "../../calendar/dates.js";
import { Bookings } from "../dates/bookings.js";
import type { Opening } from "../dates/placing.js";
import { breaksTimeRule } from "../dates/time-rules.js";
import { replaceGames, withMatchday } from "../model/edit.js";
import { matchdayById, tableMatchesOf, teamIdsOf } from "../model/fixtures.js";
import { feedersOf, type Game, isMatch, isTie, type Matchday } from "../model/game.js";
import type { League } from "../model/league.js";
import type { GameId, TeamId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import { courtOf, endOf, isScheduled, needsCourt } from "../model/times.js";
import { indexFeeders } from "../stages/feeders.js";
import { holdsUpSeeding } from "../stages/seeding.js";

/** A round robin of 25 teams. The work grows with the square of the games, and all leagues share one thread. */
export const MAX_GAMES_REORDERED = 300;

/** The facts about a waiting game that can decide its turn. */
export interface Factors {
  /** How many games have to follow one another from this one on: those of its busier team, or the ties that wait for it. */
  urgency: number;
  /** The games that its two teams have left. */
  load: number;
  /** How many of its teams have just played. */
  tired: number;
  round: number;
}

/** Gives the keys by which the games take their turns, the smallest first. Games that are level keep their order. */
export type Priority = (factors: Factors) => number[];

export const MOST_URGENT_FIRST: Priority = ({ urgency }) => [-urgency];

function compareKeys(one: readonly number[], other: readonly number[]): number {
  const index = one.findIndex((key, position) => key !== other[position]);
  return (one[index] ?? 0) - (other[index] ?? 0);
}

/** For each tie, the length of the longest chain of these ties that begins with it. */
function measureChains(games: readonly Game[]): Map<GameId, number> {
  const chains = new Map<GameId, number>();
  for (const tie of games.filter(isTie).sort((one, other) => other.round - one.round)) {
    const length = chains.get(tie.id) ?? 1;
    chains.set(tie.id, length);
    for (const id of feedersOf(tie)) chains.set(id, Math.max(chains.get(id) ?? 0, length + 1));
  }
  return chains;
}

function inTurn(games: readonly Game[], priority: Priority, justPlayed: ReadonlySet<TeamId>): Game[] {
  const chains = measureChains(games);
  const left = groupBy(games.flatMap(teamIdsOf), (team) => team);
  const keysOf = (game: Game): number[] => {
    const teams = teamIdsOf(game);
    const counts = teams.map((team) => left.get(team)?.length ?? 0);
    return priority({
      urgency: Math.max(chains.get(game.id) ?? 0, ...counts),
      load: counts.reduce((sum, count) => sum + count, 0),
      tired: teams.filter((team) => justPlayed.has(team)).length,
      round: game.round,
    });
  };
  return games
    .map((game) => ({ game, keys: keysOf(game) }))
    .sort((one, other) => compareKeys(one.keys, other.keys))
    .map(({ game }) => game);
}

/** Gives a look-up of the open games that have to be over before this one. */
export function indexAwaited(season: Season): (game: Game) => Game[] {
  const feedersOfTie = indexFeeders(season);
  const tableOf = remember((division: number) =>
    tableMatchesOf(season).filter((match) => isScheduled(match) && holdsUpSeeding(season, match, division)),
  );
  return remember((game: Game) =>
    isTie(game)
      ? [...feedersOfTie(game).map((feeder) => feeder.game), ...(isMatch(game) ? [] : tableOf(game.tie.division))]
      : [],
  );
}

export interface Filling {
  /** In the plan's order. */
  games: readonly Game[];
  /** The open games that stay where they are. */
  others: readonly Game[];
  openings: readonly Opening[];
  priority: Priority;
  mayStart?: (game: Game) => boolean;
  /** How long a game waits after those that it needs. */
  pauseBefore?: (game: Game) => number;
}

/** The games that found room, with their new slots. Each keeps its matchday, to which the openings belong. */
export function fillOpenings(season: Season, filling: Filling): Game[] {
  const { games, others, openings, priority, mayStart = () => true, pauseBefore } = filling;
  const bookings = new Bookings(season, others, openings[0]?.from);
  const awaitedBy = indexAwaited(season);
  const settled = new Map(others.map((game) => [game.id, game]));
  const isReady = (game: Game, at: Instant): boolean =>
    awaitedBy(game).every(({ id }) => {
      const awaited = settled.get(id);
      return awaited && endOf(season, awaited) + (pauseBefore?.(game) ?? 0) <= at;
    });
  const placeAt = (game: Game, opening: Opening): Game | undefined => {
    const court = needsCourt(season, game) ? bookings.findFreeCourt(season, opening, courtOf(game)) : undefined;
    if ((needsCourt(season, game) && court === undefined) || !isReady(game, opening.from)) return undefined;
    const placed: Game = { ...game, slot: { ...game.slot, kind: "planned", after: opening.after || undefined, court } };
    const isFree = bookings.findClashes(season, placed).length === 0 && !breaksTimeRule(season, placed, bookings);
    return isFree ? placed : undefined;
  };
  const needCourts = games.every((game) => needsCourt(season, game));
  const placed: Game[] = [];
  let justPlayed = new Set<TeamId>();
  for (const opening of openings) {
    const left = games.filter(({ id }) => !settled.has(id));
    if (left.length === 0) break;
    const playing = new Set<TeamId>();
    for (const game of inTurn(left, priority, justPlayed).filter(mayStart)) {
      const onCourt = !teamIdsOf(game).some((team) => playing.has(team)) && placeAt(game, opening);
      if (!onCourt) continue;
      bookings.add(season, onCourt);
      settled.set(game.id, onCourt);
      placed.push(onCourt);
      for (const team of teamIdsOf(game)) playing.add(team);
      if (needCourts && bookings.findFreeCourt(season, opening) === undefined) break;
    }
    justPlayed = playing;
  }
  return placed;
}

/** Puts the games of one matchday in force, and lets that day last until they are over. */
export function withRetimedGames(league: League, day: Matchday, games: readonly Game[]): League {
  const planned = games.filter(({ slot, matchday }) => slot.kind === "planned" && matchday === day.id);
  const endsAt = planned.reduce((latest, game) => Math.max(latest, endOf(league, game)), day.endsAt);
  const isKept = isSame({ ...day, endsAt }, matchdayById(league, day.id));
  return replaceGames(isKept ? league : withMatchday(league, { ...day, endsAt }), games);
}

/** The minutes on the clock from the day's start to this moment. */
export function minutesInto({ timezone }: Calendar, day: Matchday, at: Instant): number {
  const { date, time } = localOf(at, timezone);
  return clockMinutesTo(day.startsAt, date, time, timezone);
}

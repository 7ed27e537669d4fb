// What the search is asked when games of a table need a date: which games may move, and to which evenings.

import { giveWay } from "../../base/give-way.js";
import { groupBy, itemAt, range } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import { addDays, daysBetween } from "../../calendar/dates.js";
import { daysCovered } from "../../calendar/playing-days.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { pairKey } from "../../schedule/plan.js";
import type { CatchUpRequest, SeasonAround } from "../../solvers/rounds/mid-season/catch-up/request.js";
import { mapTeams, type Rule } from "../../solvers/rounds/rules/index.js";
import { countingTeams, divisionOfGame, gamesOn, tableMatchesOf, teamIdsOf } from "../model/fixtures.js";
import type { Match, Matchday } from "../model/game.js";
import type { League } from "../model/league.js";
import type { GameId, TeamId } from "../model/primitives.js";
import { MAX_ROUNDS } from "../model/season.js";
import { hasOwnTime, isPostponed, playingDateOf, startOf } from "../model/times.js";
import { toNumbers } from "../planning/numbering.js";
import { rulesInForce } from "../planning/rules.js";
import { findOpeningsLeft, growTo, hasRoundEachEvening, listEveningRounds } from "./evenings.js";
import {
  type Evening,
  findClosureLimits,
  findCourtLimits,
  findRuleLimit,
  findTeamRoom,
  isAskedFor,
  type Situation,
} from "./room.js";

/** Evenings on offer beyond two for each game without a date, which is enough to outlast a hall's closure. */
const SPARE_EVENINGS = 30;
/** Judging breaks and wishes passes over the whole season each time, which would starve the search in a larger one. */
const MAX_GAMES_JUDGED = 2000;

export interface Task {
  /** The league without its play-offs. Each of its postponed games is to get a date. */
  table: League;
  /** The open games that lose their evening. */
  released: ReadonlySet<GameId>;
  /** The evening that is to get as many games as it can, and the divisions that are paired anew on it. */
  tonight?: { day: Matchday; divisions: (number | undefined)[] };
  /** Whether the games whose time has come stay as they are. */
  keepsBegun?: boolean;
}

export const needsDate = (match: Match): boolean => !match.result && isPostponed(match);

/** In the order of their dates. Only tonight and a tournament's one day take games once they have begun. */
function listEvenings({ table: before, tonight }: Task, table: League, now: Instant): Evening[] {
  const isOneDay = table.calendar.days.kind === "one-day";
  const rounds = hasRoundEachEvening(before) ? listEveningRounds(table) : range(1, table.matchdays.length);
  return table.matchdays
    .flatMap((day, index) => {
      const round = rounds[index];
      const isAhead = (isOneDay ? day.endsAt : day.startsAt) > Math.max(now, tonight?.day.startsAt ?? 0);
      const isTonight = day.id === tonight?.day.id;
      const postponed = isOneDay || isTonight ? [] : gamesOn(table, day.id).filter(isPostponed);
      const excused = new Set(postponed.filter(({ result }) => !result).flatMap(teamIdsOf));
      return round && (isAhead || isTonight) ? [{ day, round, settled: [], excused }] : [];
    })
    .sort((one, other) => one.day.startsAt - other.day.startsAt);
}

/** With their teams as ids. Where evenings are no rounds, only the rules about dates concern them. */
function listRules(table: League, isByRounds: boolean): Rule<TeamId>[] {
  const dated = table.rules.flatMap((stored) =>
    stored.dates && "rounds" in stored.rule ? [{ ...stored, rule: { ...stored.rule, rounds: [] } }] : [],
  );
  const numbered = table.matchdays.map((day, index) => ({ ...day, round: index + 1 }));
  const teams = countingTeams(table);
  return rulesInForce(isByRounds ? table : { ...table, rules: dated, matchdays: numbered }).map(({ rule }) =>
    mapTeams(rule, (number) => itemAt(teams, number).id),
  );
}

/** Sorts the games into those that may move, and those that stay and so take room. */
function sortOutGames(task: Task, situation: Situation, demands: readonly Rule<TeamId>[]): Match[] {
  const { released, tonight, keepsBegun } = task;
  const { table, evenings, open, now } = situation;
  const isByRounds = hasRoundEachEvening(task.table);
  const lacksDate = (match: Match): boolean => needsDate(match) || released.has(match.id);
  const matches = tableMatchesOf(table);
  const divisions = new Set(tonight?.divisions);
  for (const match of matches.filter(lacksDate)) divisions.add(divisionOfGame(table, match));
  const indexOfDay = new Map(evenings.map(({ day }, index) => [day.id, index]));
  const byRound = new Map(evenings.map((evening) => [evening.round, evening]));
  const byDate = new Map(
    evenings.flatMap((evening) => {
      const { from, to } = daysCovered(table.calendar, evening.day.date);
      return range(0, daysBetween(from, to)).map((offset) => [addDays(from, offset), evening] as const);
    }),
  );
  const first = evenings[0]?.day;
  const openFrom = first && hasTimetable(table.calendar) ? (findOpeningsLeft(table, first, now)[0]?.from ?? 0) : 0;
  const staysOnFirst = (match: Match, start = startOf(table, match)): boolean =>
    start < openFrom ||
    match.calledFor === start ||
    (tonight
      ? !tonight.divisions.includes(divisionOfGame(table, match)) || (!!keepsBegun && start <= now)
      : start <= now);
  const mayMove = (match: Match, { day, round }: Evening): boolean =>
    !match.result &&
    match.slot.kind === "planned" &&
    !match.pinned &&
    !match.venueId &&
    (!isByRounds || match.round === round) &&
    divisions.has(divisionOfGame(table, match)) &&
    !(day === first && staysOnFirst(match)) &&
    !(isByRounds && demands.some((rule) => isAskedFor(rule, match)));
  const staying: Match[] = [];
  for (const match of matches) {
    const planned = indexOfDay.get(match.matchday);
    const own = evenings[planned ?? -1];
    if (lacksDate(match)) open.push({ match });
    else if (own && mayMove(match, own)) open.push({ match, planned });
    else {
      staying.push(match);
      const playedOn = hasOwnTime(match) ? byDate.get(playingDateOf(table, match) ?? "") : own;
      for (const evening of new Set([playedOn, isByRounds ? byRound.get(match.round) : undefined]))
        evening?.settled.push(match);
    }
  }
  return staying;
}

function describeSeason({ table, evenings }: Situation, staying: Match[], rules: Rule<number>[]): SeasonAround {
  const byRound = groupBy(staying, ({ round }) => round);
  const settled = range(1, staying.at(-1)?.round ?? 0).map((round) => byRound.get(round) ?? []);
  return { settled: toNumbers(table, settled), rounds: evenings.map(({ round }) => round), rules };
}

export async function prepareRequest(task: Task, now: Instant): Promise<Situation & { request: CatchUpRequest }> {
  const { table: before, released, tonight } = task;
  const spare = 2 * (released.size + tableMatchesOf(before).filter(needsDate).length) + SPARE_EVENINGS;
  const table = growTo(before, Math.min(MAX_ROUNDS, before.matchdays.length + spare), now);
  await giveWay();
  const situation: Situation = { table, evenings: listEvenings(task, table, now), open: [], now };
  const { evenings, open } = situation;
  const isByRounds = hasRoundEachEvening(before);
  const rules = listRules(table, isByRounds);
  const demands = rules.filter(({ wish }) => !wish);
  const staying = sortOutGames(task, situation, demands);
  await giveWay();

  const teams = countingTeams(table);
  const numbers = new Map(teams.map(({ id }, number) => [id, number]));
  const numberOf = (id: TeamId): number => numbers.get(id) ?? -1;
  const expected = new Set(tonight && gamesOn(table, tonight.day.id).flatMap(teamIdsOf));
  const met = new Set<string>();
  /** Each team that was not to come counts, and so does a return game ahead of the pair's first. Asked round by round. */
  const countDrawbacks = (match: Match): number =>
    teamIdsOf(match).filter((team) => !expected.has(team)).length + Number(met.size === met.add(pairKey(match)).size);
  const games = open.map(({ match, planned }) => ({
    home: numberOf(match.home),
    away: numberOf(match.away),
    planned,
    drawbacks: tonight ? countDrawbacks(match) : 0,
  }));
  const isNotForTonight = (match: Match): boolean =>
    !!tonight &&
    (!tonight.divisions.includes(divisionOfGame(table, match)) ||
      (needsDate(match) && match.matchday === tonight.day.id));
  const notTonight = open.flatMap(({ match }, index) => (isNotForTonight(match) ? [index] : []));
  await giveWay();
  const limits = [
    { games: notTonight, room: evenings.map((_, index) => index && notTonight.length) },
    ...(await findClosureLimits(situation)),
    ...demands.flatMap((rule) => findRuleLimit(situation, rule, before.games.at(-1)?.round ?? 0) ?? []),
    // Last, since a game that makes way for a team frees its court too.
    ...findCourtLimits(situation),
  ];
  const numbered = rules.map((rule) => mapTeams(rule, numberOf));
  const isJudged = isByRounds && table.games.length <= MAX_GAMES_JUDGED;
  const request = {
    games,
    teamRoom: await findTeamRoom(situation, teams),
    limits,
    fewestEvenings: open.reduce((most, { planned = 0 }) => Math.max(most, planned + 1), 1),
    fillsFirstEvening: !!tonight,
    season: isJudged ? describeSeason(situation, staying, numbered) : undefined,
  };
  return { ...situation, request };
}

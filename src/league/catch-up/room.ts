// How many games each team, hall and rule allows on each evening.

import { giveWay } from "../../base/give-way.js";
import { groupBy, itemAt } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import { usesHomeNights } from "../../calendar/kinds.js";
import { hasTimetable, startsOf, timesBlockedOf } from "../../calendar/start-times.js";
import type { Limit } from "../../solvers/rounds/mid-season/catch-up/request.js";
import { hostLimitOf, type Rule } from "../../solvers/rounds/rules/index.js";
import { asPlanned } from "../dates/displacing.js";
import { findObstacle } from "../dates/obstacles.js";
import { absenteesOn, teamIdsOf } from "../model/fixtures.js";
import type { Match, Matchday } from "../model/game.js";
import type { League } from "../model/league.js";
import type { TeamId } from "../model/primitives.js";
import type { Team } from "../model/team.js";
import { endOf, isPostponed, needsCourt } from "../model/times.js";
import { isCourtClosed } from "../venues/closed.js";
import { findOpeningsLeft } from "./evenings.js";

export interface Evening {
  day: Matchday;
  /** What the rules call it. */
  round: number;
  /** The games that stay, and are played on it or belong to its round. */
  settled: Match[];
  /** The teams that cannot take a further game on it, since one of their games was postponed from it. */
  excused: Set<TeamId>;
}

export interface Situation {
  table: League;
  evenings: Evening[];
  /** The games that may move, each with the index of its evening if it has one. */
  open: { match: Match; planned?: number }[];
  now: Instant;
}

/** Whatever is planned on an evening may stay there, so the room is never less than that. */
function limitOf({ evenings, open }: Situation, games: number[], roomOn: (evening: Evening) => number): Limit {
  const planned = groupBy(games, (game) => itemAt(open, game).planned);
  return { games, room: evenings.map((evening, index) => Math.max(roomOn(evening), planned.get(index)?.length ?? 0)) };
}

const findOpen = ({ open }: Situation, test: (match: Match) => boolean): number[] =>
  open.flatMap(({ match }, index) => (test(match) ? [index] : []));

/** At most so many of the games that pass the test on each evening, counting those that stay. */
function limitGames(situation: Situation, test: (match: Match) => boolean, most: (evening: Evening) => number): Limit {
  const games = findOpen(situation, test);
  return limitOf(situation, games, (evening) =>
    Math.min(games.length, most(evening) && most(evening) - evening.settled.filter(test).length),
  );
}

/** How many games can still follow one another on the day, and a test for the games that take one of those turns. */
function turnsOn({ table, now }: Situation, day: Matchday): { count: number; takesOne: (match: Match) => boolean } {
  const { calendar } = table;
  const left = day.startsAt < now || calendar.days.kind === "one-day" ? findOpeningsLeft(table, day, now) : undefined;
  const from = left?.[0]?.from ?? 0;
  return {
    count: Math.ceil((left ?? startsOf(calendar)).length / (timesBlockedOf(calendar) + 1)),
    takesOne: (match) => !isPostponed(match) && endOf(table, match) > from,
  };
}

export async function findTeamRoom(situation: Situation, teams: readonly Team[]): Promise<number[][]> {
  const { table, evenings, open } = situation;
  const { gamesPerDay = 1 } = table.calendar;
  const openGames = new Map(teams.map(({ id }): [TeamId, number[]] => [id, []]));
  for (const [index, { match }] of open.entries())
    for (const team of teamIdsOf(match)) openGames.get(team)?.push(index);
  const turns = new Map(evenings.map(({ day }) => [day, gamesPerDay === 1 ? undefined : turnsOn(situation, day)]));
  const roomOf = ({ id, unavailable }: Team, { day, settled, excused }: Evening): number => {
    if (excused.has(id) || absenteesOn(day).includes(id) || unavailable?.includes(day.date)) return 0;
    const own = settled.filter(({ home, away }) => home === id || away === id);
    const left = turns.get(day);
    const byTime = left ? left.count - own.filter(left.takesOne).length : 1;
    return Math.min(byTime, gamesPerDay === "all" ? byTime : gamesPerDay - own.length);
  };
  const room: number[][] = [];
  for (const team of teams) {
    await giveWay();
    room.push(limitOf(situation, openGames.get(team.id) ?? [], (evening) => roomOf(team, evening)).room);
  }
  return room;
}

export function findCourtLimits(situation: Situation): Limit[] {
  const { table } = situation;
  const { courts } = table.calendar;
  if (!courts) return [];
  const roomOn = ({ day, settled }: Evening): number => {
    const { count, takesOne } = turnsOn(situation, day);
    const openCourts = courts.filter((_, court) => !isCourtClosed(table, court, day.startsAt)).length;
    return count * openCourts - settled.filter((match) => needsCourt(table, match) && takesOne(match)).length;
  };
  const games = findOpen(situation, (match) => needsCourt(table, match));
  return [limitOf(situation, games, (evening) => Math.min(games.length, roomOn(evening)))];
}

/** Keeps each host's games off the evenings on which their venue is closed, or its night is a holiday. */
export async function findClosureLimits(situation: Situation): Promise<Limit[]> {
  const { table, open } = situation;
  const hasHolidayNights = usesHomeNights(table) && table.calendar.holidays.length > 0;
  if (!hasHolidayNights && !table.venues.some(({ closed }) => closed)) return [];
  const placeOf = (game: number): string => [itemAt(open, game).match.home, itemAt(open, game).match.venueId].join();
  const limits: Limit[] = [];
  for (const games of groupBy(open.keys(), placeOf).values()) {
    await giveWay();
    const { match } = itemAt(open, itemAt(games, 0));
    const isClosed = ({ day }: Evening): boolean =>
      !!findObstacle(table, asPlanned(table, { ...match, away: match.home, matchday: day.id }));
    const limit = limitOf(situation, games, (evening) => (isClosed(evening) ? 0 : games.length));
    if (limit.room.some((room) => room < games.length)) limits.push(limit);
  }
  return limits;
}

const isAmong = (teams: readonly TeamId[], { home, away }: Match): boolean =>
  teams.includes(home) && teams.includes(away);

/** The limit that keeps the rule, if it can be put as one. Its teams are ids. */
export function findRuleLimit(situation: Situation, rule: Rule<TeamId>, lastRound: number): Limit | undefined {
  const ban = (rounds: readonly number[], test: (match: Match) => boolean): Limit =>
    limitGames(situation, test, ({ round }) => (rounds.includes(round) ? 0 : Infinity));
  switch (rule.kind) {
    case "shared-venue":
    case "region":
      // A timetable keeps a hall's games apart by their times.
      if (hasTimetable(situation.table.calendar)) return undefined;
      return limitGames(
        situation,
        ({ home }) => rule.teams.includes(home),
        () => hostLimitOf(rule) ?? Infinity,
      );
    case "venue-unavailable":
      return ban(rule.rounds, ({ home }) => home === rule.team);
    case "must-host":
      return ban(rule.rounds, ({ away }) => away === rule.team);
    case "rest":
      return ban(rule.rounds, (match) => teamIdsOf(match).includes(rule.team));
    case "keep-apart":
      return ban(rule.rounds, (match) => isAmong(rule.teams, match));
    case "top-games-late": {
      const firstLate = lastRound + 1 - (rule.lastRounds ?? Math.ceil(lastRound / 3));
      return limitGames(
        situation,
        (match) => isAmong(rule.teams, match),
        ({ round }) => (round < firstLate ? 0 : Infinity),
      );
    }
    default:
      return undefined;
  }
}

/** Whether the rule asks for this very game in its round. */
export function isAskedFor(rule: Rule<TeamId>, match: Match): boolean {
  if (rule.kind === "must-host") return match.home === rule.team && rule.rounds.includes(match.round);
  if (rule.kind === "meet-in") return isAmong(rule.teams, match) && rule.rounds.includes(match.round);
  return rule.kind === "meet-first" && isAmong(rule.teams, match) && match.round <= rule.teams.length;
}

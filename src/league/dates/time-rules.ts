// What the rules about times ask of a game. The judge of conflicts and all that places a game ask here.

import { addToGroup } from "../../base/lists.js";
import { isSame, oncePer } from "../../base/objects.js";
import { type Instant, MINUTE } from "../../base/time.js";
import type { Calendar, LocalTime } from "../../calendar/calendar.js";
import { localOf, MINUTES_PER_DAY, minutesOf, timeAfter } from "../../calendar/dates.js";
import { gameMinutesOf, hasTimetable, startsOf } from "../../calendar/start-times.js";
import { teamsOf } from "../../solvers/rounds/rules/index.js";
import type { TimetableRule } from "../../solvers/timetable/request.js";
import { activeTeams, teamIdsOf } from "../model/fixtures.js";
import type { Game } from "../model/game.js";
import type { TeamId } from "../model/primitives.js";
import type { LeagueRule, Season } from "../model/season.js";
import { isTimeRule, type TimeRule } from "../model/time-rule.js";
import { endOf, isScheduled, startOf } from "../model/times.js";
import { Bookings, spanOf } from "./bookings.js";

/** The time on the clock of each of `startsOf`. */
export const clockTimesOf = (calendar: Calendar, overrun = false): LocalTime[] =>
  startsOf(calendar, overrun).map((start) => timeAfter(minutesOf(calendar.time) + start));

const gridOf = oncePer((calendar: Calendar) => {
  const starts = startsOf(calendar, true);
  const gaps = starts.slice(1).map((start, index) => start - (starts[index] ?? 0));
  const times = new Set(hasTimetable(calendar) ? clockTimesOf(calendar, true) : []);
  // Games that start less than a turn apart start at once, since a delay takes them off the usual times.
  return { times, turnMinutes: Math.min(gameMinutesOf(calendar), ...gaps) };
});

/** Rules about times have no effect unless a day has several start times. */
export const takesTimeRules = (calendar: Calendar): boolean => gridOf(calendar).times.size > 1;

export const listTimeRules = ({ rules }: Pick<Season, "rules">): TimeRule<TeamId>[] =>
  rules.map(({ rule }) => rule).filter(isTimeRule);

const indexByTeam = oncePer((rules: LeagueRule[]) => {
  const byTeam = new Map<TeamId, TimeRule<TeamId>[]>();
  for (const rule of listTimeRules({ rules })) for (const team of teamsOf(rule)) addToGroup(byTeam, team, rule);
  return byTeam;
});

/** The rules and wishes about times that name one of these teams. */
export function timeRulesOf({ rules, calendar }: Season, teams: readonly TeamId[]): TimeRule<TeamId>[] {
  const byTeam = indexByTeam(rules);
  if (byTeam.size === 0 || !takesTimeRules(calendar)) return [];
  return [...new Set(teams.flatMap((team) => byTeam.get(team) ?? []))];
}

/** A start time stands for its whole turn, so that a ban on 18:00 also holds at ten past. */
function isAtOneOf(calendar: Calendar, time: LocalTime, banned: readonly LocalTime[]): boolean {
  const { times, turnMinutes } = gridOf(calendar);
  const minutesSince = (start: LocalTime): number =>
    (minutesOf(time) - minutesOf(start) + MINUTES_PER_DAY) % MINUTES_PER_DAY;
  return banned.some((start) => minutesSince(start) < (times.has(start) ? turnMinutes : 1));
}

/** Whether the rules of these teams leave them none of the league's start times. */
export function isEveryTimeBanned(season: Season, teams: readonly TeamId[]): boolean {
  const banned = new Set(
    timeRulesOf(season, teams).flatMap((rule) => (rule.kind === "not-at" && !rule.wish ? rule.times : [])),
  );
  return banned.size > 0 && clockTimesOf(season.calendar).every((time) => banned.has(time));
}

/** A rule lapses while its teams have left, or none of its times is one of the league's. */
export function hasEffect(season: Season, rule: TimeRule<TeamId>): boolean {
  const playing = activeTeams(season).filter(({ id }) => teamsOf(rule).includes(id));
  if (!takesTimeRules(season.calendar)) return false;
  if (rule.kind === "not-together") return playing.length > 1;
  return playing.length > 0 && rule.times.some((time) => gridOf(season.calendar).times.has(time));
}

/** The rules as the timetable's search takes them, for a day with these start times. */
export function numberTimeRules(
  season: Season,
  times: readonly LocalTime[],
  numberOf: (id: TeamId) => number,
): TimetableRule[] {
  return season.rules.flatMap(({ rule }): TimetableRule[] => {
    if (!isTimeRule(rule) || !hasEffect(season, rule)) return [];
    if (rule.kind === "not-together") return [{ teams: rule.teams.map(numberOf), wish: rule.wish }];
    const banned = times.flatMap((time, index) => (isAtOneOf(season.calendar, time, rule.times) ? [index] : []));
    return [{ team: numberOf(rule.team), times: banned, wish: rule.wish }];
  });
}

export interface Breach {
  rule: TimeRule<TeamId>;
  /** Under `not-together`, the game that starts at the same time. */
  other?: Game;
}

/** The rules and wishes about times that the game breaks beside the booked games. */
export function findBreaches(season: Season, game: Game, bookings: Bookings): Breach[] {
  const own = teamIdsOf(game);
  const rules = timeRulesOf(season, own);
  const span = rules.length > 0 && spanOf(season, game);
  if (!span) return [];
  const { calendar } = season;
  const startsAtOnce = (other: Game): boolean =>
    other.id !== game.id && Math.abs(startOf(season, other) - span.from) < gridOf(calendar).turnMinutes * MINUTE;
  return rules.flatMap((rule): Breach[] => {
    if (rule.kind === "not-at")
      return isAtOneOf(calendar, localOf(span.from, calendar.timezone).time, rule.times) ? [{ rule }] : [];
    const others = rule.teams.flatMap((team) => (own.includes(team) ? [] : bookings.findGamesOf(team, span)));
    return [...new Set(others)].filter(startsAtOnce).map((other) => ({ rule, other }));
  });
}

/** What the games that are still to come break. */
export function findOpenBreaches(season: Season, now: Instant): (Breach & { game: Game })[] {
  const byTeam = indexByTeam(season.rules);
  if (byTeam.size === 0) return [];
  const isRuled = (game: Game): boolean => teamIdsOf(game).some((team) => byTeam.has(team));
  const open = season.games.filter((game) => isRuled(game) && isScheduled(game) && endOf(season, game) > now);
  const bookings = new Bookings(season, open);
  return open.flatMap((game) => findBreaches(season, game, bookings).map((breach) => ({ ...breach, game })));
}

/** The indexes of the rules and wishes about times that a game still to come breaks. */
export function unmetTimeRules(season: Season, now: Instant): number[] {
  const broken = new Set<unknown>(findOpenBreaches(season, now).map(({ rule }) => rule));
  return season.rules.flatMap(({ rule }, index) => (broken.has(rule) ? [index] : []));
}

/** A rule about times that does not hold is a conflict, named game by game. A wish is only listed. */
export const unmetTimeWishes = (season: Season, now: Instant): number[] =>
  unmetTimeRules(season, now).filter((index) => season.rules[index]?.rule.wish);

/** Whether a change may have left games at times that its rules or referees no longer allow. */
export const changesTimeRules = (before: Season, after: Season): boolean =>
  (after.referees === "players" && before.referees !== "players") ||
  !isSame(listTimeRules(before), listTimeRules(after));

/** Where the players referee, each game takes a third team. */
export const mostGamesAtOnce = (season: Season): number | undefined =>
  season.referees === "players" && hasTimetable(season.calendar)
    ? Math.max(1, Math.floor(activeTeams(season).length / 3))
    : undefined;

export function leavesNoReferee(season: Season, game: Game, bookings: Bookings): boolean {
  const most = mostGamesAtOnce(season);
  const span = most && spanOf(season, game);
  return !!span && bookings.countGamesBeside(game, span) >= most;
}

/**
 * Whether the game, with its slot, would break a rule about times beside the booked games, or leave too few players to
 * referee. Wishes do not count. The game itself may be booked already.
 */
export const breaksTimeRule = (season: Season, game: Game, bookings: Bookings): boolean =>
  findBreaches(season, game, bookings).some(({ rule }) => !rule.wish) || leavesNoReferee(season, game, bookings);

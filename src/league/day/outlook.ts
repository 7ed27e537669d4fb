// What is being played, and what is still to come. Results decide that, since a day may run late or early.

import type { Instant } from "../../base/time.js";
import { playsWhenReady } from "../../calendar/kinds.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { daySpanOf } from "../dates/bookings.js";
import { matchdayById, matchesOf } from "../model/fixtures.js";
import { type Game, isMatch, type Match } from "../model/game.js";
import type { TeamId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import { courtOf, endOf, isInWindow, isPostponed, isScheduled, sortByStart, startOf } from "../model/times.js";

/** Whether the game has no start yet, because it is called once its sides and a court are free. */
export const awaitsCall = (season: Season, game: Game): boolean =>
  playsWhenReady(season.calendar) &&
  game.slot.kind === "planned" &&
  !game.result &&
  game.calledFor !== startOf(season, game);

/** Until when an open game is still expected: to the end of the day on which it starts, or of its weekend or week. */
export function expectedUntil(season: Season, game: Game): Instant {
  if (isPostponed(game) || isInWindow(season, game)) return endOf(season, game);
  const day = matchdayById(season, game.matchday);
  const startsAt = startOf(season, game);
  const isInTimetable = hasTimetable(season.calendar) && day.startsAt <= startsAt && startsAt < day.endsAt;
  return Math.max(endOf(season, game), isInTimetable ? day.endsAt : daySpanOf(season, game).to);
}

/** Whether the game is open, has a date, and its day is not over. A tie that waits for a team moves on if its date passes. */
export const isExpected = (season: Season, game: Game, now: Instant): boolean =>
  season.status === "running" &&
  isScheduled(game) &&
  (!isMatch(game) || now < startOf(season, game) || now < expectedUntil(season, game));

/** Whether the game's day is over, and its result is still missing. */
export const lacksResult = (season: Season, game: Game, now: Instant): boolean =>
  season.status === "running" && isScheduled(game) && !isExpected(season, game, now);

/** The games whose time has come, unless an earlier game without a result still holds their court or one of their teams. */
export function findGamesUnderWay(season: Season, now: Instant): Match[] {
  const isDue = (match: Match): boolean =>
    startOf(season, match) <= now &&
    isExpected(season, match, now) &&
    !isInWindow(season, match) &&
    !awaitsCall(season, match);
  const busyTeams = new Set<TeamId>();
  const busyCourts = new Set<number>();
  return sortByStart(season, matchesOf(season).filter(isDue)).filter((match) => {
    const court = courtOf(match);
    if (busyTeams.has(match.home) || busyTeams.has(match.away) || busyCourts.has(court ?? -1)) return false;
    busyTeams.add(match.home).add(match.away);
    if (court !== undefined) busyCourts.add(court);
    return true;
  });
}

/** Whether the game's start has come. An estimate is no start. */
export const hasStartCome = (season: Season, game: Game, now: Instant): boolean =>
  startOf(season, game) <= now && !awaitsCall(season, game);

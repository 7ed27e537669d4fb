// What is being played, and what is still to come. Results decide that, since a day may run late or early.

import type { Instant } from "../../base/time.js";
import { playsWhenReady } from "../../calendar/kinds.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { daySpanOf } from "../dates/bookings.js";
import { gamesOn, matchdayById, matchesOf, teamIdsOf, wasPlayed } from "../model/fixtures.js";
import { type Game, isMatch, type Match } from "../model/game.js";
import type { Season } from "../model/season.js";
import { courtOf, endOf, isInWindow, isPostponed, isScheduled, sortByStart, startOf } from "../model/times.js";

/** Whether the game has no start yet, because it is called once its sides and a court are free. */
export const awaitsCall = (season: Season, game: Game): boolean =>
  playsWhenReady(season.calendar) &&
  game.slot.kind === "planned" &&
  !game.result &&
  game.calledFor !== startOf(season, game);

/** Whether a change has made the game's estimate a start, because the league no longer plays when ready. */
export const losesItsEstimate = (before: Season, after: Season, old: Game): boolean =>
  awaitsCall(before, old) && !playsWhenReady(after.calendar);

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

/** What a game keeps from other games: its teams and its court. */
function listNeeds(game: Game): string[] {
  const court = courtOf(game);
  return [...teamIdsOf(game).map((team) => `team ${team}`), ...(court === undefined ? [] : [`court ${court}`])];
}

/** Leaves out the games that a later one has overtaken, on their court or for one of their teams. Most only lack their scores. */
export function withoutOvertaken<Item extends Game>(season: Season, games: readonly Item[], now: Instant): Item[] {
  const lastStarts = new Map<string, Instant>();
  for (const id of new Set(games.map(({ matchday }) => matchday))) {
    const played = gamesOn(season, id).filter((game) => wasPlayed(game) && startOf(season, game) <= now);
    for (const game of sortByStart(season, played))
      for (const need of listNeeds(game)) lastStarts.set(`${id} ${need}`, startOf(season, game));
  }
  const isOvertaken = (game: Game): boolean =>
    !playsWhenReady(season.calendar) &&
    listNeeds(game).some((need) => (lastStarts.get(`${game.matchday} ${need}`) ?? 0) > startOf(season, game));
  return games.filter((game) => !isOvertaken(game));
}

/** The games whose time has come, unless an earlier game without a result still holds their court or one of their teams. */
export function findGamesUnderWay(season: Season, now: Instant): Match[] {
  const isDue = (match: Match): boolean =>
    hasStartCome(season, match, now) && isExpected(season, match, now) && !isInWindow(season, match);
  const busy = new Set<string>();
  return sortByStart(season, withoutOvertaken(season, matchesOf(season).filter(isDue), now)).filter((match) => {
    const refereeing = match.referee && "team" in match.referee ? [`team ${match.referee.team}`] : [];
    const needs = [...listNeeds(match), ...refereeing];
    if (needs.some((need) => busy.has(need))) return false;
    for (const need of needs) busy.add(need);
    return true;
  });
}

/** Whether the game's start has come. An estimate is no start. */
export const hasStartCome = (season: Season, game: Game, now: Instant): boolean =>
  startOf(season, game) <= now && !awaitsCall(season, game);

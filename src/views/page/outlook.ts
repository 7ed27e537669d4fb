// Which games a page shows as next and as latest. Everything on a page that depends on the time of day starts here.

import type { Instant } from "../../base/time.js";
import { playsWhenReady } from "../../calendar/kinds.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { awaitsCall, expectedUntil, isExpected, lacksResult } from "../../league/day/outlook.js";
import { gamesOn, isSettledByHand, verdictOfGame, wasPlayed, withoutNeedless } from "../../league/model/fixtures.js";
import { type Game, isMatch, type Matchday } from "../../league/model/game.js";
import type { Season } from "../../league/model/season.js";
import { endOf, isInWindow, isScheduled, NEVER, sortByStart, startOf } from "../../league/model/times.js";
import { findDayOfPlay } from "../describe/timetable.js";
import type { Page } from "./page.js";

/** `late`: its time has come, but its court or one of its teams is still busy. `unreported`: it should be over. */
export type Progress = "coming" | "uncalled" | "late" | "under-way" | "unreported";

/** How far a game with a date and no result has come. */
export function progressOf({ season, now, underWay }: Page, game: Game): Progress | undefined {
  if (!isScheduled(game) || season.status !== "running") return undefined;
  if (startOf(season, game) > now) return awaitsCall(season, game) ? "uncalled" : "coming";
  if (lacksResult(season, game, now)) return "unreported";
  if (awaitsCall(season, game)) return "uncalled";
  if (isInWindow(season, game)) return "coming";
  if (hasTimetable(season.calendar)) return underWay.has(game) ? "under-way" : "late";
  // Only a timetable runs late. Any other game is not "now" for the whole rest of its day.
  return !isMatch(game) ? "coming" : now < endOf(season, game) ? "under-way" : "unreported";
}

/** By start. The time of a game that awaits its call is an estimate, so it follows those that were called. */
export function sortForPlay(season: Season, games: readonly Game[]): Game[] {
  const sorted = sortByStart(season, games);
  if (!playsWhenReady(season.calendar)) return sorted;
  const dayOf = (game: Game): Instant => findDayOfPlay(season, game)?.startsAt ?? startOf(season, game);
  const waits = (game: Game): number => Number(awaitsCall(season, game));
  return sorted.sort((one, other) => dayOf(one) - dayOf(other) || waits(one) - waits(other));
}

/** The games that are under way, and then those still to come. */
export function gamesAhead({ season, now, underWay }: Page, games: readonly Game[]): Game[] {
  const expected = games.filter((game) => isExpected(season, game, now));
  return sortForPlay(season, expected).sort((one, other) => Number(underWay.has(other)) - Number(underWay.has(one)));
}

/** The matchday's own games, wherever they have gone, and those that were moved onto it. */
export const gamesOfDay = (season: Season, { id }: Matchday): Game[] =>
  withoutNeedless(season.games.filter((game) => game.matchday === id || findDayOfPlay(season, game)?.id === id));

export interface DayList {
  /** Missing where all the games were moved to dates between the matchdays. */
  day?: Matchday;
  games: Game[];
}

/** The matchdays on which these games are played, the earliest first. */
function daysOfPlay(season: Season, games: readonly Game[]): Matchday[] {
  const days = new Set(games.map((game) => findDayOfPlay(season, game)));
  return season.matchdays.filter((day) => days.has(day)).sort((one, other) => one.startsAt - other.startsAt);
}

/** The last day with a result, whenever that was entered, and the games that were made up since. */
function findLatest({ season, now }: Page, next: Matchday | undefined): DayList {
  const played = season.games.filter((game) => isSettledByHand(game) && verdictOfGame(game));
  const days = daysOfPlay(season, played);
  // A forfeit may be entered weeks ahead.
  const day = days.findLast(({ startsAt }) => startsAt <= now || startsAt < (next?.startsAt ?? NEVER)) ?? days.at(0);
  const isMadeUpSince = (game: Game): boolean =>
    startOf(season, game) >= (day?.startsAt ?? 0) && (!day || startOf(season, game) < (next?.endsAt ?? NEVER));
  const games = withoutNeedless(season.games).filter((game) => {
    const playedOn = findDayOfPlay(season, game);
    if (playedOn) return playedOn === day && (game.result || lacksResult(season, game, now));
    return isSettledByHand(game) && (game.matchday === day?.id || isMadeUpSince(game));
  });
  return { day, games: sortByStart(season, games) };
}

/** `next` is the whole next day and whatever was moved before it, open games first, without what `latest` holds. */
export function findNextAndLatest(page: Page): { next: DayList; latest: DayList } {
  const { season, now } = page;
  const ahead = season.games.filter((game) => isExpected(season, game, now));
  const [day] = daysOfPlay(season, ahead);
  const latest = findLatest(page, day);
  const isNext = (game: Game): boolean => game.matchday === day?.id || startOf(season, game) < (day?.endsAt ?? NEVER);
  const open = gamesAhead(page, ahead.filter(isNext));
  const listed = new Set([...open, ...latest.games]);
  const others = day ? withoutNeedless(gamesOn(season, day.id)).filter((game) => !listed.has(game)) : [];
  return { next: { day, games: [...open, ...sortByStart(season, others)] }, latest };
}

/** Until this moment, an unchanged league has an unchanged page. */
export function nextTurningPoint(season: Season, now: Instant): Instant {
  const turningPointOf = (game: Game): Instant => {
    if (startOf(season, game) > now) return startOf(season, game);
    return endOf(season, game) > now ? endOf(season, game) : expectedUntil(season, game);
  };
  // A game that was played early overtakes others once its own time has come.
  return season.games
    .filter((game) => isScheduled(game) || (wasPlayed(game) && startOf(season, game) > now))
    .map(turningPointOf)
    .concat(season.matchdays.flatMap(({ startsAt, endsAt }) => [startsAt, endsAt]))
    .reduce((soonest, at) => (at > now && at < soonest ? at : soonest), NEVER);
}

// Without a timetable, a game that has no room on its matchday is displaced to a later day, and returns when it can.

import type { Instant } from "../../base/time.js";
import { DAY } from "../../base/time.js";
import type { Calendar, Days } from "../../calendar/calendar.js";
import { instantOf, localOf } from "../../calendar/dates.js";
import { sidesAgreeTimes, usesHomeNights } from "../../calendar/kinds.js";
import { playingDates, timeOn } from "../../calendar/playing-days.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { mapGames, replaceGames } from "../model/edit.js";
import { findMatchday, matchdayById } from "../model/fixtures.js";
import type { Game } from "../model/game.js";
import type { League } from "../model/league.js";
import type { Season } from "../model/season.js";
import { isScheduled, startOf } from "../model/times.js";
import { findClosedPlace } from "../venues/closed.js";
import { Bookings } from "./bookings.js";
import { assignHomeNights, hostDateIn, hostTimeOf, hostWeekdayOf, putOnDate } from "./home-nights.js";
import { isFreeDay } from "./obstacles.js";

/** The bot moves a game or the play-offs to an earlier date only with this much notice. */
export const NOTICE_FOR_EARLIER_DATE = 7 * DAY;

/** The game where its matchday has it. */
export function asPlanned(season: Season, game: Game): Game {
  const planned = { ...game, slot: { kind: "planned" as const } };
  if (!usesHomeNights(season)) return planned;
  return putOnDate(season, planned, hostDateIn(season, matchdayById(season, game.matchday), game.home));
}

/** The days and the time at which the game could be played: the league's playing days, or its host's nights. */
function rhythmFor(season: Season, { home }: Game): Calendar {
  const { calendar, matchdays } = season;
  if (!usesHomeNights(season))
    return { ...calendar, start: matchdays.findLast(({ restart }) => restart)?.restart?.on ?? calendar.start };
  const days: Days = { kind: "weekdays", weekdays: [hostWeekdayOf(season, home)], everyWeeks: 1 };
  return { ...calendar, days, time: hostTimeOf(season, home) };
}

/** The game on its first free day from this moment on. */
export function findLaterDay(season: Season, game: Game, from: Instant, bookings: Bookings, now: Instant): Game {
  const startingAt = (startsAt: Instant): Game => ({ ...game, slot: { kind: "displaced", startsAt } });
  // A week of the play-offs begins as soon as both sides are known.
  if (sidesAgreeTimes(season.calendar) && game.tie && from === now && !findClosedPlace(season, startingAt(now)))
    return startingAt(now);
  const rhythm = rhythmFor(season, game);
  for (const dates = playingDates(rhythm, localOf(from, rhythm.timezone).date); ; ) {
    const date = dates.next().value;
    const displaced = startingAt(instantOf(date, timeOn(rhythm, date), rhythm.timezone));
    if (startOf(season, displaced) >= from && isFreeDay(season, displaced, bookings)) return displaced;
  }
}

/** Of these games, a displaced one returns to its matchday once there is room, or when it gets a host with another night. */
export function returnDisplaced(
  before: Season,
  league: League,
  games: readonly Game[],
  readyAt: (game: Game) => Instant,
  now: Instant,
): League {
  const displaced = games.filter((game) => game.slot.kind === "displaced" && !game.result);
  if (displaced.length === 0 || hasTimetable(league.calendar)) return league;
  const bookings = new Bookings(league, league.games.filter(isScheduled));
  const returning = displaced.flatMap((game) => {
    const planned = asPlanned(league, game);
    const hasNewHost = usesHomeNights(league) && before.games.find(({ id }) => id === game.id)?.home !== game.home;
    const earliest = Math.max(readyAt(game), Math.min(startOf(league, game), now + NOTICE_FOR_EARLIER_DATE), now);
    const canReturn = startOf(league, planned) >= earliest && isFreeDay(league, planned, bookings);
    if (canReturn) bookings.add(league, planned);
    return canReturn || hasNewHost ? [planned] : [];
  });
  // A game that returns may have been in the way of another that could.
  const left = displaced.filter(({ id }) => returning.every((game) => game.id !== id));
  return returning.length ? returnDisplaced(before, replaceGames(league, returning), left, readyAt, now) : league;
}

/** The displaced games that have not begun start again from their matchdays: all, or those that the test picks. */
export function resetDisplaced(league: League, now: Instant, isPicked: (game: Game) => boolean = () => true): League {
  const isReset = (game: Game): boolean =>
    game.slot.kind === "displaced" && !game.result && startOf(league, game) > now && isPicked(game);
  if (!league.games.some(isReset)) return league;
  // A host's usual night may be a holiday.
  return assignHomeNights(
    mapGames(league, (game) => (isReset(game) ? asPlanned(league, game) : game)),
    now,
  );
}

/** A matchday that is moved beyond one of its displaced games takes it along. */
export function takeDisplacedAlong(before: Season, league: League, now: Instant): League {
  if (before.matchdays === league.matchdays || hasTimetable(league.calendar)) return league;
  return resetDisplaced(league, now, (game) => {
    const [old, startsAt] = [findMatchday(before, game.matchday), startOf(league, game)];
    return !!old && old.startsAt <= startsAt && startsAt < matchdayById(league, game.matchday).startsAt;
  });
}

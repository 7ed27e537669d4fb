// When and where a game is played.

import { DAY, type Instant, MINUTE } from "../../base/time.js";
import type { LocalDate } from "../../calendar/calendar.js";
import { addClockMinutes, localOf } from "../../calendar/dates.js";
import { kindOfCalendar, playsByWeekends, sidesAgreeTimes } from "../../calendar/kinds.js";
import { playingDayOn } from "../../calendar/playing-days.js";
import { gameMinutesOf, hasTimetable } from "../../calendar/start-times.js";
import { isClosed, matchdayById } from "./fixtures.js";
import type { Game, Matchday, Slot } from "./game.js";
import type { Season } from "./season.js";
import { awaitsPairing } from "./swiss.js";

/** The start of a postponed game: it has not begun, and sorts last. */
export const NEVER: Instant = Number.MAX_SAFE_INTEGER;

export const isPostponed = ({ slot }: Game): boolean => slot.kind === "postponed" && slot.playedAt === undefined;
export const hasOwnTime = ({ slot }: Game): boolean => "startsAt" in slot;

/** Whether a person has moved or postponed the game. The bot changes no such slot. */
export const hasChosenSlot = ({ slot }: Game): boolean => slot.kind !== "planned" && slot.kind !== "displaced";

export const isDatedByHand = ({ movedFrom, restart }: Matchday): boolean => !!(movedFrom ?? restart);

/** The minutes from its matchday's start to a planned slot, or -1 for any other slot. */
export const offsetOf = (slot: Slot): number => (slot.kind === "planned" ? (slot.after ?? 0) : -1);

export const minutesOfGame = ({ calendar }: Season, { slot }: Game): number =>
  ("minutes" in slot && slot.minutes) || gameMinutesOf(calendar);

export function startOf(season: Season, { slot, matchday }: Game): Instant {
  if (slot.kind === "postponed") return slot.playedAt ?? NEVER;
  if (slot.kind !== "planned") return slot.startsAt;
  return addClockMinutes(matchdayById(season, matchday).startsAt, slot.after ?? 0, season.calendar.timezone);
}

/** Whether the game may be played at any time of its weekend or week. */
export function isInWindow({ calendar }: Season, { slot }: Game): boolean {
  const hasWindows = sidesAgreeTimes(calendar) || (playsByWeekends(calendar) && !hasTimetable(calendar));
  return hasWindows && (slot.kind === "displaced" || (slot.kind === "planned" && slot.after === undefined));
}

/** Whether the game has a week, and no time until its sides agree on one. */
export const awaitsAgreement = (season: Season, game: Game): boolean =>
  sidesAgreeTimes(season.calendar) && isInWindow(season, game);

export function endOf(season: Season, game: Game): Instant {
  if (isPostponed(game)) return NEVER;
  const start = startOf(season, game);
  if (!isInWindow(season, game)) return start + minutesOfGame(season, game) * MINUTE;
  if (game.slot.kind === "planned") return matchdayById(season, game.matchday).endsAt;
  const { date, time } = localOf(start, season.calendar.timezone);
  return playingDayOn(season.calendar, date, time).endsAt;
}

/** When the result should be there. A game that starts with its matchday has until the matchday ends. */
export function resultDueAt(season: Season, game: Game): Instant {
  const { slot, matchday } = game;
  return slot.kind === "planned" && slot.after === undefined
    ? matchdayById(season, matchday).endsAt
    : endOf(season, game);
}

export function dateOf(season: Season, game: Game): LocalDate | undefined {
  return isPostponed(game) ? undefined : localOf(startOf(season, game), season.calendar.timezone).date;
}

/** A game that is played elsewhere uses none of the league's courts. */
export const courtOf = ({ slot, venueId }: Game): number | undefined =>
  slot.kind === "postponed" || venueId ? undefined : slot.court;

export const needsCourt = ({ calendar }: Season, { venueId }: Pick<Game, "venueId">): boolean =>
  !!calendar.courts && !venueId;

export const courtNameOf = ({ calendar }: Season, game: Game): string | undefined =>
  calendar.courts?.[courtOf(game) ?? -1];

/** A game loses its court when the league gives up some. */
export const hasCourt = (season: Season, game: Game): boolean => courtNameOf(season, game) !== undefined;

/** Whether the game has a date and no result. */
export const isScheduled = (game: Game): boolean => !game.result && !isPostponed(game);

/** Sorts the games by start, and then by court. */
export function sortByStart<Item extends Game>(season: Season, games: readonly Item[]): Item[] {
  return games
    .map((game) => ({ game, start: startOf(season, game) }))
    .sort((one, other) => one.start - other.start || (courtOf(one.game) ?? 0) - (courtOf(other.game) ?? 0))
    .map(({ game }) => game);
}

/** The first matchday that is not over, or else the last. */
export function currentMatchday(season: Season, now: Instant): Matchday | undefined {
  const isOpen = ({ id, endsAt }: Matchday): boolean =>
    endsAt > now && (!isClosed(season, id) || awaitsPairing(season, id));
  return season.matchdays.find(isOpen) ?? season.matchdays.at(-1);
}

export const todayOf = ({ calendar }: Season, now: Instant): LocalDate => localOf(now, calendar.timezone).date;

/** Whether it is too late for the game. A day with a timetable may run late, so there the whole day has to be over. */
export function hasMissedItsDay(season: Season, game: Game, now: Instant): boolean {
  const isDayRunning = hasTimetable(season.calendar) && matchdayById(season, game.matchday).endsAt > now;
  return !isDayRunning && endOf(season, game) <= now;
}

/** A game that is set for `now`, or agreed a little later, is not in the past. */
const LATE_START_MINUTES = 15;

export const hasPassed = (startsAt: Instant, now: Instant): boolean => startsAt + LATE_START_MINUTES * MINUTE < now;

/** A week that had begun when the league went over to playing days is still no evening. */
const isDuring = ({ calendar }: Season, { startsAt, endsAt }: Matchday, at: Instant): boolean =>
  kindOfCalendar(calendar).span === "day" && endsAt - startsAt < 3 * DAY && startsAt <= at && at < endsAt;

/** The date of the evening to which the game belongs, also if it starts after midnight. */
export function playingDateOf(season: Season, game: Game): LocalDate | undefined {
  const day = matchdayById(season, game.matchday);
  return isDuring(season, day, startOf(season, game)) ? day.date : dateOf(season, game);
}

/** As `playingDateOf`, for a start that no game has yet. */
export const playingDateAt = (season: Season, at: Instant): LocalDate =>
  season.matchdays.find((day) => isDuring(season, day, at))?.date ?? localOf(at, season.calendar.timezone).date;

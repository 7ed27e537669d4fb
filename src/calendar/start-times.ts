// The start times and courts of one playing day.

import { range } from "../base/lists.js";
import type { Calendar } from "./calendar.js";
import { MINUTES_PER_DAY, minutesOf } from "./dates.js";
import { playsByWeekends, playsWhenReady } from "./kinds.js";

const DEFAULT_GAME_MINUTES = 120;
/** Only an estimate, and a short one lets many games fit into a night. */
const MINUTES_WHEN_READY = 20;

/** Whether the games of a day are spread over times and courts. */
export const hasTimetable = ({ laterTimes, courts, gamesPerDay = 1 }: Calendar): boolean =>
  laterTimes !== undefined || courts !== undefined || gamesPerDay !== 1;

function shortestGap(minutes: readonly number[]): number | undefined {
  const gaps = minutes.slice(1).map((minute, index) => minute - (minutes[index] ?? 0));
  return gaps.length ? Math.min(...gaps) : undefined;
}

export function gameMinutesOf({ gameMinutes, laterTimes, time }: Calendar): number {
  if (gameMinutes || !laterTimes) return gameMinutes ?? DEFAULT_GAME_MINUTES;
  if (laterTimes.kind === "rhythm") return laterTimes.everyMinutes;
  if (laterTimes.kind === "when-ready") return MINUTES_WHEN_READY;
  return shortestGap([time, ...laterTimes.times].map(minutesOf)) ?? DEFAULT_GAME_MINUTES;
}

/** The minutes from one start to the next, where the times follow a rhythm. Several games a day need one. */
export function rhythmMinutesOf(calendar: Calendar): number | undefined {
  const { laterTimes, gamesPerDay = 1 } = calendar;
  if (laterTimes?.kind === "rhythm") return laterTimes.everyMinutes;
  return (laterTimes ? playsWhenReady(calendar) : gamesPerDay !== 1) ? gameMinutesOf(calendar) : undefined;
}

/** Whether the start times go on for as long as there are games. */
export const hasOpenEnd = (calendar: Calendar): boolean =>
  playsWhenReady(calendar) || (calendar.laterTimes?.kind === "rhythm" && !calendar.laterTimes.until);

function startsOfOneDate(calendar: Calendar, overrun: boolean): number[] {
  const { laterTimes, time } = calendar;
  const first = minutesOf(time);
  const every = rhythmMinutesOf(calendar);
  if (laterTimes?.kind === "list") return [0, ...laterTimes.times.map((later) => minutesOf(later) - first)];
  if (!every) return [0];
  const until = overrun || laterTimes?.kind !== "rhythm" ? undefined : laterTimes.until;
  const closing = until && (minutesOf(until) - first + MINUTES_PER_DAY) % MINUTES_PER_DAY;
  const latest = closing ? closing - gameMinutesOf(calendar) : MINUTES_PER_DAY - 1 - first;
  return range(0, Math.max(0, Math.floor(latest / every))).map((step) => step * every);
}

/** Each start time as minutes after the first. With `overrun`, a rhythm goes on past its end, until midnight. */
export function startsOf(calendar: Calendar, overrun = false): number[] {
  const starts = startsOfOneDate(calendar, overrun);
  return playsByWeekends(calendar) ? [...starts, ...starts.map((start) => start + MINUTES_PER_DAY)] : starts;
}

/** How many further start times a game runs into. */
export function timesBlockedOf(calendar: Calendar): number {
  const gap = shortestGap(startsOfOneDate(calendar, false));
  return gap ? Math.ceil(gameMinutesOf(calendar) / gap) - 1 : 0;
}

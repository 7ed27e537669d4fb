// The start times and courts of one playing day.

import { range } from "../base/lists.js";
import type { Calendar, LocalTime, Session } from "./calendar.js";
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

/** A night that passes midnight is over by then. */
export const DAWN: LocalTime = "06:00";

/** The minutes on the clock from one time to the next that reads so. */
export const minutesFrom = (first: LocalTime, later: LocalTime): number =>
  (minutesOf(later) - minutesOf(first) + MINUTES_PER_DAY) % MINUTES_PER_DAY;

const listedStarts = (time: LocalTime, times: readonly LocalTime[]): number[] =>
  [time, ...times].map((start) => minutesFrom(time, start));

export function gameMinutesOf(calendar: Calendar): number {
  const { gameMinutes, laterTimes, time } = calendar;
  if (gameMinutes || !laterTimes) return gameMinutes ?? DEFAULT_GAME_MINUTES;
  if (laterTimes.kind === "when-ready") return MINUTES_WHEN_READY;
  if (laterTimes.kind === "list") return shortestGap(listedStarts(time, laterTimes.times)) ?? DEFAULT_GAME_MINUTES;
  return Math.min(...sessionsOf(calendar).map(({ everyMinutes }) => everyMinutes));
}

/** The parts of the day in which games start at even gaps. Several games a day need one. */
export function sessionsOf(calendar: Calendar): Session[] {
  const { time: from, laterTimes, gamesPerDay = 1 } = calendar;
  if (laterTimes?.kind === "rhythm")
    return [{ from, everyMinutes: laterTimes.everyMinutes, until: laterTimes.until }, ...(laterTimes.sessions ?? [])];
  const isEven = laterTimes ? playsWhenReady(calendar) : gamesPerDay !== 1;
  return isEven ? [{ from, everyMinutes: gameMinutesOf(calendar) }] : [];
}

/** Whether the start times go on for as long as there are games. */
export const hasOpenEnd = (calendar: Calendar): boolean =>
  !!calendar.laterTimes && sessionsOf(calendar).some(({ until }) => !until);

/** Minutes from the first start to midnight, or to dawn on a day that may pass midnight. */
function minutesToClosing(calendar: Calendar): number {
  const { time, days } = calendar;
  const goesOn =
    (playsWhenReady(calendar) && days.kind === "one-day") ||
    sessionsOf(calendar).some(({ from, until = from }) => until < time && until !== "00:00");
  return minutesFrom(time, goesOn && time > DAWN ? DAWN : "00:00") || MINUTES_PER_DAY;
}

function startsOfOneDate(calendar: Calendar, overrun: boolean): number[] {
  const { laterTimes, time, gameMinutes } = calendar;
  if (laterTimes?.kind === "list") return listedStarts(time, laterTimes.times);
  const sessions = sessionsOf(calendar);
  const starts = sessions.flatMap(({ from, everyMinutes, until }, index) => {
    const first = minutesFrom(time, from);
    const closing = until && !(overrun && index === sessions.length - 1) && minutesFrom(time, until);
    const latest = closing ? closing - (gameMinutes ?? everyMinutes) : minutesToClosing(calendar) - 1;
    return range(0, Math.max(0, Math.floor((latest - first) / everyMinutes))).map(
      (step) => first + step * everyMinutes,
    );
  });
  return starts.length ? starts : [0];
}

/** Each start time as minutes after the first. With `overrun`, a rhythm goes on past its end, until midnight or dawn. */
export function startsOf(calendar: Calendar, overrun = false): number[] {
  const starts = startsOfOneDate(calendar, overrun);
  return playsByWeekends(calendar) ? [...starts, ...starts.map((start) => start + MINUTES_PER_DAY)] : starts;
}

/** How many further start times a game runs into. */
export function timesBlockedOf(calendar: Calendar): number {
  const gap = shortestGap(startsOfOneDate(calendar, false));
  return gap ? Math.ceil(gameMinutesOf(calendar) / gap) - 1 : 0;
}

/** Minutes from the first start until the day's last game is over at the latest. An open end sets no such time. */
export function playingMinutesOf(calendar: Calendar): number {
  if (playsWhenReady(calendar)) return minutesFrom(calendar.time, DAWN);
  const hasLastStart = calendar.laterTimes && !hasOpenEnd(calendar);
  const planned = ((hasLastStart && startsOf(calendar).at(-1)) || 0) + gameMinutesOf(calendar);
  // A tournament may run over.
  return calendar.days.kind === "one-day" ? Math.max(planned, minutesToClosing(calendar)) : planned;
}

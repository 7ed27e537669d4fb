// The days, weekends or weeks on which a calendar has play.

import { range } from "../base/lists.js";
import { type Instant, MINUTE } from "../base/time.js";
import { type Calendar, type DateRange, type LocalDate, type LocalTime, SATURDAY } from "./calendar.js";
import { addDays, covers, daysBetween, instantOf, localOf, mondayOf, weekdayOf } from "./dates.js";
import { hostsSetTimes, kindOfCalendar, playsByWeekends, playsByWeeks, sidesAgreeTimes } from "./kinds.js";
import { gameMinutesOf } from "./start-times.js";

/** When one playing day begins and ends. */
export interface PlayingDay {
  date: LocalDate;
  startsAt: Instant;
  endsAt: Instant;
}

export const everyWeeksOf = ({ days }: Calendar): number => ("everyWeeks" in days ? days.everyWeeks : 1);

/** The weekdays on which a playing day begins. */
export function weekdaysOf(calendar: Calendar): number[] {
  if ("weekdays" in calendar.days) return calendar.days.weekdays;
  if (kindOfCalendar(calendar).keepsStartWeekday) return [weekdayOf(calendar.start)];
  return [playsByWeekends(calendar) ? SATURDAY : 1];
}

function lengthInDays(calendar: Calendar, date: LocalDate): number {
  if (sidesAgreeTimes(calendar)) return 7 * everyWeeksOf(calendar);
  if (playsByWeeks(calendar)) return 7;
  return playsByWeekends(calendar) && weekdayOf(date) === SATURDAY ? 2 : 1;
}

/** The dates that a playing day beginning on this one covers. */
export function daysCovered(calendar: Calendar, date: LocalDate): DateRange {
  return { from: date, to: addDays(date, lengthInDays(calendar, date) - 1) };
}

/** Where each host has its own time, a week opens at midnight. */
export const openingTimeOf = (calendar: Calendar): LocalTime => (hostsSetTimes(calendar) ? "00:00" : calendar.time);

export function playingDayOn(
  calendar: Calendar,
  date: LocalDate,
  time: LocalTime = openingTimeOf(calendar),
): PlayingDay {
  const { timezone } = calendar;
  const startsAt = instantOf(date, time, timezone);
  const dayAfter = addDays(date, lengthInDays(calendar, date));
  const closesAt = instantOf(dayAfter, sidesAgreeTimes(calendar) ? time : "00:00", timezone);
  // A game that starts late in the evening runs past midnight.
  return { date, startsAt, endsAt: Math.max(closesAt, startsAt + gameMinutesOf(calendar) * MINUTE) };
}

/** One free day takes a whole weekend out, but a week only goes when most of it is free. */
export function isHoliday(calendar: Calendar, date: LocalDate): boolean {
  if (calendar.holidays.length === 0) return false;
  const length = lengthInDays(calendar, date);
  const free = range(0, length - 1).filter((offset) => covers(calendar.holidays, addDays(date, offset))).length;
  return playsByWeeks(calendar) ? 2 * free > length : free > 0;
}

/** The playing days from a date on, or with a `step` of -1 back from it. It never ends. */
export function* playingDates(calendar: Calendar, from: LocalDate, step: 1 | -1 = 1): Generator<LocalDate, never> {
  const weekdays = weekdaysOf(calendar);
  let first = calendar.start;
  while (!weekdays.includes(weekdayOf(first))) first = addDays(first, 1);
  for (let date = from; ; date = addDays(date, step)) {
    if (!weekdays.includes(weekdayOf(date))) continue;
    const inRhythm = Math.floor(daysBetween(mondayOf(first), date) / 7) % everyWeeksOf(calendar) === 0;
    if (inRhythm && !isHoliday(calendar, date)) yield date;
  }
}

export function playingDaysFrom(calendar: Calendar, from: LocalDate, count: number): PlayingDay[] {
  const dates = playingDates(calendar, from);
  return Array.from({ length: count }, () => playingDayOn(calendar, dates.next().value));
}

/** Today if play starts later than now, else tomorrow. */
export function firstOpenDate({ time, timezone }: Pick<Calendar, "time" | "timezone">, now: Instant): LocalDate {
  const today = localOf(now, timezone).date;
  return instantOf(today, time, timezone) > now ? today : addDays(today, 1);
}

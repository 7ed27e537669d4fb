// The days, weekends or weeks on which a calendar has play.

import { range } from "../base/lists.js";
import type { Instant } from "../base/time.js";
import { type Calendar, type DateRange, type LocalDate, type LocalTime, SATURDAY } from "./calendar.js";
import {
  addClockMinutes,
  addDays,
  covers,
  dayInMonth,
  dayOfMonthOf,
  daysBetween,
  instantOf,
  later,
  localOf,
  mondayOf,
  nthsOf,
  weekdayOf,
} from "./dates.js";
import {
  hostsSetTimes,
  kindOfCalendar,
  playsByMonths,
  playsByWeekends,
  playsByWeeks,
  sidesAgreeTimes,
} from "./kinds.js";
import { refusal } from "./problems.js";
import { playingMinutesOf } from "./start-times.js";

/** When one playing day begins and ends. */
interface PlayingDay {
  date: LocalDate;
  startsAt: Instant;
  endsAt: Instant;
}

export const everyWeeksOf = ({ days }: Calendar): number => ("everyWeeks" in days ? days.everyWeeks : 1);

/** The weekdays on which a playing day begins. */
export function weekdaysOf(calendar: Calendar): number[] {
  const { days } = calendar;
  if (days.kind === "weekdays") return days.weekdays;
  if (days.kind === "monthly") return [...new Set(days.days.map(({ weekday }) => weekday))];
  if (days.kind === "dates") return [...new Set(days.dates.map(weekdayOf))];
  if (kindOfCalendar(calendar).keepsStartWeekday) return [weekdayOf(calendar.start)];
  return [playsByWeekends(calendar) ? SATURDAY : 1];
}

/** A month opens on the day of the month on which the season starts. */
const opensAMonth = ({ start }: Calendar, date: LocalDate): boolean =>
  date === dayInMonth(date, 0, dayOfMonthOf(start));

function lengthInDays(calendar: Calendar, date: LocalDate): number {
  if (playsByMonths(calendar))
    return daysBetween(date, dayInMonth(date, 1, dayOfMonthOf(opensAMonth(calendar, date) ? calendar.start : date)));
  if (sidesAgreeTimes(calendar)) return 7 * everyWeeksOf(calendar);
  if (playsByWeeks(calendar)) return 7;
  return playsByWeekends(calendar) && weekdayOf(date) === SATURDAY ? 2 : 1;
}

/** The dates that a playing day beginning on this one covers. */
export function daysCovered(calendar: Calendar, date: LocalDate): DateRange {
  return { from: date, to: addDays(date, lengthInDays(calendar, date) - 1) };
}

type Times = Pick<Calendar, "time" | "weekdayTimes">;

/** When the first games start on this date. */
export const timeOn = ({ time, weekdayTimes }: Times, date: LocalDate): LocalTime =>
  weekdayTimes?.find(({ weekday }) => weekday === weekdayOf(date))?.time ?? time;

/** Where each host has its own time, a week opens at midnight. */
export const openingTimeOn = (calendar: Calendar, date: LocalDate): LocalTime =>
  hostsSetTimes(calendar) ? "00:00" : timeOn(calendar, date);

export function playingDayOn(
  calendar: Calendar,
  date: LocalDate,
  time: LocalTime = openingTimeOn(calendar, date),
): PlayingDay {
  const { timezone } = calendar;
  const startsAt = instantOf(date, time, timezone);
  const dayAfter = addDays(date, lengthInDays(calendar, date));
  const closesAt = instantOf(dayAfter, sidesAgreeTimes(calendar) ? time : "00:00", timezone);
  // A game that starts late in the evening runs past midnight.
  return {
    date,
    startsAt,
    endsAt: Math.max(closesAt, addClockMinutes(startsAt, playingMinutesOf(calendar), timezone)),
  };
}

/** One free day takes a whole weekend out, but a week only goes when most of it is free. */
export function isHoliday(calendar: Calendar, date: LocalDate): boolean {
  if (calendar.holidays.length === 0) return false;
  const length = lengthInDays(calendar, date);
  const free = range(0, length - 1).filter((offset) => covers(calendar.holidays, addDays(date, offset))).length;
  return playsByWeeks(calendar) ? 2 * free > length : free > 0;
}

/** A test for the dates on which a playing day begins, holidays aside. */
export function isInRhythmOf(calendar: Calendar): (date: LocalDate) => boolean {
  const { days } = calendar;
  if (playsByMonths(calendar)) return (date) => opensAMonth(calendar, date);
  if (days.kind === "dates") return (date) => days.dates.includes(date);
  if (days.kind === "monthly")
    return (date) => days.days.some(({ nth, weekday }) => weekday === weekdayOf(date) && nthsOf(date).includes(nth));
  const weekdays = weekdaysOf(calendar);
  let first = calendar.start;
  while (!weekdays.includes(weekdayOf(first))) first = addDays(first, 1);
  return (date) =>
    weekdays.includes(weekdayOf(date)) &&
    Math.floor(daysBetween(mondayOf(first), date) / 7) % everyWeeksOf(calendar) === 0;
}

const FIRST_STAND_IN: LocalDate = "2900-01-01";

/** Whether this is a stand-in for a date that a list lacks. `keepToListedDates` sees that no league keeps one. */
export const isBeyondList = (date: LocalDate): boolean => date >= FIRST_STAND_IN;

function* listedDates(
  calendar: Calendar,
  dates: LocalDate[],
  from: LocalDate,
  step: 1 | -1,
): Generator<LocalDate, never> {
  for (const date of step > 0 ? dates : dates.toReversed())
    if ((step > 0 ? date >= from : date <= from) && !isHoliday(calendar, date)) yield date;
  if (step < 0) throw refusal("playedRoundsLackDates");
  for (let date = later(from, FIRST_STAND_IN); ; date = addDays(date, 1)) yield date;
}

/**
 * The playing days from a date on, or with a `step` of -1 back from it. It never ends: a list goes on with stand-in
 * dates, so that a whole change can be worked out, and the missing dates counted afterwards.
 */
export function* playingDates(calendar: Calendar, from: LocalDate, step: 1 | -1 = 1): Generator<LocalDate, never> {
  if (calendar.days.kind === "dates") return yield* listedDates(calendar, calendar.days.dates, from, step);
  const isInRhythm = isInRhythmOf(calendar);
  for (let date = from; ; date = addDays(date, step)) if (isInRhythm(date) && !isHoliday(calendar, date)) yield date;
}

/** Refuses a list that has no date from the season's start on. */
export function requireFirstDate(calendar: Calendar): void {
  const { days, start } = calendar;
  if (days.kind === "dates" && isBeyondList(playingDates(calendar, start).next().value))
    throw refusal("noListedDateLeft", { last: days.dates.at(-1) ?? start });
}

export function playingDaysFrom(calendar: Calendar, from: LocalDate, count: number): PlayingDay[] {
  const dates = playingDates(calendar, from);
  return Array.from({ length: count }, () => playingDayOn(calendar, dates.next().value));
}

/** Today if play starts later than now, else tomorrow. */
export function firstOpenDate(calendar: Times & Pick<Calendar, "timezone">, now: Instant): LocalDate {
  const today = localOf(now, calendar.timezone).date;
  return instantOf(today, timeOn(calendar, today), calendar.timezone) > now ? today : addDays(today, 1);
}

import { HOUR, type Instant } from "../base/time.js";
import {
  type Calendar,
  type DateRange,
  type Days,
  DEFAULT_TIME,
  type LocalDate,
  type LocalTime,
  SATURDAY,
  WEEKENDS,
} from "./calendar.js";
import { addDays, daysBetween, instantOf, localOf, overlap, weekdayOf } from "./dates.js";

/** When a round is played. */
export interface Slot {
  date: LocalDate;
  startsAt: Instant;
  endsAt: Instant;
}

/** A game that starts late in the evening runs past midnight. */
export const GAME_LENGTH = 2 * HOUR;

/** The days that a round starting on this date covers. */
export function daysCovered({ days }: Calendar, date: LocalDate): DateRange {
  return { from: date, to: days.weekend && weekdayOf(date) === SATURDAY ? addDays(date, 1) : date };
}

export function slotOn(calendar: Calendar, date: LocalDate, time: LocalTime = calendar.time): Slot {
  const startsAt = instantOf(date, time, calendar.timezone);
  const midnight = instantOf(addDays(daysCovered(calendar, date).to, 1), "00:00", calendar.timezone);
  return { date, startsAt, endsAt: Math.max(midnight, startsAt + GAME_LENGTH) };
}

export function isHoliday(calendar: Calendar, date: LocalDate): boolean {
  const covered = daysCovered(calendar, date);
  return calendar.holidays.some((holiday) => overlap(holiday, covered));
}

/** The playing days from a date on, or with a `step` of -1 back from it. It never ends. */
export function* playingDates(calendar: Calendar, from: LocalDate, step: 1 | -1 = 1): Generator<LocalDate, never> {
  const { weekdays, everyWeeks } = calendar.days;
  let first = calendar.start;
  while (!weekdays.includes(weekdayOf(first))) first = addDays(first, 1);
  const firstMonday = addDays(first, 1 - weekdayOf(first));
  for (let date = from; ; date = addDays(date, step)) {
    const inRhythm = Math.floor(daysBetween(firstMonday, date) / 7) % everyWeeks === 0;
    if (inRhythm && weekdays.includes(weekdayOf(date)) && !isHoliday(calendar, date)) yield date;
  }
}

export function slotsFrom(calendar: Calendar, from: LocalDate, count: number): Slot[] {
  const dates = playingDates(calendar, from);
  return Array.from({ length: count }, () => slotOn(calendar, dates.next().value));
}

/** Today if rounds start later than now, else tomorrow. */
export function firstOpenDate({ time, timezone }: Pick<Calendar, "time" | "timezone">, now: Instant): LocalDate {
  const today = localOf(now, timezone).date;
  return instantOf(today, time, timezone) > now ? today : addDays(today, 1);
}

export interface CalendarChoices {
  days?: Days;
  time?: LocalTime;
  start?: LocalDate;
  timezone: string;
}

/** Fills in what the organiser left out. */
export function calendarOf({ days, time = DEFAULT_TIME, start, timezone }: CalendarChoices, now: Instant): Calendar {
  return {
    days: days ?? (start ? { weekdays: [weekdayOf(start)], weekend: false, everyWeeks: 1 } : WEEKENDS),
    time,
    start: start ?? firstOpenDate({ time, timezone }, now),
    timezone,
    holidays: [],
  };
}

import { LRUCache } from "lru-cache";
import { Temporal } from "temporal-polyfill";
import { oncePer } from "../base/objects.js";
import { DAY, type Instant, MINUTE } from "../base/time.js";
import type { DateRange, DayOfMonth, LocalDate, LocalTime } from "./calendar.js";

export const MINUTES_PER_DAY = 24 * 60;

export function addDays(date: LocalDate, days: number): LocalDate {
  return new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10);
}

/** This day of the month that lies so many months after the date's. A month that is too short gives its last day. */
export function dayInMonth(date: LocalDate, months: number, day: number): LocalDate {
  const [year, month] = [Number(date.slice(0, 4)), Number(date.slice(5, 7)) - 1 + months];
  return new Date(Math.min(Date.UTC(year, month, day), Date.UTC(year, month + 1, 0))).toISOString().slice(0, 10);
}

export const dayOfMonthOf = (date: LocalDate): number => Number(date.slice(8));

export function daysBetween(from: LocalDate, to: LocalDate): number {
  return (Date.parse(to) - Date.parse(from)) / DAY;
}

/** Monday is 1. */
export function weekdayOf(date: LocalDate): number {
  return new Date(date).getUTCDay() || 7;
}

export const later = (one: LocalDate, other: LocalDate): LocalDate => (one > other ? one : other);

export function overlap(one: DateRange, other: DateRange): boolean {
  return one.from <= other.to && other.from <= one.to;
}

export const covers = (ranges: readonly DateRange[], date: LocalDate): boolean =>
  ranges.some(({ from, to }) => from <= date && date <= to);

export const minutesOf = (time: LocalTime): number => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));

/** The time on the clock so many minutes after a midnight. */
export const timeAfter = (minutes: number): LocalTime => new Date(minutes * MINUTE).toISOString().slice(11, 16);

/** Zone arithmetic is slow, and all leagues of a zone ask about the same few evenings. */
const REMEMBERED = 10_000;
const instants = new LRUCache<string, Instant>({ max: REMEMBERED });
const locals = new LRUCache<string, { date: LocalDate; time: LocalTime }>({ max: REMEMBERED });

function cached<Value extends {}>(cache: LRUCache<string, Value>, key: string, compute: () => Value): Value {
  let value = cache.get(key);
  if (value === undefined) {
    value = compute();
    cache.set(key, value);
  }
  return value;
}

const offsetAt = (instant: Instant, timezone: string): number =>
  Temporal.Instant.fromEpochMilliseconds(Math.floor(instant)).toZonedDateTimeISO(timezone).offsetNanoseconds / 1e6;

/** Not through `cached`: a change asks this several times for each game, and a key of text takes ten times as long. */
const offsetsByZone = new Map<string, Map<number, number>>();

/** The zone's offset from UTC as that day, counted from 1970, begins. */
function offsetOn(day: number, timezone: string): number {
  let offsets = offsetsByZone.get(timezone);
  if (!offsets || offsets.size > REMEMBERED) {
    offsets = new Map();
    offsetsByZone.set(timezone, offsets);
  }
  let offset = offsets.get(day);
  if (offset === undefined) {
    offset = offsetAt(day * DAY, timezone);
    offsets.set(day, offset);
  }
  return offset;
}

/** The zone's offset, unless its clocks change within a day or two. Only then is the slow arithmetic needed. */
function steadyOffsetAt(instant: Instant, timezone: string): number | undefined {
  const day = Math.floor(instant / DAY);
  const offset = offsetOn(day - 1, timezone);
  return offset === offsetOn(day + 2, timezone) ? offset : undefined;
}

/** A time that a clock change skips falls an hour later; one that comes twice is the first. */
export function instantOf(date: LocalDate, time: LocalTime, timezone: string): Instant {
  return cached(instants, `${date}T${time} ${timezone}`, () => {
    const inUtc = Date.parse(`${date}T${time}Z`);
    const offset = steadyOffsetAt(inUtc, timezone);
    if (offset !== undefined) return inUtc - offset;
    return Temporal.PlainDateTime.from(`${date}T${time}`).toZonedDateTime(timezone).epochMilliseconds;
  });
}

export function localOf(instant: Instant, timezone: string): Readonly<{ date: LocalDate; time: LocalTime }> {
  return cached(locals, `${Math.floor(instant / MINUTE)} ${timezone}`, () => {
    const local = new Date(instant + (steadyOffsetAt(instant, timezone) ?? offsetAt(instant, timezone))).toISOString();
    return { date: local.slice(0, -14), time: local.slice(-13, -8) };
  });
}

/** Counts minutes as the wall clock does, so that a day later is the same time of day across a clock change. */
export function addClockMinutes(instant: Instant, minutes: number, timezone: string): Instant {
  if (minutes === 0) return instant;
  const shifted = instant - (instant % MINUTE) + minutes * MINUTE;
  const offset = steadyOffsetAt(instant, timezone);
  if (offset !== undefined && offset === steadyOffsetAt(shifted, timezone)) return shifted;
  const { date, time } = localOf(instant, timezone);
  const total = minutesOf(time) + minutes;
  return instantOf(addDays(date, Math.floor(total / MINUTES_PER_DAY)), timeAfter(total), timezone);
}

/** The reverse of `addClockMinutes`. */
export function clockMinutesTo(from: Instant, date: LocalDate, time: LocalTime, timezone: string): number {
  const local = localOf(from, timezone);
  return daysBetween(local.date, date) * MINUTES_PER_DAY + minutesOf(time) - minutesOf(local.time);
}

export const mondayOf = (date: LocalDate): LocalDate => addDays(date, 1 - weekdayOf(date));

/** The first day on or after the date that is this weekday. */
export const nextWeekday = (date: LocalDate, weekday: number): LocalDate =>
  addDays(date, (weekday - weekdayOf(date) + 7) % 7);

/** Which of its month's Thursdays, say, the date is. The fourth may also be the last. */
export function nthsOf(date: LocalDate): DayOfMonth["nth"][] {
  const nth = Math.ceil(dayOfMonthOf(date) / 7);
  const isLast = addDays(date, 7).slice(5, 7) !== date.slice(5, 7);
  return [...(nth <= 4 ? [nth] : []), ...(isLast ? ["last" as const] : [])];
}

/** Days since 1970, as the search for dates counts them. */
export const dayNumberOf = (date: LocalDate): number => Date.parse(date) / DAY;
export const dateOfDayNumber = (day: number): LocalDate => addDays("1970-01-01", day);

/** As `10:30 CET` or `10:30 GMT-5`. */
export function zonedTime(instant: Instant, timezone: string): string {
  return clockWithZone(timezone).format(instant);
}

const clockWithZone = oncePer(
  (timeZone: string) =>
    new Intl.DateTimeFormat("en-GB", { timeZone, hour: "2-digit", minute: "2-digit", timeZoneName: "short" }),
);

import { Temporal } from "temporal-polyfill";
import { DAY, type Instant } from "../base/time.js";
import type { DateRange, LocalDate, LocalTime } from "./calendar.js";

export function addDays(date: LocalDate, days: number): LocalDate {
  return new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10);
}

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

/** A time that a clock change skips falls an hour later; one that comes twice is the first. */
export function instantOf(date: LocalDate, time: LocalTime, timezone: string): Instant {
  return Temporal.PlainDateTime.from(`${date}T${time}`).toZonedDateTime(timezone).epochMilliseconds;
}

export function localOf(instant: Instant, timezone: string): { date: LocalDate; time: LocalTime } {
  const local = Temporal.Instant.fromEpochMilliseconds(Math.floor(instant)).toZonedDateTimeISO(timezone);
  return { date: local.toPlainDate().toString(), time: local.toPlainTime().toString({ smallestUnit: "minute" }) };
}

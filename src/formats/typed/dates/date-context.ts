// Which date a day without a year, or a bare weekday, stands for.
import { minBy, range } from "../../../base/lists.js";
import type { Instant } from "../../../base/time.js";
import type { DateRange, LocalDate } from "../../../calendar/calendar.js";
import { addDays, daysBetween, later, weekdayOf } from "../../../calendar/dates.js";
import { type DayOfYear, dateIn, type TypedDay } from "./day.js";

export type DateOrder = "dayFirst" | "monthFirst";

export interface DateContext {
  today: LocalDate;
  /** The date that is being changed. A bare weekday, or a day without a year, is looked for around it. */
  near?: LocalDate;
  /** A day without a year falls within this, or as near to it as it can. */
  season?: DateRange;
  /** How `03/04/2027` reads, where other dates have settled that. */
  order?: DateOrder;
  /** Needed for `in 2 hours`. */
  now?: Instant;
  /** The league's zone, into which a time is converted. Without it, a time in another zone is refused. */
  timezone?: string;
}

/** Somebody who types a day of the last two months means that past day, not the one ten months or more ahead. */
const RECENT_DAYS = 60;
const HALF_YEAR_DAYS = 183;

const yearOf = (date: LocalDate): number => Number(date.slice(0, 4));

/** The days between two spans. Overlapping spans give 0 or less: the larger the overlap, the lower the number. */
export function gapBetween(one: DateRange, other: DateRange): number {
  const from = later(one.from, other.from);
  return Math.max(daysBetween(one.to, from), daysBetween(other.to, from));
}

/** Where a day without a year is looked for: the season, or else one year. */
export function likelySpan({ today, near = today, season }: DateContext): DateRange {
  const from = later(addDays(today, -RECENT_DAYS), addDays(near, -HALF_YEAR_DAYS));
  return season ?? { from, to: addDays(from, 365) };
}

function resolveYear(day: DayOfYear, context: DateContext): LocalDate | undefined {
  const { today, season } = context;
  const span = likelySpan(context);
  const dates = range(yearOf(span.from) - 1, yearOf(span.to) + 1).flatMap((year) => dateIn(year, day) ?? []);
  const gapTo = (date: LocalDate): number => gapBetween({ from: date, to: date }, span);
  const within = dates.filter((date) => gapTo(date) === 0);
  // A season of over a year has some days twice.
  if (season && within.length > 1) return within.find((date) => date >= addDays(today, -RECENT_DAYS)) ?? within.at(-1);
  // Only 29 February can lie further off than half a year.
  const nearby = season ? dates.filter((date) => gapTo(date) <= HALF_YEAR_DAYS) : within;
  return minBy(nearby, gapTo);
}

function resolveWeekday(weekday: number, { today, near = today }: DateContext): LocalDate | undefined {
  const centre = later(near, today);
  const candidates = range(-6, 6).map((offset) => addDays(centre, offset));
  return minBy(
    candidates.filter((date) => date >= today && weekdayOf(date) === weekday),
    (date) => Math.abs(daysBetween(centre, date)),
  );
}

export function resolveDay(day: TypedDay, context: DateContext): LocalDate | undefined {
  if (day.kind === "date") return day.date;
  return day.kind === "weekday" ? resolveWeekday(day.weekday, context) : resolveYear(day, context);
}

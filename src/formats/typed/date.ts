import { casual as german } from "chrono-node/de";
import { GB as british, casual as english } from "chrono-node/en";
import { minBy, range } from "../../base/lists.js";
import { nameKey } from "../../base/names.js";
import { type DateRange, type LocalDate, type LocalTime, localDateSchema } from "../../calendar/calendar.js";
import { addDays, daysBetween, weekdayOf } from "../../calendar/dates.js";
import { refusal } from "../problems.js";
import { weekdayNamed } from "./days.js";
import { readTime } from "./time.js";

export type DateOrder = "dayFirst" | "monthFirst";

export interface DateContext {
  /** A date without a year is the next such day from here. */
  today: LocalDate;
  /** A bare weekday is the one closest to this date. */
  near?: LocalDate;
  /** How `03/04/2027` reads, where other dates have settled that. */
  order?: DateOrder;
}

const MAX_LENGTH = 60;
const YEAR_FIRST = /^(\d{4})[-/.]?(\d\d)[-/.]?(\d\d)$|^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/;
const DOTTED = /^(\d\d?)\. ?(\d\d?)(?:\. ?(\d{4}|\d\d)?)?$/;
const SLASHED = /^(\d\d?)[-/](\d\d?)(?:[-/](\d{4}|\d\d))?$/;

function validDate(year: number, month: number, day: number): LocalDate | undefined {
  const date = `${year}-${String(month).padStart(2, "0")}-${String(day).padStart(2, "0")}`;
  return localDateSchema.safeParse(date).data;
}

function fromNumbers(day = "", month = "", year: string | undefined, today: LocalDate): LocalDate | undefined {
  if (year) return validDate(Number(year) + (year.length === 2 ? 2000 : 0), Number(month), Number(day));
  const thisYear = Number(today.slice(0, 4));
  return [thisYear, thisYear + 1]
    .map((y) => validDate(y, Number(month), Number(day)))
    .find((date) => date && date >= today);
}

/** Lower case, and without the weekday in `Tue, 23.3.2027`. */
function plain(typed: string): string {
  const text = nameKey(typed.slice(0, 10 * MAX_LENGTH)).replace(/^(on|am|ab) /, "");
  const [, word = "", rest = ""] = /^([a-z]+\.?),? (?:den |the )?(.*\d.*)$/.exec(text) ?? [];
  return weekdayNamed(word) ? rest : text;
}

/** The order that a date such as `23/03/2027` gives away. */
export function orderShownBy(typed: string): DateOrder | undefined {
  const [, first, second] = SLASHED.exec(plain(splitTime(typed).date)) ?? [];
  return Number(first) > 12 ? "dayFirst" : Number(second) > 12 ? "monthFirst" : undefined;
}

function fromWords(text: string, today: LocalDate): LocalDate | undefined {
  const spaced = text
    .replace(/^(\d\d?)[-/ ]([a-zä]{3,9})[-/ ](\d\d)$/, "$1 $2 20$3")
    .replace(/(?<=[a-z])-|-(?=[a-z])/g, " ");
  for (const parser of [english, british, german]) {
    const [found] = parser.parse(spaced, new Date(`${today}T12:00`), { forwardDate: true });
    // Anything left over, or a bare month or time of day, would mean guessing.
    if (!found || found.end || found.text.length < spaced.replace(/^the |\.$/g, "").length) continue;
    const { start } = found;
    if (!start.isCertain("day") && !start.isCertain("weekday")) continue;
    return validDate(start.get("year") ?? 0, start.get("month") ?? 0, start.get("day") ?? 0);
  }
  return undefined;
}

function parsed(typed: string, { today, near = today, order }: DateContext): LocalDate | undefined {
  const text = plain(typed);
  if (text.length > MAX_LENGTH) return undefined;
  const iso = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean);
  if (iso) return fromNumbers(iso[2], iso[1], iso[0], today);
  const dotted = DOTTED.exec(text);
  if (dotted) return fromNumbers(dotted[1], dotted[2], dotted[3], today);
  const slashed = SLASHED.exec(text);
  if (slashed) {
    const [, first, second, year] = slashed;
    const dayFirst = fromNumbers(first, second, year, today);
    const monthFirst = fromNumbers(second, first, year, today);
    if (order) return { dayFirst, monthFirst }[order];
    if (dayFirst && monthFirst && dayFirst !== monthFirst)
      throw refusal("ambiguousDate", { typed, dayFirst, monthFirst });
    return dayFirst ?? monthFirst;
  }
  // Speakers disagree on "next Tuesday". Here it is always the first one after today.
  const [, next, word = ""] = /^(next |coming |(?:nächste|naechste|kommende)[nr] )?(.*)$/.exec(text) ?? [];
  const weekday = weekdayNamed(word);
  if (weekday && next) return addDays(today, ((weekday - weekdayOf(today) + 6) % 7) + 1);
  if (!weekday) return fromWords(text, today);
  const centre = near > today ? near : today;
  const candidates = range(-6, 6).map((offset) => addDays(centre, offset));
  return minBy(
    candidates.filter((date) => date >= today && weekdayOf(date) === weekday),
    (date) => Math.abs(daysBetween(centre, date)),
  );
}

export function readDate(typed: string, context: DateContext): LocalDate {
  const date = parsed(typed, context);
  if (!date) throw refusal("badDate", { typed });
  return date;
}

const TRAILING_TIME =
  /(?:^|,? (?:at |um )?|(?<=\d)t)(\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?(?:[ap]m|uhr))?|\d\d?(?:\.\d\d)? ?(?:[ap]m|uhr))$/;

function splitTime(typed: string): { date: string; time?: string } {
  const text = nameKey(typed.slice(0, 10 * MAX_LENGTH));
  const found = TRAILING_TIME.exec(text);
  return found ? { date: text.slice(0, found.index), time: found[1] } : { date: typed };
}

/** `thursday 20:00`, a date alone, or a time alone, which is on the day of `near`. */
export function readDateAndTime(typed: string, context: DateContext): { date: LocalDate; time?: LocalTime } {
  const { date, time } = splitTime(typed);
  return { date: !date && context.near ? context.near : readDate(date, context), time: time && readTime(time) };
}

/** A bare day, as in `23 to 26 March`, takes the month of the date that follows it. */
export function inMonthOf(typed: string, following: LocalDate): string | undefined {
  const day = /^(\d\d?)\.?$/.exec(typed)?.[1];
  return day && `${following.slice(0, 8)}${day}`;
}

/** One date, or two joined by `to`, `bis` or a dash. */
export function readDateRange(typed: string, context: DateContext): DateRange {
  const text = nameKey(typed.slice(0, 10 * MAX_LENGTH)).replace(/^(from|vom|von) /, "");
  const [first = "", last, ...more] = text.split(
    / (?:to|until|bis(?: zum)?|-) | ?(?:–|—|\.\.(?!\.)) ?|(?<=\.|\.\d{4}|[a-z]{3})-(?=\d\d?[. ])|(?<=^\d\d?)-(?=\d\d?\.? ?[a-z]{3})/,
  );
  if (last === undefined || more.length) {
    const date = readDate(typed, context);
    return { from: date, to: date };
  }
  const to = readDate(last, context);
  const dayAlone = inMonthOf(first, to);
  let from = readDate(dayAlone ?? first, context);
  if (from > to) {
    // "19 December to 2 January", typed on the 20th, began yesterday.
    const halfYearBefore = addDays(to, -183);
    from = /\d/.test(first) && !dayAlone ? readDate(first, { ...context, today: halfYearBefore }) : from;
  }
  if (from > to) throw refusal("backwardsRange", { from, to });
  return { from, to };
}

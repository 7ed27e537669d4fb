// A day as it was typed, before it is given a year.
import { createRequire } from "node:module";
import type { Chrono } from "chrono-node";
import { type LocalDate, localDateSchema } from "../../../calendar/calendar.js";
import { addDays, weekdayOf } from "../../../calendar/dates.js";
import { weekdayNamed } from "../calendar/days.js";

export type DayOfYear = { month: number; day: number };

export type TypedDay =
  { kind: "date"; date: LocalDate } | ({ kind: "yearless" } & DayOfYear) | { kind: "weekday"; weekday: number };

/** Longer than `wednesday, the 23rd of september 2027` by half. */
const MAX_LENGTH = 60;
const YEAR_FIRST = /^(\d{4})[-/.]?(\d\d)[-/.]?(\d\d)$|^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/;
const DOTTED = /^(\d\d?)\. ?(\d\d?)(?:\. ?(\d{4}|\d\d)?)?$/;
export const SLASHED = /^(\d\d?)[-/](\d\d?)(?:[-/](\d{4}|\d\d))?$/;
const NEXT = /^(?:next|coming|(?:nächste|naechste|kommende)[nr]) /;
const LEAP_DAY = /^(?:the )?29(?:th|\.)? ?(?:of )?feb(?:\.|ruary?)?$|^feb(?:\.|ruary)? 29(?:th)?$/;
const THIS = /^(?:this|diese[nr]) /;
/** A year in which every day of the year exists. */
const LEAP_YEAR = 2028;

export function dateIn(year: number, { month, day }: DayOfYear): LocalDate | undefined {
  const date = `${year}-${String(month).padStart(2, "0")}-${String(day).padStart(2, "0")}`;
  return localDateSchema.safeParse(date).data;
}

function fromNumbers(day = "", month = "", year?: string): TypedDay[] {
  const dayOfYear = { month: Number(month), day: Number(day) };
  const date = dateIn(year ? Number(year) + (year.length === 2 ? 2000 : 0) : LEAP_YEAR, dayOfYear);
  if (!date) return [];
  return [year ? { kind: "date", date } : { kind: "yearless", ...dayOfYear }];
}

/** Only dates in words need chrono-node, whose sixty modules would slow down the start of `matchday plan`. */
function loadParsers(): Record<"english" | "british" | "german", Chrono> {
  const load = createRequire(import.meta.url);
  const { casual: english, GB: british } = load("chrono-node/en");
  return { english, british, german: load("chrono-node/de").casual };
}

function fromWords(text: string, today: LocalDate): TypedDay[] {
  const spaced = text
    .replace(/^(\d\d?)[-/ ]([a-zä]{3,9})[-/ ](\d\d)$/, "$1 $2 20$3")
    .replace(/(?<=[a-z])-|-(?=[a-z])/g, " ")
    .replace(/^(the )?day after tomorrow$|^uebermorgen$/, "übermorgen");
  // The 8 in `22 April 8` is no year.
  if (/^\d.*[a-z.] \d$/.test(spaced)) return [];
  const forwardDate = !/\b(last|past|letzte|vergangene)/.test(spaced);
  const { english, british, german } = loadParsers();
  for (const parser of [english, british, german]) {
    const spelt = parser === german ? spaced.replace(/^(\d\d?) (?=[a-z])/, "$1. ") : spaced;
    const [found] = parser.parse(spelt, new Date(`${today}T12:00`), { forwardDate });
    // Refuse a partial match, a bare month, and a time or zone, since part of the text would be lost.
    if (!found || found.end || found.text.length < spelt.replace(/^the |\.$/g, "").length) continue;
    const { start } = found;
    if (start.isCertain("hour") || start.isCertain("timezoneOffset")) continue;
    if (!start.isCertain("day") && !start.isCertain("weekday")) continue;
    const isYearless = start.isCertain("day") && !start.isCertain("year");
    const year = isYearless ? undefined : String(start.get("year"));
    return fromNumbers(String(start.get("day")), String(start.get("month")), year);
  }
  return [];
}

/** Takes the weekday from `tue, 23.3.2027`, `23 march (tue)` or `tomorrow, tuesday`. */
export function splitWeekday(text: string): { rest: string; weekday?: number } {
  const bare = text.replace(/^(on|am|ab)( dem)? /, "");
  const [, before = "", after = ""] =
    /^([a-z]+\.?)(?:,? |,|(?<=\.))(?:de[nmr] |the |am )?(.+)$/.exec(bare.replace(NEXT, "").replace(THIS, "")) ?? [];
  const [, ahead = "", behind = ""] = /^(.+?),? \(?([a-z]+\.?)\)?$/.exec(bare) ?? [];
  const namesDate = (rest: string): boolean => /\d|^(today|tomorrow|heute|(über)?morgen)$/.test(rest);
  if (weekdayNamed(before) && namesDate(after)) return { rest: after, weekday: weekdayNamed(before) };
  if (weekdayNamed(behind) && namesDate(ahead)) return { rest: ahead, weekday: weekdayNamed(behind) };
  return { rest: bare };
}

/** The readings of a day typed in lower case: none or one, or for `3/4` two, with the day-first reading first. */
export function parseDay(text: string, today: LocalDate, order?: "dayFirst" | "monthFirst"): TypedDay[] {
  if (text.length > MAX_LENGTH) return [];
  const iso = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean);
  if (iso) return fromNumbers(iso[2], iso[1], iso[0]);
  const dotted = DOTTED.exec(text);
  if (dotted) return fromNumbers(dotted[1], dotted[2], dotted[3]);
  const slashed = SLASHED.exec(text);
  if (slashed) {
    const [, first, second, year] = slashed;
    const ways = { dayFirst: fromNumbers(first, second, year), monthFirst: fromNumbers(second, first, year) };
    return order ? ways[order] : [...ways.dayFirst, ...ways.monthFirst];
  }
  // The library looks for a leap day in this year only.
  if (LEAP_DAY.test(text)) return fromNumbers("29", "2");
  const weekday = weekdayNamed(text.replace(NEXT, ""));
  if (!weekday) return fromWords(text, today);
  if (!NEXT.test(text)) return [{ kind: "weekday", weekday }];
  // Speakers disagree on "next Tuesday". Here it is always the first one after today.
  return [{ kind: "date", date: addDays(today, ((weekday - weekdayOf(today) + 6) % 7) + 1) }];
}

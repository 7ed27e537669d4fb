import { nameKey } from "../../base/names.js";
import type { DateRange } from "../../calendar/calendar.js";
import { refusal } from "../problems.js";
import { type DateContext, inMonthOf, readDateRange } from "./date.js";
import { weekdayNamed } from "./days.js";

/** Splits a list, though not at the commas in `Tue, 23 March` or `March 23, 2027`. */
export function listedItems(typed: string): string[] {
  return nameKey(typed)
    .replace(/\b([a-z]{2,10}\.?), ?(?=(?:den |the |[a-zä]{3,9}\.? )?\d)/g, (whole, word: string) =>
      weekdayNamed(word) ? `${word} ` : whole,
    )
    .split(/;|,(?! ?\d{4}(?![-\d]))| (?:and|und) /)
    .map((item) => item.trim())
    .filter(Boolean);
}

/** `1 May, 19 Dec to 2 Jan`, or `24 and 31 December`. */
export function readDateList(typed: string, context: DateContext): DateRange[] {
  const ranges: DateRange[] = [];
  for (const item of listedItems(typed).reverse()) {
    const dayAlone = ranges[0] && inMonthOf(item, ranges[0].from);
    ranges.unshift(readDateRange(dayAlone ?? item, context));
  }
  if (ranges.length === 0) throw refusal("badDate", { typed });
  return ranges;
}

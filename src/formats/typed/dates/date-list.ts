import { nameKey } from "../../../base/names.js";
import type { DateRange } from "../../../calendar/calendar.js";
import { weekdayNamed } from "../calendar/days.js";
import { refusal } from "../problems.js";
import type { DateContext } from "./date-context.js";
import { inMonthOf, MONTH_FIRST, readDateRange } from "./date-range.js";

/** Splits a list, though not at the commas in `Tue, 23 March` or `March 23, 2027`. */
export function listedItems(typed: string): string[] {
  return nameKey(typed)
    .replace(/\b([a-z]{2,10}\.?), ?(?=(?:den |the |[a-zä]{3,9}\.? )?\d)/g, (whole, word: string) =>
      weekdayNamed(word) ? `${word} ` : whole,
    )
    .replace(/\b(?:between|zwischen(?: dem)?) ([^,;]{1,40}?) (?:and|und(?: dem)?) /g, "from $1 to ")
    .split(/;|,(?! ?\d{4}(?![-\d]))| (?:and|und|&) /)
    .map((item) => item.trim())
    .filter(Boolean);
}

/** In `Jan 9, 16, 23` a bare day belongs to the month before it. */
function repeatMonths(items: string[]): string[] {
  let month: string | undefined;
  return items.map((item) => {
    if (/^\d\d?(st|nd|rd|th)?$/.test(item)) return month ? `${month} ${item}` : item;
    const word = MONTH_FIRST.test(item) ? item.split(" ").at(-2) : undefined;
    month = word && !weekdayNamed(word) ? word : undefined;
    return item;
  });
}

/** `1 May, 19 Dec to 2 Jan`, or `24 and 31 December`. */
export function readDateList(typed: string, context: DateContext): DateRange[] {
  const ranges: DateRange[] = [];
  for (const item of repeatMonths(listedItems(typed)).reverse()) {
    const dayAlone = ranges[0] && inMonthOf(item, ranges[0].from);
    ranges.unshift(readDateRange(dayAlone ?? item, context));
  }
  if (ranges.length === 0) throw refusal("badDate", { typed });
  return ranges;
}

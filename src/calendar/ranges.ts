// Lists of date ranges, such as holidays and closures.
import type { DateRange } from "./calendar.js";
import { addDays, later, overlap } from "./dates.js";

/** In order, with ranges that touch or overlap joined. */
export function addRanges(known: readonly DateRange[], added: readonly DateRange[]): DateRange[] {
  const joined: DateRange[] = [];
  for (const range of [...known, ...added].sort((one, other) => one.from.localeCompare(other.from))) {
    const last = joined.at(-1);
    if (last && range.from <= addDays(last.to, 1)) last.to = later(last.to, range.to);
    else joined.push({ ...range });
  }
  return joined;
}

/** What is left of the known ranges without these dates. */
export function cutRanges(known: readonly DateRange[], cuts: readonly DateRange[]): DateRange[] {
  const remainder = (range: DateRange, cut: DateRange): DateRange[] =>
    [
      { from: range.from, to: addDays(cut.from, -1) },
      { from: addDays(cut.to, 1), to: range.to },
    ].filter(({ from, to }) => from <= to);
  return cuts.reduce<DateRange[]>(
    (left, cut) => left.flatMap((range) => (overlap(range, cut) ? remainder(range, cut) : [range])),
    [...known],
  );
}

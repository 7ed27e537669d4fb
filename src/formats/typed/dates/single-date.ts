import { range } from "../../../base/lists.js";
import { nameKey } from "../../../base/names.js";
import type { Refusal } from "../../../base/refusal.js";
import type { LocalDate } from "../../../calendar/calendar.js";
import { weekdayOf } from "../../../calendar/dates.js";
import { refusal } from "../problems.js";
import { type DateContext, resolveDay } from "./date-context.js";
import { parseDay, splitWeekday } from "./day.js";
import { parseInstant, toLeagueTime } from "./instant.js";
import { PART_OF_DAY } from "./time.js";

/** More words than a date and a remark beside it have. */
const MAX_WORDS = 12;

/** The dates that a text in lower case may mean, whatever weekday it claims. */
export function listReadings(text: string, context: DateContext): LocalDate[] {
  // The library would take "tomorrow evening" for the whole day.
  if (PART_OF_DAY.test(text)) return [];
  const days = parseDay(splitWeekday(text).rest, context.today, context.order);
  return [...new Set(days.flatMap((day) => resolveDay(day, context) ?? []))];
}

/** The refusal of an unreadable date. If part of the text is a date, it names the words that are left over. */
function refuseDate(text: string, typed: string, context: DateContext): Refusal {
  const words = text.split(" ");
  const isDate = (part: string[]): boolean => {
    const joined = part.join(" ").replace(/,$/, "");
    return listReadings(joined, context).length > 0 || parseInstant(joined, context) !== undefined;
  };
  for (const count of words.length > MAX_WORDS ? [] : range(1, words.length - 1)) {
    const [head, tail] = [words.slice(0, count), words.slice(-count)];
    const part = isDate(words.slice(0, -count)) ? tail : isDate(words.slice(count)) ? head : undefined;
    // In `Tue 31 April` the fault lies in the date, though `Tue` alone would do.
    if (part && /^\d/.test(part[0] ?? "") && !/\d/.test(text.replace(part.join(" "), ""))) break;
    if (part) return refusal("unreadPart", { typed, part: part.join(" ") });
  }
  return refusal("badDate", { typed });
}

/** Reads the part of `typed` that is its date. */
export function readDatePart(text: string, typed: string, context: DateContext): LocalDate {
  const readings = listReadings(text, context);
  const { weekday } = splitWeekday(text);
  const [date, other] = readings.filter((reading) => !weekday || weekdayOf(reading) === weekday);
  if (date && other) throw refusal("ambiguousDate", { typed, dayFirst: date, monthFirst: other });
  if (date) return date;
  throw readings[0] ? refusal("wrongWeekday", { typed, date: readings[0] }) : refuseDate(text, typed, context);
}

/** A day alone. A time beside it is refused, since it would be lost. */
export function readDate(typed: string, context: DateContext): LocalDate {
  const text = nameKey(typed);
  const stamp = text.startsWith("<t:") ? parseInstant(text, context) : undefined;
  return stamp ? toLeagueTime(stamp.instant, typed, context).date : readDatePart(text, typed, context);
}

// The dates on which a team can host or cannot play.
import { remember } from "../../../base/objects.js";
import { type LocalDate, localDateSchema } from "../../../calendar/calendar.js";
import { addDays, localOf } from "../../../calendar/dates.js";
import { MAX_AVAILABLE_DATES, readAvailability } from "../../typed/calendar/availability.js";
import { orderShownBy } from "../../typed/dates/date-and-time.js";
import { refusal as typedRefusal } from "../../typed/problems.js";
import { fromSerial, type Today } from "../games/game-dates.js";
import { refusal } from "../problems.js";
import { NOTHING } from "../sheets/words.js";

/** Enough for every team of the largest league in Discord to fill its home dates and its unavailable dates. */
const MAX_DATES_IN_FILE = 200_000;
const DAYS_IN_SEASON = 364;
const SPACE_BETWEEN_DATES = /(?<=\d[./-]\d{4}|\d\.\d\d?\.|-\d\d-\d\d) (?=\d\d?[./]|\d{4}-)/g;

/** `lists` are all the file's lists of dates, since one date such as `23/03/2027` shows the order for the rest. */
export function datesReader(
  lists: readonly string[],
  { now, timezone }: Today,
  start?: LocalDate,
): (typed: string) => LocalDate[] {
  const today = localOf(now, timezone).date;
  const slashed = new Set(lists.flatMap((list) => list.match(/\b\d\d?\/\d\d?\b(?:\/\d+)?/g) ?? []));
  const order = [...slashed].slice(0, MAX_AVAILABLE_DATES).map(orderShownBy).find(Boolean);
  const from = start ?? today;
  const context = { today, order, season: { from, to: addDays(from, DAYS_IN_SEASON) } };
  let total = 0;
  const read = remember((typed): LocalDate[] => {
    if (NOTHING.test(typed)) return [];
    const items = typed
      .split(/[\s,;]+/, MAX_AVAILABLE_DATES + 1)
      .filter(Boolean)
      .map((item) => fromSerial(item) ?? item.replace(/[/.]/g, "-"));
    if (!items.every((item) => localDateSchema.safeParse(item).success))
      return readAvailability(typed.replace(SPACE_BETWEEN_DATES, ", "), context);
    if (items.length > MAX_AVAILABLE_DATES) throw typedRefusal("tooManyDates", { limit: MAX_AVAILABLE_DATES });
    return [...new Set(items)].sort();
  });
  return (typed) => {
    const dates = read(typed);
    total += dates.length;
    if (total > MAX_DATES_IN_FILE) throw refusal("tooManyDays", { limit: MAX_DATES_IN_FILE });
    return dates;
  };
}

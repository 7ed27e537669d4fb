import { nameKey } from "../../base/names.js";
import type { LocalTime } from "../../calendar/calendar.js";
import { MAX_ANNOUNCE_MINUTES } from "../../league/season.js";
import { refusal } from "../problems.js";

const NAMED: Record<string, LocalTime> = { noon: "12:00", mittag: "12:00", midnight: "00:00", mitternacht: "00:00" };
const CLOCK = /^(\d{1,2})(?:[:.h]?(\d\d)(?::\d\d(?:\.\d+)?)?)? ?(?:([ap])\.?m?\.?|uhr|h)?$/;

export function readTime(typed: string): LocalTime {
  const text = nameKey(typed)
    .replace(/^(at|um) /, "")
    .replace(/ uhr (?=\d)/, ":");
  if (Object.hasOwn(NAMED, text)) return NAMED[text] as LocalTime;
  const [, hours, minutes = "00", half] = CLOCK.exec(text) ?? [];
  const hour = Number(hours);
  const valid = half ? hour >= 1 && hour <= 12 : hour <= 23;
  if (!valid || Number(minutes) > 59) throw refusal("badTime", { typed });
  return `${String(half ? (hour % 12) + (half === "p" ? 12 : 0) : hour).padStart(2, "0")}:${minutes}`;
}

const UNITS: [RegExp, number][] = [
  [/^(m|mins?|minutes?|minuten)$/, 1],
  [/^(h|hrs?|hours?|std|stunden?)$/, 60],
  [/^(d|days?|t|tage?n?)$/, 24 * 60],
  [/^(w|weeks?|wochen?)$/, 7 * 24 * 60],
];
const AMOUNT = /(\d{1,6}(?:[.,]\d{1,3})?) ?([a-z]+)\.? ?/g;

/** Minutes, from `6h`, `2d`, `1h 30m` or `0`. */
export function readDuration(typed: string): number {
  const text = nameKey(typed).replace(/ (before|vorher)$/, "");
  if (text === "0") return 0;
  let minutes = text && !text.replace(AMOUNT, "") ? 0 : Number.NaN;
  for (const [, amount = "", unit = ""] of text.matchAll(AMOUNT)) {
    minutes += Number(amount.replace(",", ".")) * (UNITS.find(([pattern]) => pattern.test(unit))?.[1] ?? Number.NaN);
  }
  if (minutes <= MAX_ANNOUNCE_MINUTES) return Math.round(minutes);
  throw refusal("badDuration", { typed, maxDays: MAX_ANNOUNCE_MINUTES / (24 * 60) });
}

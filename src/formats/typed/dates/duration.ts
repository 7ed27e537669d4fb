import { nameKey } from "../../../base/names.js";
import { MINUTES_PER_DAY } from "../../../calendar/dates.js";
import { MAX_ANNOUNCE_MINUTES } from "../../../league/model/season.js";
import { refusal } from "../problems.js";

/** Shorter than a game of blitz chess. A game lasts a day at most. */
export const MIN_GAME_MINUTES = 5;

const UNITS: [RegExp, number][] = [
  [/^(m|mins?|minutes?|minuten)$/, 1],
  [/^(h|hrs?|hours?|std|stunden?)$/, 60],
  [/^(d|days?|t|tage?n?)$/, MINUTES_PER_DAY],
  [/^(w|weeks?|wochen?)$/, 7 * MINUTES_PER_DAY],
  [/^(mo|months?|monate?n?)$/, 30 * MINUTES_PER_DAY],
];
const AMOUNT = /(\d{1,6}(?:[.,]\d{1,3})?) ?([a-z]+)\.?(?:,? (?:and |und )?)?/g;
const IN_FIGURES: [RegExp, string][] = [
  [/\b(half an|a half|(eine?r? )?halben?) (hour|stunde)/, "30 min"],
  [/\b(an?|one|eine[rmn]?|ein) /g, "1 "],
  [/\b(two|zwei) /g, "2 "],
  [/\b(three|drei) /g, "3 "],
  [/\b(four|vier) /g, "4 "],
  [/(\d) ?½/, "$1.5"],
  [/^(\d\d?)(?::|h ?)([0-5]\d)(?: ?(?:h|std\.?))?$/, "$1h $2m"],
];

/** Minutes, from `6h`, `1h 30m`, `1:30` or `half an hour`. A month has 30 days. */
export function parseMinutes(text: string): number | undefined {
  const figures = IN_FIGURES.reduce((sofar, [words, figure]) => sofar.replace(words, figure), text);
  let minutes = figures && !figures.replace(AMOUNT, "") ? 0 : Number.NaN;
  for (const [, amount = "", unit = ""] of figures.matchAll(AMOUNT)) {
    minutes += Number(amount.replace(",", ".")) * (UNITS.find(([pattern]) => pattern.test(unit))?.[1] ?? Number.NaN);
  }
  return Number.isNaN(minutes) ? undefined : Math.round(minutes);
}

/** Minutes, from `6h`, `2d`, `1h 30m` or `0`. The default limit is that for announcing a round in advance. */
export function readDuration(typed: string, maxMinutes: number = MAX_ANNOUNCE_MINUTES): number {
  const text = nameKey(typed).replace(/ (before|vorher)$/, "");
  const minutes = text === "0" ? 0 : parseMinutes(text);
  if (minutes !== undefined && minutes <= maxMinutes) return minutes;
  const maxDays = Math.floor(maxMinutes / MINUTES_PER_DAY);
  throw refusal(maxMinutes === MAX_ANNOUNCE_MINUTES ? "badDuration" : "badTimeSpan", { typed, maxDays });
}

/** Minutes, from `25`, `25 min` or `2h`. */
export function readGameLength(typed: string): number {
  const minutes = parseMinutes(nameKey(typed).replace(/^(\d+)['’]?$/, "$1 min")) ?? 0;
  if (minutes >= MIN_GAME_MINUTES && minutes <= MINUTES_PER_DAY) return minutes;
  throw refusal("badGameLength", { typed, min: MIN_GAME_MINUTES, max: MINUTES_PER_DAY });
}

// What a cell looks like. These only tell columns apart; the typed readers read the values.
import { weekdayNamed } from "../../typed/calendar/days.js";

const MONTH =
  "(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])(?:uary?|ruary?|ch|z|il|e|i|y|ust|t|tember|ober|ember)?\\.?";
const WEEKDAY = "(?:mon?|tue?s?|wed|thur?s?|fri?|sat?|sun?|di|mi|do|so|\\p{L}{3,7}(?:day|tag|woch))\\.?,? ";
const DAY = "\\d\\d?(?:st|nd|rd|th|\\.)?";
const YEAR = "(?:,? \\d{4}|[-/]\\d\\d(?:\\d\\d)?)?";
const DATES = [
  "\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?",
  "\\d\\d?[-/.] ?\\d\\d?[-/.] ?(?:\\d{4}|\\d\\d)",
  "\\d\\d?\\.\\d\\d?\\.",
  "\\d\\d?/\\d\\d?",
  `${DAY}[-/ ]?(?:of )?${MONTH}${YEAR}`,
  `${MONTH}[-/ ]${DAY}${YEAR}`,
];

/** For use inside other patterns, with the flags `iu`. */
export const DATE = `(?:${WEEKDAY})?(?:${DATES.join("|")})`;
export const CLOCK =
  "(?:\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?(?:[ap]\\.?m\\.?|uhr|h))?|\\d\\d?(?:\\.\\d\\d)? ?(?:[ap]\\.?m\\.?|uhr))";

const STARTS_WITH_DATE = new RegExp(`^${DATE}(?:$|[ ,t@|-]+(?:at |um )?\\d)`, "iu");
const TIME = new RegExp(`^${CLOCK}(?: \\p{L}{2,4})?$`, "iu");
const SCORE = /^(?:[wld] )?[\d½]{1,3}(?:[.,]5)? ?[-:–—] ?[\d½]{1,3}(?:[.,]5)?(?![\d]|[-:./]\d)/i;

export const isDate = (cell: string): boolean => STARTS_WITH_DATE.test(cell) && cell !== "1/2";
export const isScore = (cell: string): boolean => SCORE.test(cell);
export const isNumber = (cell: string): boolean => /^(?:\d{1,3}(?:[.,][05]0?)?|\d?½)$/.test(cell);
export const isWeekday = (cell: string): boolean => weekdayNamed(cell.toLowerCase()) !== undefined;

/** `15:00` is a kick-off, and `27:23` or `3:10` rather a score. */
export function isTime(cell: string): boolean {
  if (!TIME.test(cell)) return false;
  const [, hours, minutes] = /^(\d\d?):(\d\d)$/.exec(cell) ?? [];
  return hours === undefined || (Number(hours) >= 7 && Number(hours) < 24 && /^[0-5][05]$/.test(minutes ?? ""));
}

export const isFigure = (cell: string): boolean =>
  /^[-+]?[\d.,]+$/.test(cell) || isDate(cell) || isScore(cell) || TIME.test(cell);

/** A few odd cells do not change what a column holds. */
export function mostly(cells: readonly string[], test: (cell: string) => boolean): boolean {
  return cells.length > 0 && cells.filter(test).length >= 0.7 * cells.length;
}

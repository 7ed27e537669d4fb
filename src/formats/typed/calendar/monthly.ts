import type { ChosenDays } from "../../../calendar/choices.js";
import { parseDayPattern } from "../dates/day-pattern.js";
import { namesAnyDay, weekdayNamed } from "./days.js";

const EACH_MONTH =
  /\b(?:(?:of|in) (?:the|each|every|a) month|(?:once )?(?:a|per|each|every) month|of month|monthly|(?:einmal )?(?:im|pro) monat|(?:des|eines|jede[ns]) monats?|monatlich)\b/g;
const PART_OF_DAY = /(?<=tag|woch)(?:abend|(?:vor|nach)?mittag)s?\b| (?:night|evening|afternoon|morning|abend)s?\b/g;
/** Without the word "month", `every second tuesday` is a fortnight. */
const EVERY_FEW_WEEKS = /\b(?:every|each|jede[nrs]?) (?:second|third|fourth|2nd|3rd|4th|zweite|dritte|vierte|[234]\.)/;

/** `first tue and third thu` has two parts, but `first and third thu` or `first tue and thu` one. */
function splitParts(text: string): string[] {
  const parts = [""];
  let hasWeekday = false;
  for (const word of text.split(/[ ,;/&+]+|(?<=\d\.)(?=[a-z])/)) {
    const opensPart = !weekdayNamed(word) && !!parseDayPattern(`${word} mon of the month`)?.nths;
    if (hasWeekday && opensPart) parts.push("");
    hasWeekday = !opensPart && (hasWeekday || !!weekdayNamed(word));
    parts[parts.length - 1] += ` ${word}`;
  }
  return parts;
}

/** `first thursday of the month`, `2nd tue`, `jeden letzten Sonntag im Monat` or `monthly`, in lower case. */
export function parseMonthly(text: string): ChosenDays | undefined {
  const bare = text.replace(EACH_MONTH, " ");
  const rest = bare.replace(PART_OF_DAY, "");
  const namesMonth = bare !== text;
  // A weekend is one round of two days, which a month's weekdays cannot express.
  if (/week|woche/.test(rest)) return undefined;
  const [word, otherWord] = rest.split(/[ ,]+/).filter((part) => part && !/^(on|an?|am)$/.test(part));
  if (namesMonth && namesAnyDay(rest)) return { kind: "any-day-monthly" };
  if (namesMonth && !otherWord && (!word || weekdayNamed(word)))
    return { kind: "month-interval", weekday: weekdayNamed(word ?? "") };
  const patterns = splitParts(rest).map((part) => parseDayPattern(`${part} of the month`));
  if (!patterns.every((pattern) => pattern?.nths) || /other|alternat|fortnight|tägig|tage\b/.test(rest))
    return undefined;
  const days = patterns.flatMap(
    (pattern) => pattern?.nths?.flatMap((nth) => pattern.weekdays.map((weekday) => ({ nth, weekday }))) ?? [],
  );
  if (!namesMonth && new Set(days.map(({ nth }) => nth)).size === 1 && EVERY_FEW_WEEKS.test(rest)) return undefined;
  return { kind: "monthly", days: [...new Map(days.map((day) => [`${day.nth} ${day.weekday}`, day])).values()] };
}

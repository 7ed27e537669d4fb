import { itemAt, range } from "../../../base/lists.js";
import { nameKey, nearEnough } from "../../../base/names.js";
import type { Refusal } from "../../../base/refusal.js";
import type { ChosenDays } from "../../../calendar/choices.js";
import { refusal } from "../problems.js";

const WEEKDAYS = [
  ["monday", "montag"],
  ["tuesday", "dienstag"],
  ["wednesday", "mittwoch", "weds"],
  ["thursday", "donnerstag"],
  ["friday", "freitag"],
  ["saturday", "samstag", "sonnabend"],
  ["sunday", "sonntag"],
];

const namesIn = (language: 0 | 1): string[] => WEEKDAYS.map((names) => itemAt(names, language));
const SUGGESTIONS = [
  { shownBy: /\b(every|each|and|on|the|to)\b/, words: [...namesIn(0), "weekend", "daily"] },
  { shownBy: /\b(jede[nrs]?|alle|und|im|bis)\b/, words: [...namesIn(1), "wochenende", "täglich"] },
];
const MAX_WORDS_TO_SUGGEST_FOR = 20;

const INTERVALS: [RegExp, number][] = [
  [/\b(every (other|second|2nd)( week)?|every (2|two) weeks|fortnightly|every fortnight|bi-?weekly|alternate)\b/, 2],
  [
    /\b(jede[ns]? (zweite[ns]?|2\.)( woche\b)?|alle (2|zwei) wochen|alle 14 tage|(14-?|vierzehn)tägig|zweiwöchentlich)/,
    2,
  ],
  [/\b(every (third|3rd)( week)?|every (3|three) weeks|jede[ns]? dritte[ns]?( woche\b)?|alle (3|drei) wochen)/, 3],
  [/\b(every (fourth|4th)( week)?|every (4|four) weeks|jede[ns]? vierte[ns]?( woche\b)?|alle (4|vier) wochen)/, 4],
];

const FILLER =
  /^(every|each|on|and|from|weekly|week|mornings?|afternoons?|evenings?|nights?|jede[ns]?|am|und|u\.|von|immer|wöchentlich|woche|abends?|morgens|(vor|nach)?mittags?)$/;

const ANY_DAY = /^(any ?day( of the week)?|any ?time|flexible|flexibel|beliebig(er tag)?|egal|freie (termin)?wahl)$/;
const BY_AVAILABILITY =
  /^(by |nach )?(availability|verfügbarkeit|verfuegbarkeit)$|^on the dates that the teams offer$|^an den terminen, die die teams anbieten$/;

export const namesAnyDay = (text: string): boolean => ANY_DAY.test(text.replace(/,/g, " ").trim());

/** Monday is 1. Any start of the English or German name will do, from two letters on. */
export function weekdayNamed(word: string): number | undefined {
  const stem = word.replace(/\.$/, "").replace(/(day|tag|woch|abend)s$/, "$1");
  // `so` and `sonn` are Sonntag, though Sonnabend begins alike.
  const index = WEEKDAYS.findLastIndex((names) => stem.length >= 2 && names.some((name) => name.startsWith(stem)));
  return index < 0 ? undefined : index + 1;
}

/** Both ends are included, and the run may pass Sunday, as in `fri-mon`. */
export const weekdaysFromTo = (first: number, last: number): number[] =>
  range(0, (last - first + 7) % 7).map((offset) => ((first + offset - 1) % 7) + 1);

/** The day that a mistyped word is near to. The other words show its language. */
function suggestDay(text: string): string | undefined {
  const spoken = SUGGESTIONS.filter(({ shownBy }) => shownBy.test(text));
  const days = (spoken.length > 0 ? spoken : SUGGESTIONS).flatMap(({ words }) => words);
  const words = text.match(/\p{L}{4,}/gu)?.slice(0, MAX_WORDS_TO_SUGGEST_FOR) ?? [];
  const mistyped = words.filter((word) => !weekdayNamed(word) && !FILLER.test(word) && !days.includes(word));
  // `sonday` is as near to Monday as to Sunday, but few mistype a first letter.
  const sameInitialFirst = (word: string): string[] => [...days.filter((day) => day[0] === word[0]), ...days];
  return mistyped.map((word) => nearEnough(word, sameInitialFirst(word))).find(Boolean);
}

export const refuseDays = (typed: string): Refusal =>
  refusal("badDays", { typed, nearest: suggestDay(nameKey(typed)) });

function weekdaysIn(token: string, typed: string): number[] {
  const ends = token.split("-").map((word) => {
    const weekday = weekdayNamed(word);
    if (!weekday) throw refuseDays(typed);
    return weekday;
  });
  const [first = 1, last = first] = ends;
  return ends.length > 2 ? ends : weekdaysFromTo(first, last);
}

export function readDays(typed: string): ChosenDays {
  const text = nameKey(typed);
  if (BY_AVAILABILITY.test(text)) return { kind: "availability" };
  const [interval, everyWeeks] = INTERVALS.find(([pattern]) => pattern.test(text)) ?? [/^/, 1];
  const rest = text.replace(interval, " ");
  if (namesAnyDay(rest)) return { kind: "any-day", everyWeeks };
  const tokens = rest
    .replace(/(?<=tag|woch)(abend|morgen|(vor|nach)?mittag)s?\b/g, "")
    .replace(/daily|every ?day|täglich|taeglich|jeden tag/, "mon-sun")
    .replace(/weekdays?|werktags|wochentags/, "mon-fri")
    .replace(/ ?[-–—] ?| (?:to|through|bis) /g, "-")
    .split(/[ ,;/&+]+|(?<=[a-z]\.)(?=[a-z])/)
    .filter((token) => token && !FILLER.test(token));
  if (tokens.length === 0 && /week|woche|wöch|tägig|tage|fortnight/.test(text)) return { kind: "interval", everyWeeks };
  if (tokens.length === 0) throw refusal("badDays", { typed });
  if (tokens.some((token) => /^(week-?ends?|wochenende?n?|wochenends)$/.test(token))) {
    if (tokens.length > 1) throw refusal("weekendAndDays");
    return { kind: "weekends", everyWeeks };
  }
  const weekdays = [...new Set(tokens.flatMap((token) => weekdaysIn(token, typed)))].sort();
  return { kind: "weekdays", weekdays, everyWeeks };
}

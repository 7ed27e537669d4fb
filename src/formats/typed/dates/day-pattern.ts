import { weekdayNamed, weekdaysFromTo } from "../calendar/days.js";

/** Days that recur. Unlike playing days, a weekend here is simply two days. */
export interface DayPattern {
  weekdays: number[];
  everyWeeks: number;
  /** Which Saturdays of the month count, say, as in `first and last saturday of the month`. */
  nths?: (number | "last")[];
}

const ORDINALS: [RegExp, number | "last"][] = [
  [/^(first|1st|erste[nrs]?|1\.)$/, 1],
  [/^(second|2nd|zweite[nrs]?|2\.)$/, 2],
  [/^(third|3rd|dritte[nrs]?|3\.)$/, 3],
  [/^(fourth|4th|vierte[nrs]?|4\.)$/, 4],
  [/^(last|letzte[nrs]?)$/, "last"],
];
const SPELT_OUT: [RegExp, string][] = [
  [
    /\b(every other|alternate|alternating|fortnightly|every fortnight|bi-?weekly|alle 14 tage|(14-?|vierzehn)tägig|zweiwöchentlich)/,
    "every second",
  ],
  [/\b(every|alle) (2|two|zwei) (weeks|wochen)/, "every second"],
  [/\b(every|alle) (3|three|drei) (weeks|wochen)/, "every third"],
  [/\b(every|alle) (4|four|vier) (weeks|wochen)/, "every fourth"],
  [/\b(daily|(every|any) ?day|always|täglich|jeden tag|^immer$)/, "mon-sun"],
  [/\b(weekdays?|werktags|wochentags|unter der woche)/, "mon-fri"],
  [/\b(week-?ends?|wochenende?[ns]?)/, "sat-sun"],
  [/ ?[-–—] ?| (to|through|bis) /g, "-"],
];
const MONTHLY = / (?:(?:of|in) (?:the|each|every|a) month|im monat|des monats|jede[ns] monats?)$/;
const EVERY = /^(every|each|jede[nrs]?)$/;
const FILLER = /^(on|all|the|and|only|weekly|week|am|an|alle|und|nur|immer|wöchentlich|woche)$/;

function weekdaysIn(word: string): number[] {
  const ends = word.split("-").map(weekdayNamed);
  const [first, last] = [ends[0], ends.at(-1)];
  return first && last && ends.length <= 2 ? weekdaysFromTo(first, last) : [];
}

/** `saturdays`, `mon-fri`, `jeden zweiten Samstag` or `first sunday of the month`, in lower case. */
export function parseDayPattern(text: string): DayPattern | undefined {
  const words = SPELT_OUT.reduce((sofar, [short, long]) => sofar.replace(short, long), text.replace(MONTHLY, ""))
    .split(/[ ,/&+]+/)
    .filter((word) => word && !FILLER.test(word));
  const nths: (number | "last")[] = [];
  const weekdays: number[] = [];
  for (const word of words.filter((word) => !EVERY.test(word))) {
    const nth = ORDINALS.find(([pattern]) => pattern.test(word))?.[1];
    if (nth) nths.push(nth);
    else if (weekdaysIn(word).length > 0) weekdays.push(...weekdaysIn(word));
    else return undefined;
  }
  if (weekdays.length === 0) return undefined;
  const [nth] = nths;
  if (nth === undefined) return MONTHLY.test(text) ? undefined : { weekdays, everyWeeks: 1 };
  if (MONTHLY.test(text)) return { weekdays, everyWeeks: 1, nths };
  if (!words.some((word) => EVERY.test(word))) return undefined;
  // "Every second Saturday" is a fortnight, but "every first Saturday" can only mean the month's.
  return nths.length === 1 && nth !== "last" && nth > 1
    ? { weekdays, everyWeeks: nth }
    : { weekdays, everyWeeks: 1, nths };
}

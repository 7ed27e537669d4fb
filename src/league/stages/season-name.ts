// The name that a league's next season gets unless the organiser gives one.

import { MAX_NAME_LENGTH } from "../../base/limits.js";
import { clip, isLongerThan, nameKey, ROMAN_NUMERALS } from "../../base/names.js";
import { ordinal } from "../../base/ordinal.js";
import type { LocalDate } from "../../calendar/calendar.js";
import type { Season } from "../model/season.js";

const SEASON_WORD = "(?:season|saison|spielzeit|series|serie|split|edition|ausgabe|auflage)";
/** `Season 1`, `S01` or `Cup #3`. The number in `Under 12` or `Division 1` is no season's. */
const NUMBER_AFTER = new RegExp(
  String.raw`(?<=(?<![\p{L}\d'’])(?:${SEASON_WORD} ?|s)|#)\d{1,3}(?![\p{L}\d]|[/–-]\d)`,
  "iu",
);
const NUMBER_BEFORE = new RegExp(String.raw`\b(\d{1,3})(\.|st|nd|rd|th)(?= ${SEASON_WORD}\b)`, "i");
const ROMAN_NUMBER = new RegExp(String.raw`(?<=\b${SEASON_WORD} )[IVX]+\b`, "i");
/** `2026`, `2026/27`, `2026-2027` or `26/27`. */
const YEARS = /(?<!\d)(?:(?:20)?\d\d ?[/–-] ?(?:20)?\d\d|20\d\d|(?<=['’])\d\d)(?!\d)/g;

const addOne = (digits: string): string => String(Number(digits) + 1).padStart(digits.length, "0");

function countNumberUp(name: string): string {
  const counted = [
    name.replace(NUMBER_AFTER, addOne),
    name.replace(NUMBER_BEFORE, (_, digits, end) => (end === "." ? `${addOne(digits)}.` : ordinal(Number(digits) + 1))),
    name.replace(ROMAN_NUMBER, (old) => ROMAN_NUMERALS[ROMAN_NUMERALS.indexOf(old.toUpperCase()) + 1 || -1] ?? old),
  ];
  return counted.find((other) => other !== name) ?? name;
}

const yearOf = (date: LocalDate): number => Number(date.slice(0, 4));

/** Only years near the season's own count: those in `Born 2012` or `Under 11/12` stay. */
function countYearsUp(name: string, oldStart: LocalDate, isDue: (year: number) => boolean): string {
  return name.replace(YEARS, (years) => {
    const [first = 0, last = first + 1] = (years.match(/\d+/g) ?? []).map((digits) => 2000 + Number(digits.slice(-2)));
    const isTheSeasons = last === first + 1 && Math.abs(first - yearOf(oldStart)) <= 1;
    return isTheSeasons && isDue(first) ? years.replace(/\d+/g, addOne) : years;
  });
}

/** Counts up the season's number or year. A name that has neither, or is taken, gets a number in brackets. */
export function nameNextSeason(season: Season, start: LocalDate, takenNames: readonly string[]): string {
  const stem = season.name.replace(` (${season.seasonNumber})`, "").replace(/ \(\d{1,2}\)$/, "");
  const numbered = countNumberUp(stem);
  // Numbered seasons may be several in a year.
  const counted = countYearsUp(numbered, season.calendar.start, (year) => numbered === stem || year < yearOf(start));
  const taken = new Set(takenNames.map(nameKey));
  if (counted !== stem && !taken.has(nameKey(counted)) && !isLongerThan(counted, MAX_NAME_LENGTH)) return counted;
  for (let number = counted === stem ? season.seasonNumber + 1 : 2; ; number++) {
    const name = `${clip(counted, MAX_NAME_LENGTH - 6)} (${number})`;
    if (!taken.has(nameKey(name))) return name;
  }
}

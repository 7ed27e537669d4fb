import { groupBy, itemAt } from "../../base/lists.js";
import { ROMAN_NUMERALS, searchKey } from "../../base/names.js";
import { drawableText } from "./drawable.js";
import { graphemesOf, isEmoji } from "./graphemes.js";

const CODE_LENGTH = 3;
/** Greek and Cyrillic capitals, and digits, above the Latin capitals that they look like. */
const LOOK_ALIKE = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧАВЕКМНОРСТУХІЈЅ0";
const LOOKS_LIKE = "ABEZHIKMNOPTYXABEKMHOPCTYXIJSO";

/** Codes with the same look would be taken for each other at a glance. */
function lookOf(code: string): string {
  const asLatin = (letter: string): string => LOOKS_LIKE[LOOK_ALIKE.indexOf(letter)] ?? letter;
  return Array.from(searchKey(code).toUpperCase(), asLatin).join("");
}

function wordsOf(name: string): string[] {
  const withoutEmoji = graphemesOf(name).map((grapheme) => (isEmoji(grapheme) ? " " : grapheme));
  const capitals = withoutEmoji.join("").toUpperCase();
  return capitals.match(/\p{L}[\p{L}\p{M}]*|\p{Nd}+/gu) ?? [];
}

function startOf(word: string, length: number): string {
  return graphemesOf(word).slice(0, length).join("");
}

/** A name's possible codes, best first. Words that other teams share, and short ones such as `FC`, say the least. */
function candidatesFor(name: string, words: string[], isShared: (word: string) => boolean): string[] {
  const weakness = (word: string): number => (isShared(word) ? 2 : 0) + (/^\D{4}/u.test(word) ? 0 : 1);
  const [best = "", ...others] = words.toSorted((a, b) => weakness(a) - weakness(b));
  const start = startOf(best, CODE_LENGTH - 1);
  const codes = [
    // Numbers differ at their end.
    /^\d/.test(best) ? best.slice(-CODE_LENGTH) : best,
    ...others.filter((word) => weakness(word) === 0),
    ...others.map((word) => start + word),
    ...graphemesOf(best)
      .slice(CODE_LENGTH)
      .map((letter) => start + letter),
  ]
    // A small letter may be in the font while its capital is not.
    .flatMap((letters) => drawableText(startOf(letters, CODE_LENGTH)) || []);
  const emoji = graphemesOf(name).filter(isEmoji);
  return words.every(isShared) ? [...emoji, ...codes] : [...codes, ...emoji];
}

/** `Adorf IV` is a club's fourth team even without its others. `Hannover 96` and `Malcolm X` are not numbered. */
const MAX_LONE_NUMBER = 4;

/** Splits a name into its club and the number of the club's team. */
function clubOf(words: string[]): { club: string; number?: number } {
  const last = words.at(-1) ?? "";
  const number = /^[1-9]\d?$/.test(last) ? Number(last) : ROMAN_NUMERALS.indexOf(last) + 1;
  return number && words.length > 1 ? { club: words.slice(0, -1).join(" "), number } : { club: words.join(" ") };
}

function sharedAmong(names: readonly string[][]): (word: string) => boolean {
  const everyWord = names.flatMap((words) => [...new Set(words)]);
  return (word) => everyWord.indexOf(word) !== everyWord.lastIndexOf(word);
}

/** The first candidate that looks like none taken so far, which is then taken too. */
function takeFirstFree(candidates: readonly string[], taken: Set<string>): string | undefined {
  const free = candidates.find((candidate) => !taken.has(lookOf(candidate)));
  if (free) taken.add(lookOf(free));
  return free;
}

/** For each name, its codes as a club's team: `AD1` and `AD2`, with other letters for another club. */
function clubCodes(names: readonly string[][]): string[][] {
  const teams = names.map(clubOf);
  const clubs = groupBy(teams, ({ club }) => club);
  // Where everybody is `Team 1` to `Team 40`, the number says it all.
  if (clubs.size === 1 && names.every((words) => /^\d/.test(words.at(-1) ?? ""))) return names.map(() => []);
  const isShared = sharedAmong([...clubs.keys()].map(wordsOf));
  const taken = new Set<string>();
  const codes = new Map<(typeof teams)[number], string[]>();
  for (const [club, members] of clubs) {
    const isNumbered = members.some(({ number }) => number && (members.length > 1 || number <= MAX_LONE_NUMBER));
    if (!isNumbered) continue;
    const whole = candidatesFor(club, wordsOf(club), isShared).filter((code) => /^\p{L}/u.test(code));
    const pairs = whole
      .map(graphemesOf)
      .flatMap(([first = "", second = "", third = second]) => [first + second, first + third]);
    const letters = takeFirstFree(pairs, taken);
    for (const team of members) {
      const digits = String(team.number ?? "");
      codes.set(team, digits && letters ? [startOf(letters, CODE_LENGTH - digits.length) + digits] : whole);
    }
  }
  return teams.map((team) => codes.get(team) ?? []);
}

/** A short code for each team, no two alike: `DOR`, `СПА`, `AD2`, `17`, an emoji, or else the number of its row. */
export function teamCodes(teams: readonly string[]): string[] {
  const names = teams.map(wordsOf);
  const isShared = sharedAmong(names);
  const byClub = clubCodes(names);
  const taken = new Set<string>();
  return teams.map((name, row) => {
    const candidates = [...itemAt(byClub, row), ...candidatesFor(name, itemAt(names, row), isShared)];
    // No word yields a `#`, so the last resort is always free.
    return takeFirstFree(candidates, taken) ?? `#${row + 1}`;
  });
}

import { searchKey } from "../../base/names.js";
import { drawableText } from "./drawable.js";
import { graphemesOf, isEmoji } from "./graphemes.js";

const CODE_LENGTH = 3;
/** Greek and Cyrillic capitals, and digits, above the Latin capitals that they look like. */
const LOOK_ALIKE = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧАВЕКМНОРСТУХІЈЅ0";
const LOOKS_LIKE = "ABEZHIKMNOPTYXABEKMHOPCTYXIJSO";

/** Codes with the same look would be taken for each other at a glance. */
function lookOf(code: string): string {
  return Array.from(searchKey(code).toUpperCase(), (letter) => LOOKS_LIKE[LOOK_ALIKE.indexOf(letter)] ?? letter).join(
    "",
  );
}

function wordsOf(name: string): string[] {
  const withoutEmoji = graphemesOf(name).map((grapheme) => (isEmoji(grapheme) ? " " : grapheme));
  return (
    withoutEmoji
      .join("")
      .toUpperCase()
      .match(/\p{L}[\p{L}\p{M}]*|\p{Nd}+/gu) ?? []
  );
}

function startOf(word: string, length: number): string {
  return graphemesOf(word).slice(0, length).join("");
}

/** Best first. Words that other teams share, and short ones such as `FC`, say the least. */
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

/** A short code for each team, no two alike: `DOR`, `СПА`, `17`, an emoji, or else the number of its row. */
export function teamCodes(teams: readonly string[]): string[] {
  const named = teams.map((name) => ({ name, words: wordsOf(name) }));
  const everyWord = named.flatMap(({ words }) => [...new Set(words)]);
  const isShared = (word: string): boolean => everyWord.indexOf(word) !== everyWord.lastIndexOf(word);
  const taken = new Set<string>();
  return named.map(({ name, words }, row) => {
    // No word yields a `#`, so the last resort is always free.
    const code =
      candidatesFor(name, words, isShared).find((candidate) => !taken.has(lookOf(candidate))) ?? `#${row + 1}`;
    taken.add(lookOf(code));
    return code;
  });
}

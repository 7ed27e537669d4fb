import { searchKey } from "../../base/names.js";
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

/** Best first. Words that other teams share, and short ones such as `FC`, say the least. */
function candidatesFor(name: string, words: string[], isShared: (word: string) => boolean): string[] {
  const weakness = (word: string): number => (isShared(word) ? 2 : 0) + (/^\D{4}/u.test(word) ? 0 : 1);
  const ranked = words.toSorted((a, b) => weakness(a) - weakness(b));
  const starts = ranked.map((word) => graphemesOf(word).slice(/^\d/.test(word) ? -CODE_LENGTH : 0));
  const [first = [], second = []] = starts;
  const spellings = [
    ...starts.filter((_, index) => index === 0 || weakness(ranked[index] ?? "") === 0),
    ...(words.length > 1 ? [[...first.slice(0, 2), ...second], words.map((word) => graphemesOf(word)[0] ?? "")] : []),
    ...first.slice(CODE_LENGTH).map((letter) => [...first.slice(0, 2), letter]),
  ];
  const emoji = graphemesOf(name).filter(isEmoji);
  const codes = spellings.map((letters) => letters.slice(0, CODE_LENGTH).join(""));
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

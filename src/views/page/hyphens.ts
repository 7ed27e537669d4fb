// Browsers hyphenate only the words of a dictionary, if they have one, so a long name brings its own soft hyphens.

const SOFT_HYPHEN = "\u00ad";
/** In the scripts that are written with hyphens. */
const WORD = /[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{M}\d_]+/gu;
const LETTER = "(?:\\P{M}\\p{M}*)";
const VOWEL = "[aeiouyäöü]";
const ONSET = "(?:sch|[cpst]h|ck|[bcfgp][lr]|[dt]r|(?<![cpst](?=h)|c(?=k))[b-df-hj-np-tv-xz])";
const SYLLABLE_STARTS = `(?<=(?:${VOWEL}|[AEIOU]).{0,6})(?=${ONSET}${VOWEL}.)|(?<=\\p{Ll})(?=\\p{Lu}..)`;
/** Three letters or more, up to a new syllable or a capital. Failing that, eight letters. */
const PART = new RegExp(`${LETTER}{3,8}?(?:${SYLLABLE_STARTS})|${LETTER}{8}(?=${LETTER}{3})`, "gu");

/** What fits between a game's score and the edge of a small phone. */
const LETTERS_IN_COLUMN = 11;

/** Words of up to `fitting` letters stay whole. */
export function hyphenate(name: string, fitting = LETTERS_IN_COLUMN): string {
  if (name.length <= fitting) return name;
  return name.replace(WORD, (word) => (word.length > fitting ? word.replace(PART, `$&${SOFT_HYPHEN}`) : word));
}

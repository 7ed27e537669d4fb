// Cuts a typed score into pairs of numbers and known words. What they mean together is in `score.ts`.
import { nameKey } from "../../../base/names.js";
import { MAX_SCORE, type Score } from "../../../standings/verdict.js";
import { refusal } from "./score-problems.js";
import { markTiebreaks } from "./tennis.js";

/** Room for nine sets, the score and its notes. */
const MAX_LENGTH = 160;

export const RETIRED = "(?:ret(?:ired|d|'d)?|rtd|aufgabe|aufg(?:egeben)?)";

/** Tried in order, as whole words. A score beside `penalties` is the shoot-out's; beside `shoot-out`, the game's. */
const SPELLINGS = {
  forfeit: "w[/.]? ?o|walk[ -]?over|forfeit(?:ed)?|ff|default|awarded|awd|kampflos|kl|wertung|gewertet",
  overtime: String.raw`\d?ot|over[ -]?time|a\.? ?e\.? ?t|e\.?t|extra[ -]?time|n\.? ?v(?:erl)?|verl(?:ä|ae)ngerung`,
  penalties: String.raw`penalt(?:y|ies)(?: shoot[ -]?out)?|pens?|pso|pks?|p|i\.? ?e|im elfmeterschie(?:ß|ss)en`,
  "shoot-out": String.raw`so|shoot[ -]?out|gws|n\.? ?[ep]|(?:elfmeter|penalty)schie(?:ß|ss)en`,
  "tie-break": "tb|tie[ -]?breaks?|armageddon|stechen|golden set",
  retired: RETIRED,
  tries: "tries|versuche",
  totals: "totals?|rallies|b(?:ä|ae)lle",
  win: "w-l|s-n|w|wins?|won|sieg|gewonnen|gewinnt|gewinnen",
  loss: `l-w|n-s|l|loss|loses?|lost|niederlage|verloren|verliert|verlieren|(?:i|we|ich|wir)(?= (?:haben? )?${RETIRED})`,
  draw: "d-d|u-u|d|draw|drawn|drew|tie|tied|remis|unentschieden|=",
  filler: "i|we|on|in|by|after|ich|wir|habe|haben|hat|trennen sich|mit|nach|ht|hz",
};
type Word = Exclude<keyof typeof SPELLINGS, "filler">;

/** `group` counts the brackets passed, so the parts of one bracket share it, and those before any have 0. */
export type Pair = { score: Score; group: number; tiebreak?: Score };
export type Part = Pair | { word: Word; group: number };

const NUMBER = String.raw`\d+(?:\.[05]0?)?`;
const NAMES = Object.keys(SPELLINGS) as (keyof typeof SPELLINGS)[];
const WORDS = Object.values(SPELLINGS).map((spellings) => `(${spellings})`);
const TOKEN = new RegExp(
  String.raw`[ ,;/!]+|([()])|(${NUMBER})-(${NUMBER})(?:\^(\d+)\^(\d+))?(?![\d-]|\.\d)\.?|(?:${WORDS.join("|")})(?![\p{L}-])\.?`,
  "guy",
);

const HALF = /(?:(\d+) ?)?(?:½|(?<!\d)1\/2(?!\d))/g;
/** Not the slash in `3:1 / 96:81`, which stands between two pairs. */
const SLASHED = /(?<![\d.]|[\d.]-)(\d+|ff?) ?\/ ?(\d+|ff?)(?![\d.]*-|\d|\.\d)/g;
const ONE_TO_TWO = /(?<![-:–\d] ?)1\/2(?!\d| ?[-:–])/;

/** `1/2` is a draw at chess. It is a score in a sport without halves, and beside sets. */
function withOneToTwo(text: string, hasHalves: boolean): string {
  const hasSets = /^1\/2[ (]+\d+[-:–/]\d+[ ,;]+\d+[-:–/]\d/.test(text);
  return hasHalves && !hasSets ? text : text.replace(ONE_TO_TWO, "1-2");
}

/** Normalises halves, brackets, dashes, slashes and the spaces around them. */
export function plainScore(typed: string, hasHalves = true): string {
  const text = nameKey(typed.slice(0, 2 * MAX_LENGTH).replaceAll("`", ""))
    .replaceAll("[", "(")
    .replaceAll("]", ")");
  const plain = withOneToTwo(text, hasHalves)
    .replace(HALF, (_, whole?: string) => `${whole ?? 0}.5`)
    .replace(/(\d),([05])(?! to | zu )(?= ?[-:–(a-z]| ?$)(?<!\d[-:–]\d+,\d(?= ?[-:–]))/g, "$1.$2")
    .replace(/ ?(?:[-:‐-―−]| to | zu ) ?/g, "-")
    .replace(/(tries|versuche)-(?=\d)/, "$1 ")
    .replace(SLASHED, "$1-$2")
    .replace(/^0\.5(?= ?\(|$)/, "0.5-0.5")
    .replace(/^(\d+) ?\((\d+)\)-(?:(\d+) ?\((\d+)\)|\((\d+)\) ?(\d+))$/, "$1-$3$6 ($2-$4$5 pens)");
  return markTiebreaks(plain);
}

export function partsOf(text: string, typed: string): Part[] {
  if (/(^|-)-\d/.test(text)) throw refusal("negativeScore", { typed });
  const hasPairedBrackets = !/[()]/.test(text.replace(/\([^()]*\)/g, ""));
  if (text.length > MAX_LENGTH || !hasPairedBrackets) throw refusal("badScore", { typed });
  const parts: Part[] = [];
  let group = 0;
  let read = 0;
  for (const [token, bracket, own, other, ownPoints, otherPoints, ...words] of text.matchAll(TOKEN)) {
    read += token.length;
    const word = NAMES[words.findIndex(Boolean)];
    if (bracket) group += 1;
    else if (own) {
      const tiebreak: Score | undefined = ownPoints ? [Number(ownPoints), Number(otherPoints)] : undefined;
      parts.push({ score: [Number(own), Number(other)], group, tiebreak });
    } else if (word && word !== "filler") parts.push({ word, group });
  }
  const isTooHigh = parts.some(
    (part) => "score" in part && Math.max(...part.score, ...(part.tiebreak ?? [])) > MAX_SCORE,
  );
  if (read < text.length) throw refusal("badScore", { typed });
  if (isTooHigh) throw refusal("scoreTooHigh", { typed, limit: MAX_SCORE });
  return parts;
}

export const pairsIn = (parts: readonly Part[]): Pair[] => parts.filter((part) => "score" in part);

export const hasWord = (parts: readonly Part[], word: Word): boolean =>
  parts.some((part) => "word" in part && part.word === word);

/** The pair that a word stands beside, within its brackets: the one before it, else the one after it. */
export function pairBeside(parts: readonly Part[], word: Word): Pair | undefined {
  const index = parts.findIndex((part) => "word" in part && part.word === word);
  if (index < 0) return undefined;
  const beside = parts.filter((_, other) => Math.abs(other - index) === 1);
  return pairsIn(beside).find(({ group }) => group === parts[index]?.group);
}

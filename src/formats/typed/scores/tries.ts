// Rugby's tries: `31-27 (4-3)`, `31 (4) - 27 (3)`, or beside their word.
import { canHaveTries } from "../../../standings/possible.js";
import { type Pair, type Part, pairBeside, pairsIn } from "./score-parts.js";

const DASH = " ?(?:[-:/‐-―−]|to|zu) ?";
const EACH_SIDE = new RegExp(String.raw`(\d+) ?\((\d+)\)${DASH}(\d+) ?\((\d+)\)`);
const IN_BRACKETS = new RegExp(String.raw`(\d+)${DASH}(\d+)(.*?)[([] ?(\d+)${DASH}(\d+) ?[)\]]`);

const withOneBracket = (typed: string): string => typed.replace(EACH_SIDE, "$1-$3 ($2-$4)");
const namesTries = (typed: string): boolean => /tries|versuche/i.test(typed);

/** Puts the word into a bare bracket. */
export const markTries = (typed: string): string =>
  namesTries(typed) ? typed : withOneBracket(typed).replace(IN_BRACKETS, "$1-$2$3(tries $4-$5)");

/** In a file, a bare bracket may be the score at half-time. One that is too high for tries shows that. */
export function hasBracketBeyondTries(typed: string): boolean {
  const [, home, away, , own, other] = (!namesTries(typed) && IN_BRACKETS.exec(withOneBracket(typed))) || [];
  return !!home && !canHaveTries([Number(home), Number(away)], [Number(own), Number(other)]);
}

/** The first pair is the score, also in `31-27 tries 4-3`. */
export const findTries = (parts: readonly Part[]): Pair | undefined =>
  pairBeside(
    parts.filter((part) => part !== pairsIn(parts)[0]),
    "tries",
  );

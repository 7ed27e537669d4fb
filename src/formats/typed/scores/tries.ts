// Rugby's tries: `31-27 (4-3)`, `31 (4) - 27 (3)`, or beside their word.
import { canHaveTries } from "../../../standings/possible.js";
import { type Pair, type Part, pairBeside, pairsIn } from "./score-parts.js";

const DASH = " ?(?:[-:/‐-―−]|to|zu) ?";
const EACH_SIDE = new RegExp(String.raw`(\d+) ?\((\d+)\)${DASH}(\d+) ?\((\d+)\)`);
const IN_BRACKETS = new RegExp(String.raw`(\d+)${DASH}(\d+)(.*?)[([] ?(\d+)${DASH}(\d+) ?[)\]]`);

/** Puts the word into a bare bracket. In a file that may be the score at half-time, so there the tries `mustFit` the score. */
export function markTries(typed: string, mustFit = false): string {
  if (/tries|versuche/i.test(typed)) return typed;
  return typed
    .replace(EACH_SIDE, "$1-$3 ($2-$4)")
    .replace(IN_BRACKETS, (whole, home: string, away: string, between: string, own: string, other: string) =>
      mustFit && !canHaveTries([Number(home), Number(away)], [Number(own), Number(other)])
        ? whole
        : `${home}-${away}${between}(tries ${own}-${other})`,
    );
}

/** The first pair is the score, also in `31-27 tries 4-3`. */
export const findTries = (parts: readonly Part[]): Pair | undefined =>
  pairBeside(
    parts.filter((part) => part !== pairsIn(parts)[0]),
    "tries",
  );

// What the further pairs of numbers in a score are: sets, totals, or the score at half-time.
import { isSame } from "../../../base/objects.js";
import { MAX_SETS, ralliesIn, type Score, type Verdict, verdictOf } from "../../../standings/verdict.js";
import type { Pair } from "./score-parts.js";
import { refusal } from "./score-problems.js";
import { areTennisSetsAfter, countSetsWon } from "./tennis.js";

/** No sport that is reported set by set ends a set below this, except tennis. */
const SHORTEST_SET = 11;
/** Tennis can have `6-4 13-11`, so totals without brackets must be higher than that. */
const LEAST_TOTAL = 20;

export const isLevel = ([own, other]: Score): boolean => own === other;
export const addUpTo = (sets: readonly Score[], score: Score): boolean =>
  sets.length > 0 && !sets.some(isLevel) && isSame(countSetsWon(sets), score);
export const arePartsOf = (parts: readonly Score[], score: Score): boolean =>
  parts.every(([own, other]) => own <= score[0] && other <= score[1]);
/** Whoever wins a set or a game has won at least two of whatever it consists of. */
const areTotalsOf = (totals: Score, score: Score): boolean => arePartsOf([[2 * score[0], 2 * score[1]]], totals);

export function fromSets(sets: Score[], typed: string): Verdict {
  if (sets.length > MAX_SETS) throw refusal("tooManySets", { typed, limit: MAX_SETS });
  const level = sets.find(isLevel);
  if (level) throw refusal("impossibleSet", { set: level.join("-") });
  return { ...verdictOf(countSetsWon(sets)), sets };
}

/** `3:1 / 96:81` and `3-0 25-20 25-18 25-22` begin with the score, where `11-7 11-5` begins with a set. */
function beginsWithScore(first: Score, rest: readonly Score[]): boolean {
  const [second] = rest;
  if (!second) return true;
  if (Math.max(...first) >= SHORTEST_SET) return false;
  if (rest.length === 1) return Math.max(...second) >= LEAST_TOTAL && areTotalsOf(second, first);
  const areLong = rest.every((set) => Math.max(...set) >= SHORTEST_SET);
  return addUpTo(rest, first) && (areLong || areTennisSetsAfter(first, rest));
}

function withSets(score: Score, details: Score[], typed: string): Verdict {
  const without = (index: number): Score[] => details.filter((_, other) => other !== index);
  const totalsAt = details.findIndex(
    (totals, index) =>
      addUpTo(without(index), score) && isSame(totals, ralliesIn({ outcome: "none", sets: without(index) })),
  );
  const verdict = fromSets(without(totalsAt), typed);
  if (!isSame(verdict.score, score)) throw refusal("setsDisagree", { typed });
  return verdict;
}

function withDetails(score: Score, details: Score[], typed: string): Verdict {
  if (arePartsOf(details, score)) return verdictOf(score);
  const [only] = details;
  if (!only || details.length > 1 || addUpTo(details, score)) return withSets(score, details, typed);
  // Nobody gives the totals of a 1-1, but `1-1 (4-3)` is a common way to write penalties.
  if (areTotalsOf(only, score) && Math.max(...score) > 1) return { ...verdictOf(score), rallies: only };
  if (isLevel(score) && !isLevel(only)) return { ...verdictOf(score), decided: "shoot-out", shootOut: only };
  throw refusal("setsDisagree", { typed });
}

/** The verdict of a score that is only pairs of numbers, without a word such as `OT` or `pens`. */
export function fromPairs([first, ...rest]: readonly [Pair, ...Pair[]], typed: string): Verdict {
  const scoresOf = (pairs: readonly Pair[]): Score[] => pairs.map(({ score }) => score);
  const beside = scoresOf(rest.filter(({ group }) => group === first.group));
  if (!first.tiebreak && beginsWithScore(first.score, beside)) return withDetails(first.score, scoresOf(rest), typed);
  const verdict = fromSets([first.score, ...beside], typed);
  const isSummary = (pair: Score): boolean => isSame(pair, verdict.score) || isSame(pair, ralliesIn(verdict));
  if (!scoresOf(rest.slice(beside.length)).every(isSummary)) throw refusal("setsDisagree", { typed });
  return verdict;
}

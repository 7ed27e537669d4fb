import { leadIn, ralliesIn, type Score, scoreBeforeShootOut, type Verdict } from "../../../standings/verdict.js";
import { plainScore } from "./score-parts.js";

const PAIR = /(?<![\p{L}\d.-])(\d+)-(\d+)(?!\d|[.-]\d)/gu;

const keyOf = (pair: Score): string => pair.toSorted().join();

/** The pairs of numbers in a typed score that its verdict does not hold, such as the score at half-time. */
export function findUnusedPairs(typed: string, verdict: Verdict): Score[] {
  const [first, ...others] = [...plainScore(typed).matchAll(PAIR)].map(
    ([, own, other]): Score => [Number(own), Number(other)],
  );
  if (!first) return [];
  const { score, sets = [], setTiebreaks = [], tries, shootOut, decided } = verdict;
  // `2-2 (1-0 OT)` gives the goals of overtime alone.
  const overtime: Score | false = decided === "overtime" &&
    !!score &&
    leadIn(first) === 0 && [score[0] - first[0], score[1] - first[0]];
  const held = [
    score,
    scoreBeforeShootOut(verdict),
    ralliesIn(verdict),
    tries,
    shootOut,
    overtime,
    ...sets,
    ...setTiebreaks,
  ];
  const keys = new Set(held.flatMap((pair) => (pair ? [keyOf(pair)] : [])));
  return (score ? others : [first, ...others]).filter((pair) => !keys.has(keyOf(pair)));
}

// What only tennis writes: `7-6(4)`, a match tie-break as `[10-8]`, and `ret.`
import { LONGEST_TENNIS_MATCH } from "../../../standings/possible.js";
import { setsToWin } from "../../../standings/sports.js";
import { leadIn, reversed, type Score, type Verdict, verdictOf } from "../../../standings/verdict.js";
import { refusal } from "./score-problems.js";

const GAMES_IN_A_SET = 6;
const POINTS_IN_A_TIEBREAK = 7;
const POINTS_IN_A_MATCH_TIEBREAK = 10;
/** A higher number counts games. */
const MOST_SETS_WON = setsToWin(LONGEST_TENNIS_MATCH);

const highIn = (pair: Score): number => Math.max(...pair);
const wonAs = (pair: Score, high: number, low: number): Score => (pair[0] > pair[1] ? [high, low] : [low, high]);
const isFinished = (set: Score): boolean =>
  highIn(set) > GAMES_IN_A_SET || (highIn(set) === GAMES_IN_A_SET && leadIn(set) >= 2);

export const countSetsWon = (sets: readonly Score[]): Score => [
  sets.filter(([own, other]) => own > other).length,
  sets.filter(([own, other]) => own < other).length,
];

/** `2-0 6-3 6-4` begins with the score, where `2-0 1-0 1-0` are three games of a series. */
export const areTennisSetsAfter = (score: Score, sets: readonly Score[]): boolean =>
  highIn(score) <= MOST_SETS_WON && sets.every((set, index) => isFinished(set) || (index > 1 && highIn(set) === 1));

/** The sets so far are level, and this pair is too high or too clear to be anything but a tie-break. */
function isMatchTiebreak(earlier: readonly Score[], points: Score, least: number): boolean {
  const areLevel = earlier.length > 1 && leadIn(countSetsWon(earlier)) === 0;
  const areOfGames = earlier.every((set) => highIn(set) <= GAMES_IN_A_SET + 1);
  return areLevel && areOfGames && highIn(points) >= least && leadIn(points) >= 2;
}

const marked = (set: Score, points: Score): string => `${set.join("-")}^${points.join("^")}`;

/** Beside other sets, `7-6(7-4)` is `7-6(4)`. Alone, its bracket may be anything. */
function shortenTiebreaks(text: string): string {
  if ((text.match(/\d-\d/g)?.length ?? 0) < 3) return text;
  return text.replace(
    /(?<![\d.])(7-6|6-7|1-0|0-1) ?\((\d+)-(\d+)\)/g,
    (whole, set: string, own: string, other: string) => {
      const points: Score = [Number(own), Number(other)];
      return highIn(points) >= POINTS_IN_A_TIEBREAK && leadIn(points) >= 2 ? `${set}(${Math.min(...points)})` : whole;
    },
  );
}

/** The number in `7-6(4)` is the loser's, and the winner's follows from it. */
function markSetTiebreaks(text: string): string {
  return text.replace(/(?<![\d.])(\d+)-(\d+) ?\((\d+)\)/g, (whole, own: string, other: string, loser: string) => {
    const [set, lost]: [Score, number] = [[Number(own), Number(other)], Number(loser)];
    const won = Math.max(highIn(set) === 1 ? POINTS_IN_A_MATCH_TIEBREAK : POINTS_IN_A_TIEBREAK, lost + 2);
    return leadIn(set) === 1 ? marked(set, wonAs(set, won, lost)) : whole;
  });
}

function markMatchTiebreak(text: string): string {
  return text.replace(/([^()]+)\((\d+)-(\d+)\)/, (whole, before: string, own: string, other: string) => {
    const sets = [...before.matchAll(/(\d+)-(\d+)/g)].map(([, one, two]): Score => [Number(one), Number(two)]);
    const points: Score = [Number(own), Number(other)];
    return isMatchTiebreak(sets, points, POINTS_IN_A_TIEBREAK)
      ? `${before} ${marked(wonAs(points, 1, 0), points)}`
      : whole;
  });
}

/** Writes each tie-break behind its set, as `7-6^7^4`, so that its brackets are not taken for a note on the whole score. */
export const markTiebreaks = (text: string): string => markMatchTiebreak(markSetTiebreaks(shortenTiebreaks(text)));

/** In tennis itself, a lone `6-3` is one set, and a deciding `10-8` is a match tie-break even without brackets. */
export function readAsGames(verdict: Verdict, setsNeeded = MOST_SETS_WON): Verdict {
  const { score, sets, setTiebreaks, rallies, forfeit, retired } = verdict;
  if (forfeit || retired || rallies || !score) return verdict;
  if (!sets)
    return highIn(score) > Math.max(MOST_SETS_WON, setsNeeded) && leadIn(score) > 0
      ? { ...verdict, score: wonAs(score, 1, 0), sets: [score] }
      : verdict;
  const [earlier, last = score] = [sets.slice(0, -1), sets.at(-1)];
  if (!isMatchTiebreak(earlier, last, POINTS_IN_A_MATCH_TIEBREAK)) return verdict;
  return {
    ...verdict,
    sets: [...earlier, wonAs(last, 1, 0)],
    setTiebreaks: [...earlier.map((_, index) => setTiebreaks?.[index] ?? null), last],
  };
}

/** Scores are written with the winner first or with the host first, so only a side that led throughout is clear. */
function findLeader(finished: Score, open: Score | undefined): Verdict["outcome"] {
  const [bySets, byGames] = [verdictOf(finished).outcome, verdictOf(open ?? [0, 0]).outcome];
  if (bySets === "draw") return byGames;
  return bySets === "away" && byGames === "home" ? "draw" : bySets;
}

/** The winner is given the sets that were still needed. Unless a word names the winner, that is the side that led. */
export function readRetirement(sets: Score[], named: Verdict["outcome"] | undefined, typed: string): Verdict {
  const open = sets.slice(-1).find((set) => !isFinished(set));
  const finished = countSetsWon(open ? sets.slice(0, -1) : sets);
  const outcome = named ?? findLeader(finished, open);
  if (outcome !== "home" && outcome !== "away") throw refusal("unclearRetirement", { typed });
  const [won, lost] = outcome === "home" ? finished : reversed(finished);
  const needed = Math.max(2, won + 1, lost + 1);
  return { ...verdictOf(outcome === "home" ? [needed, lost] : [lost, needed]), sets, retired: true };
}

import { minBy } from "../base/lists.js";
import { type Appearance, count, total } from "./record.js";
import type { Tiebreak } from "./scoring.js";
import { type Outcome, SHARE_OF_A_WIN } from "./verdict.js";

/** One game, or one round of a Swiss, with the points of the opponent that it stands for. */
export interface Opposition {
  value: number;
  outcome: Outcome;
  isGivenUp?: boolean;
}

/** More is better. A head-to-head measure is handed only the games of its mini-table. */
type Measure = (record: readonly Appearance[], opposition: readonly Opposition[]) => number;

export const pointsOf = (record: readonly Appearance[]): number => total(record, (game) => game.points);
export const scoredIn = (record: readonly Appearance[]): number => total(record, (game) => game.scored);
export const concededIn = (record: readonly Appearance[]): number => total(record, (game) => game.conceded);

const difference: Measure = (record) => total(record, (game) => game.scored - game.conceded);
/** Orders teams as won ÷ lost does, without dividing by zero. */
const share = (won: number, lost: number): number => (won + lost ? won / (won + lost) : 0.5);
const goalRatio: Measure = (record) => share(scoredIn(record), concededIn(record));
const rallyRatio: Measure = (record) =>
  share(
    total(record, (game) => game.ralliesWon),
    total(record, (game) => game.ralliesLost),
  );

/** The points are not among these, because deductions count in them. */
export const MEASURES: Record<Exclude<Tiebreak, "points">, Measure> = {
  "goal-difference": difference,
  "goals-for": scoredIn,
  "away-goals": (record) => scoredIn(record.filter((game) => game.side === "away")),
  wins: (record) => count(record, "win"),
  "sonneborn-berger": (_, opposition) => total(opposition, ({ value, outcome }) => SHARE_OF_A_WIN[outcome] * value),
  buchholz: (_, opposition) => total(opposition, ({ value }) => value),
  "buchholz-cut-1"(_, opposition) {
    const givenUp = opposition.filter(({ isGivenUp }) => isGivenUp);
    const cut = minBy(givenUp.length ? givenUp : opposition, ({ value }) => value);
    return total(opposition, (round) => (round === cut ? 0 : round.value));
  },
  "h2h-points": pointsOf,
  "h2h-goal-difference": difference,
  "h2h-goals-for": scoredIn,
  "h2h-goal-ratio": goalRatio,
  "h2h-rally-ratio": rallyRatio,
  "goal-ratio": goalRatio,
  "rally-ratio": rallyRatio,
  "regulation-wins": (record) => record.filter((game) => game.outcome === "win" && !game.narrow).length,
  "goals-against": (record) => -concededIn(record),
  forfeits: (record) => -record.filter((game) => game.isForfeit && game.outcome === "loss").length,
  "rally-difference": (record) => total(record, (game) => game.ralliesWon - game.ralliesLost),
};

/** Fewer of these are better, so their measures are negative. */
const FEWER_IS_BETTER: Tiebreak[] = ["goals-against", "forfeits"];

export const isHeadToHead = (tiebreak: Tiebreak): boolean => tiebreak.startsWith("h2h-");

/** A measure as people know it: a ratio is won ÷ lost, and has no figure while nothing is lost. */
export function figureOf(tiebreak: Tiebreak, measure: number): number | null {
  if (FEWER_IS_BETTER.includes(tiebreak)) return Math.abs(measure);
  if (!tiebreak.endsWith("-ratio")) return measure;
  return measure < 1 ? total([measure / (1 - measure)], Number) : null;
}

// What a game is worth in the table.
import type { Scoring } from "./scoring.js";
import { forfeitScoreOf } from "./sports.js";
import { MAX_SCORE, type Outcome, type Score } from "./verdict.js";

/** One side's game. Its own number comes first in each pair. */
interface Played {
  outcome: Outcome;
  narrow: boolean;
  isForfeit: boolean;
  score?: Score;
  tries?: Score;
}

export function bonusFor({ outcome, isForfeit, score, tries }: Played, { bonus }: Scoring): number {
  if (!bonus || (isForfeit && outcome === "loss")) return 0;
  const lostNarrowly = outcome === "loss" && !!score && score[1] - score[0] <= bonus.margin;
  return Number((tries?.[0] ?? 0) >= bonus.tries) + Number(lostNarrowly);
}

export function pointsFor(game: Played, scoring: Scoring): number {
  const { outcome, narrow, isForfeit, score } = game;
  const { points } = scoring;
  // Staying away earns nothing, even where a defeat does.
  if (isForfeit && outcome === "loss") return Math.min(0, points.loss);
  const narrowly = narrow && outcome !== "draw" ? points[outcome === "win" ? "narrowWin" : "narrowLoss"] : undefined;
  return (narrowly ?? points[outcome] ?? 0) + (points.forScore ? (score?.[0] ?? 0) : 0) + bonusFor(game, scoring);
}

/** What a win without play is worth: a forfeit, or a bye in a Swiss. */
export const winPointsOf = (scoring: Scoring): number =>
  pointsFor({ outcome: "win", narrow: false, isForfeit: true, score: forfeitScoreOf(scoring) }, scoring);

/** A sport without draws has no points for one, but the tie-breaks and half byes of a Swiss need them. */
export function drawPointsOf(scoring: Scoring): number {
  const { win, draw, loss, forScore } = scoring.points;
  return (draw ?? (win + loss) / 2) + (forScore ? forfeitScoreOf(scoring)[0] / 2 : 0);
}

/** What the best of wins is worth. */
export function mostPointsOf({ points, bonus, total, bestOf }: Scoring): number {
  return points.win + (points.forScore ? (total ?? bestOf ?? MAX_SCORE) : 0) + (bonus ? 1 : 0);
}

import { refusal } from "./problems.js";
import type { Scoring } from "./scoring.js";
import { setsToWin, type Unit, unitOf } from "./sports.js";
import { isUndecided, losesShootOutAfterWin, type Score, type Verdict } from "./verdict.js";

export interface GameDemands {
  /** A play-off game cannot end level. */
  needsWinner?: boolean;
  /** A leg of a tie may end level, and needs a score for the aggregate. */
  leg?: 1 | 2;
  /** Organisers and referees may enter a set that the clock ended. */
  takesUnfinishedSets?: boolean;
}

/** A series ends as soon as one side has more than half of it, or level when all of it is played. */
function endsSeries([home, away]: Score, bestOf: number): boolean {
  if (home === away) return home + away === bestOf;
  const high = Math.max(home, away);
  return home + away <= bestOf && high > bestOf / 2 && high <= setsToWin(bestOf);
}

/** A game that needs a winner may stop once a side has the majority, or take one more rubber to give it. */
function makesTotal([home, away]: Score, total: number, needsWinner = false): boolean {
  return home + away === total || (needsWinner && Math.max(home, away) === setsToWin(total));
}

/** In sets. */
export const LONGEST_TENNIS_MATCH = 5;
export const POINTS_FOR_A_TRY = 5;

export const canHaveTries = (score: Score, tries: Score): boolean =>
  POINTS_FOR_A_TRY * tries[0] <= score[0] && POINTS_FOR_A_TRY * tries[1] <= score[1];

/** Refuses a result that this scoring cannot count, whether it was typed or comes from a file. */
export function checkPossible(verdict: Verdict, scoring: Scoring, { needsWinner, leg }: GameDemands = {}): void {
  const { score, forfeit, retired, tries } = verdict;
  const { bestOf, total, points } = scoring;
  if (isUndecided(verdict) && needsWinner) throw refusal("winnerNeeded", { scoring });
  if (leg && !score && !forfeit) throw refusal("legNeedsScore", { scoring });
  if (leg !== 2 && losesShootOutAfterWin(verdict)) throw refusal("shootOutAfterWin", { scoring });
  if (isUndecided(verdict) && points.draw === null && !leg) throw refusal("noDraws", { scoring });
  if (forfeit) return;
  if (!score && points.forScore && !needsWinner) throw refusal("pointsNeedScore", { scoring });
  if (!score) return;
  if (retired) {
    const [won, lost] = [Math.max(...score), Math.min(...score)];
    if (won === lost || won > setsToWin(bestOf ?? LONGEST_TENNIS_MATCH))
      throw refusal("impossibleRetirement", { scoring });
    return;
  }
  const typed = score.join("-");
  if (bestOf && !endsSeries(score, bestOf)) throw refusal("notBestOf", { score: typed, bestOf, scoring });
  if (total && !makesTotal(score, total, needsWinner)) throw refusal("notTheTotal", { score: typed, total, scoring });
  if (tries && !canHaveTries(score, tries)) throw refusal("tooManyTries", { score: typed, tries: tries.join("-") });
}

/** More than this are the totals one level below: the rallies of sets, or the sets of a team match. */
const MOST_IN_A_GAME: Record<Unit, number> = { sets: 7, maps: 7, games: 18, goals: 70, points: Infinity };

/** Tells a sport's score from other numbers beside it. Only a game of goals or points can end 0:0. */
export function isLikelyScore(score: Score, scoring: Scoring): boolean {
  const [high, unit] = [Math.max(...score), unitOf(scoring)];
  if (scoring.total) return score[0] + score[1] === scoring.total;
  if (scoring.bestOf) return high > 0 && high <= setsToWin(scoring.bestOf);
  if (high > 0) return high <= MOST_IN_A_GAME[unit];
  return scoring.points.draw !== null && unit !== "games" && scoring.preset !== "chess";
}

/** The shorter series that all these scores end, as youth volleyball is played to two sets. */
export function shorterSeriesOf(scores: readonly Score[], { bestOf = 0 }: Scoring): number | undefined {
  const length = 2 * Math.max(...(scores[0] ?? [0])) - 1;
  return length > 1 && length < bestOf && scores.every((score) => endsSeries(score, length)) ? length : undefined;
}

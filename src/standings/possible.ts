import { refusal } from "./problems.js";
import type { Scoring } from "./scoring.js";
import { setsToWin } from "./sports.js";
import { isUndecided, type Score, type Verdict } from "./verdict.js";

export interface GameDemands {
  /** A play-off game cannot end level. */
  needsWinner?: boolean;
}

/** A series ends as soon as one side has more than half of it, or level when all of it is played. */
function endsSeries([home, away]: Score, bestOf: number): boolean {
  if (home === away) return home + away === bestOf;
  const high = Math.max(home, away);
  return home + away <= bestOf && high > bestOf / 2 && high <= setsToWin(bestOf);
}

/** Refuses a result that this scoring cannot count, whether it was typed or comes from a file. */
export function checkPossible(verdict: Verdict, scoring: Scoring, { needsWinner }: GameDemands = {}): void {
  const { score, forfeit } = verdict;
  const { bestOf, points } = scoring;
  if (isUndecided(verdict) && needsWinner) throw refusal("winnerNeeded", { scoring });
  if (isUndecided(verdict) && points.draw === null) throw refusal("noDraws", { scoring });
  if (bestOf && score && !forfeit && !endsSeries(score, bestOf))
    throw refusal("notBestOf", { score: score.join("-"), bestOf, scoring });
}

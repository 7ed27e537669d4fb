import { type NoFacts, refusalsOf } from "../base/refusal.js";
import type { Scoring } from "./scoring.js";

/** The scoring chooses the examples. Without it, they fit any sport. */
export type InSport = { scoring?: Scoring };

export interface StandingsProblems {
  noDraws: InSport;
  winnerNeeded: InSport;
  legNeedsScore: InSport;
  shootOutAfterWin: InSport;
  notBestOf: InSport & { score: string; bestOf: number };
  notTheTotal: InSport & { score: string; total: number };
  pointsNeedScore: InSport;
  tooManyTries: { score: string; tries: string };
  impossibleRetirement: InSport;
  forfeitScoreTooHigh: { score: string };
  totalWithBestOf: NoFacts;
}

export const refusal = refusalsOf<StandingsProblems>();

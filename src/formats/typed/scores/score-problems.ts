import { refusalsOf } from "../../../base/refusal.js";
import type { InSport } from "../../../standings/problems.js";

type Typed = { typed: string };

export interface ScoreProblems {
  badScore: Typed & InSport;
  scoreTooHigh: Typed & { limit: number };
  tooManySets: Typed & { limit: number };
  negativeScore: Typed & InSport;
  fractionalScore: Typed & InSport;
  impossibleSet: { set: string } & InSport;
  unfinishedSet: { set: string } & InSport;
  unclearRetirement: Typed;
  setsDisagree: Typed & InSport;
  setAfterEnd: Typed & InSport;
  setsNotUsed: InSport;
  overtimeNotUsed: Typed & InSport;
  notByOneGoal: Typed & InSport;
  unclearShootOut: Typed & InSport;
  wordDisagrees: Typed & InSport;
  unclearForfeit: Typed & InSport;
  neitherSide: Typed & { name: string; home: string; away: string };
  unclearSides: Typed & { home: string; away: string };
  doubleForfeitByPlayer: Typed;
  badSeriesLengths: { typed: string; limit: number; longest: number };
  badPoints: Typed;
  badForfeitScore: Typed;
  pointsTooHigh: Typed & { limit: number };
  unknownTiebreak: Typed & { nearest?: string };
}

export const refusal = refusalsOf<ScoreProblems>();

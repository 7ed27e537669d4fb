import { refusalsOf } from "../../../base/refusal.js";

/** `rule` is the rule's position in the list, counted from 1. */
export interface DivisionProblems {
  tooManyTeamsForRules: { count: number; limit: number };
  divisionTooLargeForRules: { count: number; limit: number };
  divisionWithoutGames: { division: number };
  teamNotInOneDivision: { team: string; count: number };
  gameAcrossDivisions: { round: number; home: string; away: string };
  ruleTeamsNeverMeet: { rule: number };
  shortSeasonWithLegs: { rounds: number; legs: number };
  shortSeasonWithoutRounds: { rounds: number };
  gameAfterShortSeason: { round: number; rounds: number };
}

export const refusal = refusalsOf<DivisionProblems>();

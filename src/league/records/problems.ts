import { type NoFacts, refusalsOf } from "../../base/refusal.js";

/** What can go wrong with the players' tallies. */
export interface RecordProblems {
  badTally: { typed: string };
  playerNameTooLong: { name: string; limit: number };
  tooManyTallies: { limit: number };
  moreWonThanPlayed: { typed: string };
  talliesNeedScore: NoFacts;
  moreThanScored: { team: string; tallied: number; scored: number };
  whichPlayer: { name: string; names: string };
  whoseTally: { name: string; home: string; away: string };
  neitherTeam: { name: string; home: string; away: string };
  notYourTallies: { team: string };
  talliesSettled: NoFacts;
  talliedTooOften: { limit: number };
}

export const refusal = refusalsOf<RecordProblems>();

import { type NoFacts, refusalsOf } from "../../base/refusal.js";

type Pair = { home: string; away: string };

export interface CatchUpProblems {
  nobodyAbsent: NoFacts;
  absentFromOneDay: NoFacts;
  absentFromBracket: NoFacts;
  absentFromOwnNights: NoFacts;
  noEveningLeft: NoFacts;
  noRoomToCatchUp: NoFacts;
  noGameLeftToPlay: Pair;
  playedTwiceInRound: { team: string };
  resultNotListed: Pair;
  otherResultEntered: Pair;
}

export const refusal = refusalsOf<CatchUpProblems>();

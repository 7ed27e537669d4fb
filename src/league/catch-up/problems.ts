import { type NoFacts, refusalsOf } from "../../base/refusal.js";

type Pair = { home: string; away: string };

export interface CatchUpProblems {
  nobodyAbsent: NoFacts;
  absentFromDraft: NoFacts;
  absentFromOneDay: NoFacts;
  absentFromBracket: NoFacts;
  absentFromOwnNights: NoFacts;
  noEveningLeft: NoFacts;
  noRoomToCatchUp: NoFacts;
  noGameLeftToPlay: Pair;
  resultNotListed: Pair;
  otherResultEntered: Pair;
}

export const refusal = refusalsOf<CatchUpProblems>();

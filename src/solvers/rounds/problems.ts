import { type NoFacts, refusalsOf } from "../../base/refusal.js";

/** `rule` is the rule's position in the list, counted from 1. */
export interface PlannerProblems {
  tooManyTeamsToPlan: { count: number; limit: number };
  tooManyRules: { count: number; limit: number };
  ruleRoundOutsideSeason: { rule: number; round: number; lastRound: number };
  ruleWithoutRounds: { rule: number };
  ruleNeedsTwoTeams: { rule: number };
  ruleRepeatsTeam: { rule: number; team: string };
  restInEvenLeague: { rule: number; team: string; teamCount: number };
  playedAgainstItself: { round: number; team: string };
  playedTwiceInRound: { round: number; team: string };
  playedTooOften: { round: number; home: string; away: string; legs: number };
  tooManyPlayedRounds: { count: number; limit: number };
  publishedAgainstItself: { round: number; team: string };
  publishedTwiceInRound: { round: number; team: string };
  publishedTooOften: { round: number; home: string; away: string; legs: number };
  publishedLacksTeam: { team: string };
  publishedTooSeldom: { home: string; away: string; count: number; legs: number };
  publishedSameHost: { round: number; home: string; away: string; count: number };
  tooManyPublishedRounds: { count: number; limit: number };
  plannerBusy: NoFacts;
}

export const refusal = refusalsOf<PlannerProblems>();

import { type NoFacts, refusalsOf } from "../base/refusal.js";

export interface StoreProblems {
  leagueGone: NoFacts;
  leagueFromNewerVersion: NoFacts;
}

export const refusal = refusalsOf<StoreProblems>();

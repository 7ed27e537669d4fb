import type { PlanRequest } from "../request.js";

/**
 * Teams are numbered across the league. Round k of any plan holds that round of all divisions, and a smaller division
 * has no games in some rounds: the last ones, or some of each leg if rules join it to a larger one.
 */
export interface LeagueRequest extends PlanRequest {
  /** The teams of each division or group, in seeding order. */
  divisions?: number[][];
  /** A short season: no division plays more rounds than this. */
  roundCount?: number;
}

export function isOneFullSeason({ divisions, roundCount }: LeagueRequest): boolean {
  return divisions === undefined && roundCount === undefined;
}

/** False if the planner can answer at once, without a thread. */
export function needsSearch({ rules, played = [], pinned = [], published }: LeagueRequest): boolean {
  return rules.length > 0 || played.length > 0 || pinned.length > 0 || published !== undefined;
}

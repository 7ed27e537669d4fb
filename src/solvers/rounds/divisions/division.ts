import { itemAt } from "../../../base/lists.js";
import { fewestBreaks, measure } from "../../../schedule/measure.js";
import { type Plan, roundsPerLeg } from "../../../schedule/plan.js";
import { fewestShortBreaks } from "../../../schedule/short.js";
import type { PlanRequest } from "../request.js";
import { fewestRounds, isCompletion, mostRounds } from "../rounds.js";
import type { Rule } from "../rules/kinds.js";
import type { LeagueRequest } from "./request.js";
import { type Roster, withoutEmptyEnd } from "./roster.js";
import { EVERY_ROUND, ruleInOwnRounds, type Timing } from "./timing.js";

/** One division as a request of its own, with its own team numbers and the rules that concern it alone. */
export interface Division extends PlanRequest {
  /** The division's index in the league. */
  id: number;
  /** For each of the division's rules, the index of that rule in the league's rules. */
  ruleIds: number[];
  /** The number of rounds, if the division plays less than a whole leg. */
  shortRounds?: number;
  /** Where its rounds fall among the league's. Its games and rules count its own rounds. */
  timing: Timing;
  /** Set where the search may choose the delay. `statedRules` has the rules in the league's rounds, by their ids. */
  choice?: { delays: number[]; statedRules: Map<number, Rule<number>> };
}

/** The divisions as if each played every round of the league. `timedClustersOf` gives them their real timing. */
export function divisionsOf(league: LeagueRequest, roster: Roster): Division[] {
  const { divisions: _divisions, roundCount, ...common } = league;
  const played = league.played && roster.splitPlan(league.played);
  const pinned = league.pinned && roster.splitGames(league.pinned);
  const current = league.current && roster.splitPlan(league.current).map(withoutEmptyEnd);
  const published = league.published && roster.splitPlan(league.published).map(withoutEmptyEnd);
  return roster.divisions.map(({ length: teamCount }, id) => {
    const shortRounds = roundCount !== undefined && roundCount < roundsPerLeg(teamCount) ? roundCount : undefined;
    const division: Division = {
      ...common,
      id,
      teamCount,
      shortRounds,
      timing: EVERY_ROUND,
      rules: [],
      ruleIds: [],
      played: played && playedWithin(itemAt(played, id), teamCount, league.legs),
      pinned: pinned?.[id],
      current: current?.[id],
      published: published?.[id],
    };
    if (league.rules.length === 0) return division;
    const own = league.rules.flatMap((rule, ruleId) => {
      const within = roster.ruleWithin(id, rule);
      return within ? [{ rule: within, ruleId }] : [];
    });
    return { ...division, rules: own.map(({ rule }) => rule), ruleIds: own.map(({ ruleId }) => ruleId) };
  });
}

/** A division that has finished takes no part in the rounds that the larger ones went on to play. */
function playedWithin(played: Plan, teamCount: number, legs: number): Plan {
  const finished = played.flat().length === (legs * teamCount * (teamCount - 1)) / 2;
  return finished ? withoutEmptyEnd(played) : played;
}

/** The division once its delay is chosen. */
export function withDelay(division: Division, delay: number): Division {
  const { choice, ...rest } = division;
  if (!choice) return division;
  const chosen = { ...rest, timing: { ...rest.timing, delay } };
  const rules = chosen.ruleIds.flatMap((ruleId) => choice.statedRules.get(ruleId) ?? []);
  return { ...chosen, rules: rules.map((rule) => ruleInOwnRounds(rule, chosen)) };
}

export const delaysOf = ({ choice, timing }: Division): number[] => choice?.delays ?? [timing.delay];

/** The request as the planner of a single table takes it. */
export function requestOf(division: Division): PlanRequest {
  const {
    id: _id,
    ruleIds: _ruleIds,
    shortRounds: _shortRounds,
    timing: _timing,
    choice: _choice,
    ...request
  } = division;
  return request;
}

export function isShort({ shortRounds }: Division): boolean {
  return shortRounds !== undefined;
}

/** Whether later legs repeat the first in the return order. */
export function isRegular(division: Division): boolean {
  return !isShort(division) && !isCompletion(division);
}

/** Whether any game has its round and host already. */
export function hasFixedGames({ played = [], pinned = [] }: Division): boolean {
  return played.length > 0 || pinned.length > 0;
}

export function fewestRoundsOf(division: Division): number {
  const { shortRounds, played = [] } = division;
  return shortRounds === undefined ? fewestRounds(division) : Math.max(shortRounds, played.length);
}

export function mostRoundsOf(division: Division): number {
  return isShort(division) ? fewestRoundsOf(division) : mostRounds(division);
}

export function fewestBreaksOf(division: Division): number {
  const { teamCount, shortRounds, played = [] } = division;
  if (isCompletion(division)) return measure(teamCount, played).breaks;
  return shortRounds === undefined ? fewestBreaks(division) : fewestShortBreaks(teamCount, shortRounds);
}

// Where a division's own rounds fall among the league's. The searches see only own rounds, and users only the league's.
import { range } from "../../../base/lists.js";
import { type Plan, roundsPerLeg, type SeasonShape } from "../../../schedule/plan.js";
import type { PlanRequest } from "../request.js";
import { isPublishedInOrder, regularRoundCount } from "../rounds.js";
import type { Rule } from "../rules/kinds.js";

export interface Timing {
  /** How many rounds the division sits out before its first. */
  delay: number;
  /** How many it sits out between two legs. */
  pause: number;
}

type TimedShape = SeasonShape & { timing: Timing };

export const EVERY_ROUND: Timing = { delay: 0, pause: 0 };
/** Stands in a rule for a round that the division sits out. Nobody plays in it, since it is beyond any season's end. */
const SAT_OUT = 50_000;

export function leagueRoundOf(ownRound: number, { teamCount, legs, timing }: TimedShape): number {
  const legsBefore = Math.min(legs - 1, Math.floor((ownRound - 1) / roundsPerLeg(teamCount)));
  return ownRound + timing.delay + timing.pause * legsBefore;
}

/** How many of the league's rounds up to this one are the division's own. */
function countOwnRounds(leagueRound: number, { teamCount, legs, timing }: TimedShape): number {
  const perLeg = roundsPerLeg(teamCount);
  const sinceStart = Math.max(0, leagueRound - timing.delay);
  const legsBefore = Math.min(legs - 1, Math.floor(sinceStart / (perLeg + timing.pause)));
  const inLeg = sinceStart - legsBefore * (perLeg + timing.pause);
  return legsBefore * perLeg + (legsBefore < legs - 1 ? Math.min(inLeg, perLeg) : inLeg);
}

/** Undefined if the division sits the round out. */
export function ownRoundOf(leagueRound: number, shape: TimedShape): number | undefined {
  const count = countOwnRounds(leagueRound, shape);
  return count > countOwnRounds(leagueRound - 1, shape) ? count : undefined;
}

const sitsOut = ({ timing }: TimedShape): boolean => timing.delay + timing.pause > 0;

export function inOwnRounds(plan: Plan, shape: TimedShape): Plan {
  return sitsOut(shape) ? plan.filter((_, index) => ownRoundOf(index + 1, shape)) : plan;
}

export function inLeagueRounds(plan: Plan, shape: TimedShape): Plan {
  if (!sitsOut(shape)) return plan;
  return range(1, leagueRoundOf(plan.length, shape)).map((round) => plan[(ownRoundOf(round, shape) ?? 0) - 1] ?? []);
}

/** A round that is sat out and has passed asks nothing, and is left out. */
export function ruleInOwnRounds(rule: Rule<number>, shape: TimedShape, firstOpenRound = 1): Rule<number> {
  if (!("rounds" in rule) || !sitsOut(shape)) return rule;
  const rounds = rule.rounds.flatMap((round) => ownRoundOf(round, shape) ?? (round < firstOpenRound ? [] : SAT_OUT));
  return { ...rule, rounds: [...new Set(rounds)] };
}

/** Whether a regular season with this timing can have these games, which are given in the league's rounds. */
export function fitsTiming(plan: Plan, shape: TimedShape): boolean {
  if (plan.some((games, index) => games.length > 0 && !ownRoundOf(index + 1, shape))) return false;
  return isPublishedInOrder({ ...shape, published: inOwnRounds(plan, shape) });
}

/** The timings under which a division could have its first game where the plan has it, those with short pauses first. */
export function* timingsAround(plan: Plan, { teamCount, legs }: SeasonShape): Generator<Timing> {
  const perLeg = roundsPerLeg(teamCount);
  const first = plan.findIndex((games) => games.length > 0);
  for (const pause of range(0, legs > 1 ? Math.max(0, plan.length - perLeg) : 0))
    for (const delay of range(Math.max(0, first + 1 - perLeg), first)) yield { delay, pause };
}

/**
 * Reads the timing from a division's season, which ends with its last game and may lack a late entry's games. A season
 * that fits none is free to use every round from its beginning.
 */
export function timingOf(plan: Plan, shape: SeasonShape): Timing {
  if (plan.every((games) => games.length > 0)) return EVERY_ROUND;
  for (const timing of timingsAround(plan, shape)) if (fitsTiming(plan, { ...shape, timing })) return timing;
  const first = plan.findIndex((games) => games.length > 0);
  return { delay: Math.max(0, Math.min(first, plan.length - regularRoundCount(shape))), pause: 0 };
}

/** The division's season without the rounds that it sits out. */
export function withoutSatOutRounds(plan: Plan, shape: SeasonShape): Plan {
  return inOwnRounds(plan, { ...shape, timing: timingOf(plan, shape) });
}

/** The request in the division's own rounds. None of its games may be in a round that is sat out. */
export function requestInOwnRounds<Request extends PlanRequest>(request: Request, timing: Timing): Request {
  const { played, pinned, published, current, rules, firstOpenRound = 1 } = request;
  const shape = { ...request, timing };
  return {
    ...request,
    played: played && inOwnRounds(played, shape),
    pinned: pinned?.map((pin) => ({ ...pin, round: countOwnRounds(pin.round, shape) })),
    published: published && inOwnRounds(published, shape),
    current: current && withoutSatOutRounds(current, request),
    rules: rules.map((rule) => ruleInOwnRounds(rule, shape, firstOpenRound)),
    firstOpenRound: countOwnRounds(firstOpenRound - 1, shape) + 1,
  };
}

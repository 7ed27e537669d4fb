// A plain completion saves breaks by playing each return game right after the first. This file keeps the legs apart.
import { range } from "../../base/lists.js";
import { mostMeetings } from "../../schedule/measure.js";
import type { PlanOutcome, PlanRequest, Solve } from "./request.js";
import { gamesOf, isPublishedInOrder, pinsOf, regularRoundCount } from "./rounds.js";
import { roundsOf } from "./rules/kinds.js";
import { MAX_PLANNED_TEAMS } from "./validate.js";

/** Plans a regular season if the played rounds can open one, and otherwise any completion in the fewest rounds. */
export async function keepingReturnOrder(request: PlanRequest, solve: Solve): Promise<PlanOutcome> {
  const { played = [], legs, teamCount, rules, timeLimitMs } = request;
  const named = [played.length, ...rules.flatMap(roundsOf), ...pinsOf(request).map(({ round }) => round)];
  const fits = named.every((round) => round <= regularRoundCount(request));
  const full = played.length > 0 && played.every((games) => games.length === Math.floor(teamCount / 2));
  if (legs === 1 || !full || teamCount > MAX_PLANNED_TEAMS || !fits || !isPublishedInOrder(request))
    return solve(request);

  const started = performance.now();
  const pinned = [...gamesOf(played), ...pinsOf(request)];
  const regular = await solve({ ...request, played: [], pinned, timeLimitMs: timeLimitMs * 0.6 });
  if (!("plan" in regular))
    return solve({ ...request, timeLimitMs: Math.max(timeLimitMs * 0.4, timeLimitMs - (performance.now() - started)) });
  return { ...regular, plan: [...played, ...regular.plan.slice(played.length)] };
}

/**
 * Finishes each leg before the next begins, which may take a round more. Rules and pins need the season as a whole. So
 * does a published season, whose later legs would all move if the first one grew.
 */
export async function legByLeg(request: PlanRequest, solve: Solve): Promise<PlanOutcome> {
  const { played = [], rules, timeLimitMs } = request;
  const stages = range(mostMeetings(played.flat()).count, request.legs);
  const isWhole = rules.length > 0 || pinsOf(request).length > 0 || request.published !== undefined;
  if (stages.length < 2 || played.length === 0 || isWhole) return solve(request);
  let outcome: PlanOutcome = { status: "undecided" };
  for (const legs of stages) {
    outcome = await solve({
      ...request,
      legs,
      played: "plan" in outcome ? outcome.plan : played,
      timeLimitMs: timeLimitMs / stages.length,
    });
    if (!("plan" in outcome)) return outcome;
  }
  return "plan" in outcome ? { ...outcome, status: "best-found", lowerBound: 0 } : outcome;
}

import { itemAt } from "../../../base/lists.js";
import type { Plan } from "../../../schedule/plan.js";
import { shortPlan } from "../../../schedule/short.js";
import { readyOutcome } from "../planner.js";
import type { PlanOutcome, Solve } from "../request.js";
import { gamesOf, pinsOf } from "../rounds.js";
import { type ClusterOutcome, clusterOutcomeOf } from "../search/findings.js";
import { searchInThreads } from "../search/threads.js";
import { seasonFaults } from "./check.js";
import type { Cluster } from "./cluster.js";
import { type Division, fewestBreaksOf, isRegular, isShort, requestOf } from "./division.js";
import { needsSearch } from "./request.js";
import { isBlank, knownPlan, standingPlan } from "./starts.js";

/** The share of a cluster's time for the divisions that must first be planned alone. */
const SHARE_FOR_STARTS = 0.4;
/** The share of the remaining time for plans that keep the return order after played rounds. */
const SHARE_FOR_RETURN_ORDER = 0.6;

export async function planCluster(cluster: Cluster, timeLimitMs: number, solve: Solve): Promise<ClusterOutcome> {
  const division = itemAt(cluster.divisions, 0);
  if (cluster.divisions.length > 1) return planTogether(cluster, timeLimitMs, solve);
  // What happens in one division is no reason to replan another.
  const standing = standingPlan(division);
  if (standing) return forCluster(division, readyOutcome(division, standing));
  if (division.shortRounds === undefined)
    return forCluster(division, await solve({ ...requestOf(division), timeLimitMs }));
  if (needsSearch(division)) return search(cluster, [], timeLimitMs);
  const plan = shortPlan(division.teamCount, division.shortRounds);
  return forCluster(division, readyOutcome(division, plan, fewestBreaksOf(division)));
}

async function search(cluster: Cluster, starts: (Plan | undefined)[], timeLimitMs: number): Promise<ClusterOutcome> {
  return clusterOutcomeOf(await searchInThreads({ cluster, starts }, timeLimitMs));
}

/** Turns the outcome for a division as one table into that of its cluster. */
function forCluster(division: Division, outcome: PlanOutcome): ClusterOutcome {
  if ("plan" in outcome)
    return {
      status: outcome.status,
      plans: [outcome.plan],
      delays: [division.timing.delay],
      lowerBound: outcome.lowerBound,
    };
  if (outcome.status === "undecided") return outcome;
  return { ...outcome, conflict: outcome.conflict.map((index) => itemAt(division.ruleIds, index)) };
}

async function planTogether(cluster: Cluster, timeLimitMs: number, solve: Solve): Promise<ClusterOutcome> {
  const started = performance.now();
  const timeLeft = (atLeast: number): number => Math.max(atLeast, timeLimitMs - (performance.now() - started));
  const unplanned = cluster.divisions.filter((one) => !isShort(one) && !isBlank(one) && !knownPlan(one));
  const starts: (Plan | undefined)[] = [];
  for (const division of cluster.divisions) {
    if (!unplanned.includes(division)) {
      starts.push(knownPlan(division));
      continue;
    }
    const share = (SHARE_FOR_STARTS * timeLimitMs) / unplanned.length;
    const alone = await solve({ ...requestOf(division), rules: [], timeLimitMs: share });
    // A completion that ran out of time can still be constructed in the search's own thread.
    if (alone.status === "impossible" || (alone.status === "undecided" && isRegular(division))) return alone;
    starts.push("plan" in alone ? alone.plan : undefined);
  }
  const rest = timeLeft((1 - SHARE_FOR_STARTS) * timeLimitMs);
  const divisions = cluster.divisions.map((division, index) => inReturnOrder(division, starts[index]));
  if (divisions.every((division, index) => division === cluster.divisions[index])) {
    return search(cluster, starts, rest);
  }
  const regular = await search({ ...cluster, divisions }, starts, SHARE_FOR_RETURN_ORDER * rest);
  if ("plans" in regular) return regular;
  return search(cluster, starts, timeLeft((1 - SHARE_FOR_RETURN_ORDER) * rest));
}

/** Played rounds that open a regular season count as pinned games, which keeps the legs apart. */
function inReturnOrder(division: Division, start: Plan | undefined): Division {
  const { played = [], legs } = division;
  if (!start || legs === 1 || played.length === 0) return division;
  const regular = { ...division, played: [], pinned: [...gamesOf(played), ...pinsOf(division)] };
  return isRegular(regular) && seasonFaults(regular, start).length === 0 ? regular : division;
}

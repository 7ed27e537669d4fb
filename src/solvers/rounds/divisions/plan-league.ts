import { itemAt } from "../../../base/lists.js";
import { measure } from "../../../schedule/measure.js";
import type { Plan } from "../../../schedule/plan.js";
import { changedGames } from "../check.js";
import type { PlanOutcome, Solve } from "../request.js";
import type { ClusterPlan } from "../search/findings.js";
import { brokenLeagueRules } from "./check.js";
import { type Cluster, fewestClusterBreaks, ruleIdsOf, withDelays } from "./cluster.js";
import { timedClustersOf } from "./district.js";
import { planCluster } from "./plan-cluster.js";
import { isOneFullSeason, type LeagueRequest, needsSearch } from "./request.js";
import { Roster } from "./roster.js";
import { inLeagueRounds, type Timing } from "./timing.js";
import { validateShape } from "./validate.js";

/** Plans all divisions of a league. `solve` plans one full season that has no link to another. */
export async function planLeague(request: LeagueRequest, solve: Solve): Promise<PlanOutcome> {
  if (isOneFullSeason(request)) return solve(request);
  validateShape(request);
  const roster = new Roster(request);
  // The smallest clusters go first, so that the time they leave goes to the largest.
  const clusters = timedClustersOf(request, roster).sort((one, other) => weightOf(one) - weightOf(other));
  const wholeWeight = clusters.reduce((sum, cluster) => sum + weightOf(cluster), 0);
  const deadline = performance.now() + request.timeLimitMs;
  let weightLeft = wholeWeight;
  const plans: Plan[] = [];
  const timings: Timing[] = [];
  const found: ClusterPlan[] = [];
  for (const cluster of clusters) {
    const weight = weightOf(cluster);
    // Waiting behind other leagues' searches must not use up a cluster's own share.
    const timePerWeight = Math.max(request.timeLimitMs / wholeWeight, (deadline - performance.now()) / weightLeft);
    const outcome = await planCluster(cluster, weight ? weight * timePerWeight : request.timeLimitMs, solve);
    if (outcome.status === "impossible") return outcome;
    weightLeft -= weight;
    // A later cluster may still show that there is no plan at all.
    if (outcome.status === "undecided") continue;
    found.push(outcome);
    for (const [index, division] of withDelays(cluster, outcome.delays).divisions.entries()) {
      plans[division.id] = inLeagueRounds(itemAt(outcome.plans, index), division);
      timings[division.id] = division.timing;
    }
  }
  if (found.length < clusters.length) return { status: "undecided" };

  const plan = roster.mergePlans(plans);
  const brokenWishes = brokenLeagueRules(request, plan, timings);
  if (brokenWishes.some((index) => !request.rules[index]?.wish)) throw new Error("The divisions' plans break a rule");
  const addsUp = brokenWishes.length === 0 || !shareWishes(clusters);
  const bounds = addsUp ? found.map(({ lowerBound }) => lowerBound) : clusters.map(fewestClusterBreaks);
  return {
    status: addsUp && found.every(({ status }) => status === "optimal") ? "optimal" : "best-found",
    plan,
    breaks: measure(request.teamCount, plan).breaks,
    lowerBound: bounds.reduce((sum, bound) => sum + bound, 0),
    brokenWishes,
    ...(request.published && { changed: changedGames(request.published, plan) }),
  };
}

/** A cluster's share of the time limit grows with its teams, and is zero if it needs no search. */
function weightOf({ divisions }: Cluster): number {
  const isInstant = divisions.length === 1 && !divisions.some(needsSearch);
  return isInstant ? 0 : divisions.reduce((sum, { teamCount }) => sum + teamCount, 0);
}

/** A wish counts once for the league. If several clusters weigh it, their optima need not add up to the league's. */
function shareWishes(clusters: Cluster[]): boolean {
  const wishes = clusters.flatMap((cluster) => ruleIdsOf(cluster, "wishes"));
  return new Set(wishes).size < wishes.length;
}

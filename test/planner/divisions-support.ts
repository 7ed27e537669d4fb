import { expect } from "vitest";
import { range } from "../../src/base/lists.js";
import { pairKey, restingIn } from "../../src/schedule/plan.js";
import { planFaults } from "../../src/solvers/rounds/check.js";
import { withDelays } from "../../src/solvers/rounds/divisions/cluster.js";
import { timedClustersOf } from "../../src/solvers/rounds/divisions/district.js";
import { brokenLeagueRules, planLeague } from "../../src/solvers/rounds/divisions/index.js";
import { Roster, withoutEmptyEnd } from "../../src/solvers/rounds/divisions/roster.js";
import { searchCluster } from "../../src/solvers/rounds/divisions/search.js";
import { inLeagueRounds, withoutSatOutRounds } from "../../src/solvers/rounds/divisions/timing.js";
import { Planner } from "../../src/solvers/rounds/planner.js";
import { keepingReturnOrder } from "../../src/solvers/rounds/return-legs.js";
import { clusterOutcomeOf } from "../../src/solvers/rounds/search/findings.js";
import { SearchRecord } from "../../src/solvers/rounds/search/record.js";
import { requestOf } from "./support.js";

export function leagueOf(sizes, more = {}) {
  let teamCount = 0;
  const divisions = sizes.map((size) => range(1, size).map(() => teamCount++));
  return requestOf(teamCount, { divisions, ...more });
}

export const hall = (...teams) => ({ kind: "shared-venue", teams });
export const closed = (team, ...rounds) => ({ kind: "venue-unavailable", team, rounds });
export const mustHost = (team, ...rounds) => ({ kind: "must-host", team, rounds });

/** The search in this thread, for a league whose divisions are all joined. That saves a worker for each small case. */
export async function searched(request) {
  const roster = new Roster(request);
  const [cluster] = timedClustersOf(request, roster);
  const record = new SearchRecord(cluster);
  await searchCluster(record);
  const outcome = clusterOutcomeOf(record.findings);
  if (!outcome.plans) return outcome;
  const { divisions } = withDelays(cluster, outcome.delays);
  return { ...outcome, plan: roster.mergePlans(outcome.plans.map((plan, id) => inLeagueRounds(plan, divisions[id]))) };
}

export const planner = new Planner();
export const planned = (request) =>
  planLeague(request, (one) => keepingReturnOrder(one, (attempt) => planner.plan(attempt)));
export const plansOf = (request, plan) => new Roster(request).splitPlan(plan).map(withoutEmptyEnd);

export function expectValid(request, plan) {
  expect(brokenLeagueRules(request, plan)).toEqual([]);
  for (const [index, own] of plansOf(request, plan).entries()) {
    const shape = requestOf(request.divisions[index].length, { legs: request.legs, returnOrder: request.returnOrder });
    expect(planFaults(shape, withoutSatOutRounds(own, shape))).toEqual([]);
  }
}

export function expectShort(plan, teamCount, roundCount, played = 0) {
  const rests = plan.flatMap((games) => restingIn(games, teamCount));
  expect(plan.slice(played).map(({ length }) => length)).toEqual(
    range(played + 1, roundCount).map(() => teamCount >> 1),
  );
  expect(new Set(plan.flat().map(pairKey)).size).toBe(plan.flat().length);
  for (const team of plan.slice(played).flatMap((games) => restingIn(games, teamCount))) {
    expect(rests.filter((other) => other === team)).toHaveLength(1);
  }
}

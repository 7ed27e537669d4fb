import { expect } from "vitest";
import { range } from "../../src/base/lists.js";
import { pairKey, restingIn } from "../../src/schedule/plan.js";
import { planFaults } from "../../src/solvers/rounds/check.js";
import { clustersOf, linksOf } from "../../src/solvers/rounds/divisions/cluster.js";
import { divisionsOf } from "../../src/solvers/rounds/divisions/division.js";
import { brokenLeagueRules, planLeague } from "../../src/solvers/rounds/divisions/index.js";
import { Roster, withoutEmptyEnd } from "../../src/solvers/rounds/divisions/roster.js";
import { searchCluster } from "../../src/solvers/rounds/divisions/search.js";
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
  const [cluster] = clustersOf({ divisions: divisionsOf(request, roster), links: linksOf(request.rules, roster) });
  const record = new SearchRecord(cluster);
  await searchCluster(record);
  const outcome = clusterOutcomeOf(record.findings);
  return outcome.plans ? { ...outcome, plan: roster.mergePlans(outcome.plans) } : outcome;
}

export const planner = new Planner();
export const planned = (request) =>
  planLeague(request, (one) => keepingReturnOrder(one, (attempt) => planner.plan(attempt)));
export const plansOf = (request, plan) => new Roster(request).splitPlan(plan).map(withoutEmptyEnd);

export function expectValid(request, plan) {
  expect(brokenLeagueRules(request, plan)).toEqual([]);
  for (const [index, own] of plansOf(request, plan).entries()) {
    expect(planFaults(requestOf(request.divisions[index].length, { legs: request.legs }), own)).toEqual([]);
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

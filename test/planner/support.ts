import { range, shuffled } from "../../src/base/lists.js";
import { canonicalLeg } from "../../src/schedule/canonical.js";
import { withReturnLegs } from "../../src/schedule/legs.js";
import { swapped } from "../../src/schedule/plan.js";
import { oneTable } from "../../src/solvers/rounds/divisions/cluster.js";
import { RULE_KINDS } from "../../src/solvers/rounds/rules/index.js";
import { NO_COST, outcomeOf } from "../../src/solvers/rounds/search/findings.js";
import { proveTable } from "../../src/solvers/rounds/search/prover.js";
import { SearchRecord } from "../../src/solvers/rounds/search/record.js";

export const requestOf = (teamCount, more = {}) => ({
  teamCount,
  legs: 1,
  returnOrder: "mirrored",
  rules: [],
  timeLimitMs: 50_000,
  ...more,
});

/** "0-1 2-3 | 2-0 1-3", home first. */
export const planOf = (text) =>
  text
    .split("|")
    .map((round) => [...round.matchAll(/(\d+)-(\d+)/g)].map(([, home, away]) => ({ home: +home, away: +away })));

export const pinsFrom = (plan) => plan.flatMap((games, index) => games.map((game) => ({ ...game, round: index + 1 })));

export const recordOf = (request, report) => new SearchRecord(oneTable(request), report);
export const costOf = (wishes, changes, breaks) => ({ ...NO_COST, wishes, changes, breaks });

/** The prover in this thread, which saves starting a worker for each of many small cases. */
export async function proven(request) {
  const record = recordOf(request);
  await proveTable(record);
  return outcomeOf(record.findings, request);
}

export function randomPlan({ teamCount, legs, returnOrder }, random) {
  const seats = shuffled(range(0, teamCount - 1), random);
  const leg = shuffled(canonicalLeg(teamCount), random).map((games) =>
    games
      .map(({ home, away }) => ({ home: seats[home], away: seats[away] }))
      .map((game) => (random(4) ? game : swapped(game))),
  );
  return withReturnLegs(leg, legs, returnOrder);
}

export function randomRule(teamCount, roundCount, random) {
  const kinds = RULE_KINDS.filter((kind) => kind !== "rest" || teamCount % 2 === 1);
  const kind = kinds[random(kinds.length)];
  const team = random(teamCount);
  const teams = shuffled(range(0, teamCount - 1), random).slice(0, 2 + random(3));
  const rounds = shuffled(range(1, roundCount), random).slice(0, 1 + random(3));
  const fields = {
    "shared-venue": { teams: teams.slice(0, 2) },
    region: { teams, maxHome: 1 + random(2) },
    "venue-unavailable": { team, rounds },
    "must-host": { team, rounds },
    rest: { team, rounds: rounds.slice(0, 1) },
    "meet-in": { teams, rounds },
    "meet-first": { teams },
    "keep-apart": { teams, rounds },
    "top-games-late": random(2) ? { teams } : { teams, lastRounds: 1 + random(roundCount + 1) },
    "spread-top-games": { teams },
    "max-run": { games: 1 + random(4) },
  };
  return { kind, ...fields[kind] };
}

export const workerOf = (code) => new URL(`data:text/javascript,${encodeURIComponent(code)}`);
export const WITH_RULES = requestOf(10, {
  legs: 2,
  rules: [
    { kind: "shared-venue", teams: [0, 1] },
    { kind: "must-host", team: 2, rounds: [2, 3, 4] },
    { kind: "meet-in", teams: [3, 4, 5], rounds: [1, 2, 3] },
  ],
});

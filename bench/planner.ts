import { cpus } from "node:os";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { itemAt, range } from "../dist/src/base/lists.js";
import { annealedPlan } from "../dist/src/planner/annealing.js";
import { brokenRules, planFaults } from "../dist/src/planner/check.js";
import { Planner } from "../dist/src/planner/planner.js";
import type { PlanRequest } from "../dist/src/planner/request.js";
import { plainPlan } from "../dist/src/schedule/canonical.js";
import type { SeasonShape } from "../dist/src/schedule/plan.js";
import { generatedLeague } from "./planner-leagues.js";

const TEAM_COUNTS = [...range(7, 20), 24, 25, 28, 31, 32];
const RULE_COUNTS = [5, 25, 60];
const SEASONS: Omit<SeasonShape, "teamCount">[] = [
  { legs: 2, returnOrder: "mirrored" },
  { legs: 1, returnOrder: "mirrored" },
  { legs: 2, returnOrder: "rotated" },
  { legs: 2, returnOrder: "mirrored" },
  { legs: 1, returnOrder: "mirrored" },
  { legs: 3, returnOrder: "mirrored" },
  { legs: 4, returnOrder: "rotated" },
];
const SMALL = 20;
const SEATING_TRIES = 3;
const SEATING_STEPS = 100_000;

/** Another first seed gives other leagues: `npx tsx bench/planner.ts 1000`. */
const firstSeed = Number(process.argv[2]) || 1;
const leagues = TEAM_COUNTS.flatMap((teamCount) => RULE_COUNTS.map((ruleCount) => ({ teamCount, ruleCount }))).map(
  ({ teamCount, ruleCount }, index) =>
    generatedLeague({ teamCount, ...itemAt(SEASONS, index % SEASONS.length) }, ruleCount, firstSeed + index),
);

/** The kinds of the rules left broken by the best assignment of teams to the canonical plan that annealing finds. */
function brokenByTradition(request: PlanRequest): string[] {
  const tries = range(1, SEATING_TRIES).map((seed) =>
    brokenRules(
      request,
      annealedPlan(request, plainPlan(request), { aim: "seat", steps: SEATING_STEPS, seed, keepVenues: true }),
    ),
  );
  const fewest = itemAt(
    tries.sort((one, other) => one.length - other.length),
    0,
  );
  return fewest.map((index) => itemAt(request.rules, index).kind);
}

function tally(kinds: string[]): string {
  const counts = [...new Set(kinds)].map((kind) => `${kinds.filter((other) => other === kind).length} ${kind}`);
  return counts.join(", ") || "none";
}

function printRow(cells: (string | number)[]): void {
  const widths = [5, 11, 5, 7, 10, 6, 5];
  console.log(cells.map((cell, column) => String(cell).padStart(widths[column] ?? 0)).join("  "));
}

console.log(`Planner: Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`);
printRow(["teams", "legs", "rules", "ms", "status", "breaks", "bound", "rules the traditional method breaks"]);
const planner = new Planner();
const results = [];
for (const request of leagues) {
  const stalls = monitorEventLoopDelay({ resolution: 1 });
  stalls.enable();
  const start = performance.now();
  const outcome = await planner.plan(request);
  const ms = Math.round(performance.now() - start);
  stalls.disable();
  const found = "plan" in outcome ? outcome : undefined;
  const broken = brokenByTradition(request);
  const { teamCount, legs, returnOrder, rules } = request;
  const season = legs > 1 ? `${legs} ${returnOrder}` : "1";
  printRow([
    teamCount,
    season,
    rules.length,
    ms,
    outcome.status,
    found?.breaks ?? "",
    found?.lowerBound ?? "",
    tally(broken),
  ]);
  results.push({
    small: teamCount <= SMALL,
    ms,
    stallMs: stalls.max / 1e6,
    valid: found !== undefined && planFaults(request, found.plan).length === 0,
    proven: outcome.status === "optimal",
    traditionHolds: broken.length === 0,
  });
}
await planner.close();

for (const small of [true, false]) {
  const group = results.filter((result) => result.small === small);
  const share = (field: "valid" | "proven" | "traditionHolds") =>
    `${group.filter((result) => result[field]).length}/${group.length}`;
  const times = group.map(({ ms }) => ms).sort((one, other) => one - other);
  console.log(
    `${small ? "Up to" : "Over"} ${SMALL} teams: valid ${share("valid")}, proven ${share("proven")},`,
    `median ${times[times.length >> 1]} ms, slowest ${times.at(-1)} ms; traditional method valid ${share("traditionHolds")}`,
  );
}
console.log(`Peak memory of the process: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
console.log(`Longest stall of the main thread: ${Math.max(...results.map(({ stallMs }) => stallMs)).toFixed(0)} ms`);

import { monitorEventLoopDelay } from "node:perf_hooks";
import { itemAt, range } from "../dist/src/base/lists.js";
import { seededRandom } from "../dist/src/base/random.js";
import { plainPlan } from "../dist/src/schedule/canonical.js";
import type { SeasonShape } from "../dist/src/schedule/plan.js";
import { annealedTable } from "../dist/src/solvers/rounds/annealing/annealing.js";
import { brokenRules, changedGames, planFaults } from "../dist/src/solvers/rounds/check.js";
import { Planner } from "../dist/src/solvers/rounds/planner.js";
import type { FoundPlan, PlanRequest } from "../dist/src/solvers/rounds/request.js";
import { generatedLeague } from "./planner-leagues.js";
import { generatedReplans } from "./planner-replans.js";
import { printHeadings, printPeakMemory } from "./print.js";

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
/** A plan this near its bound is as good as proven for a league. */
const NEAR_BOUND = 2;
/** Any plan will do for the comparison, proven or not. */
const AFRESH_LIMIT_MS = 2000;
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
      annealedTable(request, plainPlan(request), { aim: "seat", steps: SEATING_STEPS, random: seededRandom(seed) }),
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

const seasonLabel = ({ legs, returnOrder }: SeasonShape): string => (legs > 1 ? `${legs} ${returnOrder}` : "1");

interface Trial {
  ms: number;
  status: string;
  /** Only a plan that passes the checker. */
  found?: FoundPlan;
}

const planner = new Planner();
let longestStallMs = 0;

async function runTrial(request: PlanRequest): Promise<Trial> {
  const stalls = monitorEventLoopDelay({ resolution: 1 });
  stalls.enable();
  const start = performance.now();
  const outcome = await planner.plan(request);
  const ms = Math.round(performance.now() - start);
  stalls.disable();
  longestStallMs = Math.max(longestStallMs, stalls.max / 1e6);
  const isValid = "plan" in outcome && planFaults(request, outcome.plan).length === 0;
  return { ms, status: outcome.status, found: isValid ? outcome : undefined };
}

function share<Item>(items: Item[], holds: (item: Item) => unknown): string {
  return `${items.filter(holds).length}/${items.length}`;
}

function summarise(trials: Trial[]): string {
  const times = trials.map(({ ms }) => ms).sort((one, other) => one - other);
  const [valid, proven] = [share(trials, ({ found }) => found), share(trials, ({ status }) => status === "optimal")];
  return `valid ${valid}, proven ${proven}, median ${times[times.length >> 1]} ms, slowest ${times.at(-1)} ms`;
}

async function benchLeagues(): Promise<void> {
  const printRow = printHeadings([
    "teams",
    "      legs",
    "rules",
    "   ms",
    "    status",
    "breaks",
    "bound",
    "rules the traditional method breaks",
  ]);
  const trials = [];
  for (const request of leagues) {
    const trial = await runTrial(request);
    const { ms, status, found } = trial;
    const broken = brokenByTradition(request);
    const league = [request.teamCount, seasonLabel(request), request.rules.length];
    printRow([...league, ms, status, found?.breaks ?? "", found?.lowerBound ?? "", tally(broken)]);
    trials.push({ ...trial, small: request.teamCount <= SMALL, traditionHolds: broken.length === 0 });
  }
  for (const small of [true, false]) {
    const group = trials.filter((trial) => trial.small === small);
    const near = share(group, ({ found }) => found && found.breaks - found.lowerBound <= NEAR_BOUND);
    console.log(
      `${small ? "Up to" : "Over"} ${SMALL} teams: ${summarise(group)}; within ${NEAR_BOUND} breaks of the bound ${near};`,
      `traditional method valid ${share(group, ({ traditionHolds }) => traditionHolds)}`,
    );
  }
}

/** `afresh` is how many games change where the planner is not told of the published season. */
async function benchReplans(): Promise<void> {
  const printRow = printHeadings([
    "   replan after",
    "teams",
    "      legs",
    "   ms",
    "    status",
    "changed",
    "breaks",
    "afresh",
  ]);
  const trials = [];
  for (const { cause, request } of generatedReplans(firstSeed)) {
    const trial = await runTrial(request);
    const { ms, status, found } = trial;
    const { published = [], ...unpublished } = request;
    const afresh = await planner.plan({ ...unpublished, timeLimitMs: AFRESH_LIMIT_MS });
    const changedAfresh = "plan" in afresh ? changedGames(published, afresh.plan) : "";
    const league = [cause, request.teamCount, seasonLabel(request)];
    printRow([...league, ms, status, found?.changed ?? "", found?.breaks ?? "", changedAfresh]);
    trials.push(trial);
  }
  console.log(`Replans: ${summarise(trials)}`);
}

await benchLeagues();
await benchReplans();
await planner.close();
printPeakMemory();
console.log(`Longest stall of the main thread: ${longestStallMs.toFixed(0)} ms`);

// The exact searches. They never read a clock, so a search that finishes in time always gives the same plan.
//
// A table starts from `firstPlan`, which is optimal if it keeps every rule and wish with the fewest breaks that any
// season has. Otherwise clingo raises a lower bound by core-guided search, until the bound meets that plan or clingo
// finds a better one. Each length of season is tried in turn, so "impossible" means that no plan of `fewestRounds` to
// `mostRounds` exists.
import { itemAt, range } from "../../../base/lists.js";
import {
  aimsProgram,
  EVERYTHING_HOLDS,
  FEWEST_BROKEN_WISHES,
  fitsSolver,
  RULES_HOLD,
  solveSeasons,
} from "../clingo/cluster-program.js";
import {
  breakProgram,
  breaksTakenAsGiven,
  changeProgram,
  fact,
  hintProgram,
  pairedProgram,
  readModel,
  symmetryProgram,
} from "../clingo/program.js";
import { CORE_GUIDED, FOLLOW_HINTS } from "../clingo/solver.js";
import { breakStepOf, ruleIdsOf, type Seasons, tableSeason, withDivisions } from "../divisions/cluster.js";
import { type Division, fewestRoundsOf, isShort, mostRoundsOf } from "../divisions/division.js";
import { standingPlan } from "../divisions/starts.js";
import { isForSolver } from "../validate.js";
import { narrowTableConflict } from "./conflict.js";
import { type Aim, type Candidate, NO_COST } from "./findings.js";
import { firstPlan } from "./first-plan.js";
import { candidateOf, type SearchRecord } from "./record.js";

const POLISH_CONFLICTS = 3000;

/** Tries each length of season in turn, until the table's best plan is proven or its rules are proven impossible. */
export async function proveTable(record: SearchRecord): Promise<void> {
  const table = itemAt(record.cluster.divisions, 0);
  record.considerGuess(firstPlan(table));
  if (!isForSolver(table)) return;
  for (const slack of range(0, mostRoundsOf(table) - fewestRoundsOf(table))) {
    record.raiseBound({ ...NO_COST, slack });
    if (!record.isProven) await optimise(record, [table], tableSeason([]), { slack });
    if (record.best && record.isProven) return polish(record, table, record.best);
  }
  await narrowTableConflict(record);
}

/**
 * Looks for a cluster's best plans and their proof. A division whose published season stands is left out until the best
 * plans of the others break a link with it. So most of a large league never enters the model.
 */
export async function proveCluster(record: SearchRecord, conflicts: number): Promise<void> {
  const { cluster } = record;
  const { plans, delays } = record.closest;
  const standing = { plans: cluster.divisions.map((one, index) => standingPlan(one) ?? itemAt(plans, index)), delays };
  let focus = cluster.divisions.filter((division) => !standingPlan(division));
  let candidate: Candidate | undefined = candidateOf(cluster, standing);
  for (let size = 0; candidate && !record.isProven; size = focus.length) {
    const { broken } = candidate;
    const named = cluster.links.filter(({ ruleId }) => broken.includes(ruleId)).flatMap(({ members }) => members);
    focus = cluster.divisions.filter((one) => focus.includes(one) || named.some(({ division }) => division === one.id));
    if (focus.length === size || !fitsSolver(focus, fewestRoundsOf)) return;
    candidate = await optimise(record, focus, standing, { conflicts });
  }
}

/**
 * Raises the lower bound core by core, for the divisions in `focus` with `slack` more rounds than their fewest. Returns
 * their best plans beside the standing plans of the other divisions, if the solver finds and proves them.
 */
async function optimise(
  record: SearchRecord,
  focus: Division[],
  standing: Seasons,
  { slack = 0, conflicts }: { slack?: number; conflicts?: number },
): Promise<Candidate | undefined> {
  const { cluster } = record;
  const part = withDivisions(cluster, focus);
  const isWhole = focus.length === cluster.divisions.length;
  const known = record.best?.cost.slack === slack ? record.best.cost : undefined;
  // Once any plan keeps every wish, the best plan does too.
  const keepsWishes = known?.wishes === 0;
  const aims: Aim[] = [];
  if (!keepsWishes && ruleIdsOf(part, "wishes").length > 0) aims.push("wishes");
  if (focus.some(({ published }) => published?.length)) aims.push("changes");
  if (focus.some(isShort)) aims.push("uneven");
  aims.push("breaks");
  // Where only breaks are left to weigh, the solver must beat the known plan, so "impossible" proves that plan optimal.
  const toBeat = keepsWishes && isWhole && aims.length === 1 ? known.breaks : undefined;
  const given = focus.reduce((sum, division) => sum + breaksTakenAsGiven(division), 0);
  const seasons = focus.map((division) => ({
    division,
    roundCount: fewestRoundsOf(division) + slack,
    programs: [symmetryProgram(division, part.links), aimsProgram(division)],
  }));
  let found: { own: Seasons; candidate: Candidate } | undefined;
  const { status } = await solveSeasons(part, seasons, {
    program: aims.includes("wishes") ? [RULES_HOLD, FEWEST_BROKEN_WISHES] : [EVERYTHING_HOLDS],
    options: [CORE_GUIDED, ...(toBeat === undefined ? [] : [`--opt-mode=opt,${toBeat - given - breakStepOf(part)}`])],
    conflicts,
    onSeasons(own) {
      const merged = <Item>(inFocus: Item[], others: Item[]): Item[] =>
        cluster.divisions.map((one, index) => inFocus[focus.indexOf(one)] ?? itemAt(others, index));
      const whole = { plans: merged(own.plans, standing.plans), delays: merged(own.delays, standing.delays) };
      found = { own, candidate: record.consider(whole) };
    },
    onBound(numbers) {
      // Fewer numbers than aims could belong to any of the aims.
      if (!isWhole || numbers.length < aims.length) return;
      const bound = { ...NO_COST, slack };
      for (const [level, aim] of aims.entries()) bound[aim] = itemAt(numbers, level);
      record.raiseBound({ ...bound, breaks: Math.min(given + bound.breaks, toBeat ?? Number.POSITIVE_INFINITY) });
    },
  });
  if (status === "impossible" && known) {
    if (toBeat !== undefined) record.raiseBound(known);
    else if (cluster.isOneTable) throw new Error("The solver rules out a plan that the checker accepts");
  }
  if (status !== "proven" || !found) return undefined;
  // The standing divisions add no changes, but they do add their breaks.
  const { cost } = candidateOf(part, found.own);
  if (cost.rules > 0) throw new Error("The solver's plan breaks a rule");
  record.raiseBound({ ...cost, breaks: found.candidate.cost.breaks });
  return found.candidate;
}

/** Looks briefly for a plan that is as good as the proven one, and has fewer blemishes. */
async function polish(record: SearchRecord, table: Division, { plans, cost, blemishes }: Candidate): Promise<void> {
  if (blemishes.every((count) => count === 0)) return;
  const plan = itemAt(plans, 0);
  const programs = [
    breakProgram(table),
    hintProgram(table, plan),
    changeProgram(table),
    // Other pairings seldom have as few changes, and ruling them out takes long.
    table.published ? pairedProgram(table, plan) : "",
    fact("allowed", cost.wishes, cost.changes, cost.breaks - breaksTakenAsGiven(table)),
    readModel("model/polish.lp"),
  ];
  await solveSeasons(record.cluster, [{ division: table, roundCount: plan.length, programs }], {
    program: [RULES_HOLD],
    options: [FOLLOW_HINTS],
    conflicts: POLISH_CONFLICTS,
    onSeasons: (polished) => record.consider(polished),
  });
}

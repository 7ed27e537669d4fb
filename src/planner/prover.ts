import { range } from "../base/lists.js";
import { narrowConflict } from "./conflict.js";
import { type Candidate, isProven, type Notebook } from "./findings.js";
import { firstPlan } from "./first-plan.js";
import {
  breaksTakenAsGiven,
  costProgram,
  FEWEST_BREAKS,
  FEWEST_WISHES,
  fact,
  hintProgram,
  planFrom,
  RULES_HOLD,
  readModel,
  seasonProgram,
  symmetryProgram,
} from "./program.js";
import { breakStep, fewestRounds, mostRounds } from "./rounds.js";
import { CORE_GUIDED, FOLLOW_HINTS, solve } from "./solver.js";
import { isForSolver } from "./validate.js";

const POLISH_CONFLICTS = 3000;

/** Searches until the best plan is proven or the rules are proven impossible. It never reads a clock. */
export async function prove(notebook: Notebook): Promise<void> {
  const { request } = notebook;
  notebook.consider(firstPlan(request));
  if (!isForSolver(request)) return;
  for (const roundCount of range(fewestRounds(request), mostRounds(request))) {
    notebook.raiseBound([roundCount, 0, 0]);
    if (!isProven(notebook.findings)) await optimise(notebook, roundCount);
    const { best } = notebook.findings;
    if (best && isProven(notebook.findings)) return polish(notebook, best);
  }
  await narrowConflict(notebook);
}

/** Raises the lower bound core by core, until it meets the known plan or the solver finds a better one. */
async function optimise(notebook: Notebook, roundCount: number): Promise<void> {
  const { request } = notebook;
  const given = breaksTakenAsGiven(request);
  const known = notebook.findings.best?.cost[0] === roundCount ? notebook.findings.best.cost : undefined;
  // Once a plan keeps every wish, the best one does too.
  const keepsWishes = known?.[1] === 0;
  const weighsWishes = !keepsWishes && request.rules.some(({ wish }) => wish);
  const { status } = await solve({
    program: [
      seasonProgram(request, roundCount),
      RULES_HOLD,
      costProgram(request),
      symmetryProgram(request),
      weighsWishes ? FEWEST_WISHES : ":- broken(I).",
      FEWEST_BREAKS,
    ],
    // Asks only for a better plan than the known one, so "impossible" then proves that one optimal.
    options: [CORE_GUIDED, ...(keepsWishes ? [`--opt-mode=opt,${known[2] - given - breakStep(request)}`] : [])],
    onModel: (atoms) => notebook.accept(planFrom(request, roundCount, atoms)),
    onBound(bound) {
      // With wishes, a single number could belong to either level.
      const [wishes, breaks] = weighsWishes ? bound : [0, ...bound];
      if (wishes === undefined || breaks === undefined) return;
      notebook.raiseBound([
        roundCount,
        wishes,
        Math.min(given + breaks, keepsWishes ? known[2] : Number.POSITIVE_INFINITY),
      ]);
    },
  });
  const { best } = notebook.findings;
  if (best?.cost[0] !== roundCount) return;
  if (status === "impossible" && !keepsWishes) throw new Error("The solver rules out a plan that the checker accepts");
  if (status !== "stopped") notebook.raiseBound(best.cost);
}

async function polish(
  notebook: Notebook,
  { plan, cost: [roundCount, wishes, breaks], blemishes }: Candidate,
): Promise<void> {
  if (blemishes.every((count) => count === 0)) return;
  const { request } = notebook;
  await solve({
    program: [
      seasonProgram(request, roundCount),
      RULES_HOLD,
      costProgram(request),
      hintProgram(request, plan),
      fact("allowed", wishes, breaks - breaksTakenAsGiven(request)),
      readModel("model/polish.lp"),
    ],
    options: [FOLLOW_HINTS],
    conflicts: POLISH_CONFLICTS,
    onModel: (atoms) => notebook.accept(planFrom(request, roundCount, atoms)),
  });
}

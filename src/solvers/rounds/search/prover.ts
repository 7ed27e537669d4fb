import { range } from "../../../base/lists.js";
import {
  breaksTakenAsGiven,
  changeProgram,
  costProgram,
  FEWEST_BREAKS,
  FEWEST_CHANGES,
  FEWEST_WISHES,
  fact,
  hintProgram,
  pairedFact,
  planFrom,
  RULES_HOLD,
  readModel,
  seasonProgram,
  slotsOf,
  symmetryProgram,
} from "../clingo/program.js";
import { CORE_GUIDED, FOLLOW_HINTS, solve } from "../clingo/solver.js";
import { breakStep, fewestRounds, gamesOf, mostRounds } from "../rounds.js";
import { isForSolver } from "../validate.js";
import { narrowConflict } from "./conflict.js";
import { type Candidate, isProven, type Notebook } from "./findings.js";
import { firstPlan } from "./first-plan.js";

const POLISH_CONFLICTS = 3000;

/** Searches until the best plan is proven or the rules are proven impossible. It never reads a clock. */
export async function prove(notebook: Notebook): Promise<void> {
  const { request } = notebook;
  notebook.consider(firstPlan(request));
  if (!isForSolver(request)) return;
  for (const roundCount of range(fewestRounds(request), mostRounds(request))) {
    notebook.raiseBound([roundCount, 0, 0, 0]);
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
  // Asks only for fewer breaks than the known plan has, so "impossible" then proves that one optimal.
  const toBeat = keepsWishes && !request.published ? known[3] : undefined;
  const { status } = await solve({
    program: [
      seasonProgram(request, roundCount),
      RULES_HOLD,
      costProgram(request),
      ...(request.published ? [changeProgram(request), FEWEST_CHANGES] : [symmetryProgram(request)]),
      weighsWishes ? FEWEST_WISHES : ":- broken(I).",
      FEWEST_BREAKS,
    ],
    options: [CORE_GUIDED, ...(toBeat === undefined ? [] : [`--opt-mode=opt,${toBeat - given - breakStep(request)}`])],
    onModel: (atoms) => notebook.accept(planFrom(request, roundCount, atoms)),
    onBound(bound) {
      const levels = [...bound];
      const wishes = weighsWishes ? levels.shift() : 0;
      const changes = request.published ? levels.shift() : 0;
      const breaks = levels.shift();
      // Fewer numbers than levels could belong to any of them.
      if (wishes === undefined || changes === undefined || breaks === undefined) return;
      notebook.raiseBound([roundCount, wishes, changes, Math.min(given + breaks, toBeat ?? Number.POSITIVE_INFINITY)]);
    },
  });
  const { best } = notebook.findings;
  if (best?.cost[0] !== roundCount) return;
  if (status === "impossible" && toBeat === undefined)
    throw new Error("The solver rules out a plan that the checker accepts");
  if (status !== "stopped") notebook.raiseBound(best.cost);
}

async function polish(
  notebook: Notebook,
  { plan, cost: [roundCount, wishes, changes, breaks], blemishes }: Candidate,
): Promise<void> {
  if (blemishes.every((count) => count === 0)) return;
  const { request } = notebook;
  await solve({
    program: [
      seasonProgram(request, roundCount),
      RULES_HOLD,
      costProgram(request),
      hintProgram(request, plan),
      changeProgram(request),
      // Other pairings seldom have as few changes, and ruling them out takes long.
      ...(request.published ? gamesOf(slotsOf(request, plan)).map(pairedFact) : []),
      fact("allowed", wishes, changes, breaks - breaksTakenAsGiven(request)),
      readModel("model/polish.lp"),
    ],
    options: [FOLLOW_HINTS],
    conflicts: POLISH_CONFLICTS,
    onModel: (atoms) => notebook.accept(planFrom(request, roundCount, atoms)),
  });
}

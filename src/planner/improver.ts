import { range } from "../base/lists.js";
import { measure } from "../schedule/measure.js";
import type { Plan } from "../schedule/plan.js";
import { narrowConflict } from "./conflict.js";
import { compare, isProven, type Notebook } from "./findings.js";
import { firstPlan } from "./first-plan.js";
import {
  costProgram,
  FEWEST_BREAKS,
  FEWEST_WISHES,
  fixedFact,
  hintProgram,
  planFrom,
  RULES_HOLD,
  seasonProgram,
  slotsOf,
} from "./program.js";
import { type Random, seededRandom } from "./random.js";
import { fewestRounds, mostRounds } from "./rounds.js";
import { CORE_GUIDED, FOLLOW_HINTS, solve } from "./solver.js";

const FIRST_PLAN_CONFLICTS = 4000;
/** While there is no plan at all, any valid one comes before a good one. */
const HURRIED_EFFORT = 0.5;
const WINDOW_CONFLICTS = 1500;
const FIRST_WINDOW = 6;
const WINDOWS_PER_FRESH_START = 8;

/** The prover may hold no plan until it is done. This search secures one and makes it better until it is stopped. */
export async function improve(notebook: Notebook): Promise<void> {
  const { request } = notebook;
  const random = seededRandom(1);
  const lengths = new Set(range(fewestRounds(request), mostRounds(request)));
  let width = FIRST_WINDOW;
  for (let attempt = 1; !isProven(notebook.findings); attempt++) {
    await startAfresh(notebook, lengths, attempt);
    if (lengths.size === 0 && !notebook.findings.best) return narrowConflict(notebook);
    for (let turn = 0; turn < WINDOWS_PER_FRESH_START; turn++) {
      const { best } = notebook.findings;
      if (!best || isProven(notebook.findings)) break;
      const solved = await replanWindow(notebook, best.plan, width, random);
      width = Math.max(2, Math.min(best.plan.length, width + (solved ? 1 : -1)));
    }
  }
}

/**
 * Tries the heuristic with a new seed, then has the solver mend that guess at each length that could beat the best plan.
 * Drops the lengths that turn out impossible.
 */
async function startAfresh(notebook: Notebook, lengths: Set<number>, attempt: number): Promise<void> {
  const { request } = notebook;
  const guess = firstPlan(request, { seed: attempt, effort: notebook.findings.best ? 1 : HURRIED_EFFORT });
  notebook.consider(guess);
  // Mending a guess adds breaks, so it only pays where the best plan has far more.
  const hopedFor = 2 * measure(request.teamCount, guess).breaks + request.teamCount;
  for (const roundCount of lengths) {
    const { best } = notebook.findings;
    if (best && compare([best.plan.length, best.cost[2]], [roundCount, hopedFor]) <= 0) return;
    const { status } = await solve({
      program: [seasonProgram(request, roundCount), hintProgram(request, guess), RULES_HOLD],
      // Hints keep the breaks low, but mislead where the rules call for quite different pairings.
      options: best || attempt % 3 ? [FOLLOW_HINTS] : [],
      firstModelOnly: true,
      conflicts: FIRST_PLAN_CONFLICTS * (best ? 1 : attempt ** 2),
      onModel: (atoms) => notebook.accept(planFrom(request, roundCount, atoms)),
    });
    if (status === "impossible") lengths.delete(roundCount);
  }
}

/** Plans `width` neighbouring rounds afresh and keeps the others. True if the solver found the best way in time. */
async function replanWindow(notebook: Notebook, plan: Plan, width: number, random: Random): Promise<boolean> {
  const { request } = notebook;
  const played = request.played?.length ?? 0;
  const slots = slotsOf(request, plan).slice(played);
  const first = random(slots.length);
  const kept = slots.flatMap((games, index) =>
    (index - first + slots.length) % slots.length < width
      ? []
      : games.map((game) => fixedFact({ ...game, round: played + index + 1 })),
  );
  const { status } = await solve({
    program: [
      seasonProgram(request, plan.length),
      RULES_HOLD,
      costProgram(request),
      ...kept,
      FEWEST_WISHES,
      FEWEST_BREAKS,
    ],
    options: [CORE_GUIDED, `--seed=${random(1_000_000)}`, "--sign-def=rnd"],
    conflicts: WINDOW_CONFLICTS,
    onModel: (atoms) => notebook.accept(planFrom(request, plan.length, atoms)),
  });
  return status === "proven";
}

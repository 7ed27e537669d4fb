import { itemAt, range } from "../../../base/lists.js";
import { type Random, seededRandom } from "../../../base/random.js";
import { measure } from "../../../schedule/measure.js";
import type { Plan } from "../../../schedule/plan.js";
import { changedGames } from "../check.js";
import { fixedFact, hintProgram, planFrom, RULES_HOLD, seasonProgram, slotsOf } from "../clingo/program.js";
import { FOLLOW_HINTS, solve } from "../clingo/solver.js";
import { plansFromPatterns, suitsPatternSearch } from "../patterns/pattern-search.js";
import type { PlanRequest } from "../request.js";
import { fewestRounds, gamesOf, mostRounds } from "../rounds.js";
import { narrowConflict } from "./conflict.js";
import { compare, type Findings, isProven, type Notebook } from "./findings.js";
import { firstPlan } from "./first-plan.js";
import { chooseSides, optimiseAround } from "./neighbourhood.js";

const FIRST_PLAN_CONFLICTS = 4000;
/** While there is no plan at all, any valid one comes before a good one. */
const HURRIED_EFFORT = 0.5;
const FIRST_WINDOW = 6;
const WINDOWS_PER_FRESH_START = 8;
/** Times the square of the teams. That is about a second and a half for the largest league. */
const PATTERN_STEPS = 3500;
/** Where patterns are searched, the solver gets one attempt in this many. It seldom beats a plan of theirs. */
const ATTEMPTS_PER_SOLVER_TURN = { untilPatternsPay: 3, afterwards: 8 };

/** The prover may hold no plan until it is done. This search secures one and makes it better until it is stopped. */
export async function improve(notebook: Notebook): Promise<void> {
  const { request } = notebook;
  const random = seededRandom(1);
  const lengths = new Set(range(fewestRounds(request), mostRounds(request)));
  const byPatterns = suitsPatternSearch(request);
  let width = FIRST_WINDOW;
  let solverEvery = byPatterns ? ATTEMPTS_PER_SOLVER_TURN.untilPatternsPay : 1;
  for (let attempt = 1; !isProven(notebook.findings); attempt++) {
    if (byPatterns && searchPatterns(notebook, attempt)) solverEvery = ATTEMPTS_PER_SOLVER_TURN.afterwards;
    if (isProven(notebook.findings)) return;
    // Only the solver weighs wishes against each other, and they come before breaks.
    const isSolversTurn = (): boolean => attempt % solverEvery === 0 || mayKeepMoreWishes(notebook.findings);
    if (!notebook.findings.best || isSolversTurn()) await startAfresh(notebook, lengths, attempt);
    if (lengths.size === 0 && !notebook.findings.best) return narrowConflict(notebook);
    for (let turn = 0; turn < WINDOWS_PER_FRESH_START && isSolversTurn(); turn++) {
      const { best } = notebook.findings;
      if (!best || isProven(notebook.findings)) break;
      const solved = await replanWindow(notebook, best.plan, width, random);
      width = Math.max(2, Math.min(best.plan.length, width + (solved ? 1 : -1)));
    }
  }
}

const mayKeepMoreWishes = ({ best, bound }: Findings): boolean => best !== undefined && best.cost[1] > bound[1];

/** Looks for fewer breaks with the wishes that the best plan keeps. True if it found them. */
function searchPatterns(notebook: Notebook, seed: number): boolean {
  const { request } = notebook;
  const { best } = notebook.findings;
  const rules = request.rules.filter((_, index) => !best?.brokenWishes.includes(index));
  const steps = PATTERN_STEPS * request.teamCount ** 2;
  for (const plan of plansFromPatterns({ ...request, rules }, { seed, steps, breaksToBeat: best?.cost[3] })) {
    notebook.consider(plan);
    if (isProven(notebook.findings)) break;
  }
  return notebook.findings.best !== best;
}

/**
 * Tries the heuristic with a new seed, then has the solver mend that guess at each length that could beat the best plan.
 * Drops the lengths that turn out impossible.
 */
async function startAfresh(notebook: Notebook, lengths: Set<number>, attempt: number): Promise<void> {
  const { request } = notebook;
  const guess = firstPlan(request, { seed: attempt, effort: notebook.findings.best ? 1 : HURRIED_EFFORT });
  notebook.consider(guess);
  if (request.published) {
    await chooseSides(notebook, guess);
    if (notebook.findings.best?.cost[0] === fewestRounds(request)) return;
  }
  // Mending a guess adds breaks, so it only pays where the best plan has far more.
  const hopedFor = 2 * measure(request.teamCount, guess).breaks + request.teamCount;
  for (const roundCount of lengths) {
    const { best } = notebook.findings;
    if (best && compare([best.plan.length, best.cost[3]], [roundCount, hopedFor]) <= 0) return;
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

/** Slots from 1 to plan afresh: neighbouring ones, or in a replan any, but first those with changes. */
function pickWindow(request: PlanRequest, plan: Plan, width: number, random: Random): Set<number> {
  const { played = [], published } = request;
  const slots = range(played.length + 1, slotsOf(request, plan).length);
  if (!published) {
    const first = random(slots.length);
    return new Set([...slots.slice(first), ...slots.slice(0, first)].slice(0, width));
  }
  const changesIn = (slot: number): number => changedGames([itemAt(plan, slot - 1)], published.slice(slot - 1, slot));
  const urgency = new Map(slots.map((slot) => [slot, random(1000) * Math.sqrt(1 + 3 * changesIn(slot))]));
  return new Set(slots.sort((one, other) => (urgency.get(other) ?? 0) - (urgency.get(one) ?? 0)).slice(0, width));
}

/** Plans `width` rounds afresh and keeps the others. True if the solver found the best way in time. */
function replanWindow(notebook: Notebook, plan: Plan, width: number, random: Random): Promise<boolean> {
  const window = pickWindow(notebook.request, plan, width, random);
  const kept = gamesOf(slotsOf(notebook.request, plan)).filter(({ round }) => !window.has(round));
  return optimiseAround(notebook, plan.length, kept.map(fixedFact), random(1_000_000));
}

import { plainPlan } from "../../../schedule/canonical.js";
import { type Plan, swapped } from "../../../schedule/plan.js";
import { annealedPlan } from "../annealing/annealing.js";
import { brokenRules, keepsEverything, planFaults } from "../check.js";
import { completedPlan } from "../mid-season/completion.js";
import { refittedPlan } from "../mid-season/refitting.js";
import type { PlanRequest } from "../request.js";
import { isCompletion } from "../rounds.js";

/** A plan without the solver. It may break rules, and then still serves the solver as a hint. */
export function firstPlan(request: PlanRequest, { seed = 0, effort = 1 } = {}): Plan {
  if (request.published) return refittedPlan(request, { seed, effort });
  if (isCompletion(request)) return completedPlan(request, seed);
  // In step with what the solver costs at that size, and well below it. A step takes longer with more legs.
  const steps = (20 * effort * request.teamCount ** 3) / Math.max(2, request.legs);
  const seated = seatedPlan(request, steps, seed);
  if (planFaults(request, seated).length === 0) return seated;
  if (request.teamCount % 2 === 1) {
    const settled = annealedPlan(request, seated, { aim: "settle", steps: steps / 4, seed });
    if (planFaults(request, settled).length === 0) return settled;
  }
  return annealedPlan(request, seated, { aim: "repair", steps: steps / 2, seed });
}

/** A regular season with few breaks, in which the teams are seated so as to break few rules. */
function seatedPlan(request: PlanRequest, steps: number, seed: number): Plan {
  const { current } = request;
  if (current && planFaults({ ...request, rules: [], pinned: [] }, current).length === 0) {
    return annealedPlan(request, current, { aim: "adjust", steps, seed });
  }
  const plain = plainPlan(request);
  if (request.teamCount % 2 === 0) return annealedPlan(request, plain, { aim: "seat", steps, seed });
  // In an odd league every swapped side adds breaks, so only seats change. All seats of the canonical plan come back
  // from their rest at the same side, so its opposite offers as many patterns again.
  const seatIn = (plan: Plan): Plan =>
    annealedPlan(request, plan, { aim: "seat", steps: steps / 2, seed, keepSides: true });
  const seated = seatIn(plain);
  if (keepsEverything(request, seated)) return seated;
  const opposite = seatIn(plain.map((games) => games.map(swapped)));
  return brokenRules(request, opposite).length < brokenRules(request, seated).length ? opposite : seated;
}

import { plainPlan } from "../schedule/canonical.js";
import type { Plan } from "../schedule/plan.js";
import { annealedPlan } from "./annealing.js";
import { planFaults } from "./check.js";
import { completedPlan } from "./completion.js";
import type { PlanRequest } from "./request.js";
import { isCompletion } from "./rounds.js";

/** A plan without the solver. It may break rules, and then still serves the solver as a hint. */
export function firstPlan(request: PlanRequest, { seed = 0, effort = 1 } = {}): Plan {
  if (isCompletion(request)) return completedPlan(request, seed);
  // In step with what the solver costs at that size, and well below it. A step takes longer with more legs.
  const steps = (20 * effort * request.teamCount ** 3) / Math.max(2, request.legs);
  const { current } = request;
  const fits = current && planFaults({ ...request, rules: [], pinned: [] }, current).length === 0;
  const seated = annealedPlan(request, fits ? current : plainPlan(request), {
    aim: fits ? "adjust" : "seat",
    steps,
    seed,
  });
  if (planFaults(request, seated).length === 0) return seated;
  return annealedPlan(request, seated, { aim: "repair", steps: steps / 2, seed });
}

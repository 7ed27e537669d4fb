import { seededRandom } from "../../../base/random.js";
import { plainPlan } from "../../../schedule/canonical.js";
import { type Plan, swapped } from "../../../schedule/plan.js";
import { type AnnealingOptions, annealedTable } from "../annealing/annealing.js";
import { brokenRules, keepsEverything, planFaults } from "../check.js";
import { completedPlan } from "../mid-season/completion.js";
import { refittedPlan } from "../mid-season/refitting.js";
import type { PlanRequest } from "../request.js";
import { isCompletion } from "../rounds.js";

/** Anneals a plan with a share of the steps that the first plan may take. */
type Anneal = (start: Plan, aim: AnnealingOptions["aim"], share: number) => Plan;

/** A plan without the solver. It may break rules, and then still serves the solver as a hint. */
export function firstPlan(request: PlanRequest, { seed = 0, effort = 1 } = {}): Plan {
  if (request.published) return refittedPlan(request, { seed, effort });
  if (isCompletion(request)) return completedPlan(request, seed);
  // The effort grows with size as the solver's does, but stays well below it. A step takes longer with more legs.
  const steps = (20 * effort * request.teamCount ** 3) / Math.max(2, request.legs);
  const anneal: Anneal = (start, aim, share) =>
    annealedTable(request, start, { aim, steps: share * steps, random: seededRandom(seed) });
  const seated = seatedPlan(request, anneal);
  if (planFaults(request, seated).length === 0) return seated;
  if (request.teamCount % 2 === 1) {
    const settled = anneal(seated, "settle", 1 / 4);
    if (planFaults(request, settled).length === 0) return settled;
  }
  return anneal(seated, "mend", 1 / 2);
}

/** A regular season with few breaks, in which the teams are seated so as to break few rules. */
function seatedPlan(request: PlanRequest, anneal: Anneal): Plan {
  const { current } = request;
  if (current && planFaults({ ...request, rules: [], pinned: [] }, current).length === 0) {
    return anneal(current, "adjust", 1);
  }
  const plain = plainPlan(request);
  if (request.teamCount % 2 === 0) return anneal(plain, "seatThenSwap", 1);
  // In an odd league every swap of sides adds breaks, so only seats change. All seats of the canonical plan come back
  // from their rest on the same side, so the plan with all sides swapped offers as many patterns again.
  const seated = anneal(plain, "seat", 1 / 2);
  if (keepsEverything(request, seated)) return seated;
  const allSwapped = plain.map((games) => games.map(swapped));
  const opposite = anneal(allSwapped, "seat", 1 / 2);
  return brokenRules(request, opposite).length < brokenRules(request, seated).length ? opposite : seated;
}

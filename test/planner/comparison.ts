import fc from "fast-check";
import { expect } from "vitest";
import { range } from "../../src/base/lists.js";
import { seededRandom } from "../../src/base/random.js";
import { measure } from "../../src/schedule/measure.js";
import { RETURN_ORDERS } from "../../src/schedule/plan.js";
import { brokenRules, planFaults } from "../../src/solvers/rounds/check.js";
import { compare } from "../../src/solvers/rounds/search/findings.js";
import { pinsFrom, proven, randomPlan, randomRule, requestOf } from "./support.js";

export const leagues = (min, max, maxLegs = 4) =>
  fc.record({
    teamCount: fc.integer({ min, max }),
    legs: fc.integer({ min: 1, max: maxLegs }),
    returnOrder: fc.constantFrom(...RETURN_ORDERS),
    seed: fc.nat(),
  });

export const forAll = (arbitrary, numRuns, check) =>
  fc.assert(
    fc.asyncProperty(fc.noBias(arbitrary), ({ seed, ...shape }) => check(shape, seededRandom(seed))),
    { seed: 36, numRuns, endOnFailure: true },
  );

export function plantedRequest(shape, count, random) {
  const hidden = randomPlan(shape, random);
  const candidates = range(1, 20 * count).map(() => randomRule(shape.teamCount, hidden.length, random));
  const broken = brokenRules({ ...shape, rules: candidates }, hidden);
  const rules = candidates.filter((_, index) => !broken.includes(index)).slice(0, count);
  return requestOf(shape.teamCount, { ...shape, rules });
}

export const anyRules = (teamCount, roundCount, random) =>
  range(0, random(4)).map(() => ({ ...randomRule(teamCount, roundCount, random), wish: random(2) === 0 }));

export const changesFrom = (published, plan) => {
  const kept = new Set(pinsFrom(plan).map(({ home, away, round }) => `${home} ${away} ${round}`));
  return pinsFrom(published).filter(({ home, away, round }) => !kept.has(`${home} ${away} ${round}`)).length;
};

const costOf = (request, plan) => [
  plan.length,
  brokenRules(request, plan).length,
  changesFrom(request.published ?? [], plan),
  measure(request.teamCount, plan).breaks,
];

/** Compares the planner's answer with the best of `plans`, and a conflict with what they allow. */
export async function expectSameAsExhaustive(request, plans) {
  const validWith = (rules) => plans.filter((plan) => planFaults({ ...request, rules }, plan).length === 0);
  const [best] = validWith(request.rules)
    .map((plan) => costOf(request, plan))
    .sort(compare);
  const outcome = await proven(request);
  if (best) {
    expect(outcome).toMatchObject({ status: "optimal", breaks: best[3], lowerBound: best[3] });
    expect(outcome.changed).toBe(request.published && best[2]);
    expect(costOf(request, outcome.plan)).toEqual(best);
    return;
  }
  expect(outcome).toMatchObject({ status: "impossible", minimal: true });
  const conflict = outcome.conflict.map((index) => request.rules[index]);
  expect(validWith(conflict)).toEqual([]);
  for (const dropped of conflict) expect(validWith(conflict.filter((rule) => rule !== dropped))).not.toEqual([]);
}

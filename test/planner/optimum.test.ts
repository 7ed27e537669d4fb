import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { brokenRules, planFaults } from "../../src/planner/check.js";
import { compare } from "../../src/planner/findings.js";
import { seededRandom } from "../../src/planner/random.js";
import { fewestRounds, mostRounds, regularRoundCount } from "../../src/planner/rounds.js";
import { fewestBreaks, measure } from "../../src/schedule/measure.js";
import { RETURN_ORDERS } from "../../src/schedule/plan.js";
import { expectRoundRobin } from "../support/round-robin.js";
import { allCompletions, allSeasons } from "./exhaustive.js";
import { pinsFrom, proven, randomPlan, randomRule, requestOf } from "./support.js";

const leagues = (min, max, maxLegs = 4) =>
  fc.record({
    teamCount: fc.integer({ min, max }),
    legs: fc.integer({ min: 1, max: maxLegs }),
    returnOrder: fc.constantFrom(...RETURN_ORDERS),
    seed: fc.nat(),
  });

const forAll = (arbitrary, numRuns, check) =>
  fc.assert(
    fc.asyncProperty(fc.noBias(arbitrary), ({ seed, ...shape }) => check(shape, seededRandom(seed))),
    { seed: 36, numRuns, endOnFailure: true },
  );

function plantedRequest(shape, count, random) {
  const hidden = randomPlan(shape, random);
  const candidates = range(1, 20 * count).map(() => randomRule(shape.teamCount, hidden.length, random));
  const broken = brokenRules({ ...shape, rules: candidates }, hidden);
  const rules = candidates.filter((_, index) => !broken.includes(index)).slice(0, count);
  return requestOf(shape.teamCount, { ...shape, rules });
}

const anyRules = (teamCount, roundCount, random) =>
  range(0, random(4)).map(() => ({ ...randomRule(teamCount, roundCount, random), wish: random(2) === 0 }));

const costOf = (request, plan) => [
  plan.length,
  brokenRules(request, plan).length,
  measure(request.teamCount, plan).breaks,
];

/** Compares the planner's answer with the best of `plans`, and a conflict with what they allow. */
async function expectSameAsExhaustive(request, plans) {
  const validWith = (rules) => plans.filter((plan) => planFaults({ ...request, rules }, plan).length === 0);
  const [best] = validWith(request.rules)
    .map((plan) => costOf(request, plan))
    .sort(compare);
  const outcome = await proven(request);
  if (best) {
    expect(outcome).toMatchObject({ status: "optimal", breaks: best[2], lowerBound: best[2] });
    expect(costOf(request, outcome.plan)).toEqual(best);
    return;
  }
  expect(outcome).toMatchObject({ status: "impossible", minimal: true });
  const conflict = outcome.conflict.map((index) => request.rules[index]);
  expect(validWith(conflict)).toEqual([]);
  for (const dropped of conflict) expect(validWith(conflict.filter((rule) => rule !== dropped))).not.toEqual([]);
}

test("rules planted on a random plan always give a valid plan", () =>
  forAll(leagues(2, 10), 40, async (shape, random) => {
    const request = plantedRequest(shape, 1 + random(12), random);
    const { status, plan } = await proven(request);
    expect(status).toBe("optimal");
    expectRoundRobin(plan, range(0, shape.teamCount - 1), shape.legs);
    expect(planFaults(request, plan)).toEqual([]);
  }));

test("up to four teams, any rules, wishes and pinned games give what exhaustive search gives", () =>
  forAll(leagues(2, 4), 80, (shape, random) => {
    const roundCount = regularRoundCount(shape);
    const firstOpenRound = random(3) ? 1 : 1 + random(roundCount);
    const pinned = pinsFrom(randomPlan(shape, random)).filter(
      ({ round }) => round < firstOpenRound || random(20) === 0,
    );
    const rules = anyRules(shape.teamCount, roundCount, random);
    return expectSameAsExhaustive(requestOf(shape.teamCount, { ...shape, rules, pinned, firstOpenRound }), [
      ...allSeasons(shape),
    ]);
  }));

test("with five or six teams, exhaustive search finds no plan with fewer breaks", () =>
  forAll(leagues(5, 6), 12, async (shape, random) => {
    const request = plantedRequest(shape, 4, random);
    const { breaks } = await proven(request);
    let better = 0;
    for (const plan of allSeasons(shape, breaks)) if (brokenRules(request, plan).length === 0) better++;
    expect(better).toBe(0);
  }));

test("a completion is what exhaustive search gives", () =>
  forAll(leagues(3, 6, 3), 20, (shape, random) => {
    const hidden = randomPlan(shape, random);
    const missing = new Set(range(1, 3).map(() => hidden.flat()[random(hidden.flat().length)]));
    const played = hidden.map((games) => games.filter((game) => !missing.has(game)));
    const pinned = random(3) ? [] : [{ ...[...missing][0], round: played.length + 1 + random(2) }];
    const rules = anyRules(shape.teamCount, 3, random).map((rule) =>
      rule.rounds ? { ...rule, rounds: rule.rounds.map((round) => round + played.length - 1) } : rule,
    );
    const request = requestOf(shape.teamCount, { ...shape, played, pinned, rules, firstOpenRound: played.length + 1 });
    const lengths = range(played.length, mostRounds(request));
    const plans = lengths.flatMap((roundCount) => [...allCompletions(shape, played, roundCount)]);
    expect(plans.filter((plan) => plan.length < fewestRounds({ ...request, pinned: [] }))).toEqual([]);
    return expectSameAsExhaustive(request, plans);
  }));

test.each(RETURN_ORDERS)("the fewest breaks of %s seasons are what exhaustive search gives", (returnOrder) => {
  for (const teamCount of range(2, 6)) {
    for (const legs of range(1, 4)) {
      const shape = { teamCount, legs, returnOrder };
      const exists = (below) => !allSeasons(shape, below).next().done;
      const fewest = fewestBreaks(shape);
      expect({ ...shape, fewer: exists(fewest), reached: exists(fewest + 1) }).toEqual({
        ...shape,
        fewer: false,
        reached: true,
      });
    }
  }
});

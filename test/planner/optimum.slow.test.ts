import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { fewestBreaks } from "../../src/schedule/measure.js";
import { RETURN_ORDERS } from "../../src/schedule/plan.js";
import { brokenRules, planFaults } from "../../src/solvers/rounds/check.js";
import { fewestRounds, mostRounds, regularRoundCount } from "../../src/solvers/rounds/rounds.js";
import { expectRoundRobin } from "../support/round-robin.js";
import { anyRules, expectSameAsExhaustive, forAll, leagues, plantedRequest } from "./comparison.js";
import { allCompletions, allSeasons } from "./exhaustive.js";
import { pinsFrom, proven, randomPlan, requestOf } from "./support.js";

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

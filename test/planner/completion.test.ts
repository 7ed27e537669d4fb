import fc from "fast-check";
import { expect, test } from "vitest";
import { seededRandom } from "../../src/base/random.js";
import { plainPlan } from "../../src/schedule/canonical.js";
import { planFaults } from "../../src/solvers/rounds/check.js";
import { completedPlan } from "../../src/solvers/rounds/mid-season/completion.js";
import { fewestRounds } from "../../src/solvers/rounds/rounds.js";
import { pinsFrom, planOf, proven, randomPlan, requestOf } from "./support.js";

test("any played rounds and pinned games are completed, with at most one round per leg above the bound", () => {
  const leagues = fc.record({
    teamCount: fc.integer({ min: 2, max: 24 }),
    legs: fc.integer({ min: 1, max: 4 }),
    seed: fc.nat(),
  });
  const completes = ({ teamCount, legs, seed }) => {
    const random = seededRandom(seed);
    const hidden = randomPlan(requestOf(teamCount, { legs }), random);
    const played = hidden.slice(0, 1 + random(hidden.length)).map((games) => games.filter(() => random(8) > 0));
    const pinned = random(2) ? [] : pinsFrom(hidden).filter(() => random(10) === 0);
    const request = requestOf(teamCount, { legs, played, pinned });
    const plan = completedPlan(request, seed);
    expect(planFaults(request, plan)).toEqual([]);
    expect(plan.length).toBeLessThanOrEqual(fewestRounds(request) + legs);
  };
  fc.assert(fc.property(fc.noBias(leagues), completes), { seed: 36, numRuns: 100 });
});

test("a late 128th team plays in every further round, and nobody waits longer", async () => {
  const request = requestOf(128, { legs: 2, played: plainPlan(requestOf(127)).slice(0, 10) });
  const { status, plan } = await proven(request);
  expect(status).toBe("best-found");
  expect(plan).toHaveLength(10 + 2 * 127);
  expect(planFaults(request, plan)).toEqual([]);
});

test("six players left with two triangles need three more evenings", async () => {
  const played = planOf("0-3 1-4 2-5 | 4-0 5-1 3-2 | 0-5 1-3 2-4");
  const { status, plan } = await proven(requestOf(6, { played }));
  expect(status).toBe("optimal");
  expect(plan).toHaveLength(6);
});

test("games that form the Petersen graph need a round more than any count shows", async () => {
  const left = new Set("01 12 23 34 04 05 16 27 38 49 57 79 69 68 58".split(" "));
  const played = plainPlan(requestOf(10)).map((games) =>
    games.filter(({ home, away }) => !left.has([home, away].sort().join(""))),
  );
  const request = requestOf(10, { played });
  const { status, plan } = await proven(request);
  expect(status).toBe("optimal");
  expect([fewestRounds(request), plan.length]).toEqual([12, 13]);
});

test("a rule comes before the fewest rounds, and a wish after them", async () => {
  const rule = { kind: "shared-venue", teams: [0, 1, 2, 3] };
  const played = planOf("0-1 | 2-3 | 0-2 | 1-3");
  expect((await proven(requestOf(4, { played, rules: [rule] }))).plan).toHaveLength(6);
  const wished = await proven(requestOf(4, { played, rules: [{ ...rule, wish: true }] }));
  expect([wished.plan.length, wished.brokenWishes]).toEqual([5, [0]]);
});

import { expect, test } from "vitest";
import { bitsBelow, countBits, hasBit, hasSeveralBits, lowestBit, randomBit } from "../../src/base/bits.js";
import { range } from "../../src/base/lists.js";
import { seededRandom } from "../../src/base/random.js";
import { plainPlan } from "../../src/schedule/canonical.js";
import { measure } from "../../src/schedule/measure.js";
import { brokenRules, planFaults } from "../../src/solvers/rounds/check.js";
import { Chances } from "../../src/solvers/rounds/patterns/chances.js";
import { demandsOf } from "../../src/solvers/rounds/patterns/demands.js";
import { growGroup } from "../../src/solvers/rounds/patterns/groups.js";
import { Layout } from "../../src/solvers/rounds/patterns/layout.js";
import { plansFromPatterns, suitsPatternSearch } from "../../src/solvers/rounds/patterns/pattern-search.js";
import { Patterns } from "../../src/solvers/rounds/patterns/patterns.js";
import { pinsFrom, planOf, proven, randomPlan, randomRule, requestOf } from "./support.js";

const SEASONS = [1, 2, 3, 4].flatMap((legs) => ["mirrored", "rotated"].map((returnOrder) => ({ legs, returnOrder })));
const shapesOf = (teamCounts) => teamCounts.flatMap((count) => SEASONS.map((season) => requestOf(count, season)));
const ALL_SHAPES = shapesOf([2, 3, 4, 7, 10, 31, 32]);

test("a set of bits holds the numbers from 0 to 31", () => {
  expect([0, 1, 31, 32].map((count) => countBits(bitsBelow(count)))).toEqual([0, 1, 31, 32]);
  expect([1, 12, 1 << 31].map(lowestBit)).toEqual([0, 2, 31]);
  expect([0, 1 << 31, (1 << 31) | 1].map(hasSeveralBits)).toEqual([false, false, true]);
  const random = seededRandom(1);
  expect(new Set(range(1, 50).map(() => randomBit((1 << 31) | 5, random)))).toEqual(new Set([0, 2, 31]));
});

test("patterns have the breaks of their plan", () => {
  const random = seededRandom(1);
  for (const shape of ALL_SHAPES) {
    const plan = randomPlan(shape, random);
    const patterns = new Patterns(shape, plan);
    const breaks = range(0, shape.teamCount - 1).reduce((sum, seat) => sum + patterns.breaksOf(seat), 0);
    expect(breaks, JSON.stringify(shape)).toBe(measure(shape.teamCount, plan).breaks);
  }
});

test("the slot in which two teams do meet is never ruled out", () => {
  const random = seededRandom(2);
  for (const shape of ALL_SHAPES.filter(({ legs }) => legs === 1)) {
    for (const plan of [plainPlan(shape), randomPlan(shape, random)]) {
      const chances = new Chances(new Patterns(shape, plan));
      expect(chances.reset() && chances.keepFullGroupsTogether()).toBe(true);
      expect(pinsFrom(plan).filter(({ home, away, round }) => !hasBit(chances.of(home, away), round - 1))).toEqual([]);
    }
  }
});

test("the patterns of an odd league without breaks leave each pair one slot", () => {
  const shape = requestOf(15);
  const chances = new Chances(new Patterns(shape, plainPlan(shape)));
  expect(chances.reset()).toBe(true);
  expect(range(1, 14).map((other) => countBits(chances.of(0, other)))).toEqual(Array(14).fill(1));
});

test("three teams that differ in only two slots cannot all meet", () => {
  const plan = planOf("0-3 1-4 5-2 | 0-3 4-1 2-5 | 0-3 1-4 2-5 | 0-3 1-4 2-5 | 0-3 1-4 2-5");
  const patterns = new Patterns(requestOf(6), plan);
  expect(growGroup(patterns, 0)).toBe(false);
  expect(new Chances(patterns).reset()).toBe(false);
});

test("the search reads every kind of rule as the checker does", () => {
  const random = seededRandom(3);
  const seen = new Set();
  for (const shape of shapesOf([5, 6, 9, 12, 32])) {
    const plan = randomPlan(shape, random);
    const layout = new Layout(shape, plan);
    for (const { home, away, round } of pinsFrom(plan.slice(0, layout.patterns.slotCount)))
      layout.chances.restrict(home, away, 1 << (round - 1));
    for (const rule of range(1, 60).map(() => randomRule(shape.teamCount, plan.length, random))) {
      const holds = brokenRules({ ...shape, rules: [rule] }, plan).length === 0;
      const demands = demandsOf(rule, layout);
      expect(
        demands.every(({ violations }) => violations() === 0),
        JSON.stringify({ shape, rule }),
      ).toBe(holds);
      seen.add(`${rule.kind} ${holds}`);
    }
  }
  expect(seen.size).toBe(22);
});

/** Rules that hold in a hidden plan. */
function feasibleRequest(shape, ruleCount, random) {
  const hidden = randomPlan(shape, random);
  const rules = range(1, 500)
    .map(() => randomRule(shape.teamCount, hidden.length, random))
    .filter((rule) => brokenRules({ ...shape, rules: [rule] }, hidden).length === 0);
  return { ...shape, rules: rules.slice(0, ruleCount) };
}

test("every plan of the search is valid and has fewer breaks than the one before", () => {
  const random = seededRandom(4);
  let solved = 0;
  const requests = shapesOf([3, 4, 7, 8, 13]).map((shape) => feasibleRequest(shape, 6, random));
  for (const [seed, request] of requests.entries()) {
    const plans = [...plansFromPatterns(request, { seed, steps: 60_000 })];
    expect(plans.flatMap((plan) => planFaults(request, plan))).toEqual([]);
    const breaks = plans.map((plan) => measure(request.teamCount, plan).breaks);
    expect(breaks).toEqual([...new Set(breaks)].sort((one, other) => other - one));
    solved += Math.sign(plans.length);
  }
  expect(solved).toBeGreaterThan(0.7 * requests.length);
});

test("it reaches the proven optimum of an odd league in which a team hosts three times running", async () => {
  const rules = [
    { kind: "must-host", team: 0, rounds: [4, 5, 6] },
    { kind: "shared-venue", teams: [1, 2] },
    { kind: "rest", team: 3, rounds: [9] },
    { kind: "meet-in", teams: [0, 4], rounds: [1, 2] },
  ];
  const request = requestOf(11, { legs: 2, rules });
  const { breaks } = await proven(request);
  const plans = [0, 1].flatMap((seed) => [...plansFromPatterns(request, { seed, steps: 400_000 })]);
  expect(Math.min(...plans.map((plan) => measure(11, plan).breaks))).toBe(breaks);
  expect([...plansFromPatterns(request, { seed: 0, steps: 100_000, breaksToBeat: breaks })]).toEqual([]);
});

test("rules that clash give no plan", () => {
  const rules = ["meet-in", "keep-apart"].map((kind) => ({ kind, teams: [0, 1], rounds: [3] }));
  expect([...plansFromPatterns(requestOf(9, { rules }), { seed: 0, steps: 200_000 })]).toEqual([]);
});

test("a season of which anything is settled is left to the solver", () => {
  const plan = plainPlan(requestOf(7));
  const settled = [{ published: plan }, { played: [plan[0]] }, { pinned: pinsFrom([plan[0]]) }, { firstOpenRound: 2 }];
  expect(settled.map((more) => suitsPatternSearch(requestOf(7, more)))).toEqual([false, false, false, false]);
  expect(suitsPatternSearch(requestOf(7, { pinned: [], firstOpenRound: 1 }))).toBe(true);
});

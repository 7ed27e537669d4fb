import { expect, test } from "vitest";
import { range, shuffled } from "../../src/base/lists.js";
import { seededRandom } from "../../src/base/random.js";
import { plainPlan } from "../../src/schedule/canonical.js";
import { measure } from "../../src/schedule/measure.js";
import { changedGames, planFaults } from "../../src/solvers/rounds/check.js";
import { refittedPlan } from "../../src/solvers/rounds/mid-season/refitting.js";
import { Planner } from "../../src/solvers/rounds/planner.js";
import { keepingReturnOrder, legByLeg } from "../../src/solvers/rounds/return-legs.js";
import { isPublishedInOrder, regularRoundCount } from "../../src/solvers/rounds/rounds.js";
import { readsSides } from "../../src/solvers/rounds/rules/kinds.js";
import { validateRequest } from "../../src/solvers/rounds/validate.js";
import { changesFrom, forAll, leagues } from "./comparison.js";
import { pinsFrom, planOf, proven, randomPlan, randomRule, requestOf } from "./support.js";

const NO_WORKER = new URL("data:text/javascript,throw new Error('started')");
const seasonOf = (teamCount, legs = 2) => plainPlan(requestOf(teamCount, { legs }));
const withSecondLegReversed = (plan) => [...plan.slice(0, plan.length / 2), ...plan.slice(plan.length / 2).reverse()];
const blocking = (plan, round) => ({ kind: "venue-unavailable", team: plan[round - 1][1].home, rounds: [round] });

test("a game counts as changed with another round or another host, and a new game does not count", () => {
  expect(changedGames(planOf("0-1 2-3 | 0-2 | 0-3"), planOf("1-0 2-3 | 0-3 1-2 | 0-2"))).toBe(3);
  expect(changedGames(planOf("0-1 | 0-2"), planOf("0-1 2-3"))).toBe(1);
});

test.for([
  ["with many breaks", randomPlan(requestOf(60, { legs: 2 }), seededRandom(1))],
  ["out of the return order", withSecondLegReversed(seasonOf(60))],
  [
    "with a round more than it needs",
    [...seasonOf(60).slice(1), seasonOf(60)[0].slice(1), seasonOf(60)[0].slice(0, 1)],
  ],
])("a published season %s that keeps everything needs no worker, at any size", async ([, published]) => {
  for (const rules of [[], [{ kind: "must-host", team: published[4][0].home, rounds: [5] }]]) {
    const request = requestOf(60, { legs: 2, published, rules });
    validateRequest(request, []);
    const { breaks } = measure(60, published);
    const outcome = await new Planner({ workerFile: NO_WORKER }).plan(request);
    expect(outcome).toEqual({
      status: "optimal",
      plan: published,
      breaks,
      lowerBound: breaks,
      brokenWishes: [],
      changed: 0,
    });
  }
});

test("too many teams are still refused where a rule needs a change", async () => {
  const published = seasonOf(34);
  const request = requestOf(34, { legs: 2, published, rules: [blocking(published, 3)] });
  expect(() => validateRequest(request, [])).toThrow(expect.objectContaining({ code: "tooManyTeamsToPlan" }));
  await expect(new Planner().plan(request)).rejects.toMatchObject({ code: "tooManyTeamsToPlan" });
});

test("a blocked date swaps one game and its return game, and so does a wish", async () => {
  const published = seasonOf(8);
  const request = requestOf(8, { legs: 2, published, rules: [{ ...blocking(published, 4), wish: true }] });
  expect(await new Planner().plan(request)).toMatchObject({ status: "optimal", changed: 2, brokenWishes: [] });
});

test("a season out of the return order stays out of it, also after played rounds", async () => {
  const published = withSecondLegReversed(seasonOf(6));
  for (const played of [[], published.slice(0, 2)]) {
    const request = requestOf(6, { legs: 2, published, played, rules: [blocking(published, 4)] });
    expect(isPublishedInOrder(request)).toBe(false);
    const outcome = await keepingReturnOrder(request, proven);
    expect(outcome).toMatchObject({ status: "optimal", changed: 2 });
    expect(planFaults(request, outcome.plan)).toEqual([]);
  }
});

test("a season in the return order stays in it after played rounds", async () => {
  const published = seasonOf(6);
  const request = requestOf(6, { legs: 2, published, played: published.slice(0, 2), rules: [blocking(published, 4)] });
  const { plan, changed } = await keepingReturnOrder(request, proven);
  expect([changed, planFaults({ ...request, played: [] }, plan)]).toEqual([2, []]);
});

test("a pair that was published with one host may keep that host", async () => {
  const published = planOf("0-1 | 0-2 | 1-2 | 0-1 | 2-0 | 2-1");
  const rules = [{ kind: "must-host", team: 2, rounds: [2] }];
  expect(await proven(requestOf(3, { legs: 2, published, rules }))).toMatchObject({ status: "optimal", changed: 2 });
});

test.for([7, 41])("a late entry into %i teams takes the rests, and changes nothing", async (teamCount) => {
  const request = requestOf(teamCount + 1, { legs: 2, published: seasonOf(teamCount) });
  const { plan, changed } = await proven(request);
  expect([changed, planFaults(request, plan)]).toEqual([0, []]);
});

test.for([4, 32])("a late entry into %i teams moves one game of each round that is left", async (teamCount) => {
  const published = seasonOf(teamCount);
  const request = requestOf(teamCount + 1, { legs: 2, published, played: published.slice(0, 3) });
  const { plan, changed } = await legByLeg(request, proven);
  expect(planFaults(request, plan)).toEqual([]);
  expect([plan.length, changed]).toEqual([3 + 2 * teamCount, published.length - 3]);
});

test("without the solver, a game is moved by a trade that is shorter than exchanging two rounds", () => {
  const published = seasonOf(18, 1);
  const { home, away } = published[9][3];
  const request = requestOf(18, { published, rules: [{ kind: "meet-in", teams: [home, away], rounds: [2] }] });
  const plan = refittedPlan(request);
  expect(planFaults(request, plan)).toEqual([]);
  expect(changesFrom(published, plan)).toBeLessThan(18);
});

test("without the solver, any published season is refitted to new teams and to played and pinned games", () =>
  forAll(leagues(3, 14), 60, async (shape, random) => {
    const before = randomPlan({ ...shape, teamCount: shape.teamCount - random(2) }, random);
    const published = random(3) ? before : shuffled(before, random);
    const played = published
      .slice(0, random(2) * random(published.length))
      .map((games) => games.filter(() => random(9)));
    const pinned = pinsFrom(published).filter(() => random(30) === 0);
    const wishes = range(1, 2)
      .map(() => ({ ...randomRule(shape.teamCount, regularRoundCount(shape), random), wish: true }))
      .filter(({ kind }) => !readsSides(kind));
    const request = requestOf(shape.teamCount, { ...shape, published, played, pinned, rules: wishes });
    expect(planFaults(request, refittedPlan(request, { effort: 0.1 }))).toEqual([]);
  }));

import { test } from "vitest";
import { range, shuffled } from "../../src/base/lists.js";
import { isCompletion, mostRounds, regularRoundCount } from "../../src/solvers/rounds/rounds.js";
import { anyRules, expectSameAsExhaustive, forAll, leagues } from "./comparison.js";
import { allCompletions, allSeasons } from "./exhaustive.js";
import { pinsFrom, randomPlan, requestOf } from "./support.js";

/** Every plan that is no shorter than the published one, which keeps its rounds. */
function allPlans(request) {
  if (!isCompletion(request)) return [...allSeasons(request)];
  const { played = [], published } = request;
  const lengths = range(Math.max(played.length, published.length), mostRounds(request));
  return lengths.flatMap((roundCount) => [...allCompletions(request, played, roundCount)]);
}

test("a replan of up to four teams, with any rules, wishes and pinned games, is what exhaustive search gives", () =>
  forAll(leagues(2, 4), 30, (shape, random) => {
    const published = randomPlan(shape, random);
    const firstOpenRound = random(3) ? 1 : 1 + random(published.length);
    const pinned = random(5)
      ? pinsFrom(published).filter(({ round }) => round < firstOpenRound)
      : pinsFrom(randomPlan(shape, random)).slice(0, 1);
    const rules = anyRules(shape.teamCount, published.length, random);
    const request = requestOf(shape.teamCount, { ...shape, rules, pinned, firstOpenRound, published });
    return expectSameAsExhaustive(request, allPlans(request));
  }));

test("a late entry before the first round is what exhaustive search gives", () =>
  forAll(leagues(3, 4, 2), 10, (shape, random) => {
    const published = randomPlan({ ...shape, teamCount: shape.teamCount - 1 }, random);
    const rules = anyRules(shape.teamCount, regularRoundCount(shape), random).slice(1);
    const request = requestOf(shape.teamCount, { ...shape, rules, published });
    return expectSameAsExhaustive(request, allPlans(request));
  }));

test("a replan out of the return order is what exhaustive search gives", () =>
  forAll(leagues(3, 3), 6, (league, random) => {
    const shape = { ...league, legs: 2 };
    const published = shuffled(randomPlan(shape, random), random);
    const request = requestOf(3, { ...shape, rules: anyRules(3, published.length, random), published });
    return expectSameAsExhaustive(request, allPlans(request));
  }));

test("a replan after played rounds is what exhaustive search gives", () =>
  forAll(leagues(3, 4, 3), 10, (shape, random) => {
    const published = randomPlan(shape, random);
    const missed = published.flat()[random(published.flat().length)];
    const played = published.slice(0, -1).map((games) => games.filter((game) => game !== missed));
    const rules = anyRules(shape.teamCount, 2, random).map((rule) =>
      rule.rounds ? { ...rule, rounds: rule.rounds.map((round) => round + played.length) } : rule,
    );
    const request = requestOf(shape.teamCount, {
      ...shape,
      played,
      rules,
      published,
      firstOpenRound: played.length + 1,
    });
    return expectSameAsExhaustive(request, allPlans(request));
  }));

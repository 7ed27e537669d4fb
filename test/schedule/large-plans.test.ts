import { expect, test } from "vitest";
import { countGames, planFromRounds } from "../../src/schedule/plan.js";

test("a plan too large to keep reads like one that is kept", () => {
  const makeRound = (index) => [{ home: index, away: index + 1 }];
  const [kept, made] = [3, 2e6].map((gameCount) => planFromRounds(3, gameCount, makeRound));
  expect(made[1]).not.toBe(made[1]);
  expect([[...made], made.slice(1), made.flat(), countGames(made)]).toEqual([kept, kept.slice(1), kept.flat(), 3]);
});

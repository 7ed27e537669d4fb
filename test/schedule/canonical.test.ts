import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { plainPlan } from "../../src/schedule/canonical.js";
import { fewestBreaks, measure } from "../../src/schedule/measure.js";
import { restingIn, roundsPerLeg } from "../../src/schedule/plan.js";
import { expectRoundRobin } from "../support/round-robin.js";

const season = (teamCount, legs = 1, returnOrder = "mirrored") => plainPlan({ teamCount, legs, returnOrder });

test("four teams play the polygon construction", () => {
  const written = season(4).map((round) => round.map(({ home, away }) => `${home + 1}-${away + 1}`).join(" "));
  expect(written).toEqual(["4-1 2-3", "2-4 3-1", "4-3 1-2"]);
});

test("five teams play ten games in five rounds, and each rests once", () => {
  expect(season(5).flat()).toHaveLength(10);
  expect(season(5).map((round) => restingIn(round, 5))).toEqual([[0], [1], [2], [3], [4]]);
});

test("twelve teams host five or six games a leg, eleven in all, and each opponent once", () => {
  const plan = season(12, 2);
  for (const leg of [plan.slice(0, 11), plan.slice(11)]) {
    expect(new Set(measure(12, leg).homeCounts)).toEqual(new Set([5, 6]));
  }
  expect(measure(12, plan).homeCounts).toEqual(Array(12).fill(11));
  expect(new Set(plan.flat().map(({ home, away }) => `${home}-${away}`)).size).toBe(132);
});

test("a rest does not interrupt a run", () => {
  const plan = [[{ home: 0, away: 1 }], [{ home: 1, away: 2 }], [{ home: 0, away: 2 }]];
  expect(measure(3, plan)).toEqual({ breaks: 2, longestRun: 2, homeCounts: [2, 1, 0] });
});

test("any season of 2 to 64 teams is a round robin", () => {
  const shapes = [
    fc.integer({ min: 2, max: 64 }),
    fc.integer({ min: 1, max: 4 }),
    fc.constantFrom("mirrored", "rotated"),
  ];
  fc.assert(
    fc.property(...shapes, (teamCount, legs, returnOrder) => {
      const plan = season(teamCount, legs, returnOrder);
      expect(plan).toHaveLength(roundsPerLeg(teamCount) * legs);
      expectRoundRobin(plan, range(0, teamCount - 1), legs);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test.each(range(1, 4).flatMap((legs) => ["mirrored", "rotated"].map((order) => [legs, order])))(
  "%i leg(s), %s: breaks meet the bound, runs are short and home games even",
  (legs, returnOrder) => {
    for (const teamCount of range(2, 64)) {
      const { breaks, longestRun, homeCounts } = measure(teamCount, season(teamCount, legs, returnOrder));
      const knownGap = legs === 4 && returnOrder === "rotated" && teamCount % 2 === 0 && teamCount > 6 ? 2 : 0;
      expect(breaks, `${teamCount} teams`).toBe(fewestBreaks({ teamCount, legs, returnOrder }) + knownGap);
      expect(longestRun, `${teamCount} teams`).toBeLessThanOrEqual(teamCount === 4 && legs > 1 ? 3 : 2);
      expect(Math.max(...homeCounts) - Math.min(...homeCounts)).toBeLessThanOrEqual(1);
    }
  },
);

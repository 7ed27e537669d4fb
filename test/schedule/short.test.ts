import { describe, expect, it } from "vitest";
import { range } from "../../src/base/lists.js";
import { measure } from "../../src/schedule/measure.js";
import { pairKey, restingIn, roundsPerLeg } from "../../src/schedule/plan.js";
import { fewestShortBreaks, shortPlan } from "../../src/schedule/short.js";

describe("a short season", () => {
  it.each([...range(3, 16), 40, 41])(
    "has full rounds, no pair or rest twice and even home counts for %i teams",
    (teamCount) => {
      for (const roundCount of range(1, roundsPerLeg(teamCount) - 1)) {
        const plan = shortPlan(teamCount, roundCount);
        const rests = plan.flatMap((games) => restingIn(games, teamCount));
        const { breaks, homeCounts } = measure(teamCount, plan);
        const surplus = homeCounts.map((homes, team) =>
          Math.abs(2 * homes - roundCount + Number(rests.includes(team))),
        );
        expect(new Set(plan.flat().map(pairKey)).size).toBe(roundCount * Math.floor(teamCount / 2));
        expect([rests.length, new Set(rests).size]).toEqual([roundCount * (teamCount % 2), rests.length]);
        expect(Math.max(...surplus)).toBeLessThan(2);
        expect(breaks).toBeGreaterThanOrEqual(fewestShortBreaks(teamCount, roundCount));
        expect(breaks).toBeLessThan(teamCount % 2 || 2 * roundCount <= teamCount ? 1 : roundCount);
      }
    },
  );
});

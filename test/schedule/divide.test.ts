import { describe, expect, it } from "vitest";
import { range } from "../../src/base/lists.js";
import { cutIntoDivisions, dealIntoGroups } from "../../src/schedule/divide.js";

describe("dividing a league", () => {
  it("cuts in the order entered, larger parts first", () => {
    expect(cutIntoDivisions(8, 3)).toEqual([
      [0, 1, 2],
      [3, 4, 5],
      [6, 7],
    ]);
  });

  it("deals groups in a snake", () => {
    expect(dealIntoGroups(8, 3)).toEqual([
      [0, 5, 6],
      [1, 4, 7],
      [2, 3],
    ]);
  });

  it.each([cutIntoDivisions, dealIntoGroups])("puts each team in one part, and keeps the parts even (%#)", (divide) => {
    for (const teamCount of range(2, 25)) {
      for (const count of range(1, teamCount)) {
        const parts = divide(teamCount, count);
        const sizes = parts.map(({ length }) => length);
        expect(parts.flat().sort((one, other) => one - other)).toEqual(range(0, teamCount - 1));
        expect(parts).toHaveLength(count);
        expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThan(2);
      }
    }
  });
});

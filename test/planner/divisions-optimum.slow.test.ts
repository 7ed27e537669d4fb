import { expect, it } from "vitest";
import { range } from "../../src/base/lists.js";
import { expectAsExhaustive } from "./divisions-optimum.js";

it.each([
  [4, 2],
  [4, 3],
  [3, 3],
])(
  "agrees with an exhaustive search on divisions of %i and %i",
  async (larger, smaller) => {
    const endings = new Set();
    for (const seed of range(1, 15)) endings.add(await expectAsExhaustive([larger, smaller], 100 * smaller + seed));
    expect(endings).toEqual(new Set(["optimal", "impossible"]));
  },
  300_000,
);

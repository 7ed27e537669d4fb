import fc from "fast-check";
import { test } from "vitest";
import { range } from "../../src/base/lists.js";
import { soundBrackets } from "./brackets.js";
import { namedConflicts } from "./conflicts.js";
import { soundCups } from "./cups.js";
import { LEAGUES } from "./kinds-of-league.js";
import { soundSeasons } from "./sequences.js";

const seed = 1;

test("many random seasons stay sound", () => fc.assert(soundSeasons("fillRests"), { seed, numRuns: 400 }));

test("seasons stay sound when a late entry has them planned anew", () =>
  fc.assert(soundSeasons("enter"), { seed, numRuns: 25 }));

test.for(Object.keys(LEAGUES))("%s: in many random seasons, every conflict is avoided or named", (name) =>
  fc.assert(namedConflicts(name, "fillRests"), { seed, numRuns: 40 }),
);

test.for(["evenings", "two times", "a hall with a rule"])(
  "%s: also when a late entry has the season planned anew",
  (name) => fc.assert(namedConflicts(name, "enter"), { seed, numRuns: 8 }),
);

test("many small brackets end with one champion", () =>
  fc.assert(soundBrackets(fc.integer({ min: 2, max: 8 })), { seed, numRuns: 250 }));

test.each(range(2, 64))("a bracket of %i ends with one champion", (qualifiers) =>
  fc.assert(soundBrackets(fc.constant(qualifiers)), { seed: qualifiers, numRuns: 1 }),
);

test("many small cups end with one champion", () =>
  fc.assert(soundCups(fc.integer({ min: 2, max: 10 })), { seed, numRuns: 120 }));

test.each([13, 16, 17, 24, 31, 33, 64, 100, 128])("a cup of %i ends with one champion", (count) =>
  fc.assert(soundCups(fc.constant(count)), { seed: count, numRuns: 1 }),
);

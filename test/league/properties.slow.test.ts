import fc from "fast-check";
import { test } from "vitest";
import { range } from "../../src/base/lists.js";
import { soundBrackets } from "./brackets.js";
import { soundSeasons } from "./sequences.js";
import { soundTimetables } from "./timetables.js";

const seed = 1;

test("many random seasons stay sound", () => fc.assert(soundSeasons("fillRests"), { seed, numRuns: 400 }));

test("seasons stay sound when a late entry has them planned anew", () =>
  fc.assert(soundSeasons("enter"), { seed, numRuns: 25 }));

test("many random timetables stay sound", () => fc.assert(soundTimetables("fillRests", 10), { seed, numRuns: 200 }));

test("timetables stay sound when a late entry has them planned anew", () =>
  fc.assert(soundTimetables("enter", 6), { seed, numRuns: 15 }));

test("many small brackets end with one champion", () =>
  fc.assert(soundBrackets(fc.integer({ min: 2, max: 8 })), { seed, numRuns: 250 }));

test.each(range(2, 64))("a bracket of %i ends with one champion", (qualifiers) =>
  fc.assert(soundBrackets(fc.constant(qualifiers)), { seed: qualifiers, numRuns: 1 }),
);

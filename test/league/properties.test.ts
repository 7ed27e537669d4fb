import fc from "fast-check";
import { test } from "vitest";
import { soundBrackets } from "./brackets.js";
import { soundSeasons } from "./sequences.js";
import { soundTimetables } from "./timetables.js";

test("whatever happens, no result is lost, the table adds up, undo gives back what was, and an export comes back the same", () =>
  fc.assert(soundSeasons("fillRests"), { seed: 4, numRuns: 25 }));

test("whatever upsets a timetable, every pair meets, and no team or court is booked twice", () =>
  fc.assert(soundTimetables("fillRests", 7), { seed: 4, numRuns: 15 }));

test("every bracket ends with one champion, and no team is in it twice", () =>
  fc.assert(soundBrackets(fc.integer({ min: 2, max: 9 })), { seed: 4, numRuns: 15 }));

import fc from "fast-check";
import { test } from "vitest";
import { soundBrackets } from "./brackets.js";
import { namedConflicts } from "./conflicts.js";
import { soundCups } from "./cups.js";
import { LEAGUES } from "./kinds-of-league.js";
import { soundSeasons } from "./sequences.js";

test("whatever happens, no result is lost, the table adds up, undo gives back what was, and an export comes back the same", () =>
  fc.assert(soundSeasons("fillRests"), { seed: 4, numRuns: 25 }));

test.for(Object.keys(LEAGUES))("%s: the bot finds room for what it places, and every other conflict is named", (name) =>
  fc.assert(namedConflicts(name, "fillRests"), { seed: 4, numRuns: 4 }),
);

test("every bracket ends with one champion, and no team is in it twice", () =>
  fc.assert(soundBrackets(fc.integer({ min: 2, max: 9 })), { seed: 4, numRuns: 15 }));

test("every cup ends with one champion, and everybody else is out with the right number of losses", () =>
  fc.assert(soundCups(fc.integer({ min: 2, max: 12 })), { seed: 4, numRuns: 25 }));

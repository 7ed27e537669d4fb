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
  fc.assert(namedConflicts(name, "fillRests"), { seed: 4, numRuns: 2 }),
);

test("every bracket ends with one champion, and no team is in it twice", () =>
  fc.assert(soundBrackets(fc.integer({ min: 2, max: 9 })), { seed: 4, numRuns: 8 }));

test("every cup ends with one champion, and everybody else is out with the right number of losses", () =>
  fc.assert(soundCups(fc.integer({ min: 2, max: 12 })), { seed: 4, numRuns: 10 }));

test.each([
  ["divisions", "describe 8232, moveGame 8559, days 5479, holiday 2904"],
  ["a cup", "describe 264, fillRests 0"],
  ["a cup", "describe 264, close 1232, moveRemaining 3084, moveGame 0"],
  ["tournament", "pauseRound 1448, holiday 426, wait 497, holiday 730"],
  ["a Swiss in halls", "playOn 26, close 1890, holiday 1930"],
  ["a Swiss in halls", "holiday 4098, close 7032, holiday 3130, holiday 2986"],
  ["a Swiss on one day", "wait 6921, close 864, holiday 0"],
  ["halls and nights", "withdraw 0, wait 3590, days 0, holiday 8802"],
])("%s: also after %s", (name, steps) => {
  const events = steps.split(", ").map((step) => step.split(" "));
  const season = events.map(([kind, number]) => ({ kind, number: Number(number), score: [0, 0] }));
  return fc.assert(namedConflicts(name, "fillRests"), { examples: [[season]], numRuns: 1 });
});

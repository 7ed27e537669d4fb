import { expect, test } from "vitest";
import { LANGUAGES } from "../../src/base/language.js";
import { range } from "../../src/base/lists.js";
import { seededRandom } from "../../src/base/random.js";
import { mapTeams, RULE_KINDS } from "../../src/solvers/rounds/rules/index.js";
import { describeRule, explainConflict } from "../../src/views/describe/rules.js";
import { ruleKindNames } from "../../src/views/text/rules.js";
import { proven, randomRule, requestOf } from "./support.js";

const NAMES = ["Reds", "Blues", "Greens", "Whites", "Blacks", "Golds", "Greys", "Pinks"];
const named = (rule) => mapTeams(rule, (team) => NAMES[team]);
const SHARED = { kind: "shared-venue", teams: [0, 1] };
const hosts = (team, ...rounds) => ({ kind: "must-host", team, rounds });
const closed = (team, ...rounds) => ({ kind: "venue-unavailable", team, rounds });

async function explained(more, language = "en") {
  const request = requestOf(8, more);
  const { conflict } = await proven(request);
  return explainConflict(
    conflict.map((index) => named(request.rules[index])),
    request,
    language,
  );
}

test("a conflict names only the rules that clash", async () => {
  const rules = [hosts(0, 3), closed(4, 2), SHARED, { ...closed(0, 3), wish: true }, hosts(1, 3)];
  expect(await explained({ rules })).toBe("Reds and Blues share a venue, but both must host in round 3.");
  expect(await explained({ rules }, "de")).toBe(
    "Reds und Blues teilen sich eine Spielstätte, aber beide müssen in Runde 3 zu Hause spielen.",
  );
});

test.each([
  [{ legs: 2, rules: [closed(0, 3), SHARED, closed(0, 10)] }, "Round 10 is the return of round 3"],
  [{ legs: 2, returnOrder: "rotated", rules: [hosts(0, 1, 14)] }, "Round 14 is the return of round 1"],
  [{ legs: 3, rules: [hosts(0, 2), closed(0, 16)] }, "Round 16 repeats round 2"],
  [{ legs: 2, rules: [SHARED, closed(0, 3), closed(1, 3)] }, "Round 10 is the return of round 3"],
  [{ legs: 2, rules: [{ kind: "shared-venue", teams: [0, 1, 2] }] }, "The return leg swaps home and away"],
  [
    { rules: [{ kind: "max-run", games: 1 }] },
    "No team may have more than 1 home or away game in a row, which no plan",
  ],
  [{ pinned: [1, 2].map((round) => ({ home: 0, away: 1, round })) }, "already settled"],
])("explains %j", async (more, words) => {
  expect(await explained(more)).toContain(words);
});

test("the return leg is not blamed for a clash within one round", async () => {
  expect(await explained({ legs: 2, rules: [hosts(0, 3), closed(0, 3)] })).toBe(
    "Reds must host in round 3, but Reds cannot host in round 3.",
  );
});

test("rounds become ranges, and long lists are cut", () => {
  expect(describeRule(named(closed(0, 7, 3, 5, 6, 9, 10)), "en")).toBe("Reds cannot host in rounds 3, 5–7, 9 and 10.");
  expect(
    describeRule(named({ kind: "keep-apart", teams: range(0, 7), rounds: range(1, 20).map((n) => 2 * n) }), "en"),
  ).toBe(
    "Reds, Blues, Greens, Whites and 4 more must not meet each other in rounds 2, 4, 6, 8, 10, 12, 14 and 13 more.",
  );
});

test.each(LANGUAGES)("every kind has a label and a sentence in %s", (language) => {
  const random = seededRandom(1);
  const rules = range(1, 200).map(() => named(randomRule(7, 14, random)));
  expect(new Set(rules.map(({ kind }) => kind))).toEqual(new Set(RULE_KINDS));
  for (const rule of rules) {
    expect(describeRule(rule, language)).toMatch(/^[A-Z](?!.*undefined).+\.$/);
    expect(ruleKindNames[language][rule.kind].length).toBeLessThanOrEqual(32);
  }
});

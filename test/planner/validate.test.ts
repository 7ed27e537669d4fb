import { expect, test } from "vitest";
import { LANGUAGES } from "../../src/base/language.js";
import { range } from "../../src/base/lists.js";
import { validatePublished, validateRequest } from "../../src/solvers/rounds/validate.js";
import { plannerProblems } from "../../src/views/text/planner.js";
import { planOf, requestOf } from "./support.js";

const NAMES = ["Reds", "Blues", "Greens", "Whites", "Blacks", "Golds"];
const RUN = { kind: "max-run", games: 3 };
const second = (rule) => ({ rules: [RUN, rule] });

function refusalOf(request, validate = validateRequest) {
  try {
    return validate(request, NAMES.slice(0, request.teamCount));
  } catch (refusal) {
    return refusal;
  }
}

test.each([
  ["tooManyTeamsToPlan", { teamCount: 33, rules: [RUN] }, { count: 33, limit: 32 }],
  ["tooManyTeamsToPlan", { teamCount: 40, played: [[]] }, { count: 40, limit: 32 }],
  ["tooManyRules", { rules: range(0, 500).map(() => RUN) }, { count: 501, limit: 500 }],
  ["tooManyPlayedRounds", { played: range(0, 500).map(() => []) }, { count: 501, limit: 500 }],
  [
    "ruleRoundOutsideSeason",
    second({ kind: "must-host", team: 0, rounds: [3, 4] }),
    { rule: 2, round: 4, lastRound: 3 },
  ],
  ["ruleRoundOutsideSeason", second({ kind: "must-host", team: 0, rounds: [0] }), { rule: 2, round: 0, lastRound: 3 }],
  ["ruleWithoutRounds", second({ kind: "must-host", team: 0, rounds: [] }), { rule: 2 }],
  ["ruleNeedsTwoTeams", second({ kind: "shared-venue", teams: [0] }), { rule: 2 }],
  ["ruleRepeatsTeam", second({ kind: "shared-venue", teams: [0, 1, 0] }), { rule: 2, team: "Reds" }],
  ["restInEvenLeague", second({ kind: "rest", team: 1, rounds: [1] }), { rule: 2, team: "Blues", teamCount: 4 }],
  ["playedAgainstItself", { played: planOf("2-2") }, { round: 1, team: "Greens" }],
  ["playedTwiceInRound", { played: planOf("| 0-1 2-1") }, { round: 2, team: "Blues" }],
  ["playedTooOften", { played: planOf("0-1 | 1-0") }, { round: 2, home: "Blues", away: "Reds", legs: 1 }],
])("refuses with %s", (code, more, facts) => {
  expect(refusalOf(requestOf(4, more))).toMatchObject({ code, facts });
  for (const language of LANGUAGES) {
    const message = plannerProblems[language][code](facts);
    for (const [name, value] of Object.entries(facts)) if (name !== "legs") expect(message).toContain(String(value));
  }
});

test("a league without rules may have any size", () => {
  expect(refusalOf(requestOf(2048, { played: [] }))).toBeUndefined();
});

test("after played rounds, a rule may name a round beyond the regular season", () => {
  const played = planOf("0-1 | 2-3 | 0-2");
  expect(refusalOf(requestOf(4, { played, rules: [{ kind: "must-host", team: 0, rounds: [5] }] }))).toBeUndefined();
});

const FIRST_LEG = "0-1 2-3 | 2-0 1-3 | 3-0 1-2";

test.for([
  ["publishedAgainstItself", "0-1 2-2", 1, { round: 1, team: "Greens" }],
  ["publishedTwiceInRound", "0-1 2-3 | 2-0 1-2", 1, { round: 2, team: "Greens" }],
  ["publishedTooOften", `${FIRST_LEG} | 1-0`, 1, { round: 4, home: "Blues", away: "Reds" }],
  ["publishedLacksTeam", "0-1 | 2-0 | 1-2", 1, { team: "Whites" }],
  ["publishedLacksTeam", "", 1, { team: "Reds" }],
  ["publishedTooSeldom", "0-1 2-3 | 2-0 | 3-0 1-2", 1, { home: "Blues", away: "Whites" }],
  ["publishedTooSeldom", FIRST_LEG, 2, { home: "Reds", away: "Blues", legs: 2 }],
  ["publishedSameHost", `${FIRST_LEG} | 1-0 3-2 | 2-0 3-1 | 0-3 2-1`, 2, { round: 5, home: "Greens", away: "Reds" }],
  ["tooManyPublishedRounds", `${FIRST_LEG} |||||||`, 1, { count: 10, limit: 9 }],
])("refuses a published season with %s", ([code, text, legs, facts]) => {
  const refusal = refusalOf(requestOf(4, { legs, published: planOf(text) }), validatePublished);
  expect(refusal).toMatchObject({ code, facts });
  for (const language of LANGUAGES) {
    const message = plannerProblems[language][code](refusal.facts);
    for (const value of Object.values(facts)) expect(message).toContain(String(value));
  }
});

test("a published round robin may have its rounds in any order, and a catch-up round", () => {
  const published = planOf(`${FIRST_LEG} | 0-3 2-1 | 1-0 | 0-2 3-1 | 3-2`);
  expect(refusalOf(requestOf(4, { legs: 2, published }), validatePublished)).toBeUndefined();
});

import { describe, expect, test } from "vitest";
import { z } from "zod";
import { withReturnLegs } from "../../src/schedule/legs.js";
import { brokenRules, planFaults } from "../../src/solvers/rounds/check.js";
import { mapTeams, ruleSchemaOf, teamsOf } from "../../src/solvers/rounds/rules/index.js";
import { planOf, recordOf, requestOf } from "./support.js";

const FIVE = planOf("1-4 3-2 | 2-0 4-3 | 3-1 0-4 | 4-2 1-0 | 0-3 2-1");
const FOUR = planOf("0-1 2-3 | 2-0 1-3 | 3-0 1-2");

const holds = (rule, plan = FIVE, firstOpenRound = 1) =>
  brokenRules({ teamCount: 5, rules: [rule], firstOpenRound }, plan).length === 0;

describe("rules", () => {
  // 0: - A H A H   1: H - A H A   2: A H - A H   3: H A H - A   4: A H A H -
  test.each([
    [{ kind: "shared-venue", teams: [0, 1] }, { teams: [0, 2] }],
    [{ kind: "region", teams: [0, 2, 4], maxHome: 2 }, { maxHome: 1 }],
    [{ kind: "venue-unavailable", team: 0, rounds: [1, 2] }, { rounds: [2, 3] }],
    [{ kind: "must-host", team: 0, rounds: [3, 5] }, { rounds: [1] }],
    [{ kind: "rest", team: 2, rounds: [3] }, { rounds: [4] }],
    [{ kind: "meet-in", teams: [0, 1, 2], rounds: [2, 4, 5] }, { rounds: [4, 5] }],
    [{ kind: "meet-first", teams: [1, 4] }, { teams: [0, 2] }],
    [{ kind: "meet-first", teams: [1, 3, 4] }, { teams: [0, 1, 3, 4] }],
    [{ kind: "keep-apart", teams: [0, 1, 2], rounds: [1, 3] }, { rounds: [1, 2] }],
    [{ kind: "top-games-late", teams: [0, 1] }, { lastRounds: 1 }],
  ])("%o holds, but not with %o", (rule, change) => {
    expect(holds(rule)).toBe(true);
    expect(holds({ ...rule, ...change })).toBe(false);
  });

  test("top games may neither share a round nor leave a long wait", () => {
    const rule = { kind: "spread-top-games", teams: [0, 1, 2, 3] };
    expect(holds(rule, planOf("0-1 | | 2-3 | | 0-2 | 1-3"))).toBe(true);
    expect(holds(rule, planOf("0-1 2-3 | | 0-2 | | 1-3 |"))).toBe(false);
    expect(holds(rule, planOf("0-1 | 2-3 | 0-2 | 1-3 | | | |"))).toBe(false);
  });

  test("a rest does not end a run", () => {
    const plan = planOf("0-1 | 0-2 | | 0-3");
    expect(holds({ kind: "max-run", games: 3 }, plan)).toBe(true);
    expect(holds({ kind: "max-run", games: 2 }, plan)).toBe(false);
  });

  test("closed rounds are not judged, but their meetings and runs count", () => {
    expect(holds({ kind: "must-host", team: 0, rounds: [2, 3] }, FIVE, 3)).toBe(true);
    expect(holds({ kind: "meet-in", teams: [0, 2], rounds: [2, 5] }, FIVE, 3)).toBe(true);
    expect(holds({ kind: "meet-in", teams: [0, 2], rounds: [1, 5] }, FIVE, 3)).toBe(false);
    expect(holds({ kind: "meet-in", teams: [0, 2], rounds: [1] }, FIVE, 3)).toBe(true);
    expect(holds({ kind: "max-run", games: 2 }, planOf("0-1 | 0-2 | 0-3 | 4-0"), 3)).toBe(false);
    expect(holds({ kind: "max-run", games: 2 }, planOf("0-1 | 0-2 | 0-3 | 4-0"), 4)).toBe(true);
  });

  test("nobody plays in a round beyond the end", () => {
    expect(holds({ kind: "venue-unavailable", team: 0, rounds: [9] })).toBe(true);
    expect(holds({ kind: "must-host", team: 0, rounds: [9] })).toBe(false);
  });

  test("the schema takes a kind's own fields and no others", () => {
    const accepts = (rule) => ruleSchemaOf(z.string()).safeParse(rule).success;
    expect(accepts({ kind: "top-games-late", teams: ["A", "B"], wish: true })).toBe(true);
    expect(accepts({ kind: "rest", team: "A", rounds: [] })).toBe(true);
    expect(accepts({ kind: "region", teams: ["A", "B"] })).toBe(false);
    expect(accepts({ kind: "max-run", games: 2, team: "A" })).toBe(false);
    expect(accepts({ kind: "max-run", games: 0 })).toBe(false);
    expect(accepts({ kind: "derby", teams: ["A", "B"] })).toBe(false);
  });

  test("teams can be read and renamed in any rule", () => {
    const rules = [
      { kind: "rest", team: 0, rounds: [1] },
      { kind: "shared-venue", teams: [1, 2] },
      { kind: "max-run", games: 2 },
    ];
    expect(rules.map((rule) => teamsOf(mapTeams(rule, (team) => "ABC"[team])))).toEqual([["A"], ["B", "C"], []]);
  });
});

describe("the checker", () => {
  const double = withReturnLegs(FOUR, 2, "mirrored");

  test.each([
    ["a team plays twice", {}, planOf("0-1 0-2 | 2-3 1-3 | 3-0 1-2")],
    ["not every pair meets", {}, FOUR.slice(1)],
    ["4 rounds instead of 3", {}, [...FOUR, []]],
    ["breaks the return order", { legs: 2, returnOrder: "rotated" }, double],
    ["pinned game of round 1 moved", { pinned: [{ home: 1, away: 0, round: 1 }] }, FOUR],
    ["round 1 changed", { played: planOf("1-0 2-3") }, FOUR],
    ["do not take turns", { legs: 2, played: FOUR }, [...FOUR, ...FOUR]],
    ["rule 1 is broken", { rules: [{ kind: "must-host", team: 0, rounds: [2] }] }, FOUR],
  ])("notices: %s", (fault, more, plan) => {
    expect(planFaults(requestOf(4, more), plan).join()).toContain(fault);
  });

  test("passes a valid plan, also with a broken wish", () => {
    const rules = [{ kind: "must-host", team: 0, rounds: [2], wish: true }];
    expect(planFaults(requestOf(4, { legs: 2, rules }), double)).toEqual([]);
  });

  test("stops a faulty plan of the solver from being reported", () => {
    const reports = [];
    const record = recordOf(requestOf(4), (findings) => reports.push(findings));
    expect(() => record.consider({ plans: [FOUR.slice(1)], delays: [0] })).toThrow("invalid");
    expect(reports).toEqual([]);
  });
});

import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { plainPlan } from "../../src/schedule/canonical.js";
import { measure } from "../../src/schedule/measure.js";
import { planFaults } from "../../src/solvers/rounds/check.js";
import { Planner } from "../../src/solvers/rounds/planner.js";
import { combined, outcomeOf } from "../../src/solvers/rounds/search/findings.js";
import { MAX_WAITING } from "../../src/solvers/threads.js";
import { costOf, pinsFrom, proven, requestOf, WITH_RULES, workerOf } from "./support.js";

const ENDLESS = workerOf("for (;;);");

test("a league without rules needs no worker, at any size", async () => {
  const planner = new Planner({ workerFile: workerOf("throw new Error('started')") });
  expect(await planner.plan(requestOf(500, { played: [], pinned: [] }))).toMatchObject({
    status: "optimal",
    breaks: 498,
  });
  const rotated = await planner.plan(requestOf(12, { legs: 4, returnOrder: "rotated" }));
  expect(rotated.status).toBe(rotated.breaks > rotated.lowerBound ? "best-found" : "optimal");
});

test("the same request gives the same plan", async () => {
  const planner = new Planner();
  const [first, second] = await Promise.all([planner.plan(WITH_RULES), planner.plan(WITH_RULES)]);
  expect(first.status).toBe("optimal");
  expect(planFaults(WITH_RULES, first.plan)).toEqual([]);
  expect(second).toEqual(first);
});

test("a bound proven for fewer broken wishes is not claimed for a plan that breaks more", () => {
  const prover = { bound: costOf(1, 0, 30), fewestBreaks: 8 };
  const improver = (cost) => ({
    best: { plans: [[]], broken: [], cost, blemishes: [0, 0] },
    bound: costOf(0, 0, 8),
    fewestBreaks: 8,
  });
  const outcome = (cost) => outcomeOf(combined(prover, improver(cost)));
  expect(outcome(costOf(2, 0, 12))).toMatchObject({ status: "best-found", lowerBound: 8 });
  expect(outcome(costOf(1, 0, 32))).toMatchObject({ status: "best-found", lowerBound: 30 });
  expect(outcome(costOf(1, 0, 30))).toMatchObject({ status: "optimal", lowerBound: 30 });
});

test("a search that never answers is stopped at the limit", async () => {
  const outcome = await new Planner({ workerFile: ENDLESS }).plan({ ...WITH_RULES, timeLimitMs: 100 });
  expect(outcome).toEqual({ status: "undecided" });
});

test("a full queue refuses, and closing rejects what runs and waits", async () => {
  const planner = new Planner({ workerFile: ENDLESS });
  const accepted = Promise.allSettled(range(0, MAX_WAITING).map(() => planner.plan(WITH_RULES)));
  await expect(planner.plan(WITH_RULES)).rejects.toMatchObject({ code: "plannerBusy" });
  await planner.close();
  expect((await accepted).map(({ reason }) => reason.message)).toEqual(
    Array(1 + MAX_WAITING).fill("The planner is closed"),
  );
});

test("too many teams for rules are refused without solving", async () => {
  await expect(new Planner().plan({ ...WITH_RULES, teamCount: 33 })).rejects.toMatchObject({
    code: "tooManyTeamsToPlan",
  });
});

test("in mid-season, closed rounds stay and a plan that already fits is kept", async () => {
  const current = plainPlan(requestOf(8, { legs: 2 })).map((games) =>
    games.map(({ home, away }) => ({ home: 7 - home, away: 7 - away })),
  );
  const season = { legs: 2, current, firstOpenRound: 3, pinned: pinsFrom(current.slice(0, 2)) };
  const { home, away } = current[4][0];
  const games = (plan) => plan.map((round) => new Set(round));

  const kept = await proven(requestOf(8, { ...season, rules: [{ kind: "must-host", team: home, rounds: [5] }] }));
  expect(games(kept.plan)).toEqual(games(current));

  const changed = await proven(requestOf(8, { ...season, rules: [{ kind: "must-host", team: away, rounds: [1, 5] }] }));
  expect(games(changed.plan.slice(0, 2))).toEqual(games(current.slice(0, 2)));
  expect(changed.plan[4].map((game) => game.home)).toContain(away);
});

test("among plans with the fewest breaks, one without three in a row is chosen", async () => {
  for (const round of range(1, 9)) {
    const { plan, breaks } = await proven(
      requestOf(10, { legs: 2, rules: [{ kind: "meet-in", teams: [0, 1], rounds: [round] }] }),
    );
    expect([breaks, measure(10, plan).longestRun]).toEqual([24, 2]);
  }
});

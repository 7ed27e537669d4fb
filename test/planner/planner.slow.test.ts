import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { plainPlan } from "../../src/schedule/canonical.js";
import { planFaults } from "../../src/solvers/rounds/check.js";
import { Planner } from "../../src/solvers/rounds/planner.js";
import { outcomeOf } from "../../src/solvers/rounds/search/findings.js";
import { improveTable } from "../../src/solvers/rounds/search/improver.js";
import { costOf, proven, recordOf, requestOf, WITH_RULES, workerOf } from "./support.js";

test("when time runs out, the improver's plan comes with the prover's bound", async () => {
  const plan = plainPlan(WITH_RULES);
  const best = { plans: [plan], broken: [], cost: costOf(0, 0, 30), blemishes: [0, 0] };
  const reports = {
    prove: { bound: costOf(0, 0, 26), fewestBreaks: 24 },
    improve: { best, bound: costOf(0, 0, 24), fewestBreaks: 24 },
  };
  const workerFile = workerOf(`import { parentPort, workerData } from "node:worker_threads";
    parentPort.postMessage(${JSON.stringify(reports)}[workerData.role]);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);`);
  const outcome = await new Planner({ workerFile }).plan({ ...WITH_RULES, timeLimitMs: 3000 });
  expect(outcome).toEqual({ status: "best-found", plan, breaks: 30, lowerBound: 26, brokenWishes: [] });
});

test("the improver alone works its way down to the optimum", async () => {
  const { breaks } = await proven(WITH_RULES);
  const reported = [];
  const record = recordOf(WITH_RULES, ({ best }) => best && reported.push(best));
  record.raiseBound(costOf(0, 0, breaks));
  await improveTable(record);
  expect(reported.flatMap(({ plans: [plan] }) => planFaults(WITH_RULES, plan))).toEqual([]);
  expect(outcomeOf(record.findings)).toMatchObject({ status: "optimal", breaks });
});

test("a crash rejects, and the next request works", async () => {
  const planner = new Planner();
  await expect(planner.plan(requestOf(6, { rules: [{ kind: "unheard-of" }] }))).rejects.toThrow("crashed");
  expect((await planner.plan(WITH_RULES)).status).toBe("optimal");
});

test("a process prints only its own output and ends without closing the planner", () => {
  const script = `import { Planner } from "#dist/src/solvers/rounds/planner.js";
    console.log((await new Planner().plan(${JSON.stringify(WITH_RULES)})).status);`;
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" })).toBe("optimal\n");
});

test("the improver alone works a replan down to the fewest changes, and then the fewest breaks", async () => {
  const request = { ...WITH_RULES, published: plainPlan(WITH_RULES), rules: WITH_RULES.rules.slice(1) };
  const { changed, breaks } = await proven(request);
  const record = recordOf(request);
  record.raiseBound(costOf(0, changed, breaks));
  await improveTable(record);
  expect(outcomeOf(record.findings, request)).toMatchObject({ status: "optimal", changed, breaks });
});

test("the improver alone keeps all the wishes that can be kept, and then has the fewest breaks", async () => {
  const wishes = [
    { kind: "must-host", team: 0, rounds: [2, 3] },
    { kind: "venue-unavailable", team: 0, rounds: [3] },
    { kind: "must-host", team: 1, rounds: [4, 5, 6] },
  ];
  const request = requestOf(9, { legs: 2, rules: wishes.map((rule) => ({ ...rule, wish: true })) });
  const { breaks } = await proven(request);
  const record = recordOf(request);
  record.considerGuess(plainPlan(request));
  record.raiseBound(costOf(1, 0, breaks));
  await improveTable(record);
  expect(record.findings.best.cost).toEqual(costOf(1, 0, breaks));
});

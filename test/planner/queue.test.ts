import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { plainPlan } from "../../src/schedule/canonical.js";
import { Planner } from "../../src/solvers/rounds/planner.js";
import { MAX_WAITING } from "../../src/solvers/threads.js";
import { Timetabler } from "../../src/solvers/timetable/timetabler.js";
import { hall, leagueOf, planned } from "./divisions-support.js";
import { requestOf, WITH_RULES, workerOf } from "./support.js";

const endless = new Planner({ workerFile: workerOf("setInterval(() => {}, 1000)") });
const planDivisions = () => planned(leagueOf([4, 4], { rules: [hall(0, 4)] }));
const placeGames = () =>
  new Timetabler().place({ teamCount: 4, rounds: plainPlan(requestOf(4)), timesPerDay: 2, gamesPerDay: 1 });

test("searches of different kinds wait for each other, and waiting uses up no time limit", async () => {
  const finished = [];
  const searches = [
    endless.plan({ ...WITH_RULES, timeLimitMs: 1000 }),
    placeGames(),
    endless.plan({ ...WITH_RULES, timeLimitMs: 50 }),
    planDivisions(),
  ];
  await Promise.all(searches.map(async (search, index) => finished.push([index, (await search).status])));
  expect(finished).toEqual([...["undecided", "placed", "undecided", "optimal"].entries()]);
});

test("all kinds share one limit on waiting, and closing ends them all", async () => {
  const accepted = Promise.allSettled([planDivisions(), planDivisions(), ...range(2, MAX_WAITING).map(placeGames)]);
  const refused = await Promise.allSettled([endless.plan(WITH_RULES), planDivisions(), placeGames()]);
  expect(refused.map(({ reason }) => reason.code)).toEqual(Array(3).fill("plannerBusy"));
  await endless.close();
  expect((await accepted).map(({ reason }) => reason.message)).toEqual(
    Array(1 + MAX_WAITING).fill("The planner is closed"),
  );
  expect((await planDivisions()).status).toBe("optimal");
});

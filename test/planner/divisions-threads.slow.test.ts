import { afterAll, describe, expect, it } from "vitest";
import { plainPlan } from "../../src/schedule/canonical.js";
import { shortPlan } from "../../src/schedule/short.js";
import { planLeague } from "../../src/solvers/rounds/divisions/index.js";
import {
  closed,
  expectShort,
  expectValid,
  hall,
  leagueOf,
  mustHost,
  planned,
  planner,
  plansOf,
  searched,
} from "./divisions-support.js";
import { requestOf } from "./support.js";

afterAll(() => planner.close());

describe("divisions and short seasons, through their threads", () => {
  it("leave the others alone when one gets a late entry", async () => {
    const { plan: published } = await planned(leagueOf([6, 3]));
    const request = leagueOf([6, 4], { published, played: published.slice(0, 1) });
    const outcome = await planned(request);
    expect(plansOf(request, outcome.plan)[0]).toEqual(plansOf(request, published)[0]);
    expect([outcome.changed, outcome.plan.flat().length]).toEqual([0, 21]);
  });

  it("name a conflict within one division by the league's indexes", async () => {
    const rules = [closed(0, 1), closed(5, 2), mustHost(5, 2)];
    expect(await planned(leagueOf([4, 4], { rules }))).toMatchObject({ status: "impossible", conflict: [1, 2] });
  });

  it("keep played rounds and the return order in mid-season", async () => {
    const league = leagueOf([6, 6], { legs: 2 });
    const { plan: current } = await planned(league);
    const request = { ...league, current, played: current.slice(0, 1), firstOpenRound: 2, rules: [hall(0, 8)] };
    const outcome = await planned(request);
    expectValid(request, outcome.plan);
    expect(outcome.plan[0]).toEqual(expect.arrayContaining(current[0]));
  });

  it.each([
    [7, 0],
    [8, 2],
  ])("takes a late entry into %i teams with %i changed games", async (before, changed) => {
    const published = shortPlan(before, 4);
    const outcome = await planned(requestOf(before + 1, { roundCount: 4, played: published.slice(0, 2), published }));
    expectShort(outcome.plan, before + 1, 4, 2);
    expect(outcome.changed).toBe(changed);
  });

  it("hold for divisions of different sizes", async () => {
    const request = leagueOf([6, 4], { legs: 2, rules: [hall(0, 6), hall(1, 7), hall(2, 8)] });
    const outcome = await searched(request);
    expectValid(request, outcome.plan);
    expect(outcome.status).toBe("optimal");
  });

  it("plan a late entry even if planning its division alone runs out of time", async () => {
    const played = [plainPlan(requestOf(4))[0].concat({ home: 5, away: 6 })];
    const request = leagueOf([5, 2], { played, firstOpenRound: 2, rules: [hall(0, 5)] });
    const outcome = await planLeague(request, async () => ({ status: "undecided" }));
    expect(outcome.plan.flat()).toHaveLength(11);
  });
});

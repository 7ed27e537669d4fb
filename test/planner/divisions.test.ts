import { afterAll, describe, expect, it } from "vitest";
import { range } from "../../src/base/lists.js";
import { plainPlan } from "../../src/schedule/canonical.js";
import { dealIntoGroups } from "../../src/schedule/divide.js";
import { shortPlan } from "../../src/schedule/short.js";
import {
  brokenLeagueRules,
  fewestLeagueBreaks,
  needsSearch,
  validateLeagueRequest,
} from "../../src/solvers/rounds/divisions/index.js";
import { gamesOf } from "../../src/solvers/rounds/rounds.js";
import { divisionProblems } from "../../src/views/text/division-problems.js";
import { expectAsExhaustive } from "./divisions-optimum.js";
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
import { planOf, requestOf } from "./support.js";

afterAll(() => planner.close());

describe("divisions without rules", () => {
  it("each get the plan that they would get alone, at once", async () => {
    const request = requestOf(17, { legs: 2, divisions: dealIntoGroups(17, 3) });
    const outcome = await planned(request);
    expect(needsSearch(request)).toBe(false);
    expect(plansOf(request, outcome.plan)).toEqual([5, 6, 6].map((teamCount) => plainPlan({ ...request, teamCount })));
    expect([outcome.status, outcome.breaks, fewestLeagueBreaks(request)]).toEqual(["optimal", 29, 29]);
  });

  it("may have 2,048 teams", async () => {
    const outcome = await planned(requestOf(2048, { divisions: dealIntoGroups(2048, 512) }));
    expect(outcome.plan.map(({ length }) => length)).toEqual([1024, 1024, 1024]);
  });
});

describe("rules across divisions", () => {
  const clubs = [
    ...range(0, 5).map((club) => hall(club, 8 + club)),
    { kind: "region", teams: [6, 14, 16, 17], maxHome: 2 },
  ];

  it("keep every division at its fewest breaks, with the same plan each time", async () => {
    const request = leagueOf([8, 8, 7], { legs: 2, rules: [...clubs, closed(0, 3), mustHost(9, 12)] });
    const outcome = await planned(request);
    expectValid(request, outcome.plan);
    expect([outcome.status, outcome.breaks]).toEqual(["optimal", 43]);
    expect((await searched(request)).plan).toEqual(outcome.plan);
  });

  it("agree with an exhaustive search on two small divisions", async () => {
    for (const seed of range(1, 4)) await expectAsExhaustive([3, 2], seed);
  });

  it.each([
    ["three teams in one hall", [closed(1, 2), hall(0, 6, 12), hall(2, 8)], [1]],
    ["two hosts in one hall", [mustHost(0, 2), hall(1, 12), hall(0, 6), closed(3, 1), mustHost(6, 2)], [0, 2, 4]],
  ])("name the conflict of %s", async (_, rules, conflict) => {
    expect(await searched(leagueOf([6, 6, 6], { legs: 2, rules }))).toEqual({
      status: "impossible",
      conflict,
      minimal: true,
    });
  });

  it("are judged by each division's own season where they are about meetings", () => {
    const plan = planOf("0-1 2-3 4-5 | 0-2 3-1 | 3-0 1-2");
    const late = (...teams) => ({ kind: "top-games-late", teams, lastRounds: 1 });
    const rules = [late(0, 3, 4, 5), late(0, 1, 4), hall(0, 4), hall(1, 4)];
    expect(brokenLeagueRules(leagueOf([4, 2], { rules }), plan)).toEqual([1, 2]);
  });
});

describe("a short season", () => {
  it("caps each division", async () => {
    const request = leagueOf([10, 4], { roundCount: 4 });
    expect(plansOf(request, (await planned(request)).plan)).toEqual([shortPlan(10, 4), plainPlan(requestOf(4))]);
  });

  it("keeps rules and pinned games", async () => {
    const pinned = [{ home: 2, away: 0, round: 2 }];
    const rules = [closed(0, 1), mustHost(3, 1), { kind: "meet-in", teams: [4, 6], rounds: [3] }];
    const request = requestOf(8, { roundCount: 3, pinned, rules });
    const { plan } = await searched(request);
    expectShort(plan, 8, 3);
    expect(brokenLeagueRules(request, plan)).toEqual([]);
    expect(gamesOf(plan)).toContainEqual(pinned[0]);
  });

  it("lets teams rest where the played rounds leave no full one", async () => {
    const { plan } = await searched(requestOf(6, { roundCount: 4, played: shortPlan(6, 3) }));
    expect(plan.map(({ length }) => length)).toEqual([3, 3, 3, 2]);
  });
});

describe("validating a league", () => {
  const validate = (request) =>
    validateLeagueRequest(
      request,
      range(1, request.teamCount).map((team) => `T${team}`),
    );

  it.each([
    ["tooManyTeamsForRules", leagueOf([32, 32, 32, 31, 2], { rules: [hall(0, 40)] }), { count: 129 }],
    ["divisionTooLargeForRules", leagueOf([33, 4], { rules: [hall(0, 34)] }), { count: 33 }],
    ["divisionWithoutGames", leagueOf([4, 1]), { division: 2 }],
    ["teamNotInOneDivision", requestOf(5, { divisions: leagueOf([2, 2]).divisions }), { team: "T5", count: 0 }],
    ["gameAcrossDivisions", leagueOf([4, 4], { played: planOf("0-1 | 0-4") }), { round: 2, away: "T5" }],
    ["playedTwiceInRound", leagueOf([4, 4], { played: planOf("4-5 4-6") }), { team: "T5" }],
    [
      "ruleTeamsNeverMeet",
      leagueOf([4, 4], { rules: [hall(0, 4), { kind: "meet-in", teams: [0, 4], rounds: [1] }] }),
      { rule: 2 },
    ],
    [
      "restInEvenLeague",
      leagueOf([5, 4], { rules: [{ kind: "rest", team: 5, rounds: [1] }] }),
      { rule: 1, teamCount: 4 },
    ],
    ["ruleRepeatsTeam", leagueOf([4, 4], { rules: [hall(0, 4, 0)] }), { rule: 1, team: "T1" }],
    ["ruleRoundOutsideSeason", leagueOf([6, 4], { rules: [mustHost(6, 4)] }), { rule: 1, lastRound: 3 }],
    ["ruleRoundOutsideSeason", requestOf(8, { roundCount: 3, rules: [closed(0, 4)] }), { rule: 1, lastRound: 3 }],
    ["shortSeasonWithLegs", requestOf(6, { legs: 2, roundCount: 7 }), { rounds: 7 }],
    ["shortSeasonWithoutRounds", requestOf(6, { roundCount: 0 }), { rounds: 0 }],
    ["gameAfterShortSeason", requestOf(6, { roundCount: 1, played: planOf("0-1 | 0-2") }), { round: 2 }],
  ])("refuses with %s", (code, request, facts) => {
    expect(() => validate(request)).toThrow(expect.objectContaining({ code, facts: expect.objectContaining(facts) }));
  });

  it("takes a hall that is closed after its team's season, and a rest in an odd division", () => {
    expect(() =>
      validate(leagueOf([5, 3], { rules: [closed(6, 5), { kind: "rest", team: 0, rounds: [5] }] })),
    ).not.toThrow();
  });

  it("tells a team in no division from one in two", () => {
    expect(divisionProblems.en.teamNotInOneDivision({ team: "Owls", count: 0 })).toContain("Owls is in no division");
    expect(divisionProblems.de.teamNotInOneDivision({ team: "Owls", count: 2 })).toContain("Owls steht 2-mal");
  });
});

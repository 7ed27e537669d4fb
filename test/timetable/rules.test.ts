import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { placeGames } from "../../src/solvers/timetable/timetabler.js";
import { breaks, placedGames, spreadOf, timetableFaults } from "./check.js";
import { seasonOf } from "./leagues.js";
import { expectBestDay, expectFewestDaysUnderRules, expectValidTimetable } from "./properties.js";

function place(sizes, settings) {
  const request = { ...seasonOf(sizes), gamesPerDay: 1, ...settings };
  const outcome = placeGames(request);
  expect(timetableFaults(request, outcome)).toEqual([]);
  const games = placedGames(request, outcome);
  return { ...outcome, games, times: 1 + Math.max(...games.map(({ time }) => time)) };
}

const ONE_DAY = { timesPerDay: 60, gamesPerDay: "all", oneDay: true };

test("rules cost no day where each round has room for them, and the other times are shared fairly", () => {
  const rules = [{ team: 0, times: [0] }, { team: 4, times: [2, 3] }, { teams: [1, 2, 7] }];
  const { days, games } = place([14], { timesPerDay: 4, courts: 2, rules });
  expect(days).toBe(13);
  expect(spreadOf(games, "time", 4, rules)).toBe(1);
});

test("two teams that can only play late on one court take a day for each of their games", () => {
  const rules = [0, 1].map((team) => ({ team, times: [0, 1] }));
  expect(place([6], { timesPerDay: 3, courts: 1, rules }).days).toBe(9);
});

test("a day without a last time gets further times only as the rules need them", () => {
  const evening = { timesPerDay: 20, courts: 3, openEnded: true };
  expect(place([6], evening)).toMatchObject({ days: 5, times: 1 });
  expect(place([6], { ...evening, rules: [{ team: 2, times: [0, 1] }] })).toMatchObject({ days: 5, times: 3 });
  expect(place([6], { ...evening, rules: [{ teams: [0, 1] }] })).toMatchObject({ days: 5, times: 2 });
});

test("a tournament stays as short as it was when one team comes late and two share a coach", () => {
  const rules = [{ team: 3, times: range(0, 5) }, { teams: [0, 1] }];
  expect(place([12], { ...ONE_DAY, courts: 3, rules }).times).toBe(22);
});

test("a day that the rules make too short says how many times it needs", () => {
  const request = { ...seasonOf([4]), ...ONE_DAY, timesPerDay: 3, courts: 2, rules: [{ team: 0, times: [0] }] };
  expect(placeGames(request)).toEqual({ status: "too-small", timesNeeded: 4 });
});

test("a game that its teams' rules leave no time is named", () => {
  const rules = [
    { team: 0, times: [0] },
    { team: 1, times: [1] },
  ];
  const { status, game } = placeGames({ ...seasonOf([4]), timesPerDay: 2, gamesPerDay: 1, rules });
  expect([status, game.home + game.away]).toEqual(["no-time", 1]);
});

test("wishes are kept in their order, and never at the price of a day", () => {
  const rules = [0, 1].map((team) => ({ team, times: [0, 1], wish: true }));
  const { days, games } = place([6], { timesPerDay: 3, courts: 1, rules });
  expect([days, ...rules.map((rule) => breaks(games, rule))]).toEqual([5, false, true]);
  const late = [{ team: 3, times: [0, 1, 2], wish: true }];
  const day = place([8], { ...ONE_DAY, courts: 2, rules: late });
  expect([day.times, breaks(day.games, late[0])]).toEqual([14, false]);
});

test("any timetable keeps its rules", () => {
  for (const seed of range(1, 12)) expectValidTimetable(seed, 6, { isRuled: true });
});

test("small timetables under rules are as good as those of an exhaustive search", () => {
  for (const seed of range(1, 8)) {
    expectBestDay(seed, { isRuled: true });
    expectFewestDaysUnderRules(seed);
  }
});

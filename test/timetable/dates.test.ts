import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { seededRandom } from "../../src/base/random.js";
import { dateGames } from "../../src/solvers/timetable/dates/date-games.js";
import { freeDaysFor, teamToAsk } from "../../src/solvers/timetable/dates/free-days.js";
import { availabilityFaults } from "./check.js";
import { amateurLeague } from "./leagues.js";
import { expectBestDates } from "./properties.js";

const game = { home: 0, away: 1 };
const requestOf = (facts) => ({
  teamCount: 4,
  games: [game],
  homeDays: [[], [], [], []],
  unavailableDays: [[], [], [], []],
  returnAfterDays: 0,
  timeLimitMs: 60_000,
  ...facts,
});
const leagueOf = (legs) =>
  requestOf(amateurLeague({ sizes: [6, 5], legs, weeks: 20, homeDayCount: 9, unavailableCount: 9 }, seededRandom(3)));

test("small seasons agree with an exhaustive search", () => {
  for (const seed of range(1, 10)) expectBestDates(seed);
});

test("divisions that share halls are dated by the rules, the same each time", () => {
  const request = {
    ...leagueOf(2),
    returnAfterDays: 30,
    sharedVenues: [
      [0, 6, 7],
      [1, 8],
    ],
  };
  const outcome = dateGames(request);
  expect(availabilityFaults(request, outcome)).toEqual([]);
  expect(outcome.games.filter(({ day }) => day === undefined)).toEqual([]);
  expect(dateGames(request)).toEqual(outcome);
});

test("the checker sees a game on another's day", () => {
  const request = leagueOf(2);
  const outcome = dateGames(request);
  const [first, second] = outcome.games.filter(({ home }) => home === 0);
  second.day = first.day;
  expect(availabilityFaults(request, outcome)).toContain("twice a day");
});

test("with no time at all, the season is still valid", () => {
  const request = { ...leagueOf(2), timeLimitMs: 0 };
  const outcome = dateGames(request);
  expect(availabilityFaults(request, outcome)).toEqual([]);
  expect(outcome.games.filter(({ day }) => day !== undefined).length).toBeGreaterThan(40);
});

test("in one leg the planned host stays, unless it has no day", () => {
  const request = leagueOf(1);
  expect(dateGames(request).games).toMatchObject(request.games);
  const withoutHall = requestOf({ swappable: true, homeDays: [[], [5], [], []] });
  expect(dateGames(withoutHall).games).toEqual([{ home: 1, away: 0, day: 5 }]);
});

test("only a season that meets its bounds is called optimal", () => {
  const games = [game, { home: 0, away: 2 }];
  expect(dateGames(requestOf({ games, homeDays: [[1], [], [], []] }))).toMatchObject({ crowding: 0, optimal: true });
  expect(dateGames(requestOf({ games, homeDays: [[1, 3], [], [], []] }))).toMatchObject({
    crowding: 3,
    optimal: false,
  });
});

test("days far apart and before day 0 do no harm", () => {
  const { games } = dateGames(
    requestOf({ games: [game, game], homeDays: [[-5, 3e6], [], [], []], returnAfterDays: 99 }),
  );
  expect(new Set(games.map(({ day }) => day))).toEqual(new Set([-5, 3e6]));
});

test("free days keep every rule, the least crowded and then the earliest first", () => {
  const request = requestOf({
    homeDays: [[70, 9, 10, 12, 20, 31, 40, 50, 60, 60, 95], [], [], []],
    unavailableDays: [[], [20], [], []],
    returnAfterDays: 6,
    sharedVenues: [[0, 3]],
    fixed: [
      { home: 2, away: 1, day: 10 },
      { home: 2, away: 0, day: 30 },
      { home: 3, away: 0, day: 33 },
      { home: 3, away: 2, day: 40 },
      { home: 1, away: 0, day: 100 },
    ],
  });
  expect(freeDaysFor(game, request)).toEqual([
    ...[50, 60, 70].map((day) => ({ day, crowding: 0 })),
    { day: 12, crowding: 3 },
    { day: 9, crowding: 10 },
  ]);
});

test("the guest is asked where only its refusal is in the way, otherwise the host", () => {
  const request = requestOf({ homeDays: [[7], [], [], []], unavailableDays: [[], [7], [], []] });
  expect(teamToAsk(game, request)).toBe(1);
  expect(teamToAsk(game, { ...request, fixed: [{ home: 0, away: 2, day: 7 }] })).toBe(0);
  expect(teamToAsk(game, requestOf({}))).toBe(0);
});

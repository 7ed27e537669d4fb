import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { placeGames } from "../../src/solvers/timetable/timetabler.js";
import { placedGames, spreadOf, timetableFaults } from "./check.js";
import { seasonOf } from "./leagues.js";
import { expectBestDay, expectValidTimetable } from "./properties.js";

function placed(season, settings) {
  const request = { ...season, gamesPerDay: 1, ...settings };
  const outcome = placeGames(request);
  expect(timetableFaults(request, outcome)).toEqual([]);
  const games = placedGames(request, outcome);
  const gamesByDay = range(0, outcome.days - 1).map((day) => games.filter((game) => game.day === day).length);
  return { ...outcome, games, gamesByDay };
}

const ONE_DAY = { gamesPerDay: "all", oneDay: true, timesPerDay: 288 };

test("any timetable keeps the rules", () => {
  for (const seed of range(1, 8)) expectValidTimetable(seed, 5);
});

test("small days agree with an exhaustive search", () => {
  for (const seed of [1, 2, 3, 107]) expectBestDay(seed);
});

test("the checker sees a game put on another's place", () => {
  const request = { ...seasonOf([4]), timesPerDay: 2, courts: 1, gamesPerDay: 1 };
  const outcome = placeGames(request);
  outcome.places[1][0] = outcome.places[0][0];
  expect(timetableFaults(request, outcome)).toEqual(
    expect.arrayContaining(["a court is booked twice", "a team plays twice at once", "too many games a day"]),
  );
});

test.for([
  [6, 2, 3, 1],
  [14, 1, 7, 1],
  [18, 1, 3, 3],
  [13, 2, 2, 3],
])("%i teams, %i legs, %i times, %i courts: a round is a day, with fair times and courts", (row) => {
  const [teams, legs, timesPerDay, courts] = row;
  const { places, games } = placed(seasonOf([teams], legs), { timesPerDay, courts });
  expect(places.every((round, index) => round.every(({ day }) => day === index))).toBe(true);
  expect(spreadOf(games, "time", timesPerDay)).toBeLessThanOrEqual(1);
  expect(spreadOf(games, "court", courts)).toBeLessThanOrEqual(2);
});

test("games that find no place lead the next day", () => {
  const { gamesByDay, places } = placed(seasonOf([10]), { timesPerDay: 4, courts: 1 });
  expect(gamesByDay).toEqual([...range(1, 11).map(() => 4), 1]);
  expect(places[0].map(({ day }) => day)).toEqual([0, 0, 0, 0, 1]);
});

test("a small group waits where a large one needs every day", () => {
  expect(placed(seasonOf([8, 4]), { timesPerDay: 5, courts: 1 }).days).toBe(7);
});

test.for([
  [5, 2, 2],
  [7, 2, 3],
  [7, 3, 3],
  [9, 4, 2],
])("%i teams at %i games a day take %i days", ([teams, gamesPerDay, days]) => {
  expect(placed(seasonOf([teams]), { timesPerDay: gamesPerDay + 1, gamesPerDay }).days).toBe(days);
});

test("where a start time has room for a round, the rounds keep their order", () => {
  const { places } = placed(seasonOf([8]), { timesPerDay: 3, gamesPerDay: 3 });
  const starts = places.map((round) => [...new Set(round.map(({ day, time }) => 3 * day + time))]);
  expect(starts).toEqual(range(0, 6).map((round) => [round]));
});

test("earlier games count for fairness", () => {
  const earlier = [{ home: 0, away: 1, time: 0, court: 0 }];
  const { places } = placed({ teamCount: 2, rounds: [[{ home: 1, away: 0 }]] }, { timesPerDay: 2, earlier });
  expect(places[0][0].time).toBe(1);
});

test("long games leave out the times that they block, unless each has its own court", () => {
  const timesUsed = (courts) =>
    new Set(placed(seasonOf([6]), { timesPerDay: 3, timesBlocked: 1, courts }).games.map(({ time }) => time));
  expect(timesUsed(2)).toEqual(new Set([0, 2]));
  expect(timesUsed(3)).toEqual(new Set([0, 1, 2]));
});

test.for([
  [10, 2, 0, 2],
  // Two start times in a row seat 20 sides of 15 teams: five play twice, 20 times over.
  [15, 5, 100, 1],
])(
  "%i teams on %i courts in one day: %i back to back, and a wait of %i",
  ([teams, courts, backToBack, longestWait]) => {
    expect(placed(seasonOf([teams]), { ...ONE_DAY, courts })).toMatchObject({ days: 1, backToBack, longestWait });
  },
);

test("a day that is too short says what is missing, and that is enough", () => {
  const request = { ...seasonOf([6]), ...ONE_DAY, timesPerDay: 9, timesBlocked: 1, courts: 2 };
  expect(placeGames(request)).toEqual({ status: "too-small", timesNeeded: 15, courtsNeeded: 3 });
  expect(placeGames({ ...request, timesPerDay: 14 }).status).toBe("too-small");
  expect(placeGames({ ...request, timesPerDay: 15 }).status).toBe("placed");
  expect(placeGames({ ...request, courts: 3 }).status).toBe("placed");
  expect(placeGames({ ...request, timesPerDay: 8 })).toEqual({ status: "too-small", timesNeeded: 15 });
});

test("one day with too few games a team is refused", () => {
  expect(() => placeGames({ ...seasonOf([4]), ...ONE_DAY, gamesPerDay: 2 })).toThrow("more than 2 games");
});

test("no games take no days", () => {
  expect(placed({ teamCount: 4, rounds: [[]] }, ONE_DAY).days).toBe(0);
  expect(placed({ teamCount: 4, rounds: [] }, { timesPerDay: 2, courts: 1 }).days).toBe(0);
});

test("an evening without a last time takes the times of one round", () => {
  const timesFor = (hall) => {
    const { games } = placed(seasonOf([10]), { timesPerDay: 30, openEnded: true, ...hall });
    return 1 + Math.max(...games.map(({ time }) => time));
  };
  expect([{ courts: 2 }, { courts: 2, timesBlocked: 1 }, {}].map(timesFor)).toEqual([3, 5, 1]);
});

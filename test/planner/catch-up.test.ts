import { expect, test } from "vitest";
import { minBy, range, shuffled } from "../../src/base/lists.js";
import { seededRandom } from "../../src/base/random.js";
import { plainPlan } from "../../src/schedule/canonical.js";
import { catchUp } from "../../src/solvers/rounds/mid-season/catch-up/search.js";

const SPARE = 8;

const gamesOf = (teamCount, legs = 1) =>
  plainPlan({ teamCount, legs, returnOrder: "mirrored" }).flatMap((round, planned) =>
    round.map((game) => ({ ...game, planned })),
  );

/** Evening 0 with these absentees, whose games have lost their evening. */
function requestOf(teamCount, games, absent, { gamesPerDay = 1, courts, sharing = [] } = {}) {
  const fewestEvenings = Math.max(...games.map(({ planned }) => planned)) + 1;
  const evenings = range(0, fewestEvenings + SPARE);
  const limit = (test, most) => ({
    games: games.flatMap((game, index) => (test(game) ? [index] : [])),
    room: evenings.map((evening) =>
      Math.max(most, games.filter((game) => test(game) && game.planned === evening).length),
    ),
  });
  const isMissed = ({ home, away, planned }) => planned === 0 && (absent.includes(home) || absent.includes(away));
  return {
    games: games.map((game) => (isMissed(game) ? { ...game, planned: undefined } : game)),
    teamRoom: range(0, teamCount - 1).map((team) =>
      evenings.map((evening) => (evening === 0 && absent.includes(team) ? 0 : gamesPerDay)),
    ),
    limits: [limit(({ home }) => sharing.includes(home), 1), limit(() => true, courts ?? games.length)],
    fewestEvenings,
    fillsFirstEvening: true,
  };
}

/** For each game, the room that it needs: lists by evening, which games of one team or limit share. */
function needsOf({ games, teamRoom, limits }) {
  const [teams, others] = [structuredClone(teamRoom), structuredClone(limits)];
  return games.map(({ home, away }, index) => [
    teams[home],
    teams[away],
    ...others.flatMap((limit) => (limit.games.includes(index) ? [limit.room] : [])),
  ]);
}

function aimsOf(request, evenings) {
  const needs = needsOf(request);
  for (const [game, evening] of evenings.entries()) for (const room of needs[game]) room[evening]--;
  expect(evenings).toHaveLength(request.games.length);
  expect(evenings.every((evening) => evening >= 0) && needs.flat(2).every((left) => left >= 0)).toBe(true);
  return {
    tonight: evenings.filter((evening) => evening === 0).length,
    evenings: Math.max(request.fewestEvenings, ...evenings.map((evening) => evening + 1)),
    changes: evenings.filter((evening, game) => evening !== request.games[game].planned).length,
  };
}

/** Tries every set of games for tonight, and then every evening for each of the others. It shares nothing with the search. */
function searchExhaustively(request) {
  const { games } = request;
  const needs = needsOf(request);
  const withGameOn = (game, evening, work) => {
    if (needs[game].some((room) => room[evening] === 0)) return;
    for (const room of needs[game]) room[evening]--;
    work();
    for (const room of needs[game]) room[evening]++;
  };
  const nights = [];
  const listNights = (from, chosen) => {
    nights.push(chosen);
    for (const game of range(from, games.length - 1))
      withGameOn(game, 0, () => listNights(game + 1, [...chosen, game]));
  };
  listNights(0, []);
  const tonight = Math.max(...nights.map(({ length }) => length));
  for (let evenings = request.fewestEvenings; ; evenings++) {
    let changes = Infinity;
    const later = range(1, evenings - 1);
    const place = (left, changed) => {
      const options = left.map((game) => later.filter((evening) => needs[game].every((room) => room[evening] > 0)));
      const mustChange = left.filter((game, index) => !options[index].includes(games[game].planned)).length;
      if (changed + mustChange >= changes) return;
      if (left.length === 0) {
        changes = changed;
        return;
      }
      const next = minBy(left.keys(), (index) => options[index].length);
      const { planned } = games[left[next]];
      for (const evening of options[next].toSorted((one, other) => (other === planned) - (one === planned)))
        withGameOn(left[next], evening, () => place(left.toSpliced(next, 1), changed + (evening !== planned)));
    };
    const hasRoom = (left) =>
      [...new Set(needs.flat())].every(
        (room) =>
          left.filter((game) => needs[game].includes(room)).length <= later.reduce((sum, day) => sum + room[day], 0),
      );
    for (const night of nights.filter(({ length }) => length === tonight)) {
      const left = [...games.keys()].filter((game) => !night.includes(game));
      if (hasRoom(left)) place(left, night.filter((game) => games[game].planned !== 0).length);
    }
    if (changes < Infinity) return { tonight, evenings, changes };
  }
}

const afterTonight = (games, evenings) =>
  games.map((game, index) => ({ ...game, planned: evenings[index] - 1 })).filter(({ planned }) => planned >= 0);

test.each([
  { teamCount: 4, legs: 2 },
  { teamCount: 5 },
  { teamCount: 6 },
  { teamCount: 6, sharing: [0, 3] },
  { teamCount: 6, courts: 2 },
  { teamCount: 5, gamesPerDay: 2 },
  { teamCount: 7, skipped: 2 },
  { teamCount: 8, skipped: 3 },
])("whole seasons of absences agree with an exhaustive search: %j", ({ teamCount, legs, skipped = 0, ...hall }) => {
  const seeds = Number(process.env.SEEDS ?? 3);
  for (const seed of range(1, seeds)) {
    const random = seededRandom(seed);
    const { courts, gamesPerDay = 1 } = hall;
    let games = gamesOf(teamCount, legs).flatMap((game, index) => {
      const planned = courts ? Math.floor(index / 3) * 2 + ((index % 3) >> 1) : Math.floor(game.planned / gamesPerDay);
      return planned >= skipped ? [{ ...game, planned: planned - skipped }] : [];
    });
    for (let week = 0; week < 4 && games.length > 0; week++) {
      const absent = shuffled(range(0, teamCount - 1), random).slice(0, 1 + random(2));
      const request = requestOf(teamCount, games, absent, hall);
      const { evenings } = catchUp(request);
      expect(aimsOf(request, evenings), `seed ${seed}, week ${week}`).toEqual(searchExhaustively(request));
      games = afterTonight(games, evenings);
    }
  }
});

test("a season in which each of twelve players misses one evening takes one evening more", () => {
  let games = gamesOf(12);
  for (const week of range(0, 5)) {
    const request = requestOf(12, games, [2 * week, 2 * week + 1]);
    const { evenings } = catchUp(request);
    expect(aimsOf(request, evenings)).toMatchObject({ tonight: 5, evenings: 12 - week });
    games = afterTonight(games, evenings);
  }
});

test("a large odd league needs no further evening for one absentee", () => {
  const request = requestOf(101, gamesOf(101), [7]);
  expect(aimsOf(request, catchUp(request).evenings)).toMatchObject({ tonight: 50, evenings: 101 });
});

test("there is no answer if the evenings on offer are too few", () => {
  const request = requestOf(4, gamesOf(4), [0]);
  request.teamRoom[0].fill(0, 3);
  expect(catchUp(request)).toEqual({});
});

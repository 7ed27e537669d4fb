// Each property takes a seed. The quick tests try a few, and the slow ones many.
import { expect } from "vitest";
import { range, shuffled } from "../../src/base/lists.js";
import { seededRandom } from "../../src/base/random.js";
import { dateGames } from "../../src/solvers/timetable/dates/date-games.js";
import { placeGames } from "../../src/solvers/timetable/timetabler.js";
import { availabilityFaults, placedGames, timetableFaults } from "./check.js";
import { bestDates, bestDay, fewestDays } from "./exhaustive.js";
import { seasonOf } from "./leagues.js";

/** Up to so many rules about times. None bans the time `spared`, so every game keeps one. */
function drawRules(most, teamCount, times, spared, random) {
  return range(0, random(most)).map(() => {
    const teams = shuffled(range(0, teamCount - 1), random);
    const banned = range(0, times - 1).filter((time) => time !== spared && random(2));
    return random(2) ? { team: teams[0], times: banned } : { teams: teams.slice(0, 2 + random(2)) };
  });
}

export function expectValidTimetable(seed, largestGroup, { isRuled = false } = {}) {
  const random = seededRandom(seed);
  const sizes = range(0, random(2)).map(() => 2 + random(largestGroup - 1));
  const { teamCount, rounds } = seasonOf(sizes, 1 + random(2));
  const isRest = random(3) === 0;
  const request = {
    teamCount,
    rounds: isRest ? rounds.map((round) => round.filter(() => random(3) > 0)) : rounds,
    timesPerDay: 1 + random(6),
    courts: random(5) || undefined,
    gamesPerDay: [1, 1, 2, 3, "all"][random(5)],
    timesBlocked: [0, 0, 1, 2][random(4)],
    earlier: isRest ? [{ home: 0, away: 1, time: random(8), court: random(8) }] : [],
  };
  if (isRuled) {
    const rules = drawRules(5, teamCount, request.timesPerDay, 0, random);
    request.rules = rules.map((rule) => ({ ...rule, wish: random(4) === 0 }));
    request.openEnded = random(3) === 0;
  }
  expect(timetableFaults(request, placeGames(request)), `seed ${seed}`).toEqual([]);
}

export function expectBestDay(seed, { isRuled = false } = {}) {
  const random = seededRandom(seed);
  const { teamCount, rounds: whole } = seasonOf([[4], [5], [6], [3, 3], [4, 2]][random(5)]);
  const kept = shuffled(whole.flat(), random).slice(0, 6);
  const rounds = whole.map((round) => round.filter((game) => kept.includes(game)));
  const request = { teamCount, rounds, timesPerDay: 20, courts: 1 + random(3), gamesPerDay: "all", oneDay: true };
  if (isRuled) request.rules = drawRules(3, teamCount, 4, -1, random);
  const outcome = placeGames(request);
  expect(timetableFaults(request, outcome)).toEqual([]);
  const times = 1 + Math.max(...placedGames(request, outcome).map(({ time }) => time));
  expect({ times, ...outcome }, `seed ${seed}`).toMatchObject(bestDay(kept, request.courts, request.rules));
}

export function expectFewestDaysUnderRules(seed) {
  const random = seededRandom(seed);
  const { teamCount, rounds } = seasonOf([[4], [5], [3, 3], [4, 2], [4, 3]][random(5)]);
  const timesPerDay = 2 + random(2);
  const rules = drawRules(4, teamCount, timesPerDay, random(timesPerDay), random);
  const request = { teamCount, rounds, timesPerDay, courts: 1 + random(2), gamesPerDay: 1, rules };
  const outcome = placeGames(request);
  expect(timetableFaults(request, outcome), `seed ${seed}`).toEqual([]);
  expect(outcome.days, `seed ${seed}`).toBe(fewestDays(rounds.flat(), request));
}

export function expectBestDates(seed) {
  const random = seededRandom(seed);
  const [sizes, legs] = [
    [[3], 2],
    [[4], 1],
    [[2, 3], 1],
    [[2, 2], 3],
  ][random(4)];
  const { teamCount, rounds } = seasonOf(sizes, legs);
  const someDays = (count) => range(1, teamCount).map(() => range(1, count()).map(() => random(12)));
  const games = rounds.flat();
  const request = {
    teamCount,
    fixed: games.splice(0, random(2)).map((game) => ({ ...game, day: random(12) })),
    games,
    homeDays: someDays(() => 1 + random(3)),
    unavailableDays: someDays(() => random(3)),
    returnAfterDays: random(6),
    swappable: legs === 1 && random(2) === 0,
    sharedVenues: random(2) ? [[0, teamCount - 1]] : [],
    timeLimitMs: 60_000,
  };
  const outcome = dateGames(request);
  expect(availabilityFaults(request, outcome), `seed ${seed}`).toEqual([]);
  const undated = outcome.games.filter(({ day }) => day === undefined).length;
  expect({ undated, crowding: outcome.crowding }, `seed ${seed}`).toEqual(bestDates(request));
}

import { itemAt, minBy, range, shuffled } from "../../../base/lists.js";
import type { Random } from "../../../base/random.js";
import { add, at } from "../numbers.js";
import type { TimetableRequest } from "../request.js";
import { compareRests, improveRests } from "./rests.js";
import { packWaves, type Wave } from "./waves.js";

/** These steps take about half a second of one core, so even a busy machine stays within two seconds. */
const STEPS = 1_200_000;
/** A league above this size gets more steps. */
const MAX_SMALL_TEAMS = 32;
const STEPS_WHEN_LARGE = 2_000_000;
/** With more teams per court than this, waits are longer and a step is slower, so the search takes fewer steps. */
const TEAMS_PER_COURT = 8;
/** A day of few games is searched out long before the steps above are spent. */
const STEPS_PER_PAIR_OF_GAMES = 1000;
/** A short day is ordered from several beginnings, so that there is a choice of who plays early. */
const MAX_GAMES_ON_SHORT_DAY = 24;
const BEGINNINGS = 6;

/**
 * Orders the days on which teams play several games. Each day gets one wave for each start time that it needs. Under
 * rules the days come with such waves already. Times are shared only by choosing among orders that are equally good.
 */
export function orderBusyDays(days: Wave[][], request: TimetableRequest, random: Random): Wave[][] {
  const { teamCount, timesPerDay, courts = teamCount, timesBlocked = 0, earlier = [] } = request;
  // Rules may leave courts empty. They also put the bounds out of reach, so the long chains of full start times count.
  const isRuled = !!request.rules?.length;
  const atOnce = isRuled ? days.flat(2).length / days.flat().length : courts;
  const stepSize = Math.max(1, teamCount / atOnce / TEAMS_PER_COURT, isRuled ? atOnce ** 2 / teamCount / 2 : 1);
  const stepsPerGame = (teamCount > MAX_SMALL_TEAMS ? STEPS_WHEN_LARGE : STEPS) / stepSize / days.flat(2).length;
  /** How often each team has had each start time. */
  const starts = new Int32Array(teamCount * timesPerDay);
  const cellsOf = (waves: Wave[]): number[] =>
    waves.flatMap((wave, index) =>
      wave.flatMap(({ home, away }) => [home, away].map((team) => team * timesPerDay + index * (1 + timesBlocked))),
    );
  for (const { home, away, time } of earlier) {
    if (time < timesPerDay) for (const team of [home, away]) add(starts, team * timesPerDay + time, 1);
  }
  const hasOtherDays = days.length > 1 || earlier.length > 0;
  return days.map((day) => {
    const games = day.flat().length;
    // Rounds that fit one start time each stay in their order.
    const sharesTimes = hasOtherDays && request.rounds.some((round) => round.length > courts);
    const beginnings = sharesTimes && games <= MAX_GAMES_ON_SHORT_DAY ? BEGINNINGS : 1;
    const steps = (games * Math.min(stepsPerGame, STEPS_PER_PAIR_OF_GAMES * games)) / beginnings;
    const orders = range(1, beginnings)
      .map((beginning) => (beginning === 1 ? day : day.map((wave) => shuffled(wave, random))))
      .map((waves) => (isRuled ? waves : packWaves(waves, () => courts)))
      .map((waves) => improveRests(waves, courts, steps, random))
      .sort((one, other) => one.waves.length - other.waves.length || compareRests(one, other));
    const best = itemAt(orders, 0);
    const equals = orders
      .filter((order) => order.waves.length === best.waves.length && compareRests(order, best) === 0)
      .flatMap(({ waves }) => (sharesTimes ? [waves, waves.toReversed()] : [waves]))
      .filter((waves) => waves.every((wave, time) => wave.every(({ banned }) => !banned?.has(time))));
    const fairest = minBy(equals, (waves) => cellsOf(waves).reduce((sum, cell) => sum + at(starts, cell), 0)) ?? [];
    for (const cell of cellsOf(fairest)) add(starts, cell, 1);
    return fairest;
  });
}

// Seeds the teams from groups so that two of one group meet as late as they can.

import { groupBy, itemAt, minBy, range } from "../../../base/lists.js";
import { seedOrderFor } from "./seed-order.js";

interface Entrant {
  group: number;
  place: number;
}

/** The round in which the teams on two lines of a bracket, counted from 0, would meet. */
const meetingRound = (one: number, other: number): number => 32 - Math.clz32(one ^ other);

const pairsAmong = (indexes: readonly number[]): (readonly [number, number])[] =>
  indexes.flatMap((one) => indexes.filter((other) => other > one).map((other) => [one, other] as const));

/** The line of each seed. */
function linesOfSeeds(count: number): number[] {
  const order = seedOrderFor(count);
  return range(1, count).map((seed) => order.indexOf(seed));
}

function swap<Item>(list: Item[], one: number, other: number): void {
  [list[one], list[other]] = [itemAt(list, other), itemAt(list, one)];
}

/** Reorders teams that finished in the same place. The group winners keep their seeds, and so does everybody who has earned a bye. */
export function spreadGroups<Seeded extends Entrant>(ranked: readonly Seeded[]): Seeded[] {
  const seeds = [...ranked];
  const lines = linesOfSeeds(seeds.length);
  const byes = seedOrderFor(seeds.length).length - seeds.length;
  const byesAreEarned = byes % new Set(ranked.map(({ group }) => group)).size !== 0;
  // One early meeting outweighs all later ones.
  const earliness = (one: number, other: number): number =>
    64 ** (7 - meetingRound(itemAt(lines, one), itemAt(lines, other)));
  const costOf = (index: number): number =>
    seeds.reduce(
      (sum, { group }, other) => sum + (other !== index && group === seeds[index]?.group ? earliness(index, other) : 0),
      0,
    );
  const movable = range(0, seeds.length - 1).filter((index) => itemAt(seeds, index).place > 1);
  const tiers = groupBy(movable, (index) => `${itemAt(seeds, index).place} ${byesAreEarned && index < byes}`);
  const pairs = [...tiers.values()].flatMap(pairsAmong);
  for (let improved = true; improved; ) {
    improved = false;
    for (const [one, other] of pairs) {
      const before = costOf(one) + costOf(other);
      swap(seeds, one, other);
      if (costOf(one) + costOf(other) < before) improved = true;
      else swap(seeds, one, other);
    }
  }
  return seeds;
}

/** For each seed, those that it can meet in the first game of either. After a bye, that is a game of the second round. */
function listFirstOpponents(count: number): number[][] {
  const lines = linesOfSeeds(count);
  const firstRoundOf = (line: number): number => (lines.includes(line ^ 1) ? 1 : 2);
  const firstRounds = lines.map(firstRoundOf);
  return lines.map((line, seed) =>
    range(0, count - 1).filter(
      (other) =>
        other !== seed &&
        meetingRound(line, itemAt(lines, other)) <= Math.max(itemAt(firstRounds, seed), itemAt(firstRounds, other)),
    ),
  );
}

/** Two exchanges in a row can part teams that one alone cannot. They are tried while there are few enough to choose from. */
const MAX_EXCHANGES_COMBINED = 200;

type Exchange = readonly [number, number];

/** Exchanges any teams of equal placing, the nearest seeds first, for as long as that parts two of a group in a first game. */
export function partFirstGames<Seeded extends Entrant>(spread: readonly Seeded[]): Seeded[] {
  const seeds = [...spread];
  const opponents = listFirstOpponents(seeds.length);
  const countMeetings = (seed: number): number =>
    itemAt(opponents, seed).filter((other) => seeds[other]?.group === seeds[seed]?.group).length;
  /** Returns by how many the meetings have grown. */
  const exchange = ([one, other]: Exchange): number => {
    const before = countMeetings(one) + countMeetings(other);
    swap(seeds, one, other);
    return countMeetings(one) + countMeetings(other) - before;
  };
  const weigh = (steps: Exchange[]): number => {
    const growth = steps.reduce((sum, step) => sum + exchange(step), 0);
    for (const [one, other] of steps.toReversed()) swap(seeds, one, other);
    return growth;
  };
  const findBest = (choices: Exchange[][]): Exchange[] | undefined => {
    const best = minBy(choices, weigh);
    return best && weigh(best) < 0 ? best : undefined;
  };
  const exchanges = [...groupBy(seeds.keys(), (index) => itemAt(seeds, index).place).values()]
    .flatMap(pairsAmong)
    .sort(([a, b], [c, d]) => b - a - (d - c) || c - a);
  const combined = exchanges.length > MAX_EXCHANGES_COMBINED ? [] : exchanges;
  while (seeds.some((_, seed) => countMeetings(seed))) {
    const steps =
      findBest(exchanges.map((only) => [only])) ??
      findBest(combined.flatMap((first) => combined.map((next) => [first, next])));
    if (!steps) break;
    for (const step of steps) exchange(step);
  }
  return seeds;
}

export const keepGroupsApart = <Seeded extends Entrant>(ranked: readonly Seeded[]): Seeded[] =>
  partFirstGames(spreadGroups(ranked));

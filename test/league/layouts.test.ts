// The shape of brackets, whatever is played in them.
import { helpers } from "brackets-manager";
import { ordering } from "brackets-manager/dist/ordering.js";
import { expect, test } from "vitest";
import { groupBy, range } from "../../src/base/lists.js";
import { BracketBuilder } from "../../src/league/systems/brackets/builder.js";
import { keepGroupsApart } from "../../src/league/systems/brackets/groups-apart.js";
import { seededLines } from "../../src/league/systems/brackets/seed-order.js";
import { SYSTEMS } from "../../src/league/systems/index.js";

function tiesFor(system, count) {
  const builder = new BracketBuilder();
  SYSTEMS[system].layOut(builder, seededLines(count), { system });
  return builder.ties;
}

test.each(["knockout", "double-elimination"])("a %s of any size is seeded as brackets-manager seeds it", (system) => {
  for (const count of range(2, 128)) {
    const size = helpers.getNearestPowerOfTwo(count);
    const lines = ordering.inner_outer(range(1, size).map((seed) => (seed <= count ? seed : undefined)));
    const pairs = helpers.makePairs(lines);
    const ties = tiesFor(system, count).filter(({ tie }) => tie.bracket === "main");
    const seedsIn = (round) =>
      ties.filter((tie) => tie.round === round).map(({ tie }) => tie.sources.map(({ seed }) => seed));
    expect(seedsIn(1)).toEqual(pairs.filter(([one, other]) => one && other));
    // Whoever has a bye stands on its own line of the second round.
    if (count > 2) expect(seedsIn(2).flat()).toEqual(pairs.map(([one, other]) => (other ? undefined : one)));
  }
});

test("a double elimination of any size has a game for each loss, and gives every loser one way on", () => {
  for (const count of range(2, 128)) {
    const ties = tiesFor("double-elimination", count);
    expect(ties).toHaveLength(2 * count - 1);
    const losers = ties.flatMap(({ tie }) => tie.sources.flatMap(({ loserOf }) => loserOf ?? []));
    const withSecondChance = [...ties.filter(({ tie }) => tie.bracket === "main"), ties.at(-2)];
    expect(losers.toSorted()).toEqual(withSecondChance.map(({ id }) => id).toSorted());
  }
});

/** Two sides can meet again if one game sends its winner to the one and its loser to the other. */
function findFirstRematch(ties) {
  const ways = new Map();
  const waysTo = ({ winnerOf, loserOf }) => {
    const id = winnerOf ?? loserOf;
    return id ? [winnerOf ? `W${id}` : `L${id}`, ...ways.get(id).flat()] : [];
  };
  for (const { id, tie } of ties)
    ways.set(
      id,
      tie.sources.map(waysTo).map((list) => [...new Set(list)]),
    );
  const other = (way) => (way[0] === "W" ? "L" : "W") + way.slice(1);
  const canRepeat = ({ id }) => ways.get(id)[0].some((way) => ways.get(id)[1].includes(other(way)));
  return ties.find((tie) => tie.tie.bracket === "lower" && canRepeat(tie)).round - 1;
}

test.each([
  [8, 3],
  [16, 4],
  [32, 5],
  [64, 7],
])("of %i teams, no two meet again before round %i of the lower bracket", (count, round) => {
  expect(findFirstRematch(tiesFor("double-elimination", count))).toBe(round);
});

/** How often two of one group can meet in the first game of either. */
function countEarlyMeetings(seeds, ties) {
  const seedsOf = ({ seed, winnerOf }) => (seed ? [seed] : ties[winnerOf - 1].tie.sources.flatMap(seedsOf));
  const firstGames = ties.filter(({ tie }) => tie.sources.some(({ seed }) => seed));
  return firstGames.flatMap(({ tie }) => {
    const [one, other] = tie.sources.map((source) => seedsOf(source).map((seed) => seeds[seed - 1].group));
    return one.filter((group) => other.includes(group));
  }).length;
}

const orders = (list) =>
  list.length ? list.flatMap((item, index) => orders(list.toSpliced(index, 1)).map((rest) => [item, ...rest])) : [[]];

test("two of one group do not meet in a first game wherever some exchange of equal places avoids it", () => {
  for (const groups of [2, 3, 4]) {
    for (const count of range(groups + 1, groups === 4 ? 10 : 12)) {
      const ties = tiesFor("knockout", count);
      // Any group may have the best team of the last place that qualifies.
      for (const shift of range(0, groups - 1)) {
        const ranked = range(0, count - 1).map((index) => {
          const place = Math.floor(index / groups) + 1;
          return { place, group: (index + shift * (place - 1)) % groups };
        });
        const tiers = [...groupBy(ranked, ({ place }) => place).values()];
        const all = tiers.reduce(
          (starts, tier) => starts.flatMap((start) => orders(tier).map((end) => [...start, ...end])),
          [[]],
        );
        const seeds = keepGroupsApart(ranked);
        expect(seeds.map(({ place }) => place)).toEqual(ranked.map(({ place }) => place));
        if (all.some((order) => countEarlyMeetings(order, ties) === 0))
          expect(countEarlyMeetings(seeds, ties), `${groups} groups, ${count} teams, shift ${shift}`).toBe(0);
      }
    }
  }
});

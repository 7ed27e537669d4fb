// The shape of a knockout, in seeds from 1.
import { groupBy, itemAt, range } from "../../base/lists.js";
import type { Source } from "../model/game.js";

export const bracketRoundsFor = (teamCount: number): number => Math.ceil(Math.log2(Math.max(1, teamCount)));

/** The seeds from top to bottom, so that the best meets the worst and the best two meet last. Those beyond the count are byes. */
function seedOrderFor(teamCount: number): number[] {
  let order = [1];
  while (order.length < teamCount) {
    const sum = 2 * order.length + 1;
    order = order.flatMap((seed) => [seed, sum - seed]);
  }
  return order;
}

/** The games of each round. `nextId` names one game after the other. */
export function layOutBracket(teamCount: number, nextId: () => number): { id: number; sources: [Source, Source] }[][] {
  let entrants: (Source | undefined)[] = seedOrderFor(teamCount).map((seed) =>
    seed <= teamCount ? { seed } : undefined,
  );
  return range(1, bracketRoundsFor(teamCount)).map(() => {
    const games: { id: number; sources: [Source, Source] }[] = [];
    entrants = range(0, entrants.length / 2 - 1).map((pair) => {
      const [one, other] = [entrants[2 * pair], entrants[2 * pair + 1]];
      if (!one || !other) return one ?? other;
      const id = nextId();
      games.push({ id, sources: [one, other] });
      return { winnerOf: id };
    });
    return games;
  });
}

/**
 * Reorders teams that finished in the same place of their groups, so that two of one group meet as late as they can.
 * The group winners keep their seeds, and so does everybody who has earned a bye.
 */
export function keepGroupsApart<Entrant extends { group: number; place: number }>(
  ranked: readonly Entrant[],
): Entrant[] {
  const seeds = [...ranked];
  const order = seedOrderFor(seeds.length);
  const lines = range(1, seeds.length).map((seed) => order.indexOf(seed));
  const byes = order.length - seeds.length;
  const byesAreEarned = byes % new Set(ranked.map(({ group }) => group)).size !== 0;
  // Lines that part at a higher bit meet a round later, and one early meeting outweighs all later ones.
  const earliness = (one: number, other: number): number =>
    64 ** (Math.clz32(itemAt(lines, one) ^ itemAt(lines, other)) - 25);
  const costOf = (index: number): number =>
    seeds.reduce(
      (sum, { group }, other) => sum + (other !== index && group === seeds[index]?.group ? earliness(index, other) : 0),
      0,
    );
  const swap = (one: number, other: number): void => {
    [seeds[one], seeds[other]] = [itemAt(seeds, other), itemAt(seeds, one)];
  };
  const movable = range(0, seeds.length - 1).filter((index) => itemAt(seeds, index).place > 1);
  const tiers = [
    ...groupBy(movable, (index) => `${itemAt(seeds, index).place} ${byesAreEarned && index < byes}`).values(),
  ];
  const pairs = tiers.flatMap((tier) =>
    tier.flatMap((one) => tier.filter((other) => other > one).map((other) => [one, other] as const)),
  );
  for (let improved = true; improved; ) {
    improved = false;
    for (const [one, other] of pairs) {
      const before = costOf(one) + costOf(other);
      swap(one, other);
      if (costOf(one) + costOf(other) < before) improved = true;
      else swap(one, other);
    }
  }
  return seeds;
}

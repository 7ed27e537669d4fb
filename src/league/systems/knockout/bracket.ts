// The shape of a knockout, in seeds from 1.
import { groupBy, itemAt, range } from "../../../base/lists.js";

export const bracketRoundsFor = (teamCount: number): number => Math.ceil(Math.log2(Math.max(1, teamCount)));

/** The seeds from top to bottom, so that the best meets the worst and the best two meet last. Those beyond the count are byes. */
export function seedOrderFor(teamCount: number): number[] {
  let order = [1];
  while (order.length < teamCount) {
    const sum = 2 * order.length + 1;
    order = order.flatMap((seed) => [seed, sum - seed]);
  }
  return order;
}

/** The round in which the teams on two lines of a bracket, counted from 0, would meet. */
const meetingRound = (one: number, other: number): number => 32 - Math.clz32(one ^ other);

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
  // One early meeting outweighs all later ones.
  const earliness = (one: number, other: number): number =>
    64 ** (7 - meetingRound(itemAt(lines, one), itemAt(lines, other)));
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

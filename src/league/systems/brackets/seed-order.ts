// Which seed stands on which line of a bracket.

import type { Lines } from "./builder.js";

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

/** The lines of a bracket for so many seeds, of which `firstSeed` is the best. */
export const seededLines = (teamCount: number, firstSeed = 1): Lines =>
  seedOrderFor(teamCount).map((seed) => (seed <= teamCount ? seed + firstSeed - 1 : undefined));

/** A late entry takes the last bye. If there is none, the bracket gets a round more. */
export function addLine(lines: Lines, seed: number): Lines {
  const bye = lines.findLastIndex((line, index) => !line && lines[index ^ 1]);
  if (bye >= 0) return lines.with(bye, seed);
  const doubled = lines.flatMap((line) => [line, undefined]);
  return doubled.with(doubled.findLastIndex(Boolean) + 1, seed);
}

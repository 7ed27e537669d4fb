/** A whole number from 0 to `count` − 1. */
export type Random = (count: number) => number;

/** Xorshift. The searches are seeded so that the same request gives the same plan. */
export function seededRandom(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return (count) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((Math.imul(state, 0x2c1b3c6d) >>> 0) / 2 ** 32) * count);
  };
}

/** How much worse a move of simulated annealing may make things: the Metropolis rule, drawn before the move. */
export function allowanceAt(temperature: number, random: Random): number {
  return -temperature * Math.log((1 + random(1_000_000)) / 1_000_000);
}

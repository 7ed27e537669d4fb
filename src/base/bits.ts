// Sets of the numbers 0 to 31, each held in the bits of one integer.
import type { Random } from "./random.js";

export type Bits = number;

/** The numbers from 0 to `count` − 1. */
export const bitsBelow = (count: number): Bits => (count < 32 ? ~(-1 << count) : -1);

export const hasBit = (bits: Bits, index: number): boolean => ((bits >>> index) & 1) === 1;

export const hasSeveralBits = (bits: Bits): boolean => (bits & (bits - 1)) !== 0;

export const lowestBit = (bits: Bits): number => 31 - Math.clz32(bits & -bits);

export function countBits(bits: Bits): number {
  const inTwos = bits - ((bits >>> 1) & 0x55555555);
  const inFours = (inTwos & 0x33333333) + ((inTwos >>> 2) & 0x33333333);
  return Math.imul((inFours + (inFours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function randomBit(bits: Bits, random: Random): number {
  let left = bits;
  for (let skips = random(countBits(bits)); skips > 0; skips--) left &= left - 1;
  return lowestBit(left);
}

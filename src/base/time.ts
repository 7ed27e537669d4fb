/** Milliseconds since 1970, UTC. */
export type Instant = number;
export type Clock = () => Instant;

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** The pause after so many failures in a row. It doubles from the floor, is at least what was asked for, and ends at the ceiling. */
export function growingPause(failures: number, floor: number, ceiling: number, askedFor = 0): number {
  return Math.min(ceiling, Math.max(askedFor, floor * 2 ** (failures - 1)));
}

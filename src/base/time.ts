/** Milliseconds since 1970, UTC. */
export type Instant = number;
export type Clock = () => Instant;

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

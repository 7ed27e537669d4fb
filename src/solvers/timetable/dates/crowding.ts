import { groupBy, itemAt, range } from "../../../base/lists.js";
import type { Pairing } from "../../../schedule/plan.js";

/** What two games in a row cost a team, by the number of days between them. */
const CROWDING = [0, 10, 3, 1];
/** Games further apart do not crowd each other, and no three may lie this close together. */
export const REACH = CROWDING.length - 1;
/** Larger than any crowding, and small enough to be added to itself. */
export const FORBIDDEN = 1 << 20;

/** A team's week has one bit for each day within reach of a given day, set where the team plays. */
export const bitOf = (offset: number): number => 1 << (offset + REACH);

function crowdingAddedTo(week: number): number {
  const offsets = range(-REACH, REACH).filter((offset) => week & bitOf(offset));
  if (offsets.includes(0)) return FORBIDDEN;
  const isThird = offsets.some((one) =>
    offsets.some((other) => one < other && Math.max(other, 0) - Math.min(one, 0) <= REACH),
  );
  return isThird ? FORBIDDEN : offsets.reduce((sum, offset) => sum + itemAt(CROWDING, Math.abs(offset)), 0);
}

/** For each possible week of a team, the crowding that one more game in the middle of that week adds. */
export const ADDED_CROWDING = Int32Array.from(range(0, bitOf(REACH + 1) - 1), crowdingAddedTo);

export function measureCrowding(games: (Pairing & { day?: number })[]): number {
  const appearances = games.flatMap(({ home, away, day }) =>
    day === undefined ? [] : [home, away].map((team) => ({ team, day })),
  );
  let crowding = 0;
  for (const own of groupBy(appearances, ({ team }) => team).values()) {
    const days = own.map(({ day }) => day).sort((one, other) => one - other);
    for (const [index, day] of days.slice(1).entries()) crowding += CROWDING[day - itemAt(days, index)] ?? 0;
  }
  return crowding;
}

import { type Plan, type ReturnOrder, swapped } from "./plan.js";

/** The same rounds, with the first one played last. */
export function rotated(leg: Plan): Plan {
  return [...leg.slice(1), ...leg.slice(0, 1)];
}

/** A whole season: each further leg is the one before it with the venues swapped. */
export function withReturnLegs(firstLeg: Plan, legs: number, returnOrder: ReturnOrder): Plan {
  const season = [...firstLeg];
  let leg = firstLeg;
  for (let played = 1; played < legs; played++) {
    leg = (returnOrder === "rotated" ? rotated(leg) : leg).map((round) => round.map(swapped));
    season.push(...leg);
  }
  return season;
}

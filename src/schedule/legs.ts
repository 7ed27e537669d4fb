import { countGames, type Plan, planFromRounds, type ReturnOrder, swapped } from "./plan.js";

/** The same rounds, with the first one played last. */
export function rotated(leg: Plan): Plan {
  return [...leg.slice(1), ...leg.slice(0, 1)];
}

/** A whole season: each further leg is the one before it with the sides swapped. */
export function withReturnLegs(firstLeg: Plan, legs: number, returnOrder: ReturnOrder): Plan {
  if (legs === 1) return [...firstLeg];
  const { length } = firstLeg;
  return planFromRounds(legs * length, legs * countGames(firstLeg), (index) => {
    const leg = Math.floor(index / length);
    const games = firstLeg[(index + (returnOrder === "rotated" ? leg : 0)) % length] ?? [];
    return leg === 0 ? games : games.map((game) => (leg % 2 ? swapped(game) : { home: game.home, away: game.away }));
  });
}

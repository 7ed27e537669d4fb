import { canonicalLeg } from "./canonical.js";
import { type Plan, swapped } from "./plan.js";

/** Fewer rounds than a leg has. Nobody meets or rests twice, and a team's home and away games differ by one at most. */
export function shortPlan(teamCount: number, roundCount: number): Plan {
  if (teamCount % 2 === 1) return canonicalLeg(teamCount).slice(0, roundCount);
  if (2 * roundCount <= teamCount) return betweenHalves(teamCount, roundCount);
  // From its second round on, the canonical leg has breaks only after an even number of games, where they cost no balance.
  return canonicalLeg(teamCount).slice(1, roundCount + 1);
}

/** Teams with even numbers meet those with odd ones, so each half has strong and weak teams, and all can alternate. */
function betweenHalves(teamCount: number, roundCount: number): Plan {
  const half = teamCount / 2;
  return Array.from({ length: roundCount }, (_, round) => {
    // Even steps around the other half give each team opponents from all over the seeding.
    const shift = Math.floor(((round + 0.5) * half) / roundCount);
    const games = Array.from({ length: half }, (_, index) => ({
      home: 2 * index,
      away: 2 * ((index + shift) % half) + 1,
    }));
    return round % 2 ? games.map(swapped) : games;
  });
}

/**
 * Teams that alternate in step never meet, so in an even league each of the two patterns without a break has room for
 * `teamCount − roundCount` teams.
 */
export function fewestShortBreaks(teamCount: number, roundCount: number): number {
  return teamCount % 2 === 1 ? 0 : Math.max(0, 2 * roundCount - teamCount);
}

import { rotated, withReturnLegs } from "./legs.js";
import { type Pairing, type Plan, roundsPerLeg, type SeasonShape, swapped } from "./plan.js";

/** One leg by the polygon construction of docs/scheduling.md. The game of the team beside the polygon comes first. */
export function canonicalLeg(teamCount: number): Plan {
  const corners = roundsPerLeg(teamCount);
  const outsider = corners;
  const chords = (corners - 1) / 2;
  const firstChord = outsider < teamCount ? 1 : 0;
  const leg: Plan = [];
  for (let corner = 0; corner < corners; corner++) {
    const round = new Array<Pairing>(firstChord + chords);
    if (firstChord) round[0] = corner % 2 ? { home: corner, away: outsider } : { home: outsider, away: corner };
    for (let step = 1; step <= chords; step++) {
      const ahead = (corner + step) % corners;
      const behind = (corner - step + corners) % corners;
      round[firstChord + step - 1] = step % 2 ? { home: ahead, away: behind } : { home: behind, away: ahead };
    }
    leg.push(round);
  }
  return leg;
}

/** Moves the breaks away from the leg's first rounds, where mirroring would make them runs of three. */
function withOutsiderSwappedEarly(leg: Plan): Plan {
  return leg.map((round, index) => (index < 3 ? round.map((game, slot) => (slot ? game : swapped(game))) : round));
}

function firstLegOf({ teamCount, legs, returnOrder }: SeasonShape): Plan {
  const leg = canonicalLeg(teamCount);
  if (teamCount % 2 === 1 || legs === 1) return leg;
  if (returnOrder === "mirrored") return teamCount >= 6 ? withOutsiderSwappedEarly(leg) : leg;
  // A break between rounds 1 and 2 costs one more at both ends of a middle leg; starting at round 2 avoids it.
  return legs > 2 ? rotated(leg) : leg;
}

/** The season of a league without rules. */
export function plainPlan(shape: SeasonShape): Plan {
  return withReturnLegs(firstLegOf(shape), shape.legs, shape.returnOrder);
}

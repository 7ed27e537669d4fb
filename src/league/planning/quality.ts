// How good a league's fixtures are.

import { withReturnLegs } from "../../schedule/legs.js";
import { measure } from "../../schedule/measure.js";
import { roundsPerLeg, sameGames } from "../../schedule/plan.js";
import { fewestLeagueBreaks } from "../../solvers/rounds/divisions/index.js";
import type { Proof, Season } from "../model/season.js";
import { divisionsOf } from "../results/standings.js";
import { narrowToDivision, ownPlanOf, planOf, shapeOf } from "./numbering.js";

function isDivisionRegular(season: Season): boolean {
  const { teamCount, legs, returnOrder, roundCount = Infinity } = shapeOf(season);
  const plan = ownPlanOf(season);
  const firstLeg = plan.slice(0, roundsPerLeg(teamCount));
  if (plan.length !== Math.min(roundCount, roundsPerLeg(teamCount) * legs)) return false;
  if (firstLeg.some((games) => games.length !== Math.floor(teamCount / 2))) return false;
  return withReturnLegs(firstLeg, legs, returnOrder).every((games, index) => sameGames(games, plan[index]));
}

/** Full rounds, with each leg the return of the one before. */
export const isRegular = (season: Season): boolean =>
  divisionsOf(season).every((division) => isDivisionRegular(narrowToDivision(season, division)));

export interface Quality {
  breaks: number;
  /** Missing where nothing is known, as for imported fixtures. */
  proof?: Proof;
  /** Whether no season of this shape could do better, with or without rules. */
  unbeatable: boolean;
}

export function qualityOf(season: Season): Quality {
  const shape = shapeOf(season);
  const { breaks } = measure(shape.teamCount, planOf(season));
  const lowerBound = isRegular(season) ? fewestLeagueBreaks({ ...shape, rules: [], timeLimitMs: 0 }) : undefined;
  const general = lowerBound === undefined ? undefined : { optimal: breaks === lowerBound, lowerBound };
  return { breaks, proof: season.proof ?? general, unbeatable: breaks === lowerBound };
}

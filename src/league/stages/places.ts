// Every team's final place in a season that ends with brackets.

import { groupBy } from "../../base/lists.js";
import { tableOf } from "../../standings/table.js";
import type { TeamId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import { isCup } from "../model/stage.js";
import { divisionsOf, resultsOf } from "../results/standings.js";
import { rankBrackets } from "../systems/brackets/ranking.js";
import { hasPlayedOff } from "./ending.js";
import { isFinished } from "./progress.js";
import { bracketDivisionsOf } from "./seeding.js";

export interface Place {
  /** Teams that share a place have the same. */
  position: number;
  team: TeamId;
}

/** Those without a bracket follow by their tables. Teams of different groups share the place that they have in theirs. */
function rankByTables(season: Season, division: number, ranked: ReadonlySet<TeamId>): TeamId[][] {
  if (isCup(season)) return [];
  const tables = season.split?.kind === "divisions" ? [division] : divisionsOf(season);
  const rows = tables.flatMap((table) => tableOf(resultsOf(season, table))).filter(({ team }) => !ranked.has(team));
  const levels = [...groupBy(rows, ({ position }) => position)].sort(([one], [other]) => one - other);
  return levels.map(([, level]) => level.map(({ team }) => team));
}

/** As they stand. Each division has places of its own, and groups share those of division 0. */
export function listPlaces(season: Season, division: number): Place[] {
  const inBrackets = rankBrackets(season, division);
  const levels = [...inBrackets, ...rankByTables(season, division, new Set(inBrackets.flat()))];
  return levels.flatMap((teams, index) => {
    const position = levels.slice(0, index).flat().length + 1;
    return teams.map((team) => ({ position, team }));
  });
}

/** Empty until the season is over, and where no tie was played. */
export function listFinalPlaces(season: Season): { division: number | undefined; places: Place[] }[] {
  const divisions = isFinished(season) ? bracketDivisionsOf(season) : [];
  return divisions
    .filter((division) => hasPlayedOff(season, division))
    .map((division) => ({
      division: season.split?.kind === "divisions" ? division : undefined,
      places: listPlaces(season, division),
    }));
}

// Everybody meets everybody, and a table ranks them. `src/league/planning` makes the games.

import { tableOf } from "../../../standings/table.js";
import { teamById } from "../../model/fixtures.js";
import { hasStayed } from "../../model/team.js";
import { resultsOf } from "../../results/standings.js";
import type { System } from "../system.js";

export const roundRobin: System = {
  isComplete: (games) => games.every((game) => game.result),

  findLeaders(season, division) {
    const results = resultsOf(season, division);
    if (results.games.length === 0) return [];
    const rows = tableOf(results).filter((row) => hasStayed(teamById(season, row.team)));
    return rows.filter((row) => row.position === rows[0]?.position).map((row) => row.team);
  },
};

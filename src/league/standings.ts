import type { Season as RankedSeason } from "../standings/table.js";
import { byStart, countingTeams, fixturesOf } from "./fixtures.js";
import type { Season } from "./season.js";

/** The league as the standings see it. */
export function resultsOf(season: Season): RankedSeason {
  return {
    teams: countingTeams(season).map(({ id }) => id),
    games: fixturesOf(season)
      .sort(byStart)
      .flatMap(({ match: { home, away, result } }) => (result ? [{ home, away, verdict: result.verdict }] : [])),
    deductions: season.history.filter((entry) => entry.kind === "deducted"),
    scoring: season.scoring,
  };
}

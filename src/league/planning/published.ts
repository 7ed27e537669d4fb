// A season that people have seen, as a league file gives it.
import { itemAt } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { divisionsOf, isShort, requestOf } from "../../solvers/rounds/divisions/division.js";
import type { LeagueRequest } from "../../solvers/rounds/divisions/index.js";
import { refusal as divisionRefusal } from "../../solvers/rounds/divisions/problems.js";
import { Roster } from "../../solvers/rounds/divisions/roster.js";
import { gamesOf, regularRoundCount } from "../../solvers/rounds/rounds.js";
import { validatePublished } from "../../solvers/rounds/validate.js";

const MISSING_GAMES = ["publishedLacksTeam", "publishedTooSeldom"];

/** Refuses a published season that is no round robin in each division. Only a short season may lack games. */
export function checkPublished(request: LeagueRequest, names: readonly string[]): void {
  if (!request.published) return;
  const roster = new Roster(request);
  for (const { home, away, round } of gamesOf(request.published)) {
    if (roster.memberOf(home).division !== roster.memberOf(away).division)
      throw divisionRefusal("gameAcrossDivisions", { round, home: itemAt(names, home), away: itemAt(names, away) });
  }
  const divisions = divisionsOf({ ...request, rules: [] }, roster);
  const usualRounds = Math.max(...divisions.map(regularRoundCount));
  for (const division of divisions) {
    const own = itemAt(roster.divisions, division.id).map((team) => itemAt(names, team));
    try {
      validatePublished(requestOf(division), own, usualRounds);
    } catch (error) {
      if (!(isShort(division) && error instanceof Refusal && MISSING_GAMES.includes(error.code))) throw error;
    }
  }
}

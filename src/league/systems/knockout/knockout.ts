// The loser of each tie is out.

import { range } from "../../../base/lists.js";
import { winnerOf } from "../../../standings/verdict.js";
import { teamById, teamIdsOf, tiesOfDivision, verdictOfGame } from "../../model/fixtures.js";
import { feedersOf, type Game, isMatch, type Source, type Tie } from "../../model/game.js";
import type { TeamId } from "../../model/primitives.js";
import { hasStayed } from "../../model/team.js";
import type { BracketSystem, TieLayout } from "../system.js";
import { bracketRoundsFor, seedOrderFor } from "./bracket.js";

/** Of two teams that have both left, the host goes on, to forfeit again. */
export function winnerOfTie(game: Game | undefined): TeamId | undefined {
  const verdict = game && verdictOfGame(game);
  return verdict && game[winnerOf(verdict) ?? "home"];
}

/** Only a team's latest tie counts, since the organisers may correct an earlier one and keep what followed. */
function isOut(ties: readonly Tie[], team: TeamId): boolean {
  const latest = ties.findLast((tie) => teamIdsOf(tie).includes(team));
  if (!latest?.result) return false;
  const isPassedOver = ties.some((tie) => isMatch(tie) && feedersOf(tie).includes(latest.id));
  return isPassedOver || winnerOfTie(latest) !== team;
}

export const knockout: BracketSystem = {
  layOut(teamCount, idAt) {
    let entrants = seedOrderFor(teamCount).map((seed): Source | undefined =>
      seed <= teamCount ? { seed } : undefined,
    );
    const roundCount = bracketRoundsFor(teamCount);
    return range(1, roundCount).map((round) => {
      const ties: TieLayout[] = [];
      entrants = range(0, entrants.length / 2 - 1).map((pair) => {
        const [one, other] = [entrants[2 * pair], entrants[2 * pair + 1]];
        if (!one || !other) return one ?? other;
        const id = idAt(roundCount - round, ties.length);
        ties.push({ id, sources: [one, other] });
        return { winnerOf: id };
      });
      return ties;
    });
  },

  isComplete: (games) => games.every((game) => game.result),

  // Before the final, the best seed that is still in leads.
  findLeaders(season, division = 0) {
    const ties = tiesOfDivision(season, division);
    const entrants = [...(season.seeding?.seeds[division] ?? []), ...ties.flatMap(teamIdsOf)];
    return entrants.filter((team) => !isOut(ties, team) && hasStayed(teamById(season, team))).slice(0, 1);
  },

  nameRound: (games, round) => ({ kind: "knockout", roundsToGo: Math.max(0, (games.at(-1)?.round ?? 0) - round) }),
};

// The loser of each tie is out.

import { range } from "../../../base/lists.js";
import { winnerOf } from "../../../standings/verdict.js";
import { teamById, teamIdsOf, tiesOfDivision, verdictOfGame } from "../../model/fixtures.js";
import type { Game, Source } from "../../model/game.js";
import type { TeamId } from "../../model/primitives.js";
import { hasStayed } from "../../model/team.js";
import type { BracketSystem, TieLayout } from "../system.js";
import { bracketRoundsFor, seedOrderFor } from "./bracket.js";

/** Of two teams that have both left, the host goes on, to forfeit again. */
export function winnerOfTie(game: Game | undefined): TeamId | undefined {
  const verdict = game && verdictOfGame(game);
  return verdict && game[winnerOf(verdict) ?? "home"];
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
    const decided = tiesOfDivision(season, division).filter((tie) => tie.result);
    const out = new Set(decided.flatMap((tie) => teamIdsOf(tie).filter((team) => team !== winnerOfTie(tie))));
    const entrants = [...(season.seeding?.seeds[division] ?? []), ...decided.flatMap(teamIdsOf)];
    return entrants.filter((team) => !out.has(team) && hasStayed(teamById(season, team))).slice(0, 1);
  },

  nameRound: (games, round) => ({ kind: "knockout", roundsToGo: Math.max(0, (games.at(-1)?.round ?? 0) - round) }),
};

// All that the rest of the code may ask of a system of play.

import type { Game, Source } from "../model/game.js";
import type { GameId, TeamId } from "../model/primitives.js";
import type { Season } from "../model/season.js";

/** `src/views/text/stages.ts` has the words for each kind. */
export type RoundName = { kind: "numbered"; round: number } | { kind: "knockout"; roundsToGo: number };

export interface System {
  /** Whether the stage with these games needs no further result. */
  isComplete(games: readonly Game[]): boolean;
  /** Who would hold the division's title if the stage ended now: several if nothing parts them, and perhaps nobody. */
  findLeaders(season: Season, division: number | undefined): TeamId[];
  nameRound(games: readonly Game[], round: number): RoundName;
}

export interface TieLayout {
  id: GameId;
  sources: [Source, Source];
}

/** A system whose games can be laid out before their teams are known. The games of a table come from a solver. */
export interface BracketSystem extends System {
  /** The ties of each round. `idAt` names a tie by its position, so that it keeps its id when the bracket is laid out again. */
  layOut(teamCount: number, idAt: (roundsToGo: number, index: number) => GameId): TieLayout[][];
}

// A first loss leads into the lower bracket, and a second one out. The winners of both brackets meet in the grand final.

import { itemAt } from "../../../base/lists.js";
import type { Source } from "../../model/game.js";
import type { BracketBuilder, Exits } from "../brackets/builder.js";
import { findBracketLeaders } from "../brackets/ranking.js";
import type { BracketSystem } from "../system.js";

/**
 * Lower game i takes the loser of upper game i XOR a share of the number of games. These shares, in turn, keep two teams
 * that have met apart: in full fields of 8, 16, 32 and 64, no two meet again before lower round 3, 4, 5 and 7.
 */
const CROSSINGS = [1 / 2, 1 / 4, 3 / 4];

const crossingFor = (games: number, turn: number): number =>
  games > 2 ? games * itemAt(CROSSINGS, turn % CROSSINGS.length) : games - 1;

const winnersOf = (exits: readonly Exits[]): (Source | undefined)[] => exits.map(({ winner }) => winner);

/** The first round's losers meet each other. From then on the winners meet the next losers from above, and then each other. */
function addLowerBracket(builder: BracketBuilder, [opening = [], ...later]: readonly Exits[][]): Source | undefined {
  let survivors = opening.map(({ loser }) => loser);
  for (const [turn, upper] of later.entries()) {
    const round = 2 * turn + 2;
    const crossing = crossingFor(upper.length, turn);
    const waiting = winnersOf(builder.pairNeighbours("lower", round, survivors));
    survivors = winnersOf(
      waiting.map((side, index) => builder.pair("lower", round + 1, [upper[index ^ crossing]?.loser, side])),
    );
  }
  return survivors[0];
}

export const doubleElimination: BracketSystem = {
  layOut(builder, lines) {
    const upper = builder.addKnockout("main", lines);
    const finalists = [upper.at(-1)?.[0]?.winner, addLowerBracket(builder, upper)];
    const { winner, loser } = builder.pair("final", 2 * upper.length, finalists);
    builder.pair("final", 2 * upper.length + 1, [winner, loser]);
  },

  isComplete: (games) => games.every((game) => game.result),
  findLeaders: findBracketLeaders,
  nameRound: (bracket, roundsToGo) => ({ kind: bracket === "main" ? "upper" : bracket, roundsToGo }),
  countRoundsToFinal: (bracket, roundsToGo) => (bracket === "final" ? 0 : roundsToGo + 1),
  // The grand final is repeated only if the unbeaten side, which is its first, has lost it.
  keepsLoserIn: ({ tie }, loser) => tie.bracket !== "final" || tie.sources[0].team === loser,
};

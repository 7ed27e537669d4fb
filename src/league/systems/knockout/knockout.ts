// The loser of each tie is out.

import { findBracketLeaders } from "../brackets/ranking.js";
import type { BracketSystem } from "../system.js";

export const knockout: BracketSystem = {
  layOut(builder, lines, stage) {
    const { thirdPlace, legs = 1 } = stage.system === "knockout" ? stage : {};
    const rounds = builder.addKnockout("main", lines, legs);
    const losers = rounds.at(-2)?.map(({ loser }) => loser);
    if (thirdPlace && losers) builder.pair("third-place", legs * (rounds.length - 1) + 1, losers);
  },

  isComplete: (games) => games.every((game) => game.result),
  findLeaders: findBracketLeaders,
  nameRound: (kind, roundsToGo) => ({ kind, roundsToGo }),
  // The game for third place is as long as a semi-final.
  countRoundsToFinal: (bracket, roundsToGo) => (bracket === "third-place" ? 1 : roundsToGo),
  keepsLoserIn: () => true,
};

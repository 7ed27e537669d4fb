import { gamesAmong, sumOverOpen } from "./counting.js";
import { defineRule } from "./definition.js";

export const keepApart = defineRule({
  kind: "keep-apart",
  required: ["teams", "rounds"],
  ignoresSides: true,
  violations: ({ teams, rounds }, season) => sumOverOpen(rounds, season, (round) => gamesAmong(teams, round, season)),
});

import { sumOverOpen } from "./counting.js";
import { defineRule } from "./definition.js";
import { RESTS } from "./season.js";

export const rest = defineRule({
  kind: "rest",
  required: ["team", "rounds"],
  ignoresSides: true,
  violations: ({ team, rounds }, season) =>
    sumOverOpen(rounds, season, (round) => Number(season.side(team, round) !== RESTS)),
});

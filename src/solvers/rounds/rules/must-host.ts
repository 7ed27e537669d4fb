import { sumOverOpen } from "./counting.js";
import { defineRule } from "./definition.js";
import { HOME } from "./season.js";

export const mustHost = defineRule({
  kind: "must-host",
  required: ["team", "rounds"],
  violations: ({ team, rounds }, season) =>
    sumOverOpen(rounds, season, (round) => Number(season.side(team, round) !== HOME)),
});

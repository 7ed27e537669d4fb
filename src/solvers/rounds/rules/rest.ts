import { sumOverOpen } from "./counting.js";
import { defineRule } from "./definition.js";
import { RESTS } from "./season.js";

export const rest = defineRule({
  kind: "rest",
  required: ["team", "rounds"],
  ignoresVenues: true,
  violations: ({ team, rounds }, season) =>
    sumOverOpen(rounds, season, (round) => Number(season.venue(team, round) !== RESTS)),
});

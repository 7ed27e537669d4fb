import { pairsNotMeeting } from "./counting.js";
import { defineRule } from "./definition.js";

export const topGamesLate = defineRule({
  kind: "top-games-late",
  required: ["teams"],
  optional: ["lastRounds"],
  ignoresSides: true,
  violations({ teams, lastRounds }, season) {
    const count = Math.min(season.roundCount, lastRounds ?? Math.ceil(season.roundCount / 3));
    const late: number[] = [];
    while (late.length < count) late.push(season.roundCount - late.length);
    return pairsNotMeeting(teams, late, season);
  },
});

import { pairsNotMeeting } from "./counting.js";
import { defineRule } from "./definition.js";

export const meetIn = defineRule({
  kind: "meet-in",
  required: ["teams", "rounds"],
  ignoresSides: true,
  violations: ({ teams, rounds }, season) => pairsNotMeeting(teams, rounds, season),
});

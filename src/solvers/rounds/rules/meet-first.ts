import { range } from "../../../base/lists.js";
import { roundsPerLeg } from "../../../schedule/plan.js";
import { pairsNotMeeting } from "./counting.js";
import { defineRule } from "./definition.js";

/** The rounds that the teams need for a round robin of their own. */
export const openingRoundsFor = (teams: readonly unknown[]): number[] => range(1, roundsPerLeg(teams.length));

/** Many associations ask this of a club's teams. */
export const meetFirst = defineRule({
  kind: "meet-first",
  required: ["teams"],
  ignoresSides: true,
  violations: ({ teams }, season) => pairsNotMeeting(teams, openingRoundsFor(teams), season),
});

import { defineRule } from "./definition.js";
import { RESTS } from "./season.js";

export const maxRun = defineRule({
  kind: "max-run",
  required: ["games"],
  violations({ games }, season) {
    let violations = 0;
    for (let team = 0; team < season.teamCount; team++) {
      let previous = RESTS;
      let run = 0;
      for (let round = 1; round <= season.roundCount; round++) {
        const venue = season.venue(team, round);
        if (venue === RESTS) continue;
        run = venue === previous ? run + 1 : 1;
        previous = venue;
        if (run > games && round >= season.firstOpenRound) violations++;
      }
    }
    return violations;
  },
});

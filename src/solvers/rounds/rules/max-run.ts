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
        const side = season.side(team, round);
        if (side === RESTS) continue;
        run = side === previous ? run + 1 : 1;
        previous = side;
        if (run > games && round >= season.firstOpenRound) violations++;
      }
    }
    return violations;
  },
});

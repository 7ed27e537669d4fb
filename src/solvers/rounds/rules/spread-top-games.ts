import { gamesAmong } from "./counting.js";
import { defineRule } from "./definition.js";

/** Of g games in R rounds, no round has more than ⌈g/R⌉, and no ⌈2R/g⌉ rounds in a row have none. */
export const spreadTopGames = defineRule({
  kind: "spread-top-games",
  required: ["teams"],
  ignoresSides: true,
  violations({ teams }, season) {
    const perRound: number[] = [];
    for (let round = 1; round <= season.roundCount; round++) perRound.push(gamesAmong(teams, round, season));
    const total = perRound.reduce((sum, games) => sum + games, 0);
    const mostInARound = Math.ceil(total / season.roundCount);
    const tooLongAWait = Math.ceil((2 * season.roundCount) / total);
    let violations = 0;
    let wait = 0;
    perRound.forEach((games, index) => {
      wait = games > 0 ? 0 : wait + 1;
      if (index + 1 >= season.firstOpenRound && (games > mostInARound || wait >= tooLongAWait)) violations++;
    });
    return violations;
  },
});

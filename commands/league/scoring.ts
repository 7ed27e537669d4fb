import { defineCommand } from "../../src/chat/command.js";
import { integerOption, MAX_CHOICE_LENGTH, switchOption, textOption } from "../../src/chat/option.js";
import { toChannel } from "../../src/chat/reply.js";
import { readScoringChoices } from "../../src/formats/typed/scores/scoring.js";
import { refuseInCup } from "../../src/league/model/stage.js";
import { changeScoring } from "../../src/league/results/deciding.js";
import { presetFor } from "../../src/league/systems/swiss/field.js";
import { customised, MAX_BEST_OF, TIEBREAKS } from "../../src/standings/scoring.js";
import { MAX_SCORE } from "../../src/standings/verdict.js";
import { scoringView } from "../../src/views/chat/scoring.js";
import { leagueOption, namesMatching, presetOption } from "../common/options.js";

export const scoring = defineCommand({
  name: "league scoring",
  access: "organiser",
  description: { en: "Set points and tie-breaks", de: "Punkte und Wertung festlegen" },
  options: {
    league: leagueOption,
    preset: presetOption,
    points: textOption({
      en: "3,1,0 or 3,2,1,0; per rubber: score or score+2",
      de: "3,1,0 oder 3,2,1,0; je Spiel: score oder score+2",
    }),
    tiebreaks: textOption(
      { en: "In order, with commas", de: "Der Reihe nach, mit Kommas" },
      {
        max: 300,
        complete(typed) {
          const chosen = typed.slice(0, typed.lastIndexOf(",") + 1);
          const lists = TIEBREAKS.filter((tiebreak) => !chosen.split(/ ?, ?/).includes(tiebreak)).map(
            (tiebreak) => chosen + tiebreak,
          );
          return namesMatching(
            lists.filter((list) => list.length <= MAX_CHOICE_LENGTH),
            typed.slice(chosen.length),
          );
        },
      },
    ),
    "h2h-restart": switchOption({
      en: "A smaller tied group starts again",
      de: "Kleinere Gruppe beginnt den Vergleich neu",
    }),
    "best-of": integerOption(
      { en: "Sets or maps of a game; 0 for any", de: "Sätze oder Maps je Spiel; 0 für beliebig" },
      0,
      MAX_BEST_OF,
    ),
    total: integerOption(
      { en: "What a score adds up to; 0 for any", de: "Summe eines Ergebnisses; 0 für beliebig" },
      0,
      MAX_SCORE,
    ),
    "forfeit-score": textOption({ en: "A forfeit counts as, say, 5-0", de: "Kampflos zählt etwa 5:0" }),
  },
  async run(typed, { league: before, leagues }) {
    const { preset, points, tiebreaks, total, "h2h-restart": h2hRestart, "best-of": bestOf } = typed;
    refuseInCup(before, { points, tiebreaks, "h2h-restart": h2hRestart });
    const choices = {
      ...{ h2hRestart, bestOf, total },
      ...readScoringChoices({
        points: points || undefined,
        tiebreaks: tiebreaks || undefined,
        forfeitScore: typed["forfeit-score"] || undefined,
      }),
    };
    const league = await leagues.organise(before.id, "scoring", (current) =>
      changeScoring(
        current,
        customised(preset ? presetFor(current.stages[0].system, preset) : current.scoring, choices),
      ),
    );
    return toChannel(league, (text) => scoringView(league, text));
  },
});

import { defineCommand } from "../../src/chat/command.js";
import { switchOption, textOption } from "../../src/chat/option.js";
import { readPoints, readTiebreaks } from "../../src/formats/typed/scoring.js";
import { withScoring } from "../../src/league/results.js";
import { customised, TIEBREAKS } from "../../src/standings/scoring.js";
import { titled } from "../../src/views/fixtures.js";
import { scoringText } from "../../src/views/table.js";
import { leagueOption, namesMatching, presetOption } from "../common/options.js";
import { toChannel } from "../common/replies.js";

export const scoring = defineCommand({
  name: "league scoring",
  description: { en: "Set points and tie-breaks", de: "Punkte und Kriterien bei Gleichstand festlegen" },
  options: {
    league: leagueOption,
    preset: presetOption,
    points: textOption({ en: "Win, draw, loss, as 3,1,0", de: "Sieg, Remis, Niederlage, etwa 3,1,0" }),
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
            lists.filter((list) => list.length <= 100),
            typed.slice(chosen.length),
          );
        },
      },
    ),
    "h2h-restart": switchOption({
      en: "A smaller tied group starts again",
      de: "Kleinere Gruppe beginnt den Vergleich neu",
    }),
  },
  async run({ league: name, preset, points, tiebreaks, "h2h-restart": h2hRestart }, { leagues }) {
    const { id } = await leagues.organised(name);
    const choices = {
      preset,
      h2hRestart,
      points: points ? readPoints(points) : undefined,
      tiebreaks: tiebreaks ? readTiebreaks(tiebreaks) : undefined,
    };
    const league = await leagues.manage(id, (current) => withScoring(current, customised(current.scoring, choices)));
    return toChannel(league, (text) => titled(league, scoringText(league.scoring, text)));
  },
});

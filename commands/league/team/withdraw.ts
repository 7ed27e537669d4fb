import { defineCommand } from "../../../src/chat/command.js";
import { choiceOption } from "../../../src/chat/option.js";
import { hasStarted } from "../../../src/league/fixtures.js";
import { removeEntry } from "../../../src/league/sign-up.js";
import { withdraw as withdrawTeam } from "../../../src/league/withdrawal.js";
import { titled } from "../../../src/views/fixtures.js";
import { strong } from "../../../src/views/markup.js";
import { leagueOption } from "../../common/options.js";
import { toChannel } from "../../common/replies.js";
import { changeTeam, chosenTeam } from "./change.js";

export const withdraw = defineCommand({
  name: "league team withdraw",
  description: { en: "Take a team out", de: "Ein Team zurückziehen" },
  options: {
    team: chosenTeam,
    results: choiceOption(
      { en: "Default: they stand if half its games are played", de: "Standard: bleiben ab der Hälfte der Spiele" },
      {
        en: { kept: "They stand", annulled: "They count for nobody" },
        de: { kept: "Bleiben", annulled: "Zählen für niemanden" },
      },
    ),
    league: leagueOption,
  },
  async run(typed, context) {
    const { league, team, changed } = await changeTeam(typed, context, (current, id) =>
      hasStarted(current) ? withdrawTeam(current, id, typed.results, context.stamp) : removeEntry(current, id),
    );
    const how = hasStarted(league) ? changed().withdrawn : undefined;
    return toChannel(league, ({ changes }) =>
      titled(league, (how ? changes.withdrawn[how] : changes.removed)(strong(team.name))),
    );
  },
});

import { defineCommand } from "../../../src/chat/command.js";
import { required } from "../../../src/chat/option.js";
import { replaceTeam } from "../../../src/league/late-entry.js";
import { titled } from "../../../src/views/fixtures.js";
import { strong, teamWithPlayers } from "../../../src/views/markup.js";
import { singleEntry } from "../../common/entries.js";
import { entryOption, leagueOption } from "../../common/options.js";
import { toChannel } from "../../common/replies.js";
import { changeTeam, chosenTeam } from "./change.js";

export const replace = defineCommand({
  name: "league team replace",
  description: { en: "Give a team's place to another", de: "Den Platz eines Teams neu besetzen" },
  options: { team: chosenTeam, with: required(entryOption), league: leagueOption },
  async run(typed, context) {
    const entry = await singleEntry(typed.with, context.directory);
    const { league, team, changed } = await changeTeam(typed, context, (current, id) =>
      replaceTeam(current, id, entry, context.stamp),
    );
    return toChannel(league, (text) =>
      titled(league, text.changes.replaced(strong(team.name), teamWithPlayers(changed()))),
    );
  },
});

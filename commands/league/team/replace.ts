import { defineCommand } from "../../../src/chat/command.js";
import { singleEntry } from "../../../src/chat/entries.js";
import { required } from "../../../src/chat/option.js";
import { toChannel } from "../../../src/chat/reply.js";
import { teamById } from "../../../src/league/model/fixtures.js";
import { replaceTeam } from "../../../src/league/roster/late-entry.js";
import { findTeam } from "../../../src/league/roster/teams.js";
import { strong, teamWithPlayers, titled } from "../../../src/views/chat/parts/markup.js";
import { chosenTeam, entryOption, leagueOption } from "../../common/options.js";

export const replace = defineCommand({
  name: "league team replace",
  access: "organiser",
  description: { en: "Give a team's place to another", de: "Den Platz eines Teams neu besetzen" },
  options: { team: chosenTeam, with: required(entryOption), league: leagueOption },
  async run(typed, { league: before, leagues, directory, stamp }) {
    const team = findTeam(before, typed.team);
    const entry = await singleEntry(typed.with, directory);
    const league = await leagues.organise(before.id, "replacement", (current) =>
      replaceTeam(current, team.id, entry, stamp),
    );
    return toChannel(league, (text) =>
      titled(league, text.changes.replaced(strong(team.name), teamWithPlayers(teamById(league, team.id)))),
    );
  },
});

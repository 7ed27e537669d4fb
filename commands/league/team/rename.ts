import { defineCommand } from "../../../src/chat/command.js";
import { required, textOption } from "../../../src/chat/option.js";
import { toChannel } from "../../../src/chat/reply.js";
import { teamById } from "../../../src/league/model/fixtures.js";
import { findTeam, renameTeam } from "../../../src/league/roster/teams.js";
import { strong, titled } from "../../../src/views/chat/parts/markup.js";
import { chosenTeam, leagueOption } from "../../common/options.js";

export const rename = defineCommand({
  name: "league team rename",
  access: "organiser",
  description: { en: "Rename a team", de: "Ein Team umbenennen" },
  options: {
    team: chosenTeam,
    name: required(textOption({ en: "Its new name", de: "Der neue Name" })),
    league: leagueOption,
  },
  async run(typed, { league: before, leagues }) {
    const team = findTeam(before, typed.team);
    const league = await leagues.organise(before.id, "team", (current) => renameTeam(current, team.id, typed.name));
    return toChannel(league, (text) =>
      titled(league, text.changes.renamed(strong(team.name), strong(teamById(league, team.id).name))),
    );
  },
});

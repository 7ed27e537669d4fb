import { defineCommand } from "../../../src/chat/command.js";
import { required, textOption } from "../../../src/chat/option.js";
import { renameTeam } from "../../../src/league/teams.js";
import { titled } from "../../../src/views/fixtures.js";
import { strong } from "../../../src/views/markup.js";
import { leagueOption } from "../../common/options.js";
import { toChannel } from "../../common/replies.js";
import { changeTeam, chosenTeam } from "./change.js";

export const rename = defineCommand({
  name: "league team rename",
  description: { en: "Rename a team", de: "Ein Team umbenennen" },
  options: {
    team: chosenTeam,
    name: required(textOption({ en: "Its new name", de: "Der neue Name" })),
    league: leagueOption,
  },
  async run(typed, context) {
    const { league, team, changed } = await changeTeam(typed, context, (current, id) =>
      renameTeam(current, id, typed.name),
    );
    return toChannel(league, (text) => titled(league, text.changes.renamed(strong(team.name), strong(changed().name))));
  },
});

import { defineCommand } from "../../../src/chat/command.js";
import type { Context } from "../../../src/chat/context.js";
import { required } from "../../../src/chat/option.js";
import { privately, type Reply } from "../../../src/chat/reply.js";
import { readLinks } from "../../../src/formats/typed/team-list.js";
import type { Team } from "../../../src/league/season.js";
import { linkTeam, unlinkTeam } from "../../../src/league/teams.js";
import { lines, mentionsOf, pingsOf, strong } from "../../../src/views/markup.js";
import { withMentions } from "../../common/entries.js";
import { roleWarning } from "../../common/launch.js";
import { leagueOption, membersOption } from "../../common/options.js";
import { changeTeam, chosenTeam } from "./change.js";

function playersReply(team: Team, context: Context): Reply {
  const { text } = context;
  return privately(
    lines(
      text.changes.players(strong(team.name), mentionsOf(pingsOf([team]))),
      ...roleWarning([team.roleId], text, context),
    ),
  );
}

export const link = defineCommand({
  name: "league team link",
  description: { en: "Link members or a role to a team", de: "Mitglieder oder Rolle mit Team verknüpfen" },
  options: { team: chosenTeam, members: required(membersOption), league: leagueOption },
  async run(typed, context) {
    const links = readLinks(await withMentions(typed.members, context.directory));
    const { changed } = await changeTeam(typed, context, (league, id) => linkTeam(league, id, links));
    return playersReply(changed(), context);
  },
});

export const unlink = defineCommand({
  name: "league team unlink",
  description: { en: "Unlink some of a team's members, or all", de: "Einige oder alle Mitglieder vom Team lösen" },
  options: { team: chosenTeam, members: membersOption, league: leagueOption },
  async run(typed, context) {
    const links = typed.members ? readLinks(await withMentions(typed.members, context.directory)) : undefined;
    const { changed } = await changeTeam(typed, context, (league, id) => unlinkTeam(league, id, links));
    return playersReply(changed(), context);
  },
});

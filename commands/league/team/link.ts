import { defineCommand } from "../../../src/chat/command.js";
import type { LeagueContext } from "../../../src/chat/context.js";
import { withMentions, withRoleName } from "../../../src/chat/entries.js";
import { required } from "../../../src/chat/option.js";
import { privately, type Reply } from "../../../src/chat/reply.js";
import { readLinks } from "../../../src/formats/typed/team-list.js";
import { teamById } from "../../../src/league/model/fixtures.js";
import type { Team } from "../../../src/league/model/team.js";
import { findTeam, linkTeam, unlinkTeam } from "../../../src/league/roster/teams.js";
import { lines, mentionsOf, pingsOf, strong } from "../../../src/views/chat/parts/markup.js";
import { roleWarning } from "../../common/launch.js";
import { chosenTeam, leagueOption, membersOption } from "../../common/options.js";

function playersReply(team: Team, context: LeagueContext): Reply {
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
  access: "organiser",
  description: { en: "Link members or a role to a team", de: "Mitglieder oder Rolle mit Team verknüpfen" },
  options: { team: chosenTeam, members: required(membersOption), league: leagueOption },
  async run(typed, context) {
    const { league: before, leagues, directory } = context;
    const { id } = findTeam(before, typed.team);
    const links = withRoleName(readLinks(await withMentions(typed.members, directory)), directory);
    const league = await leagues.organise(before.id, "team", (current) => linkTeam(current, id, links));
    return playersReply(teamById(league, id), context);
  },
});

export const unlink = defineCommand({
  name: "league team unlink",
  access: "organiser",
  description: { en: "Unlink some of a team's members, or all", de: "Einige oder alle Mitglieder vom Team lösen" },
  options: { team: chosenTeam, members: membersOption, league: leagueOption },
  async run(typed, context) {
    const { league: before, leagues, directory } = context;
    const { id } = findTeam(before, typed.team);
    const links = typed.members ? readLinks(await withMentions(typed.members, directory)) : undefined;
    const league = await leagues.organise(before.id, "team", (current) => unlinkTeam(current, id, links));
    return playersReply(teamById(league, id), context);
  },
});

import { z } from "zod";
import { carriedNumber, defineAction, defineCommand } from "../../src/chat/command.js";
import type { LeagueContext } from "../../src/chat/context.js";
import { inPlace, privately, type Reply } from "../../src/chat/reply.js";
import type { Team } from "../../src/league/model/team.js";
import { declineTeam, goesWithItsMember, leaveOwnTeam } from "../../src/league/roster/leaving.js";
import { requireEntry, requireOwnEntry } from "../../src/league/roster/line-up.js";
import { leaveQuestion } from "../../src/views/chat/line-up.js";
import { strong } from "../../src/views/chat/parts/markup.js";
import { actionId } from "../../src/views/chat/parts/message.js";
import { confirmation } from "../common/confirmation.js";
import { leagueOption } from "../common/options.js";

function askFirst(team: Team, { league, text }: LeagueContext): Reply {
  const id = actionId("team-leave", league.id, team.id);
  return privately(confirmation(leaveQuestion(league, team, text), id, text.posts.leaveButton, text));
}

export const leaveTeam = defineCommand({
  name: "team leave",
  access: "anyone",
  purpose: "team",
  description: { en: "Leave your team", de: "Dein Team verlassen" },
  options: { league: leagueOption },
  run: async (_, context) => askFirst(requireOwnEntry(context.member, context.league), context),
});

/** The team's id. */
const carries = z.tuple([carriedNumber]);

export const confirmLeave = defineAction({
  name: "team-leave",
  access: "anyone",
  carries,
  async run([teamId], { league, leagues, member, stamp, text }) {
    await leagues.change(league.id, (current) => leaveOwnTeam(current, teamId, member.id, stamp));
    return inPlace(text.members.left(strong(league.name)));
  },
});

/** Under an invitation, and under the notice that somebody else has entered the member. */
export const pressDecline = defineAction({
  name: "team-decline",
  access: "anyone",
  carries,
  async run([teamId], context) {
    const { league, leagues, member, stamp, text } = context;
    const team = requireEntry(league, teamId);
    // The button stays in the channel, and one slip must not withdraw a team in mid-season.
    if (team.members.includes(member.id) && goesWithItsMember(league, team)) return askFirst(team, context);
    await leagues.change(league.id, (current) => declineTeam(current, teamId, member.id, stamp));
    return privately(text.teams.declined(strong(team.name)));
  },
});

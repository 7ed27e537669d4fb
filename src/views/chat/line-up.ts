// Replies about who plays for a team.

import type { League } from "../../league/model/league.js";
import type { Team } from "../../league/model/team.js";
import { goesWithItsMember } from "../../league/roster/leaving.js";
import type { Text } from "../text/index.js";
import { lines, mentionsOf, strong, titled } from "./parts/markup.js";
import { actionId, type Message } from "./parts/message.js";

/** Tells these members what their captain has done. */
export function toMembersView(league: League, users: string[], say: (members: string) => string): Message {
  const pings = { users, roles: [] };
  return { content: titled(league, say(mentionsOf(pings))), pings };
}

export function invitationView(league: League, team: Team, users: string[], text: Text): Message {
  return {
    ...toMembersView(league, users, (members) => text.teams.invited(members, strong(team.name))),
    buttons: [
      { id: actionId("team-accept", league.id, team.id), label: text.changes.acceptButton, style: "success" },
      { id: actionId("team-decline", league.id, team.id), label: text.changes.declineButton },
    ],
  };
}

export function leaveQuestion(league: League, team: Team, text: Text): string {
  return lines(
    text.teams.confirmLeave(strong(team.name), strong(league.name)),
    goesWithItsMember(league, team) && `⚠️ ${text.teams.lastMember}`,
  );
}

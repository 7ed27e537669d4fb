// What a captain can do. Nobody joins a team this way without having agreed.

import { MAX_MEMBERS_PER_TEAM } from "../../base/limits.js";
import type { Instant } from "../../base/time.js";
import { withTeam } from "../model/edit.js";
import type { League } from "../model/league.js";
import type { TeamId } from "../model/primitives.js";
import { refusal as leagueRefusal } from "../model/problems.js";
import { captainOf, type Team } from "../model/team.js";
import { type Member, playsFor } from "./access.js";
import { noteAsking } from "./asking.js";
import { isBanned, requireNotBanned } from "./bans.js";
import { refusal } from "./problems.js";
import { entriesOf, findEntry, requireNoTeam } from "./sign-up.js";
import { checkRoster } from "./teams.js";

/** The team or waiting entry that names the member, which a role does not. */
export const findOwnEntry = (league: League, memberId: string): Team | undefined =>
  entriesOf(league).find(({ members, withdrawn }) => !withdrawn && members.includes(memberId));

export function requireOwnEntry(member: Member, league: League): Team {
  const team = findOwnEntry(league, member.id);
  if (team) return team;
  const byRole = entriesOf(league).find((entry) => playsFor(member, entry));
  throw byRole ? refusal("playsByRole", { team: byRole.name }) : refusal("inNoTeam", { league: league.name });
}

/** Returns the member's team. */
export function requireCaptain(member: Member, league: League): Team {
  const team = requireOwnEntry(member, league);
  if (captainOf(team) !== member.id) throw refusal("notCaptain", { team: team.name });
  return team;
}

function withInvited(league: League, team: Team, invited: string[]): League {
  return withTeam(league, { ...team, invited: invited.length ? invited : undefined });
}

export function invite(league: League, captain: Member, memberIds: readonly string[], now: Instant): League {
  const team = requireCaptain(captain, league);
  const taken = memberIds.map((id) => findOwnEntry(league, id)).find(Boolean);
  if (taken) throw refusal("inTeamAlready", { team: taken.name });
  if (memberIds.some((id) => isBanned(league, id))) throw refusal("memberBanned", { team: team.name });
  const invited = [...new Set([...(team.invited ?? []), ...memberIds])];
  if (team.members.length + invited.length > MAX_MEMBERS_PER_TEAM)
    throw leagueRefusal("tooManyMembers", { team: team.name, limit: MAX_MEMBERS_PER_TEAM });
  return noteAsking(withInvited(league, team, invited), captain.id, memberIds, now);
}

export const isInvited = (team: Team, memberId: string): boolean =>
  !team.withdrawn && !!team.invited?.includes(memberId);

export function dropInvitations(league: League, team: Team, memberIds: readonly string[]): League {
  return withInvited(league, team, team.invited?.filter((id) => !memberIds.includes(id)) ?? []);
}

export function requireEntry(league: League, teamId: TeamId): Team {
  const team = findEntry(league, teamId);
  if (!team) throw refusal("teamGone");
  return team;
}

export function acceptInvitation(league: League, teamId: TeamId, member: Member): League {
  requireNotBanned(league, member.id);
  const team = requireEntry(league, teamId);
  requireNoTeam(league, member);
  if (!isInvited(team, member.id)) throw refusal("notInvited", { team: team.name });
  return checkRoster(dropInvitations(league, { ...team, members: [...team.members, member.id] }, [member.id]));
}

/** Also takes back invitations. */
export function removeMembers(league: League, captain: Member, memberIds: readonly string[]): League {
  const team = requireCaptain(captain, league);
  if (memberIds.includes(captain.id)) throw refusal("captainStays");
  if (!memberIds.every((id) => team.members.includes(id) || isInvited(team, id)))
    throw refusal("notInYourTeam", { team: team.name });
  return dropInvitations(league, { ...team, members: team.members.filter((id) => !memberIds.includes(id)) }, memberIds);
}

export function handOverCaptaincy(league: League, captain: Member, memberId: string): League {
  const team = requireCaptain(captain, league);
  if (!team.members.includes(memberId)) throw refusal("notInYourTeam", { team: team.name });
  return withTeam(league, { ...team, members: [memberId, ...team.members.filter((id) => id !== memberId)] });
}

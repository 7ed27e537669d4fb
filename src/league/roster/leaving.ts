// A member leaves a team: of their own will, or because they are banned.

import { withoutReferee } from "../day/referees.js";
import { type Stamp, withNotice, withTeam } from "../model/edit.js";
import { activeTeams, hasStarted } from "../model/fixtures.js";
import type { League } from "../model/league.js";
import type { TeamId } from "../model/primitives.js";
import type { Team } from "../model/team.js";
import { addBan } from "./bans.js";
import { dropInvitations, findOwnEntry, isInvited, requireEntry } from "./line-up.js";
import { refusal } from "./problems.js";
import { entriesOf, leaveSignUp, waitingPlaceOf } from "./sign-up.js";
import { findWaitingOpponents, withdrawTeam } from "./withdrawal.js";

const hasOneMember = ({ members, roleId }: Team): boolean => members.length === 1 && !roleId;

/** Whether the team is withdrawn from a running league when a member leaves it. A league keeps its last two teams. */
export const goesWithItsMember = (league: League, team: Team): boolean =>
  hasStarted(league) &&
  !league.draft &&
  !waitingPlaceOf(league, team.id) &&
  hasOneMember(team) &&
  !team.isClaimed &&
  activeTeams(league).length > 2;

/** Returns the same league if the member is in no team. */
function leaveTeam(league: League, memberId: string, stamp: Stamp): League {
  const team = findOwnEntry(league, memberId);
  if (!team) return league;
  if (!hasStarted(league)) return leaveSignUp(league, memberId);
  const without = { ...team, members: team.members.filter((id) => id !== memberId) };
  if (!hasOneMember(team)) return withTeam(league, without);
  if (waitingPlaceOf(league, team.id)) return { ...league, waiting: league.waiting.filter((entry) => entry !== team) };
  const empty = withTeam(league, { ...without, invited: undefined, isClaimed: undefined });
  if (!goesWithItsMember(league, team)) return withNotice(empty, { kind: "team-empty", team: team.id, opponents: [] });
  const opponents = findWaitingOpponents(league, team.id).map(({ id }) => id);
  return withNotice(withdrawTeam(empty, team.id, undefined, stamp), { kind: "team-empty", team: team.id, opponents });
}

/** Refuses a button that was made for a team which the member is not in. */
export function leaveOwnTeam(league: League, teamId: TeamId, memberId: string, stamp: Stamp): League {
  if (findOwnEntry(league, memberId)?.id !== teamId)
    throw refusal("notInThatTeam", { team: requireEntry(league, teamId).name });
  return leaveTeam(league, memberId, stamp);
}

export function declineTeam(league: League, teamId: TeamId, memberId: string, stamp: Stamp): League {
  const team = requireEntry(league, teamId);
  const isAskedOnly = isInvited(team, memberId) && !team.members.includes(memberId);
  return isAskedOnly ? dropInvitations(league, team, [memberId]) : leaveOwnTeam(league, teamId, memberId, stamp);
}

/** Takes the member out of their team, their invitations and the referees, and keeps them out. */
export function banMember(league: League, memberId: string, stamp: Stamp): League {
  if (memberId === stamp.by || memberId === league.creatorId) throw refusal("organiserStays");
  const uninvited = entriesOf(league)
    .filter((team) => isInvited(team, memberId))
    .reduce((left, team) => dropInvitations(left, team, [memberId]), league);
  return addBan(withoutReferee(leaveTeam(uninvited, memberId, stamp), memberId), memberId);
}

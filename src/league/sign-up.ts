import { randomInt } from "node:crypto";
import { shuffled } from "../base/lists.js";
import { nameKey } from "../base/names.js";
import { type Member, teamsOfMember } from "./access.js";
import { hasStarted } from "./fixtures.js";
import type { League } from "./league.js";
import { refusal } from "./problems.js";
import type { Team } from "./season.js";
import { claimTeam, type Entry, isUnclaimed, unlinkTeam, withEntries } from "./teams.js";

export function requireSignUp(league: League): void {
  if (hasStarted(league)) throw refusal("signUpClosed", { league: league.name });
}

/** Whoever enters a team plays for it. */
export function signUp(league: League, member: Member, entry: Entry): League {
  requireSignUp(league);
  const [own] = teamsOfMember(league, member);
  if (own) throw refusal("alreadySignedUp", { team: own.name });
  const listed = league.teams.find((team) => nameKey(team.name) === nameKey(entry.name));
  if (listed && entry.members.length === 0 && (isUnclaimed(listed) || !entry.personal)) {
    return claimTeam(league, listed.id, member.id);
  }
  return withEntries(league, [{ ...entry, members: [member.id, ...entry.members] }]);
}

export function removeEntry(league: League, teamId: number): League {
  requireSignUp(league);
  return { ...league, teams: league.teams.filter(({ id }) => id !== teamId) };
}

/** A team stays entered until its last member leaves. */
export function leaveSignUp(league: League, memberId: string): League {
  requireSignUp(league);
  const team = league.teams.find(({ members }) => members.includes(memberId));
  if (!team) throw refusal("notSignedUp");
  const alone = team.members.length === 1 && !team.roleId;
  return alone ? removeEntry(league, team.id) : unlinkTeam(league, team.id, { members: [memberId] });
}

export function drawn(teams: readonly Team[]): Team[] {
  return shuffled(teams, randomInt);
}

/** The teams in the order they were planned in, provided that nobody has joined or left meanwhile. */
export function withTeamOrder(league: League, planned: League): League {
  requireSignUp(league);
  const teams = planned.teams.flatMap(({ id }) => league.teams.find((team) => team.id === id) ?? []);
  const sameTeams = teams.length === league.teams.length && teams.length === planned.teams.length;
  if (!sameTeams || league.legs !== planned.legs || league.returnOrder !== planned.returnOrder)
    throw refusal("rosterChanged");
  return { ...league, teams };
}

// Entering a league, waiting for a place in it, and leaving again.

import { MAX_TEAMS_IN_DISCORD } from "../../base/limits.js";
import { shuffled } from "../../base/lists.js";
import { nameKey } from "../../base/names.js";
import type { Random } from "../../base/random.js";
import { teamsOf } from "../../solvers/rounds/rules/index.js";
import { eraseTracesOfGoneTeams, withNotice } from "../model/edit.js";
import { hasStarted, teamById } from "../model/fixtures.js";
import type { League } from "../model/league.js";
import type { TeamId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { isPersonal, type Team } from "../model/team.js";
import { type Member, playsFor } from "./access.js";
import { checkRoster, type Entry, isUnclaimed, linkTeam, makeTeam } from "./teams.js";

export function requireSignUp(league: League): void {
  if (hasStarted(league)) throw refusal("signUpClosed", { league: league.name });
}

export const capacityOf = ({ maxTeams }: Season): number => maxTeams ?? MAX_TEAMS_IN_DISCORD;

/** The teams, and after them those that wait. */
export const entriesOf = ({ teams, waiting }: Season): Team[] => [...teams, ...waiting];

/** The team's position on the waiting list, from 1. A team that is in the league has 0. */
export const waitingPlaceOf = ({ waiting }: Season, teamId: TeamId): number =>
  waiting.findIndex(({ id }) => id === teamId) + 1;

/** Puts an entry on the list, or on the waiting list if that is full. */
export function addEntry(league: League, entry: Entry): League {
  requireSignUp(league);
  const list = league.teams.length < capacityOf(league) ? "teams" : "waiting";
  if (league[list].length >= MAX_TEAMS_IN_DISCORD) throw refusal("waitingListFull");
  const team = makeTeam(entry, league.nextId.team, entriesOf(league));
  return checkRoster({ ...league, [list]: [...league[list], team], nextId: { ...league.nextId, team: team.id + 1 } });
}

function requireNoTeam(league: League, member: Member): void {
  const own = (hasStarted(league) ? league.teams : entriesOf(league)).find((team) => playsFor(member, team));
  if (own) throw refusal("alreadySignedUp", { team: own.name });
}

export function claimTeam(league: League, teamId: TeamId, member: Member): League {
  const team = teamById(league, teamId);
  if (team.withdrawn) throw refusal("teamWithdrawn", { team: team.name });
  if (!isUnclaimed(team) && !playsFor(member, team)) throw refusal("teamTaken", { team: team.name });
  requireNoTeam(league, member);
  return linkTeam(league, teamId, { members: [member.id] });
}

/** Whoever enters a team plays for it. */
export function signUp(league: League, member: Member, entry: Entry): League {
  requireSignUp(league);
  requireNoTeam(league, member);
  const listed = league.teams.find((team) => nameKey(team.name) === nameKey(entry.name));
  if (listed && entry.members.length === 0 && (isUnclaimed(listed) || !entry.namedAfter)) {
    return claimTeam(league, listed.id, member);
  }
  // Otherwise one member could fill the list, by entering others and leaving again.
  const earlier = entriesOf(league).find(({ enteredBy }) => enteredBy === member.id);
  if (earlier && entry.members.length) throw refusal("enteredOthersBefore", { team: earlier.name });
  return addEntry(league, { ...entry, members: [member.id, ...entry.members], enteredBy: member.id });
}

export function removeEntry(league: League, teamId: TeamId): League {
  requireSignUp(league);
  return withoutTeam(league, teamId);
}

/** For a team that has no games. */
export function withoutTeam(league: League, teamId: TeamId): League {
  const without = (teams: Team[]): Team[] => teams.filter(({ id }) => id !== teamId);
  const rules = league.rules.flatMap((stored) => {
    const { rule } = stored;
    if (teamsOf(rule).join() === String(teamId)) return [];
    return [
      "teams" in rule ? { ...stored, rule: { ...rule, teams: rule.teams.filter((id) => id !== teamId) } } : stored,
    ];
  });
  return eraseTracesOfGoneTeams({ ...league, teams: without(league.teams), waiting: without(league.waiting), rules });
}

/** A team that members entered goes with its last member. A team that an organiser entered stays. */
export function leaveSignUp(league: League, memberId: string): League {
  requireSignUp(league);
  const team = entriesOf(league).find(({ members }) => members.includes(memberId));
  if (!team) throw refusal("notSignedUp");
  const members = team.members.filter((id) => id !== memberId);
  if (members.length === 0 && !team.roleId && (team.enteredBy || isPersonal(team))) return removeEntry(league, team.id);
  const unlinked = (teams: Team[]): Team[] => teams.map((other) => (other === team ? { ...team, members } : other));
  return { ...league, teams: unlinked(league.teams), waiting: unlinked(league.waiting) };
}

/** Fills free places from the waiting list. After the start, only an organiser admits a waiting team. */
export function moveUpWaiting(league: League): League {
  const { teams, waiting } = league;
  if (waiting.length === 0) return league;
  if (hasStarted(league)) {
    const isIn = (entry: Team): boolean =>
      teams.some(
        ({ name, members }) =>
          nameKey(name) === nameKey(entry.name) || members.some((id) => entry.members.includes(id)),
      );
    return waiting.some(isIn) ? { ...league, waiting: waiting.filter((entry) => !isIn(entry)) } : league;
  }
  const moving = waiting.slice(0, Math.max(0, capacityOf(league) - teams.length));
  if (moving.length === 0) return league;
  const moved = { ...league, teams: [...teams, ...moving], waiting: waiting.slice(moving.length) };
  return withNotice(moved, { kind: "moved-up", teams: moving.map(({ id }) => id) });
}

export const drawOrder = (league: League, random: Random): League => ({
  ...league,
  teams: shuffled(league.teams, random),
});

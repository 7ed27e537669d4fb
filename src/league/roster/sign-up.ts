// Entering a league, waiting for a place in it, and leaving again.

import { MAX_TEAMS_IN_DISCORD } from "../../base/limits.js";
import { shuffled } from "../../base/lists.js";
import { nameKey } from "../../base/names.js";
import type { Random } from "../../base/random.js";
import type { Instant } from "../../base/time.js";
import { teamsOf } from "../../solvers/rounds/rules/index.js";
import { eraseTracesOfGoneTeams, withNotice, withTeam } from "../model/edit.js";
import { hasStarted, teamById } from "../model/fixtures.js";
import type { League } from "../model/league.js";
import type { TeamId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { isPersonal, type Team } from "../model/team.js";
import { type Member, playsFor } from "./access.js";
import { noteAsking, noteClaim } from "./asking.js";
import { requireNotBanned } from "./bans.js";
import { checkRoster, type Entry, isUnclaimed, linkTeam, makeTeam } from "./teams.js";

export function requireSignUp(league: League): void {
  if (hasStarted(league)) throw refusal("signUpClosed", { league: league.name });
}

export const capacityOf = ({ maxTeams }: Season): number => maxTeams ?? MAX_TEAMS_IN_DISCORD;

/** The teams, and after them those that wait. */
export const entriesOf = ({ teams, waiting }: Season): Team[] => [...teams, ...waiting];

export const findEntry = (season: Season, teamId: TeamId): Team | undefined =>
  entriesOf(season).find(({ id }) => id === teamId);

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

export function requireNoTeam(league: League, member: Member): void {
  const own = (hasStarted(league) ? league.teams : entriesOf(league)).find((team) => playsFor(member, team));
  if (own) throw refusal("alreadySignedUp", { team: own.name });
}

/** Where a new season asks who is in again, a team is in once one of its members has joined. */
function markAsIn(league: League, teamId: TeamId): League {
  if (!league.isAskingAgain) return league;
  return { ...league, awaitedAtCheckIn: league.awaitedAtCheckIn?.filter((id) => id !== teamId) };
}

/** In a running league, the organisers are told and can take the claim back. */
export function claimTeam(league: League, teamId: TeamId, member: Member, now: Instant): League {
  requireNotBanned(league, member.id);
  const team = teamById(league, teamId);
  if (team.withdrawn) throw refusal("teamWithdrawn", { team: team.name });
  if (!isUnclaimed(team) && !playsFor(member, team)) throw refusal("teamTaken", { team: team.name });
  requireNoTeam(league, member);
  const claimed = linkTeam(withTeam(league, { ...team, isClaimed: true }), teamId, { members: [member.id] });
  if (!hasStarted(league)) return markAsIn(claimed, teamId);
  return withNotice(noteClaim(claimed, member.id, now), { kind: "claimed", team: teamId, member: member.id });
}

/** The member's team of last season, if it has not answered and this entry means it. */
function findReturning(league: League, member: Member, entry: Entry): Team | undefined {
  const own = league.isAskingAgain ? league.teams.find((team) => playsFor(member, team)) : undefined;
  const isMeant = own && entry.members.length === 0 && (entry.namedAfter || nameKey(entry.name) === nameKey(own.name));
  return isMeant && league.awaitedAtCheckIn?.includes(own.id) ? own : undefined;
}

/** Whoever enters a team plays for it, and is its captain. */
export function signUp(league: League, member: Member, entry: Entry, now: Instant): League {
  requireSignUp(league);
  requireNotBanned(league, member.id);
  const returning = findReturning(league, member, entry);
  if (returning) return markAsIn(league, returning.id);
  requireNoTeam(league, member);
  const listed = league.teams.find((team) => nameKey(team.name) === nameKey(entry.name));
  if (listed && entry.members.length === 0 && (isUnclaimed(listed) || !entry.namedAfter)) {
    return claimTeam(league, listed.id, member, now);
  }
  // Otherwise one member could fill the list, by entering others and leaving again.
  const earlier = entriesOf(league).find(({ enteredBy }) => enteredBy === member.id);
  if (earlier && entry.members.length) throw refusal("enteredOthersBefore", { team: earlier.name });
  const entered = addEntry(league, { ...entry, members: [member.id, ...entry.members], enteredBy: member.id });
  return noteAsking(entered, member.id, [...new Set(entry.members)], now);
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
  if (members.length > 0 || team.roleId) return withTeam(league, { ...team, members });
  if (team.enteredBy || isPersonal(team)) return removeEntry(league, team.id);
  // A team that nobody speaks for any more has not checked in.
  const awaitedAtCheckIn = league.awaitedAtCheckIn && [...new Set([...league.awaitedAtCheckIn, team.id])];
  return withTeam({ ...league, awaitedAtCheckIn }, { ...team, members, invited: undefined, isClaimed: undefined });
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

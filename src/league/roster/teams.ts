// Teams' names and who plays for them.

import { MAX_MEMBERS_PER_TEAM, MAX_NAME_LENGTH, MAX_TEAMS_IN_DISCORD } from "../../base/limits.js";
import { itemAt } from "../../base/lists.js";
import {
  clip,
  firstDuplicate,
  isLongerThan,
  looksBlank,
  nameKey,
  namesFitting,
  nearEnough,
  tidyName,
} from "../../base/names.js";
import { withTeam } from "../model/edit.js";
import { hasStarted, teamById } from "../model/fixtures.js";
import type { League } from "../model/league.js";
import type { TeamId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import type { Team } from "../model/team.js";
import { isBanned } from "./bans.js";
import { refusal as rosterRefusal } from "./problems.js";

export type Entry = Omit<Team, "id" | "withdrawn">;
export type Links = Pick<Team, "members" | "roleId" | "roleName">;

export function checkedName(typed: string): string {
  const name = tidyName(typed);
  if (looksBlank(name)) throw refusal("emptyName");
  if (isLongerThan(name, MAX_NAME_LENGTH)) throw refusal("nameTooLong", { name, limit: MAX_NAME_LENGTH });
  return name;
}

export function checkTeamCount(count: number, limit: number): void {
  if (count < 2) throw refusal("tooFewTeams", { count });
  if (count > limit) throw refusal("tooManyTeams", { count, limit });
}

export function checkDistinct(names: readonly string[]): void {
  const name = firstDuplicate(names);
  if (name) throw refusal("duplicateTeam", { name });
}

export function indexOfTeam(names: readonly string[], typed: string): number {
  const key = nameKey(typed);
  const index = names.findIndex((name) => nameKey(name) === key);
  if (index < 0) throw refusal("unknownTeam", { name: typed, nearest: nearEnough(typed, names) });
  return index;
}

/** The teams that a name, a part of one, or a mention of a member or role can mean. */
export function teamsFitting(teams: readonly Team[], typed: string): Team[] {
  const [, id] = /^<@[!&]?(\d+)>$/.exec(typed.trim()) ?? [];
  if (id) return teams.filter((team) => team.members.includes(id) || team.roleId === id);
  const names = teams.map((team) => team.name);
  return namesFitting(typed, names).map((index) => itemAt(teams, index));
}

/** Refuses a text that fits no team, or several. */
export function findTeam({ teams }: Pick<Season, "teams">, typed: string): Team {
  const names = teams.map((team) => team.name);
  const fitting = teamsFitting(teams, typed);
  if (fitting.length > 1)
    throw refusal("whichTeam", { name: typed, names: fitting.map(({ name }) => name).join(", ") });
  return fitting[0] ?? itemAt(teams, indexOfTeam(names, typed));
}

/** Refuses a name that is there twice, a banned member, and a member or role in two teams. The waiting list counts while it can move up. */
export function checkRoster(league: League): League {
  if (league.teams.length > MAX_TEAMS_IN_DISCORD) checkTeamCount(league.teams.length, MAX_TEAMS_IN_DISCORD);
  const teams = hasStarted(league) ? league.teams : [...league.teams, ...league.waiting];
  checkDistinct(teams.map((team) => team.name));
  const teamOf = new Map<string, string>();
  for (const { name, members, roleId, withdrawn } of teams) {
    if (members.length > MAX_MEMBERS_PER_TEAM)
      throw refusal("tooManyMembers", { team: name, limit: MAX_MEMBERS_PER_TEAM });
    // A server's @everyone role has the server's own id.
    if (roleId === league.guildId) throw refusal("everyoneAsTeam");
    if (!withdrawn && members.some((id) => isBanned(league, id))) throw rosterRefusal("memberBanned", { team: name });
    for (const id of withdrawn ? [] : [...members, ...(roleId ? [roleId] : [])]) {
      const other = teamOf.get(id);
      if (other) throw refusal("memberInTwoTeams", { team: name, other });
      teamOf.set(id, name);
    }
  }
  return league;
}

/** Two members may go by the same name, and neither chose it for this league. */
function freeName(name: string, teams: readonly Team[]): string {
  const taken = new Set(teams.map((team) => nameKey(team.name)));
  let candidate = name;
  for (let copy = 2; taken.has(nameKey(candidate)); copy++) candidate = `${clip(name, MAX_NAME_LENGTH - 6)} (${copy})`;
  return candidate;
}

export function makeTeam(entry: Entry, id: number, others: readonly Team[]): Team {
  const name = checkedName(entry.name);
  return { ...entry, id, name: entry.namedAfter ? freeName(name, others) : name, members: [...new Set(entry.members)] };
}

export function addTeams(league: League, entries: readonly Entry[]): League {
  const teams = [...league.teams];
  const returning = teams.find(
    (team) => team.withdrawn && entries.some((entry) => nameKey(entry.name) === nameKey(team.name)),
  );
  if (returning) throw refusal("teamWithdrawn", { team: returning.name });
  const waiting = hasStarted(league) ? [] : league.waiting;
  let id = league.nextId.team;
  for (const entry of entries) teams.push(makeTeam(entry, id++, [...teams, ...waiting]));
  return checkRoster({ ...league, teams, nextId: { ...league.nextId, team: id } });
}

/** Gives a team's place to this entry. */
export function putEntryInPlace(league: League, teamId: TeamId, entry: Entry & Pick<Team, "withdrawn">): League {
  const others = league.teams.filter(({ id }) => id !== teamId);
  return checkRoster(withTeam(league, makeTeam(entry, teamId, others)));
}

export function renameTeam(league: League, teamId: TeamId, name: string): League {
  return putEntryInPlace(league, teamId, { ...teamById(league, teamId), name, namedAfter: undefined });
}

export function linkTeam(league: League, teamId: TeamId, { members, roleId, roleName }: Links): League {
  const team = teamById(league, teamId);
  const linked = { members: [...new Set([...team.members, ...members])], ...(roleId && { roleId, roleName }) };
  return checkRoster(withTeam(league, { ...team, ...linked }));
}

/** Without `links`, everyone is unlinked. */
export function unlinkTeam(league: League, teamId: TeamId, links?: Links): League {
  const team = teamById(league, teamId);
  const gone = links ?? team;
  const members = team.members.filter((id) => !gone.members.includes(id));
  return withTeam(league, { ...team, members, roleId: gone.roleId === team.roleId ? undefined : team.roleId });
}

export const isUnclaimed = (team: Team): boolean => !team.withdrawn && team.members.length === 0 && !team.roleId;

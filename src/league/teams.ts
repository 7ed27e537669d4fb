// Teams' names and who plays for them.
import { MAX_MEMBERS_PER_TEAM, MAX_NAME_LENGTH, MAX_TEAMS_IN_DISCORD } from "../base/limits.js";
import { clip, firstDuplicate, nameKey, nearest, searchKey, tidyName } from "../base/names.js";
import { mapMatches, resequenced, withTeam } from "./edit.js";
import { sideOf, teamById } from "./fixtures.js";
import type { League } from "./league.js";
import { refusal } from "./problems.js";
import type { Season, Team } from "./season.js";

export type Entry = Omit<Team, "id" | "withdrawn">;
export type Links = Pick<Team, "members" | "roleId">;

export function checkedName(typed: string): string {
  const name = tidyName(typed);
  if (!name) throw refusal("emptyName");
  if (name.length > MAX_NAME_LENGTH) throw refusal("nameTooLong", { name, limit: MAX_NAME_LENGTH });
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
  if (index < 0) throw refusal("unknownTeam", { name: typed, nearest: nearest(typed, names) });
  return index;
}

/** By its name, by the only name that starts so, or by a mention of one of its members or its role. */
export function findTeam(season: Season, typed: string): Team {
  const [, id] = /^<@[!&]?(\d+)>$/.exec(typed.trim()) ?? [];
  const key = searchKey(typed);
  const [only, another] = season.teams.filter((team) =>
    id ? team.members.includes(id) || team.roleId === id : searchKey(team.name).startsWith(key),
  );
  if (only && !another && key) return only;
  const names = season.teams.map((team) => team.name);
  return season.teams[indexOfTeam(names, typed)] as Team;
}

function checked(league: League): League {
  const { teams } = league;
  if (teams.length > MAX_TEAMS_IN_DISCORD) checkTeamCount(teams.length, MAX_TEAMS_IN_DISCORD);
  checkDistinct(teams.map((team) => team.name));
  const teamOf = new Map<string, string>();
  for (const { name, members, roleId, withdrawn } of teams) {
    if (members.length > MAX_MEMBERS_PER_TEAM)
      throw refusal("tooManyMembers", { team: name, limit: MAX_MEMBERS_PER_TEAM });
    // A server's @everyone role has the server's own id.
    if (roleId === league.guildId) throw refusal("everyoneAsTeam");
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

function asTeam(entry: Entry, id: number, others: readonly Team[]): Team {
  const name = checkedName(entry.name);
  return { ...entry, id, name: entry.personal ? freeName(name, others) : name, members: [...new Set(entry.members)] };
}

export function withEntries(league: League, entries: readonly Entry[]): League {
  const teams = [...league.teams];
  const returning = teams.find(
    (team) => team.withdrawn && entries.some((entry) => nameKey(entry.name) === nameKey(team.name)),
  );
  if (returning) throw refusal("teamWithdrawn", { team: returning.name });
  for (const entry of entries) teams.push(asTeam(entry, Math.max(0, ...teams.map(({ id }) => id)) + 1, teams));
  return checked({ ...league, teams });
}

/** Gives a team's place to this entry. */
export function withEntryAs(league: League, teamId: number, entry: Entry & Pick<Team, "withdrawn">): League {
  const others = league.teams.filter(({ id }) => id !== teamId);
  const renamed = checked(withTeam(league, asTeam(entry, teamId, others)));
  return mapMatches(renamed, (match) => (sideOf(match, teamId) ? resequenced(match) : match));
}

export function renameTeam(league: League, teamId: number, name: string): League {
  return withEntryAs(league, teamId, { ...teamById(league, teamId), name, personal: undefined });
}

export function linkTeam(league: League, teamId: number, { members, roleId }: Links): League {
  const team = teamById(league, teamId);
  const linked = { members: [...new Set([...team.members, ...members])], roleId: roleId ?? team.roleId };
  const personal = linked.members.length === 1 && !linked.roleId ? team.personal : undefined;
  return checked(withTeam(league, { ...team, ...linked, personal }));
}

/** Without `links`, everyone is unlinked. */
export function unlinkTeam(league: League, teamId: number, links?: Links): League {
  const team = teamById(league, teamId);
  const gone = links ?? team;
  const members = team.members.filter((id) => !gone.members.includes(id));
  const roleId = gone.roleId === team.roleId ? undefined : team.roleId;
  return withTeam(league, { ...team, members, roleId, personal: members.length ? team.personal : undefined });
}

export const isUnclaimed = (team: Team): boolean => !team.withdrawn && team.members.length === 0 && !team.roleId;

export function claimTeam(league: League, teamId: number, memberId: string): League {
  const team = teamById(league, teamId);
  if (team.withdrawn) throw refusal("teamWithdrawn", { team: team.name });
  if (team.members.includes(memberId)) throw refusal("alreadySignedUp", { team: team.name });
  if (!isUnclaimed(team)) throw refusal("teamTaken", { team: team.name });
  return linkTeam(league, teamId, { members: [memberId] });
}

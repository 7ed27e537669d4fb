// From typed teams to entries, with members and roles looked up in the server.
import pLimit from "p-limit";
import { MAX_NAME_LENGTH, MAX_TEAMS_IN_DISCORD } from "../base/limits.js";
import { clip, looksBlank, tidyName } from "../base/names.js";
import { refusal } from "../base/request-problems.js";
import { readTeam, readTeamList, type TypedTeam } from "../formats/typed/team-list.js";
import { checkTeamCount, type Entry, type Links } from "../league/roster/teams.js";
import type { Directory } from "./context.js";

/** Each look-up may be a request to Discord. */
const MAX_LOOKUPS = 2 * MAX_TEAMS_IN_DISCORD;
const LOOKUPS_AT_ONCE = 5;
const HANDLE = /(?<![\p{L}\p{N}<])@(?!everyone\b|here\b)([\p{L}\p{N}_.]*[\p{L}\p{N}_])/gu;

export async function findMembersNamed(
  names: readonly string[],
  directory: Directory,
): Promise<Map<string, string | undefined>> {
  const distinct = [...new Set(names)];
  if (distinct.length > MAX_LOOKUPS) throw refusal("tooManyHandles", { limit: MAX_LOOKUPS });
  return new Map(
    await pLimit(LOOKUPS_AT_ONCE).map(distinct, async (name) => [name, await directory.findMember(name)] as const),
  );
}

/** `@ann`, typed out instead of picked from Discord's list, becomes a mention if there is such a member. */
export async function withMentions(typed: string, directory: Directory): Promise<string> {
  const ids = await findMembersNamed(
    [...typed.matchAll(HANDLE)].map(([, name = ""]) => name),
    directory,
  );
  return typed.replace(HANDLE, (handle, name: string) => (ids.get(name) ? `<@${ids.get(name)}>` : handle));
}

export function nameFrom(shown: string | undefined, id: string): string {
  const name = clip(tidyName(shown ?? ""), MAX_NAME_LENGTH);
  return looksBlank(name) ? `#${id.slice(-4)}` : name;
}

export function withRoleName({ members, roleId }: Links, directory: Directory): Links {
  return { members, roleId, roleName: roleId && nameFrom(directory.role(roleId)?.name, roleId) };
}

async function lookUpEntry({ name, members, roleId, ...details }: TypedTeam, directory: Directory): Promise<Entry> {
  const links = { ...details, ...withRoleName({ members, roleId }, directory) };
  if (name || roleId || members.length === 0) return { ...links, name: name ?? links.roleName ?? "" };
  const names = await Promise.all(members.slice(0, 4).map(async (id) => nameFrom(await directory.memberName(id), id)));
  return { ...links, name: clip(names.join(" & "), MAX_NAME_LENGTH), namedAfter: members.slice(0, 4) };
}

export function lookUpEntries(teams: readonly TypedTeam[], directory: Directory): Promise<Entry[]> {
  checkTeamCount(teams.length, MAX_TEAMS_IN_DISCORD);
  return pLimit(LOOKUPS_AT_ONCE).map(teams, (team) => lookUpEntry(team, directory));
}

/** One team, however many members it names. */
export async function singleEntry(typed: string, directory: Directory): Promise<Entry> {
  const text = await withMentions(typed, directory);
  if (/[,;]/.test(text) && readTeamList(text).length > 1) throw refusal("oneTeamOnly");
  return lookUpEntry(readTeam(text.replace(/[,;]$/, "")), directory);
}

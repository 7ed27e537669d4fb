import { tidyName } from "../../base/names.js";
import type { Links } from "../../league/teams.js";
import { refusal } from "../problems.js";

/** Without a name, the team goes by that of its members or its role. */
export interface TypedTeam extends Links {
  name?: string;
  venue?: string;
}

const MENTION = /<@([!&]?)(\d{1,20})>/g;
const HANDLES_ONLY = /^@\S+( @\S+)+$/;

export function readTeam(typed: string): TypedTeam {
  const mentions = [...typed.matchAll(MENTION)].map(([, kind, id = ""]) => ({ id, isRole: kind === "&" }));
  const [role, secondRole] = mentions.filter(({ isRole }) => isRole);
  if (secondRole) throw refusal("twoRoles", { typed });
  const rest = tidyName(typed.replace(MENTION, " "));
  // What joins a name to its members, as in `Reds: @Ann & @Bo` or `Reds (@Ann)`, is no part of it.
  const name = mentions.length
    ? rest.replace(/(?:^| )(?:(?:[&+/:()=-]|and|und)(?: |$))+$/, "").replace(/:$/, "")
    : rest;
  return {
    name: name || undefined,
    members: mentions.filter(({ isRole }) => !isRole).map(({ id }) => id),
    roleId: role?.id,
  };
}

/** Members and at most one role, and nothing else. */
export function readLinks(typed: string): Links {
  const { name, ...links } = readTeam(typed.replace(/[,;]/g, " "));
  if (name || (links.members.length === 0 && !links.roleId)) throw refusal("mentionsOnly", { typed: name ?? typed });
  return links;
}

/** A trailing comma is passed over, but a gap in the middle stays as an empty item. */
export function splitList(typed: string): string[] {
  const items = typed.split(/[,;]\s*\n|[,;\n]/).map(tidyName);
  while (items.at(-1) === "") items.pop();
  return items;
}

export function readTeamList(typed: string): TypedTeam[] {
  const items = splitList(typed);
  const [only = "", second] = items;
  const mentionsAlone = second === undefined && HANDLES_ONLY.test(tidyName(only.replace(MENTION, " @member ")));
  return (mentionsAlone ? (only.match(/<@[!&]?\d+>|@[^\s<]+/g) ?? []) : items).map(readTeam);
}

import { tidyName } from "../../base/names.js";
import type { Links } from "../../league/roster/teams.js";
import { refusal } from "./problems.js";

/** Without a name, the team goes by that of its members or its role. */
export interface TypedTeam extends Links {
  name?: string;
  venue?: string;
}

const MENTION = /<@([!&]?)(\d{1,20})>/g;
const HANDLES_ONLY = /^@\S+( @\S+)+$/;

const IN_QUOTES = /^(?:"((?:[^"]|"")*)"|[“„”]([^“„”]*)[“”"]|[«»]([^«»]*)[«»]|'(.*[,;].*)'|[‘‚](.*[,;].*)[’‘])$/;
/** Quotes count only around a whole name, which mentions may precede or follow. `Bo's` and `'t Hoekje` open none. */
const QUOTED_ITEM =
  /(?:[^\S\n]|<@[!&]?\d+>)*(?:"(?:[^"\n]|""){0,200}"|[“„”][^“„”\n]{0,200}?[“”"]|[«»][^«»\n]{0,200}[«»]|['‘‚](?![nst] )(?:[^'‘’\n]|['’](?=\p{L})){0,200}['’‘])(?=[^\S\n]*(?:[,;\n]|$)|[ :(=-]*<?@)/uy;
const ITEM_END = /[,;]\s*\n|[,;\n]/g;

function unquote(name: string): string {
  const inner = IN_QUOTES.exec(name)?.slice(1).join("");
  return inner === undefined ? name : tidyName(inner.replaceAll('""', '"'));
}

/** Splits at commas, semicolons and line ends outside quotes. The items keep their quotes. */
function splitOutsideQuotes(typed: string): string[] {
  const items: string[] = [];
  for (let start = 0; start < typed.length; ) {
    QUOTED_ITEM.lastIndex = start;
    ITEM_END.lastIndex = QUOTED_ITEM.test(typed) ? QUOTED_ITEM.lastIndex : start;
    const end = ITEM_END.exec(typed);
    items.push(tidyName(typed.slice(start, end?.index)));
    start = end ? ITEM_END.lastIndex : typed.length;
  }
  while (items.at(-1) === "") items.pop();
  return items;
}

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
    name: unquote(name) || undefined,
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

/** A trailing comma is passed over, but a gap in the middle stays as an empty item. Quotes keep a comma. */
export function splitList(typed: string): string[] {
  return splitOutsideQuotes(typed).map(unquote);
}

export function readTeamList(typed: string): TypedTeam[] {
  const items = splitOutsideQuotes(typed);
  const [only = "", second] = items;
  const mentionsAlone = second === undefined && HANDLES_ONLY.test(tidyName(only.replace(MENTION, " @member ")));
  return (mentionsAlone ? (only.match(/<@[!&]?\d+>|@[^\s<]+/g) ?? []) : items).map(readTeam);
}

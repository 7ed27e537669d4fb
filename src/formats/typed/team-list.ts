import { tidyName } from "../../base/names.js";
import type { Team } from "../../league/model/team.js";
import { checkedName, type Links } from "../../league/roster/teams.js";
import { readHomeNight } from "./calendar/home-night.js";
import { refusal } from "./problems.js";

/** Without a name, the team goes by that of its members or its role. */
export interface TypedTeam extends Links {
  name?: string;
  venue?: string;
  homeNight?: Team["homeNight"];
}

const MENTION = /<@([!&]?)(\d{1,20})>/g;
const HANDLES_ONLY = /^@\S+( @\S+)+$/;

const IN_QUOTES = /^(?:"((?:[^"]|"")*)"|[“„”]([^“„”]*)[“”"]|[«»]([^«»]*)[«»]|'(.*[,;].*)'|[‘‚](.*[,;].*)[’‘])$/;
/** Quotes count only around a whole name, which mentions may precede or follow. `Bo's` and `'t Hoekje` open none. */
const QUOTED_ITEM =
  /(?:[^\S\n]|<@[!&]?\d+>)*(?:"(?:[^"\n]|""){0,200}"|[“„”][^“„”\n]{0,200}?[“”"]|[«»][^«»\n]{0,200}[«»]|['‘‚](?![nst] )(?:[^'‘’\n]|['’](?=\p{L})){0,200}['’‘])(?=[^\S\n]*(?:[,;\n]|$)|[ :(=-]*<?@)/uy;
const ITEM_END = /[,;]\s*\n|[,;\n]/g;
/** `(hosts thu 19:45, Town Hall)` ends an item. The word keeps `Ladies (Wed)` a name. */
const HOSTING = /\((?:hosts|heim)(?=[ ,])((?:"[^"\n]*"|[^()"\n])*)\) *(?:[,;]\s*|\n|$)/i;
const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

function unquote(name: string): string {
  const inner = IN_QUOTES.exec(name)?.slice(1).join("");
  return inner === undefined ? name : tidyName(inner.replaceAll('""', '"'));
}

/** Splits at commas, semicolons and line ends outside quotes. The items keep their quotes. */
export function splitOutsideQuotes(typed: string): string[] {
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

/** An item of a list of teams, with the team's night and the parts of its venue's name. */
export function withHosting(team: string, homeNight: Team["homeNight"], venueParts: readonly string[]): string {
  const night = homeNight ? ` ${WEEKDAYS[homeNight.weekday - 1]} ${homeNight.time ?? ""}`.trimEnd() : "";
  const name = venueParts.map(unquote).join(", ");
  const venue = /[()";]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
  return night || venue ? `${team} (hosts${night}${venue && `, ${venue}`})` : team;
}

function readHosting(typed: string): Pick<TypedTeam, "homeNight" | "venue"> {
  const [night, ...parts] = splitList(typed);
  return {
    homeNight: night ? readHomeNight(night) : undefined,
    venue: parts.length ? checkedName(parts.join(", ")) : undefined,
  };
}

function readNames(typed: string): TypedTeam[] {
  const items = splitOutsideQuotes(typed);
  const [only = "", second] = items;
  const mentionsAlone = second === undefined && HANDLES_ONLY.test(tidyName(only.replace(MENTION, " @member ")));
  return (mentionsAlone ? (only.match(/<@[!&]?\d+>|@[^\s<]+/g) ?? []) : items).map(readTeam);
}

export function readTeamList(typed: string): TypedTeam[] {
  // Runs of teams take turns with what the last team of each run says about hosting.
  const parts = typed.split(HOSTING);
  if (parts.length === 1) return readNames(typed);
  return parts.flatMap((part, index) => {
    if (index % 2) return [];
    const [teams, hosting] = [splitOutsideQuotes(part).map(readTeam), parts[index + 1]];
    if (hosting === undefined) return teams;
    return [...teams.slice(0, -1), { members: [], ...teams.at(-1), ...readHosting(hosting) }];
  });
}

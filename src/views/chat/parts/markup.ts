// Discord's markdown.
import type { Instant } from "../../../base/time.js";
import type { Pings } from "../../../league/model/delivery.js";
import { isPersonal, type Team } from "../../../league/model/team.js";

const SPECIAL = /[\\*~`|[\]<@]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/|[\w+-]+:)|(?<=discord|discordapp|www)\.|^[#>-]/gi;

/** Users' text shows as typed: no formatting, link, mention or emoji code. It must not open a line. */
export const literal = (text: string): string => text.replace(SPECIAL, "\\$&");
export const strong = (text: string): string => `**${literal(text)}**`;

export const fullTime = (at: Instant): string => `<t:${Math.floor(at / 1000)}:F>`;
export const shortTime = (at: Instant): string => `<t:${Math.floor(at / 1000)}:f>`;
export const clockTime = (at: Instant): string => `<t:${Math.floor(at / 1000)}:t>`;
export const relativeTime = (at: Instant): string => `<t:${Math.floor(at / 1000)}:R>`;
export const bothTimes = (at: Instant): string => `${fullTime(at)} (${relativeTime(at)})`;

export const memberMention = (id: string): string => `<@${id}>`;
export const roleMention = (id: string): string => `<@&${id}>`;
export const channelMention = (id: string): string => `<#${id}>`;

export const NO_PINGS: Pings = { users: [], roles: [] };

export function pingsOf(teams: readonly Pick<Team, "members" | "roleId">[]): Pings {
  return { users: teams.flatMap((team) => team.members), roles: teams.flatMap((team) => team.roleId ?? []) };
}

export function mentionsOf({ users, roles }: Pings): string {
  return [...roles.map(roleMention), ...users.map(memberMention)].join(" ");
}

const isNamedAfterRole = ({ roleId, members, roleName, name }: Team): boolean =>
  !!roleId && members.length === 0 && roleName === name;

/** Names a team without a ping. Discord may then show a mention as a bare id, so the name is always given too. */
export function teamWithPlayers(team: Team): string {
  return `${strong(team.name)} ${isPersonal(team) || isNamedAfterRole(team) ? "" : mentionsOf(pingsOf([team]))}`.trim();
}

/** Names a team with a ping. A team that is named after its member or its role is just the mention. */
export function teamCalled(team: Team): string {
  return ((isPersonal(team) || isNamedAfterRole(team)) && mentionsOf(pingsOf([team]))) || teamWithPlayers(team);
}

export const teamShown = (pinged: boolean): ((team: Team) => string) => (pinged ? teamCalled : teamWithPlayers);

export const small = (text: string): string => `-# ${text}`;

export function lines(...parts: (string | false | undefined)[]): string {
  return parts.filter((part) => typeof part === "string").join("\n");
}

/** Kept free at the end of a list, to say how many more items there are. */
const ROOM_FOR_MORE = 30;

/** As `fitting`, for a list that may be long: an item is written only if those before it fit. */
export function writeFitting<Item>(
  items: readonly Item[],
  write: (item: Item) => string,
  room: number,
  separator: string,
  more: (count: number) => string,
): string {
  const shown: string[] = [];
  let used = 0;
  for (const item of items) {
    const written = write(item);
    used += written.length + separator.length;
    if (used > room - ROOM_FOR_MORE) return [...shown, more(items.length - shown.length)].join(separator);
    shown.push(written);
  }
  return shown.join(separator);
}

/** As many items as fit, and then how many more there are. */
export function fitting(
  items: readonly string[],
  room: number,
  separator: string,
  more: (count: number) => string,
): string {
  return writeFitting(items, String, room, separator, more);
}

export const titled = ({ name, draft }: { name: string; draft?: boolean }, title: string): string =>
  `${draft ? "📝 " : ""}${strong(name)} · ${title}`;

export function organisersOf({ creatorId, organiserRoleId }: { creatorId?: string; organiserRoleId?: string }): Pings {
  return { users: creatorId ? [creatorId] : [], roles: organiserRoleId ? [organiserRoleId] : [] };
}

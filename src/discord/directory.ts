import { PermissionsBitField, type REST, Routes } from "discord.js";
import { z } from "zod";
import { nameKey } from "../base/names.js";
import { refusal } from "../base/request-problems.js";
import type { Directory } from "../chat/context.js";
import { checkFileSize } from "../formats/files/decode.js";
import { findChannel } from "./channel-check.js";
import { guildMemberSchema, type Interaction, shownName } from "./interaction.js";
import { neededToPost, ownPermissions, permissionsOf } from "./permissions.js";
import type { Channel, Server, ServerCache } from "./server-cache.js";

const DOWNLOAD_TIMEOUT_MS = 15_000;

async function download(url: string): Promise<Buffer> {
  const fail = (): never => {
    throw refusal("downloadFailed");
  };
  const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS) }).catch(fail);
  if (!response.ok) fail();
  checkFileSize(Number(response.headers.get("content-length")));
  return Buffer.from(await response.arrayBuffer().catch(fail));
}

function allowsPosting(granted: PermissionsBitField | undefined, { type, thread_metadata }: Channel): boolean {
  return !!granted?.has(neededToPost(type)) && (!thread_metadata?.locked || granted.has("ManageThreads"));
}

/** Discord sends the member's permissions for a channel that they name or are in. For others, their roles decide. */
async function mayPostIn(
  channelId: string,
  { data, member, channel: here }: Interaction,
  server: Server | undefined,
  rest: REST,
): Promise<boolean> {
  const named = data.resolved?.channels?.[channelId];
  if (named?.permissions) return allowsPosting(new PermissionsBitField(BigInt(named.permissions)), named);
  // The bot may not be able to see the thread that the member is typing in.
  if (here?.id === channelId && member && allowsPosting(new PermissionsBitField(BigInt(member.permissions)), here))
    return true;
  const channel = server && (await findChannel(server, channelId, rest).catch(() => undefined));
  if (!server || !channel || !member) return false;
  return allowsPosting(permissionsOf(server, { id: member.user.id, roleIds: member.roles }, channel), channel);
}

/** Discord sends along the members and roles that a command mentions. Any others take a request. */
export function directoryOf(rest: REST, servers: ServerCache, guildId: string, interaction: Interaction): Directory {
  const { resolved } = interaction.data;
  const names = new Map<string, string>();
  for (const user of Object.values(resolved?.users ?? {}))
    names.set(user.id, shownName({ user, nick: resolved?.members?.[user.id]?.nick }));
  return {
    async memberName(id) {
      if (names.has(id)) return names.get(id);
      const answer = await rest.get(Routes.guildMember(guildId, id)).catch(() => undefined);
      const member = guildMemberSchema.safeParse(answer);
      return member.data && shownName(member.data);
    },

    async findMember(name) {
      const query = new URLSearchParams({ query: name.slice(0, 100), limit: "100" });
      const answer = await rest.get(Routes.guildMembersSearch(guildId), { query }).catch(() => []);
      const members = z.array(guildMemberSchema).safeParse(answer).data ?? [];
      const [namesake, another] = members.filter((member) => nameKey(shownName(member)) === nameKey(name));
      const found =
        members.find(({ user }) => nameKey(user.username) === nameKey(name)) ?? (another ? undefined : namesake);
      if (found) names.set(found.user.id, shownName(found));
      return found?.user.id;
    },

    role(id) {
      const server = servers.get(guildId);
      const role = resolved?.roles?.[id] ?? server?.roles.find((candidate) => candidate.id === id);
      const pingsAnyRole = server && ownPermissions(server, servers.botId)?.has("MentionEveryone");
      return role && { name: role.name, pingable: !!(role.mentionable || pingsAnyRole) };
    },

    mayPostIn: (channelId) => mayPostIn(channelId, interaction, servers.get(guildId), rest),

    read: ({ location }) => download(location),
  };
}

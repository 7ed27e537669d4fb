import { ChannelType, PermissionsBitField, type PermissionsString } from "discord.js";
import type { Channel, Server } from "./server-cache.js";

export const THREADS = [ChannelType.PublicThread, ChannelType.PrivateThread, ChannelType.AnnouncementThread];
export const VOICE_CHATS = [ChannelType.GuildVoice, ChannelType.GuildStageVoice];

/** A member's permissions, with a channel's overwrites in Discord's order. Undefined for an orphaned thread. */
export function permissionsOf(
  server: Server,
  member: { id: string; roleIds: string[] },
  channel?: Channel,
): PermissionsBitField | undefined {
  const isThread = channel && THREADS.includes(channel.type);
  const governing = isThread ? server.channels.find(({ id }) => id === channel.parent_id) : channel;
  if (isThread && !governing) return undefined;
  const roles = server.roles.filter(({ id }) => id === server.id || member.roleIds.includes(id));
  const granted = new PermissionsBitField(roles.map(({ permissions }) => BigInt(permissions)));
  if (server.ownerId === member.id || granted.has("Administrator"))
    return new PermissionsBitField(PermissionsBitField.All);
  for (const level of [[server.id], member.roleIds, [member.id]]) {
    const overwrites = governing?.permission_overwrites?.filter(({ id }) => level.includes(id)) ?? [];
    granted.remove(overwrites.map(({ deny }) => BigInt(deny))).add(overwrites.map(({ allow }) => BigInt(allow)));
  }
  return granted;
}

/** The bot's own permissions. Undefined if its roles are unknown. */
export function ownPermissions(server: Server, botId: string, channel?: Channel): PermissionsBitField | undefined {
  return server.ownRoleIds && permissionsOf(server, { id: botId, roleIds: server.ownRoleIds }, channel);
}

/** What anybody needs to write in a channel of this type. */
export function neededToPost(type: number): PermissionsString[] {
  if (THREADS.includes(type)) return ["ViewChannel", "SendMessagesInThreads"];
  return VOICE_CHATS.includes(type) ? ["ViewChannel", "SendMessages", "Connect"] : ["ViewChannel", "SendMessages"];
}

import { PermissionsBitField } from "discord.js";
import type { Channel, Server } from "./server-cache.js";

/** The bot's, in a server or one of its channels, by Discord's order of overwrites. Nothing if its roles are unknown. */
export function ownPermissions(server: Server, botId: string, channel?: Channel): PermissionsBitField | undefined {
  const { ownRoleIds } = server;
  if (!ownRoleIds) return undefined;
  const roles = server.roles.filter(({ id }) => id === server.id || ownRoleIds.includes(id));
  const granted = new PermissionsBitField(roles.map(({ permissions }) => BigInt(permissions)));
  if (server.ownerId === botId || granted.has("Administrator")) return new PermissionsBitField(PermissionsBitField.All);
  for (const level of [[server.id], ownRoleIds, [botId]]) {
    const overwrites = channel?.permission_overwrites?.filter(({ id }) => level.includes(id)) ?? [];
    granted.remove(overwrites.map(({ deny }) => BigInt(deny))).add(overwrites.map(({ allow }) => BigInt(allow)));
  }
  return granted;
}

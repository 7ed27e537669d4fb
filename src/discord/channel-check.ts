// Whether the bot can post in a channel, judged from the gateway's cache so that no request is wasted on a refusal.

import { ChannelType, type PermissionsString, type REST, Routes } from "discord.js";
import { z } from "zod";
import type { ChannelFault } from "../league/delivery.js";
import { ownPermissions } from "./permissions.js";
import { type Channel, channelSchema, type Server } from "./server-cache.js";

const THREADS = [ChannelType.PublicThread, ChannelType.PrivateThread, ChannelType.AnnouncementThread];
const TAKES_POSTS = [
  ...THREADS,
  ChannelType.GuildText,
  ChannelType.GuildAnnouncement,
  ChannelType.GuildForum,
  ChannelType.GuildVoice,
  ChannelType.GuildStageVoice,
];

const fetchedSchema = channelSchema.extend({ guild_id: z.string().optional() });

/** Archived threads are not in the cache. */
async function channelIn(server: Server, channelId: string, rest: REST): Promise<Channel | undefined> {
  const cached = server.channels.find(({ id }) => id === channelId);
  if (cached) return cached;
  const fetched = fetchedSchema.parse(await rest.get(Routes.channel(channelId)));
  return fetched.guild_id === server.id ? fetched : undefined;
}

export async function channelFault(
  server: Server,
  botId: string,
  channelId: string,
  rest: REST,
  thorough: boolean,
): Promise<ChannelFault | undefined> {
  const channel = await channelIn(server, channelId, rest);
  if (!channel) return { reason: "channel-gone" };
  if (!TAKES_POSTS.includes(channel.type)) return { reason: "wrong-channel" };
  const isThread = THREADS.includes(channel.type);
  const governing = isThread ? server.channels.find(({ id }) => id === channel.parent_id) : channel;
  const granted = governing && ownPermissions(server, botId, governing);
  if (!granted) return undefined;
  const needed: PermissionsString[] = ["ViewChannel", isThread ? "SendMessagesInThreads" : "SendMessages"];
  // A forum post of several messages goes on in its own thread.
  if (channel.type === ChannelType.GuildForum) needed.push("SendMessagesInThreads");
  if (thorough) needed.push("ReadMessageHistory");
  const missing = needed.filter((permission) => !granted.has(permission));
  if (missing.length) return { reason: "no-permission", missing };
  return channel.thread_metadata?.locked && !granted.has("ManageThreads") ? { reason: "thread-locked" } : undefined;
}

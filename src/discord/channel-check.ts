// Whether the bot can post in a channel, judged from the gateway's cache so that no request is wasted on a refusal.
import { ChannelType, type Guild, type PermissionsString, type REST, Routes } from "discord.js";
import { z } from "zod";
import type { ChannelFault } from "../league/delivery.js";

const THREADS = [ChannelType.PublicThread, ChannelType.PrivateThread, ChannelType.AnnouncementThread];
const TAKES_POSTS = [
  ...THREADS,
  ChannelType.GuildText,
  ChannelType.GuildAnnouncement,
  ChannelType.GuildForum,
  ChannelType.GuildVoice,
  ChannelType.GuildStageVoice,
];

const channelSchema = z.object({
  type: z.number(),
  guild_id: z.string().optional(),
  parent_id: z.string().nullish(),
  thread_metadata: z.object({ locked: z.boolean().optional() }).optional(),
});

/** Archived threads are not in the cache. */
async function channelIn(guild: Guild, channelId: string, rest: REST): Promise<z.infer<typeof channelSchema>> {
  const cached = guild.channels.cache.get(channelId);
  if (!cached) return channelSchema.parse(await rest.get(Routes.channel(channelId)));
  return {
    type: cached.type,
    guild_id: guild.id,
    parent_id: cached.parentId,
    thread_metadata: { locked: cached.isThread() && !!cached.locked },
  };
}

export async function channelFault(
  guild: Guild,
  channelId: string,
  rest: REST,
  thorough: boolean,
): Promise<ChannelFault | undefined> {
  const channel = await channelIn(guild, channelId, rest);
  if (channel.guild_id !== guild.id) return { reason: "channel-gone" };
  if (!TAKES_POSTS.includes(channel.type)) return { reason: "wrong-channel" };
  const isThread = THREADS.includes(channel.type);
  const { me } = guild.members;
  const granted = me && guild.channels.cache.get((isThread && channel.parent_id) || channelId)?.permissionsFor(me);
  if (!granted) return undefined;
  const needed: PermissionsString[] = ["ViewChannel", isThread ? "SendMessagesInThreads" : "SendMessages"];
  // A forum post of several messages goes on in its own thread.
  if (channel.type === ChannelType.GuildForum) needed.push("SendMessagesInThreads");
  if (thorough) needed.push("ReadMessageHistory");
  const missing = needed.filter((permission) => !granted.has(permission));
  if (missing.length) return { reason: "no-permission", missing };
  return channel.thread_metadata?.locked && !granted.has("ManageThreads") ? { reason: "thread-locked" } : undefined;
}

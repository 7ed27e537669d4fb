// Whether the bot can post in a channel, judged from the gateway's cache so that no request is wasted on a refusal.
import {
  ChannelType,
  type PermissionsBitField,
  type PermissionsString,
  type REST,
  RESTJSONErrorCodes,
  Routes,
} from "discord.js";
import { z } from "zod";
import type { ChannelFault } from "../league/model/delivery.js";
import { isRefusal } from "./faults.js";
import { neededToPost, ownPermissions, THREADS, VOICE_CHATS } from "./permissions.js";
import { type Channel, channelSchema, type Server } from "./server-cache.js";

const TAKES_THREADS = [ChannelType.GuildText, ChannelType.GuildAnnouncement];
const TAKES_POSTS = [...THREADS, ...VOICE_CHATS, ...TAKES_THREADS, ChannelType.GuildForum];
/** The history is needed to find a thread again after a crash. */
const NEEDED_FOR_THREADS: PermissionsString[] = [
  "ViewChannel",
  "CreatePublicThreads",
  "SendMessagesInThreads",
  "ReadMessageHistory",
];

const fetchedSchema = channelSchema.extend({ guild_id: z.string().optional() });

/** Archived threads are not in the cache, nor are those that the bot cannot see. */
export async function findChannel(server: Server, channelId: string, rest: REST): Promise<Channel | undefined> {
  const cached = server.channels.find(({ id }) => id === channelId);
  // The bot can be taken out of a private thread at any time.
  if (cached && cached.type !== ChannelType.PrivateThread) return cached;
  const fetched = fetchedSchema.parse(await rest.get(Routes.channel(channelId)));
  return fetched.guild_id === server.id ? fetched : undefined;
}

function checkPermissions(
  needed: PermissionsString[],
  granted: PermissionsBitField | undefined,
): ChannelFault | undefined {
  const missing = needed.filter((permission) => granted && !granted.has(permission));
  return missing.length ? { reason: "no-permission", missing } : undefined;
}

export async function findChannelFault(
  server: Server,
  botId: string,
  channelId: string,
  rest: REST,
  thorough: boolean,
): Promise<ChannelFault | undefined> {
  let channel: Channel | undefined;
  try {
    channel = await findChannel(server, channelId, rest);
  } catch (error) {
    if (!isRefusal(error, RESTJSONErrorCodes.MissingAccess)) throw error;
    // The cache has every channel, so this is a thread. Discord does not say if its parent is hidden or it is private.
    const seesAll = server.channels.every((other) => ownPermissions(server, botId, other)?.has("ViewChannel"));
    return { reason: "no-permission", missing: seesAll ? ["ThreadMember"] : ["ViewChannel", "ThreadMember"] };
  }
  if (!channel) return { reason: "channel-gone" };
  if (!TAKES_POSTS.includes(channel.type)) return { reason: "wrong-channel" };
  const granted = ownPermissions(server, botId, channel);
  if (!granted) return undefined;
  const needed = neededToPost(channel.type);
  // A forum post of several messages goes on in its own thread.
  if (channel.type === ChannelType.GuildForum) needed.push("SendMessagesInThreads");
  if (thorough) needed.push("ReadMessageHistory");
  const isLockedOut = channel.thread_metadata?.locked && !granted.has("ManageThreads");
  return checkPermissions(needed, granted) ?? (isLockedOut ? { reason: "thread-locked" } : undefined);
}

export async function findThreadFault(
  server: Server,
  botId: string,
  channelId: string,
  rest: REST,
): Promise<ChannelFault | undefined> {
  const channel = await findChannel(server, channelId, rest);
  if (!channel) return { reason: "channel-gone" };
  if (channel.type === ChannelType.GuildForum) return undefined;
  if (!TAKES_THREADS.includes(channel.type)) return { reason: "wrong-channel" };
  return checkPermissions(NEEDED_FOR_THREADS, ownPermissions(server, botId, channel));
}

// What the stand-in knows: servers, channels, members and messages.
import { PermissionFlagsBits as Permission } from "discord.js";

export const BOT = { id: "900000000000000001", username: "Matchday", discriminator: "0", bot: true };
export const TEXT = 0;
export const VOICE = 2;
export const ANNOUNCEMENTS = 5;
export const THREAD = 11;
export const PRIVATE_THREAD = 12;
export const FORUM = 15;

export const isThread = ({ type }) => [10, THREAD, PRIVATE_THREAD].includes(type);

const GRANTED = [
  "Connect",
  "CreatePublicThreads",
  "ViewChannel",
  "SendMessages",
  "SendMessagesInThreads",
  "ReadMessageHistory",
  "EmbedLinks",
  "AttachFiles",
];
const bits = (names) => String(names.reduce((sum, name) => sum | Permission[name], 0n));

export class World {
  guilds = new Map();
  channels = new Map();
  private lastId = 0n;

  /** Discord's clock, which the host's need not match. */
  now = () => Date.now();

  /** Ids follow it, also backwards. */
  setClockAhead(ms) {
    this.now = () => Date.now() + ms;
    this.lastId = 0n;
  }

  /** Ids never go back with it. */
  setTime(time) {
    const lead = time - Date.now();
    this.now = () => Date.now() + lead;
  }

  newId() {
    const now = BigInt(this.now() - Date.UTC(2015, 0)) << 22n;
    this.lastId = now > this.lastId ? now : this.lastId + 1n;
    return String(this.lastId);
  }

  addGuild(id = this.newId()) {
    const guild = {
      id,
      channels: [],
      members: [],
      roles: [{ id, name: "@everyone", permissions: bits(GRANTED), position: 0 }],
    };
    this.guilds.set(id, guild);
    guild.general = this.addChannel(guild);
    return guild;
  }

  addChannel(guild, details = {}) {
    const channel = {
      id: this.newId(),
      type: TEXT,
      name: "channel",
      guild_id: guild.id,
      denied: [],
      deniedTo: {},
      messages: [],
      ...details,
    };
    if (isThread(channel)) channel.thread_metadata = { archived: false, locked: false, ...details.thread_metadata };
    this.channels.set(channel.id, channel);
    guild.channels.push(channel);
    return channel;
  }

  addRole(guild, name, mentionable = true) {
    const role = { id: this.newId(), name, mentionable, permissions: "0", position: 1 };
    guild.roles.push(role);
    return role;
  }

  allows(channel, permission) {
    const { denied } = this.governing(channel);
    const isShutOut =
      (channel.type === PRIVATE_THREAD && !channel.joined) || (channel.type === VOICE && denied.includes("Connect"));
    return !isShutOut && !denied.includes("ViewChannel") && !denied.includes(permission);
  }

  /** As Discord works them out for an interaction. */
  permissionsOf({ id, managesServer }, channel) {
    const denied = this.governing(channel)?.deniedTo[id] ?? [];
    return bits([...GRANTED.filter((name) => !denied.includes(name)), ...(managesServer ? ["ManageGuild"] : [])]);
  }

  private governing(channel) {
    return isThread(channel) ? this.channels.get(channel.parent_id) : channel;
  }

  store(channel, body, extra = {}) {
    const message = { id: this.newId(), channel_id: channel.id, author: BOT, type: 0, edits: 0, ...body, ...extra };
    // Discord trims what it stores.
    message.content = message.content?.trim() ?? "";
    message.pinged = pingedBy(message);
    channel.messages.push(message);
    return message;
  }

  channelPayload({ messages, denied, deniedTo, joined, ...channel }) {
    const permission_overwrites = Object.entries({ ...deniedTo, [BOT.id]: denied }).map(([id, names]) => ({
      id,
      type: 1,
      allow: "0",
      deny: bits(names),
    }));
    return {
      ...channel,
      last_message_id: messages.at(-1)?.id ?? null,
      ...(!isThread(channel) && { permission_overwrites }),
    };
  }

  guildPayload({ id, roles, channels }) {
    const shown = (wanted) =>
      channels
        .filter((channel) => this.channels.has(channel.id) && wanted(channel))
        .map((channel) => this.channelPayload(channel));
    return {
      id,
      name: "Club",
      owner_id: "1",
      roles,
      members: [{ user: BOT, roles: [], joined_at: "2026-01-01T00:00:00Z" }],
      channels: shown((channel) => !isThread(channel)),
      threads: shown((channel) => isThread(channel) && isListed(channel)),
    };
  }
}

/** The gateway tells of neither archived threads nor private ones that the bot has not `joined`. */
export const isListed = (channel) =>
  !channel.thread_metadata?.archived && (channel.type !== PRIVATE_THREAD || channel.joined);

/** A ping takes both a mention in the content and its id in allowed_mentions. */
function pingedBy({ content, allowed_mentions: allowed = {} }) {
  return [
    ...(allowed.users ?? []).filter((id) => content.includes(`<@${id}>`)),
    ...(allowed.roles ?? []).filter((id) => content.includes(`<@&${id}>`)),
  ];
}

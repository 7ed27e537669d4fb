// The little that the bot needs to know of each server, kept up to date from the gateway.
import { type Client, GatewayDispatchEvents as Event } from "discord.js";
import { z } from "zod";
import type { Log } from "../base/log.js";
import { oncePer } from "../base/objects.js";

const id = z.string();
export const permissionBits = z.string().regex(/^\d+$/);

export const channelSchema = z.object({
  id,
  type: z.number(),
  parent_id: id.nullish(),
  flags: z.number().nullish(),
  last_message_id: id.nullish(),
  permission_overwrites: z.array(z.object({ id, allow: permissionBits, deny: permissionBits })).nullish(),
  available_tags: z.array(z.object({ id, moderated: z.boolean().nullish() })).nullish(),
  thread_metadata: z.object({ locked: z.boolean().nullish(), archived: z.boolean().nullish() }).nullish(),
});
export type Channel = z.infer<typeof channelSchema>;

const roleSchema = z.object({
  id,
  name: z.string().default(""),
  permissions: permissionBits,
  mentionable: z.boolean().nullish(),
});
const memberSchema = z.object({ user: z.object({ id }), roles: z.array(id) });
const readySchema = z.object({ user: z.object({ id }), guilds: z.array(z.object({ id })) });
const inServer = { guild_id: id };

const guildSchema = z.compile(
  z.object({
    id,
    unavailable: z.boolean().nullish(),
    owner_id: id.nullish(),
    channels: z.array(channelSchema).optional(),
    threads: z.array(channelSchema).optional(),
    roles: z.array(roleSchema).optional(),
    members: z.array(memberSchema).optional(),
  }),
);

export interface Server {
  id: string;
  /** Without archived threads. */
  channels: Channel[];
  roles: z.infer<typeof roleSchema>[];
  /** Missing where Discord did not say. */
  ownRoleIds?: string[];
  ownerId?: string | null;
}

const without = <Item extends { id: string }>(items: Item[], gone: string): Item[] =>
  items.filter((item) => item.id !== gone);

export class ServerCache {
  /**
   * Kept as JSON, or each full garbage collection would walk through half a million objects while commands wait. A
   * server that is listed without details is unavailable.
   */
  private readonly servers = new Map<string, string | undefined>();
  private readonly unpack = oncePer((json: string): Server => JSON.parse(json));
  private readonly readyShards = new Set<number>();
  private shardCount = 1;
  botId = "";

  constructor(client: Client, log: Log) {
    const on = <Data>(event: Event, schema: z.ZodType<Data>, take: (data: Data, shardId: number) => void): void => {
      client.ws.on(event, (payload, shardId) => {
        const { data, error } = schema.safeParse(payload);
        if (error)
          log.warn({ event, path: error.issues[0]?.path.join(".") }, "Ignored a gateway event of an unknown shape");
        else take(data, shardId);
      });
    };
    const onServer = <Data extends { guild_id: string }>(
      events: Event[],
      schema: z.ZodType<Data>,
      take: (server: Server, data: Data) => Partial<Server>,
    ): void => {
      for (const event of events) {
        on(event, schema, (data) => {
          const server = this.get(data.guild_id);
          if (server) this.servers.set(server.id, JSON.stringify({ ...server, ...take(server, data) }));
        });
      }
    };

    on(Event.Ready, readySchema, ({ user, guilds }, shardId) => {
      this.botId = user.id;
      this.shardCount = client.options.shardCount ?? 1;
      // If the bot was removed from a server between two gateway sessions, only this list shows it.
      for (const known of this.servers.keys()) if (this.shardOf(known) === shardId) this.servers.delete(known);
      for (const guild of guilds) this.servers.set(guild.id, undefined);
      this.readyShards.add(shardId);
    });
    on(Event.GuildCreate, guildSchema, (guild) => {
      const { id, channels = [], threads = [], roles = [], members, owner_id: ownerId } = guild;
      const ownRoleIds = members?.find(({ user }) => user.id === this.botId)?.roles;
      const server: Server = { id, channels: [...channels, ...threads], roles, ownRoleIds, ownerId };
      this.servers.set(id, guild.unavailable ? undefined : JSON.stringify(server));
    });
    on(Event.GuildDelete, guildSchema, (guild) =>
      guild.unavailable ? this.servers.set(guild.id, undefined) : this.servers.delete(guild.id),
    );

    onServer(
      [Event.ChannelCreate, Event.ChannelUpdate, Event.ThreadCreate, Event.ThreadUpdate],
      channelSchema.extend(inServer),
      ({ channels }, channel) => ({
        channels: [...without(channels, channel.id), ...(channel.thread_metadata?.archived ? [] : [channel])],
      }),
    );
    onServer([Event.ChannelDelete, Event.ThreadDelete], z.object({ id, ...inServer }), ({ channels }, channel) => ({
      channels: without(channels, channel.id),
    }));
    onServer(
      [Event.GuildRoleCreate, Event.GuildRoleUpdate],
      z.object({ role: roleSchema, ...inServer }),
      ({ roles }, { role }) => ({ roles: [...without(roles, role.id), role] }),
    );
    onServer([Event.GuildRoleDelete], z.object({ role_id: id, ...inServer }), ({ roles }, { role_id }) => ({
      roles: without(roles, role_id),
    }));
    onServer([Event.GuildMemberUpdate], memberSchema.extend(inServer), (_, { user, roles }) =>
      user.id === this.botId ? { ownRoleIds: roles } : {},
    );
  }

  get ids(): string[] {
    return [...this.servers.keys()];
  }

  get(guildId: string): Server | undefined {
    const json = this.servers.get(guildId);
    return json === undefined ? undefined : this.unpack(json);
  }

  isAvailable(guildId: string): boolean {
    return this.servers.get(guildId) !== undefined;
  }

  channel(guildId: string, channelId: string): Channel | undefined {
    return this.get(guildId)?.channels.find((channel) => channel.id === channelId);
  }

  /** Only a shard of this process that has listed its servers can tell that the bot is not in one. */
  hasLeft(guildId: string): boolean {
    return !this.servers.has(guildId) && this.readyShards.has(this.shardOf(guildId));
  }

  private shardOf(guildId: string): number {
    return Number((BigInt(guildId) >> 22n) % BigInt(this.shardCount));
  }
}

import { Client, Events, GatewayIntentBits, Options, RESTEvents } from "discord.js";
import type { Log } from "../base/log.js";
import type { RequestPacer } from "./request-pacer.js";

export interface Connection {
  token: string;
  apiUrl?: string;
  shardIds?: number[];
  shardCount?: number;
}

/** It caches no people or messages, and `ServerCache` takes channels and roles off its hands. */
export function newClient({ token, apiUrl, shardIds, shardCount }: Connection, pacer: RequestPacer, log: Log): Client {
  const onlyItself = { maxSize: 0, keepOverLimit: ({ id }: { id: string }): boolean => id === client.user?.id };
  const client: Client = new Client({
    intents: [GatewayIntentBits.Guilds],
    ...(shardCount ? { shardCount, ...(shardIds && { shards: shardIds }) } : { shards: "auto" }),
    rest: { ...pacer.optionsFor("command"), ...(apiUrl && { api: apiUrl }) },
    makeCache: Options.cacheWithLimits({
      GuildMemberManager: onlyItself,
      UserManager: onlyItself,
      MessageManager: 0,
      GuildEmojiManager: 0,
      GuildStickerManager: 0,
      GuildScheduledEventManager: 0,
      VoiceStateManager: 0,
    }),
  });
  // discord.js forgets the token after one 401, even a stray one. A token that is really gone closes the gateway.
  client.rest.on(RESTEvents.Response, (_, { status }) => {
    if (status === 401) setTimeout(() => client.rest.setToken(token), 1000).unref();
  });
  client.on(Events.Error, (error) => log.error({ err: error }, "Discord client error"));
  client.on(Events.ShardError, (error, shard) => log.warn({ err: error, shard }, "Gateway error"));
  client.on(Events.ShardReconnecting, (shard) => log.info({ shard }, "The gateway connection closed"));
  return client;
}

import {
  Client,
  DiscordAPIError,
  DiscordjsErrorCodes,
  Events,
  GatewayIntentBits,
  Options,
  RESTEvents,
  Routes,
} from "discord.js";

import { Failure, hasCode, messageOf } from "../base/failure.js";
import type { Log } from "../base/log.js";
import type { Catalogue } from "../chat/command.js";
import { commandDefinitions } from "./registration.js";

export interface Connection {
  token: string;
  apiUrl?: string;
  shardIds?: number[];
  shardCount?: number;
}

export const BAD_TOKEN =
  "Discord does not accept DISCORD_TOKEN: copy a fresh one from the Developer Portal, under Bot → Reset Token.";

/** It caches no people or messages, and `ServerCache` takes channels and roles off its hands. */
export function newClient({ token, apiUrl, shardIds, shardCount }: Connection, log: Log): Client {
  const onlyItself = { maxSize: 0, keepOverLimit: ({ id }: { id: string }): boolean => id === client.user?.id };
  const client: Client = new Client({
    intents: [GatewayIntentBits.Guilds],
    ...(shardCount ? { shardCount, ...(shardIds && { shards: shardIds }) } : { shards: "auto" }),
    rest: apiUrl ? { api: apiUrl } : {},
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

/** Resolves once the gateway has sent the servers. */
export async function logIn(client: Client, token: string): Promise<Client<true>> {
  const ready = new Promise<Client<true>>((resolve) => client.once(Events.ClientReady, resolve));
  try {
    await client.login(token);
  } catch (error) {
    if (hasCode(error, DiscordjsErrorCodes.TokenInvalid) || /authentication failed/i.test(messageOf(error)))
      throw new Failure(BAD_TOKEN, 2);
    throw new Failure(`Could not connect to Discord (${messageOf(error)}): check the network and try again.`);
  }
  return ready;
}

/** Tries again every minute until it works: with DISCORD_GUILD_ID, that is once the bot is invited there. */
export async function registerCommands(
  client: Client<true>,
  catalogue: Catalogue,
  guildId: string | undefined,
  log: Log,
): Promise<void> {
  const { id } = client.application;
  try {
    await client.rest.put(guildId ? Routes.applicationGuildCommands(id, guildId) : Routes.applicationCommands(id), {
      body: commandDefinitions(catalogue),
    });
    log.info({ guildId }, "Registered the slash commands");
  } catch (error) {
    const uninvited = guildId && error instanceof DiscordAPIError && [403, 404].includes(error.status);
    if (uninvited) log.warn({ guildId }, "The bot is not in the server of DISCORD_GUILD_ID yet: open the invite link");
    else log.error({ err: error }, "Could not register the slash commands; trying again in a minute");
    setTimeout(() => registerCommands(client, catalogue, guildId, log), 60_000).unref();
  }
}

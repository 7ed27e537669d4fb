// Registers the slash commands with Discord, and removes copies that would show twice.
import { type Client, DiscordAPIError, GatewayDispatchEvents, Routes } from "discord.js";
import { z } from "zod";
import type { Log } from "../base/log.js";
import { growingPause, MINUTE, SECOND } from "../base/time.js";
import type { Catalogue } from "../chat/command.js";
import { snowflake } from "../league/model/primitives.js";
import { asPostFailure } from "./faults.js";
import { commandDefinitions } from "./registration.js";
import type { ServerCache } from "./server-cache.js";

/** Asking a server takes one request at every start, and this many requests fit into a second. */
const MAX_SERVERS_ASKED = 40;

export interface LoggedIn {
  client: Client<true>;
  servers: ServerCache;
}

const serverCommandSchema = z.object({ data: z.object({ guild_id: snowflake }) });

/**
 * Commands that DISCORD_GUILD_ID once put into a server stay there beside the global ones, and Discord does not list
 * such servers. A small bot asks each of its own; a large one learns of them when such a command is used.
 */
export async function removeServerCommands({ client, servers }: LoggedIn, log: Log): Promise<void> {
  const removeFrom = async (guildId: string): Promise<void> => {
    const route = Routes.applicationGuildCommands(client.application.id, guildId);
    try {
      if (z.array(z.unknown()).parse(await client.rest.get(route)).length === 0) return;
      await client.rest.put(route, { body: [] });
      log.info({ guildId }, "Removed a server's own copy of the slash commands");
    } catch (error) {
      log.warn({ err: error, guildId }, "Could not look for a server's own copy of the slash commands");
    }
  };
  client.ws.on(GatewayDispatchEvents.InteractionCreate, (interaction) => {
    const guildId = interaction?.data?.guild_id && serverCommandSchema.safeParse(interaction).data?.data.guild_id;
    if (guildId) void removeFrom(guildId);
  });
  if (servers.ids.length <= MAX_SERVERS_ASKED) await Promise.all(servers.ids.map(removeFrom));
}

/** Tries again until it works: with DISCORD_GUILD_ID, that is once the bot is invited there. */
export async function registerCommands(
  loggedIn: LoggedIn,
  catalogue: Catalogue,
  guildId: string | undefined,
  log: Log,
  tries = 1,
): Promise<void> {
  const { client } = loggedIn;
  const { id } = client.application;
  try {
    await client.rest.put(guildId ? Routes.applicationGuildCommands(id, guildId) : Routes.applicationCommands(id), {
      body: commandDefinitions(catalogue),
    });
    log.info({ guildId }, "Registered the slash commands");
    if (!guildId) await removeServerCommands(loggedIn, log);
  } catch (error) {
    const uninvited = guildId && error instanceof DiscordAPIError && [403, 404].includes(error.status);
    if (tries === 1 && uninvited)
      log.warn({ guildId }, "The bot is not in the server of DISCORD_GUILD_ID yet: open the invite link");
    else if (tries === 1) log.error({ err: error }, "Could not register the slash commands; trying again");
    // Whoever has just opened the invite link is waiting for the commands.
    const pause = uninvited ? MINUTE : growingPause(tries, 15 * SECOND, 30 * MINUTE, asPostFailure(error).waitMs);
    setTimeout(() => registerCommands(loggedIn, catalogue, guildId, log, tries + 1), pause).unref();
  }
}

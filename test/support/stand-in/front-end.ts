// The real Discord front end against the stand-in, with commands and buttons that the test supplies.
import { expect, onTestFinished } from "vitest";
import { newClient } from "../../../src/discord/client.js";
import { DiscordPoster } from "../../../src/discord/discord-poster.js";
import { listen } from "../../../src/discord/gateway.js";
import { keepTryingToLogIn, logIn } from "../../../src/discord/login.js";
import { ServerCache } from "../../../src/discord/server-cache.js";
import { Transport } from "../../../src/discord/transport.js";
import { recordingLog } from "../scratch.js";
import { StandIn, TOKEN } from "./stand-in.js";

/** Whatever is typed or pressed goes to `handle(request, origin)`, which returns the reply. `/try` takes a `channel`. */
export async function openFrontEnd(handle = () => undefined, prepare = (_discord) => undefined) {
  const discord = await new StandIn().start();
  discord.commands = [{ name: "try", options: [{ name: "channel", type: 7 }] }];
  const guild = discord.world.addGuild();
  prepare(discord);
  const member = discord.user(guild, "Ann");
  const log = recordingLog();
  const transport = new Transport({ token: TOKEN, apiUrl: discord.api }, log);
  const client = newClient(transport, log);
  keepTryingToLogIn(client, transport, log);
  const servers = new ServerCache(client, log);
  const store = { claim: async () => true };
  const chat = {
    async handle(request, origin, responder) {
      await responder.reply((await handle(request, origin)) ?? { kind: "private", message: { content: "Fine" } });
      return "done";
    },
  };
  const outcomes = [];
  const stop = listen({
    client,
    transport,
    servers,
    chat,
    store,
    log,
    onAnswered: (_, outcome) => outcomes.push(outcome),
  });
  await logIn(client, transport);
  onTestFinished(async () => {
    await stop();
    await client.destroy();
    discord.stop();
    expect([discord.violations, log.errors]).toEqual([[], []]);
  });
  const newPoster = () => new DiscordPoster(servers, transport);
  /** Gateway events arrive in order, so an answer shows that the bot has seen all before it. */
  const caughtUp = () => member.run("/try");
  return {
    discord,
    loggedIn: { client, servers },
    log,
    guild,
    channel: guild.general,
    member,
    store,
    outcomes,
    poster: newPoster(),
    newPoster,
    caughtUp,
  };
}

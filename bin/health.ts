// What `/healthz` says.
import { groupBy } from "../src/base/lists.js";
import type { Bot } from "../src/discord/bot.js";
import type { Transport } from "../src/discord/transport.js";
import type { Health } from "../src/monitoring/health-server.js";
import type { LeagueStore } from "../src/store/store.js";
import { textIn } from "../src/views/text/index.js";
import type { Settings } from "./settings.js";
import { storeFailure } from "./stores.js";

interface Parts {
  settings: Settings;
  bot: Bot;
  transport: Transport;
  store: LeagueStore;
}

function describeHeldLeagues({ announcer }: Bot): string[] {
  const { faults, storageFaults } = textIn("en").league;
  const reasons = { ...faults, ...storageFaults };
  const held = announcer.pausesOf().filter(({ lane }) => lane === "posts");
  return [...groupBy(held, ({ cause }) => cause)].map(
    ([cause, { length }]) => `${length} league(s) cannot post (${cause}): ${reasons[cause]}`,
  );
}

/** One server's channel or one league's file is no fault of the whole bot, so it is named and fails no check. */
export async function findHealth({ settings, bot, transport, store }: Parts, isSweeping: boolean): Promise<Health> {
  const storeFault = await store.ping().then(
    () => undefined,
    (error) => storeFailure(settings, error).message,
  );
  const troubles = await store.troubles().catch(() => []);
  const ban = transport.ban.description;
  const causes = [
    ban,
    !bot.isConnected && !ban && "The gateway is not connected, so no command arrives. The bot keeps trying.",
    storeFault,
    !isSweeping && "The bot has not looked for due posts in five minutes.",
    transport.clock.description,
    ...describeHeldLeagues(bot),
    troubles.length > 0 && `${troubles.length} stored league(s) cannot be used: run matchday doctor.`,
  ];
  return {
    gateway: bot.isConnected,
    store: !storeFault,
    announcer: isSweeping && !ban,
    causes: causes.filter((cause) => typeof cause === "string"),
  };
}

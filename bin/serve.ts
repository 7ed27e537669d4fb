// The bot's life, from the settings to the last write.

import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { catalogue } from "../commands/index.js";
import { everyMinute } from "../src/announcer/timer.js";
import type { Failure } from "../src/base/failure.js";
import { MINUTE } from "../src/base/time.js";
import { Bot } from "../src/discord/bot.js";
import { registerCommands, removeServerCommands } from "../src/discord/command-upload.js";
import { BadToken } from "../src/discord/login.js";
import { noteRefusal, wasJustRefused } from "../src/discord/refused-token.js";
import { inviteLink } from "../src/discord/registration.js";
import { Transport } from "../src/discord/transport.js";
import { serveHealth } from "../src/monitoring/health-server.js";
import { newLog } from "../src/monitoring/logger.js";
import { Metrics } from "../src/monitoring/metrics.js";
import { PageServer } from "../src/web/page-server.js";
import { sourceOf } from "../src/web/source.js";
import { report } from "./exit.js";
import { findHealth } from "./health.js";
import { servicesFor } from "./services.js";
import { connectionOf, type Settings, secretsOf } from "./settings.js";
import { openStore } from "./stores.js";

/** Within Docker's ten seconds. A post that is cut off is finished at the next start. */
const GRACE_MS = 7000;
const SWEEP_OVERDUE = 5 * MINUTE;
const HEAP_FLAGS = [
  // Left alone, V8 lets garbage pile up to four times the live heap wherever the machine has the memory.
  "--heap-growing-percent=100",
  // It takes the leagues being read for long-lived, and puts them where they are dearest to collect.
  "--no-allocation-site-pretenuring",
  // On a host with one or two cores, a collection spends longer waiting for its helper threads than they save.
  "--no-parallel-scavenge",
];

export async function serve(settings: Settings, token: string): Promise<void> {
  const connection = connectionOf(settings, token);
  if (await wasJustRefused(settings.DATA_DIR, connection)) throw new BadToken();
  for (const flag of HEAP_FLAGS) setFlagsFromString(flag);
  const log = newLog(settings.LOG_LEVEL, secretsOf(settings));
  const transport = new Transport(connection, log);
  const clock = transport.clock.now;
  const metrics = new Metrics();
  let end: (failure?: Failure) => void = () => undefined;
  const ended = new Promise<Failure | undefined>((resolve) => {
    end = resolve;
  });
  for (const signal of ["SIGTERM", "SIGINT"]) process.on(signal, () => end());
  process.on("unhandledRejection", (error) => log.error({ err: error }, "Unhandled rejection"));

  const store = await openStore(settings, log, () => metrics.leagueReads.inc());
  const { PUBLIC_URL: publicUrl, WEB_HOST: host, WEB_PORT: port } = settings;
  const pages = publicUrl ? new PageServer({ host, port, publicUrl }, sourceOf(store, clock), log) : undefined;
  const bot = new Bot({
    transport,
    ...servicesFor(settings, { store, log, pages, clock }),
    onAnswered: (kind, outcome, seconds) => metrics.interactions.observe({ kind, outcome }, seconds),
    onPosted: (kind) => metrics.countPost(kind),
    onFailure: (reason) => metrics.postFailures.inc({ reason }),
    onFatal: end,
  });

  let lastSweep = performance.now();
  const sweep = async (): Promise<void> => {
    await bot.sweep();
    lastSweep = performance.now();
    metrics.sweeps.inc();
  };

  let stopTimer: (() => void) | undefined;
  const comeUp = async (): Promise<void> => {
    const checks = {
      isConnected: () => bot.isConnected,
      findHealth: () => findHealth({ settings, bot, transport, store }, performance.now() - lastSweep < SWEEP_OVERDUE),
    };
    if (settings.HEALTH_PORT)
      await serveHealth(settings.HEALTH_HOST, settings.HEALTH_PORT, checks, metrics.withProcessMetrics());
    // Before the login, so that pages are there while Discord is not.
    await pages?.start();
    const loggedIn = await bot.start();
    const { client, servers } = loggedIn;
    stopTimer = everyMinute(sweep, () => bot.afterClockJump(), log);
    log.info({ user: client.user.username, servers: servers.ids.length }, "Ready");
    if (settings.SHARD_IDS?.includes(0) ?? true)
      await registerCommands(loggedIn, catalogue, settings.DISCORD_GUILD_ID, log);
    else if (!settings.DISCORD_GUILD_ID) await removeServerCommands(loggedIn, log);
    console.log(`Matchday is running. Invite it to a server: ${inviteLink(client.application.id)}`);
  };
  comeUp().catch(end);

  const failure = await ended;
  stopTimer?.();
  await Promise.race([
    bot.stop().catch((error) => log.warn({ err: error }, "Could not close the gateway")),
    sleep(GRACE_MS),
  ]);
  await pages?.close();
  await store.close();
  // With PostgreSQL, the folder may be read-only.
  if (failure instanceof BadToken) await noteRefusal(settings.DATA_DIR, connection).catch(() => undefined);
  if (!failure) log.info({}, "Stopped");
  // A request that Discord never answered would otherwise keep the process alive.
  process.exit(failure ? await report(failure) : 0);
}

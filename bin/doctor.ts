// Looks, and changes nothing, so it is safe beside a running bot.

import { existsSync } from "node:fs";
import { Failure } from "../src/base/failure.js";
import type { Log } from "../src/base/log.js";
import { newClient } from "../src/discord/client.js";
import { DiscordPoster } from "../src/discord/discord-poster.js";
import { logIn } from "../src/discord/login.js";
import { inviteLink } from "../src/discord/registration.js";
import { RequestPacer } from "../src/discord/request-pacer.js";
import { ServerCache } from "../src/discord/server-cache.js";
import type { League } from "../src/league/model/league.js";
import { KEPT_AFTER_REMOVAL } from "../src/league/posting/due.js";
import { newLog } from "../src/monitoring/logger.js";
import { type Finding, keyText } from "../src/store/store.js";
import { faultReason } from "../src/views/overview.js";
import { textIn } from "../src/views/text/index.js";
import { EXIT } from "./exit.js";
import { connectionOf, readSettings, type Settings } from "./settings.js";
import { storeAt, storeFailure } from "./stores.js";

type Posting = Pick<League, "guildId" | "channelId"> & { label: string };

function say(verdict: "ok" | "note" | "FAIL", sentence: string): void {
  console.log(`${verdict.padEnd(5)}${sentence}`);
  if (verdict === "FAIL") process.exitCode = EXIT.failure;
}

const labelOf = ({ league, ...key }: Finding): string =>
  `League ${league ? `“${league.name}” (${keyText(key)})` : keyText(key)}`;

function examine(finding: Finding): void {
  const { league, trouble, setAsideAt } = finding;
  const label = labelOf(finding);
  if (setAsideAt) say("note", `${label}: a damaged document was set aside in ${setAsideAt}.`);
  if (trouble?.kind === "newer")
    say("FAIL", `${label} is from a newer version and is left untouched: ${trouble.detail}. Update Matchday.`);
  if (trouble?.kind === "unreadable") say("FAIL", `${label} cannot be read: ${trouble.detail}.`);
  if (trouble?.kind === "damaged") {
    say(
      "FAIL",
      `${label} is damaged: ${trouble.detail}. The bot will set it aside${league ? " and fall back to its previous copy" : "; it has no good previous copy"}.`,
    );
  }
  if (league?.delivery.failure)
    say("note", `${label}: its last post failed: ${faultReason(league.delivery.failure, textIn("en"))}`);
  if (league?.delivery.outgoing) say("note", `${label}: a post is under way, and the bot will finish it.`);
  if (league?.removedAt !== undefined) {
    say(
      "note",
      `${label}: the bot was removed from its server, so it is deleted on ${new Date(league.removedAt + KEPT_AFTER_REMOVAL).toISOString().slice(0, 10)}.`,
    );
  }
}

async function checkData(settings: Settings, log: Log): Promise<Posting[]> {
  const store = await storeAt(settings, log);
  const postings: Posting[] = [];
  try {
    if (settings.DATABASE_URL || existsSync(settings.DATA_DIR)) await store.ping();
    for await (const finding of store.inspect()) {
      examine(finding);
      if (finding.league)
        postings.push({ guildId: finding.guildId, channelId: finding.league.channelId, label: labelOf(finding) });
    }
    say("ok", `Readable leagues in ${settings.DATABASE_URL ? "PostgreSQL" : settings.DATA_DIR}: ${postings.length}.`);
  } catch (error) {
    say("FAIL", storeFailure(settings, error).message);
  }
  await store.close();
  return postings;
}

async function checkDiscord(settings: Settings, token: string, postings: Posting[], log: Log): Promise<void> {
  const connection = connectionOf(settings, token);
  const pacer = new RequestPacer();
  const client = newClient(connection, pacer, log);
  const servers = new ServerCache(client, log);
  try {
    const { user, application } = await logIn(client, token);
    say(
      "ok",
      `The token works: ${user.username} is in ${servers.size} server(s). Invite link: ${inviteLink(application.id)}`,
    );
    const poster = new DiscordPoster(servers, connection, pacer);
    let working = 0;
    for (const { guildId, channelId, label } of postings) {
      const presence = poster.presenceIn(guildId);
      const fault = presence === "present" ? await poster.faultIn(guildId, channelId, true) : undefined;
      if (presence === "absent") say("note", `${label}: the bot is not in its server.`);
      if (fault) say("FAIL", `${label} cannot post in channel ${channelId}: ${faultReason(fault, textIn("en"))}`);
      else if (presence === "present") working++;
    }
    say("ok", `Leagues that can post in their channel: ${working}.`);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    say("FAIL", error.message);
  } finally {
    await client.destroy();
  }
}

export async function doctor(): Promise<void> {
  const settings = readSettings();
  const log = newLog("silent", []);
  say("ok", "The settings are valid.");
  const postings = await checkData(settings, log);
  if (settings.DISCORD_TOKEN) await checkDiscord(settings, settings.DISCORD_TOKEN, postings, log);
  else say("note", "No DISCORD_TOKEN is set, so the token and the channels were not checked.");
}

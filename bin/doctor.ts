// `matchday doctor` changes nothing, so it is safe beside a running bot.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { Failure } from "../src/base/failure.js";
import type { Log } from "../src/base/log.js";
import { newClient } from "../src/discord/client.js";
import { DiscordPoster } from "../src/discord/discord-poster.js";
import { logIn } from "../src/discord/login.js";
import { inviteLink } from "../src/discord/registration.js";
import { ServerCache } from "../src/discord/server-cache.js";
import { Transport } from "../src/discord/transport.js";
import type { League } from "../src/league/model/league.js";
import { KEPT_AFTER_REMOVAL } from "../src/league/posting/due.js";
import { newLog } from "../src/monitoring/logger.js";
import { type Finding, keyText } from "../src/store/store.js";
import { faultReason, threadFaultText } from "../src/views/chat/hindrances.js";
import { textIn } from "../src/views/text/index.js";
import { EXIT } from "./exit.js";
import { findStrangersFiles, serviceHint } from "./service-folder.js";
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
  const { league, trouble, setAsideAt, isReencoded } = finding;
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
  if (trouble?.kind === "missing") {
    const outlook = league
      ? "The bot will fall back to its previous copy, which lacks the last change. To delete the league, use /league delete"
      : "Its previous copy is of no use, so put the file back from a backup";
    say("FAIL", `${label}: ${trouble.detail}. ${outlook}.`);
  }
  if (isReencoded) {
    say(
      "FAIL",
      `${label} was saved as Windows-1252 or UTF-16. The bot reads it, but Windows-1252 turns emoji and other scripts into “?”. Check its names, and save it as UTF-8.`,
    );
  }
  const { failure, threadFault, outgoing, outgoingThread } = league?.delivery ?? {};
  if (failure && league?.removedAt === undefined)
    say("FAIL", `${label}: its last post failed: ${faultReason(failure, textIn("en"))}`);
  if (threadFault && league?.posting.threads) say("note", `${label}: ${threadFaultText(threadFault, textIn("en"))}`);
  if (outgoing || outgoingThread) say("note", `${label}: a post is under way, and the bot will finish it.`);
  if (league?.removedAt !== undefined) {
    say(
      "note",
      `${label}: the bot was removed from its server, so it is deleted on ${new Date(league.removedAt + KEPT_AFTER_REMOVAL).toISOString().slice(0, 10)}.`,
    );
  }
}

function checkFolder(folder: string): void {
  const hint = serviceHint(folder);
  if (hint) say("FAIL", hint);
  const [first, ...others] = findStrangersFiles(folder);
  if (first) {
    say(
      "FAIL",
      `${first}${others.length ? ` and ${others.length} more` : ""}: the owner of the data folder cannot use this, so neither can the bot. ` +
        `Run: sudo chown -R --reference=${resolve(folder)}/ ${resolve(folder)}/`,
    );
  }
}

async function checkData(settings: Settings, log: Log): Promise<Posting[]> {
  const store = await storeAt(settings, log);
  const postings: Posting[] = [];
  try {
    for await (const finding of store.inspect()) {
      examine(finding);
      if (finding.league)
        postings.push({ guildId: finding.guildId, channelId: finding.league.channelId, label: labelOf(finding) });
    }
    const place = settings.DATABASE_URL ? "PostgreSQL" : resolve(settings.DATA_DIR);
    say("ok", `Readable leagues in ${place}: ${postings.length}.`);
    if (!settings.DATABASE_URL) checkFolder(settings.DATA_DIR);
    // This comes after the leagues were read, so that it tests for room for the largest of them.
    if (settings.DATABASE_URL || existsSync(settings.DATA_DIR)) await store.ping();
  } catch (error) {
    say("FAIL", storeFailure(settings, error).message);
  }
  await store.close();
  return postings;
}

async function checkDiscord(settings: Settings, token: string, postings: Posting[], log: Log): Promise<void> {
  const transport = new Transport(connectionOf(settings, token), log);
  const client = newClient(transport, log);
  const servers = new ServerCache(client, log);
  try {
    const { user, application } = await logIn(client, transport);
    say(
      "ok",
      `The token works: ${user.username} is in ${servers.ids.length} server(s). Invite link: ${inviteLink(application.id)}`,
    );
    if (transport.clock.description) say("FAIL", transport.clock.description);
    const poster = new DiscordPoster(servers, transport);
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

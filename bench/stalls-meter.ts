// The built bot on the loopback stand-in, and how long each thing that is done to it keeps it from answering.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { catalogue } from "../commands/index.js";
import { range } from "../src/base/lists.js";
import { BotProcess, freePort } from "../test/support/built-program.js";
import { StandIn } from "../test/support/stand-in/stand-in.js";
import { until } from "../test/support/until.js";
import { printHeadings } from "./print.js";

/** More than a store keeps in memory, so that each command has to read the large league. */
const OTHER_LEAGUES = 4;

export const discord = await new StandIn().start();
discord.answerLimitMs = Number.POSITIVE_INFINITY;
export const guild = discord.world.addGuild();
const stranger = discord.user(discord.world.addGuild(), "Stranger", true);
export const folder = mkdtempSync(join(tmpdir(), "matchday-stalls-"));
const [port, webPort] = [await freePort(), await freePort()];
const settings = {
  DATA_DIR: folder,
  HEALTH_PORT: port,
  PUBLIC_URL: `http://127.0.0.1:${webPort}`,
  WEB_PORT: webPort,
};
export let bot;

const printRow = printHeadings(["Command".padStart(43), "Longest stall", "  Answer", "Outcome"]);
const stalls = [];
const used = new Set();

export async function startBot(time) {
  bot = await new BotProcess(discord, settings, time).started();
}

export async function createOtherLeagues() {
  for (const number of range(1, OTHER_LEAGUES))
    await stranger.run("/league create", { name: `Other ${number}`, teams: "A, B", start: "2035-01-01" });
}

/** Since it was last asked. */
async function longestStall() {
  const metrics = await (await fetch(`http://127.0.0.1:${port}/metrics`)).text();
  return 1000 * Number(/^nodejs_eventloop_lag_max_seconds (\S+)/m.exec(metrics)[1]);
}

/** The stall includes the posts that follow. */
export async function measure(label, act) {
  for (const number of range(1, OTHER_LEAGUES)) await stranger.run("/next", { league: `Other ${number}` });
  await longestStall();
  await sleep(30);
  const reply = await act();
  let stall = 0;
  for (let seen = -1, latest = Infinity; seen !== discord.requests.length || latest > 30; ) {
    seen = discord.requests.length;
    await sleep(150);
    latest = await longestStall();
    stall = Math.max(stall, latest);
  }
  stalls.push({ label, stall });
  const outcome = reply?.text?.startsWith("❌") ? reply.text.slice(0, 60) : "";
  printRow([label, `${Math.round(stall)} ms`, reply?.took ? `${Math.round(reply.took)} ms` : "", outcome]);
  return reply;
}

export function run(member, path, values = {}) {
  used.add(path.slice(1));
  const label = [path, ...Object.keys(values).filter((option) => option !== "league")].join(" ").slice(0, 43);
  return measure(label, () => member.run(path, values));
}

export async function runAndPress(member, path, values, label) {
  const reply = await run(member, path, values);
  if (reply.buttons?.some((button) => button.label.startsWith(label)))
    await measure(`${path}, ${label}`, () => member.press(reply, label));
}

/** Moves the clock on, and waits for a new post with these words. */
export async function awaitPost(time, words) {
  const known = discord.posts(guild.general).length;
  bot.setClock(time);
  await until(
    () =>
      discord
        .posts(guild.general)
        .slice(known)
        .some(({ text }) => text.includes(words)),
    90,
  );
}

/** Fails if a command was left out. */
export function printLongestStalls() {
  const unused = catalogue.commands.filter(({ name }) => !used.has(name));
  if (unused.length) throw new Error(`Not measured: ${unused.map(({ name }) => name).join(", ")}`);
  stalls.sort((one, other) => other.stall - one.stall);
  const worst = stalls.slice(0, 3).map(({ label, stall }) => `${Math.round(stall)} ms (${label})`);
  console.log(`Longest stalls of ${stalls.length}: ${worst.join(", ")}`);
}

export async function stopAll() {
  await bot?.stop();
  discord.stop();
  rmSync(folder, { recursive: true, force: true });
}

// The built bot under load, against the loopback stand-in. docs/performance.md has the method. Linux only.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { MINUTE } from "../src/base/time.js";
import { BotProcess, freePort } from "../test/support/built-program.js";
import { StandIn } from "../test/support/stand-in/stand-in.js";
import { until } from "../test/support/until.js";
import { storeLeagues } from "./load-leagues.js";

const PER_SECOND = 100;
const WARM_UP_SECONDS = 5;
const LOAD_SECONDS = 30;
const DUE_TOGETHER = 1000;

const COMMANDS = {
  "/next": (player) => player.run("/next"),
  "/report": (player) => player.run("/report", { score: "2-1" }),
  autocomplete: (player) => player.run("/report", { match: "team" }, "match"),
};

const percentile = (values, share) =>
  values.toSorted((one, other) => one - other)[Math.ceil(values.length * share) - 1];
const seconds = (since) => `${((performance.now() - since) / 1000).toFixed(1)} s`;
const latency = (times) =>
  `p50 ${percentile(times, 0.5).toFixed(1)}, p99 ${percentile(times, 0.99).toFixed(1)}, max ${Math.max(...times).toFixed(0)} ms`;

let turns = 0;

/** Sends at a fixed rate whether or not answers come, each command to another league, so that the cache cannot help. */
async function drive(places, names, goOn) {
  const times = Object.fromEntries(names.map((name) => [name, []]));
  const answers = [];
  const started = performance.now();
  for (let sent = 0; goOn(sent); sent++) {
    await sleep(Math.max(0, started + (sent * 1000) / PER_SECOND - performance.now()));
    const turn = turns++;
    const { players } = places[(turn * 7919) % places.length];
    const name = names[sent % names.length];
    const answered = COMMANDS[name](players[Math.floor(turn / places.length) % players.length]).then(
      ({ took, text, choices }) => {
        if (text?.includes("❌") || choices?.length === 0) throw new Error(`${name} failed: ${text}`);
        times[name].push(took);
      },
    );
    answers.push(answered);
  }
  await Promise.all(answers);
  return times;
}

async function measureAt(count) {
  const discord = await new StandIn().start();
  discord.requestsPerSecond = 50;
  const folder = mkdtempSync(join(tmpdir(), "matchday-load-"));
  const { places, evening, nextDue } = storeLeagues(discord, folder, count, DUE_TOGETHER);
  // Or the system would still be flushing these files during the measurement.
  execFileSync("sync");
  const port = await freePort();
  const metric = async (name) =>
    Number(
      new RegExp(`^matchday_${name}\\S* (\\d+)`, "m").exec(
        await (await fetch(`http://127.0.0.1:${port}/metrics`)).text(),
      )?.[1] ?? 0,
    );
  const figures = {};

  // The first start only registers the commands, which Discord remembers.
  await (await new BotProcess(discord, { DATA_DIR: folder }, evening).started()).stop();
  let since = performance.now();
  const bot = new BotProcess(discord, { DATA_DIR: folder, HEALTH_PORT: port }, evening);
  try {
    await until(() => [...discord.gateway.sessions.values()].some(({ socket }) => socket.readyState === socket.OPEN));
    await places.at(-1).players[0].run("/next");
    figures["start to first answer"] = seconds(since);
    await until(async () => sleep(200).then(() => metric("sweeps_total")), 120);
    figures["start to all leagues indexed"] = seconds(since);

    const [reads, sweeps] = [await metric("league_reads_total"), await metric("sweeps_total")];
    bot.setClock(evening + MINUTE);
    await until(async () => (await metric("sweeps_total")) > sweeps);
    figures["leagues read in an idle minute"] = (await metric("league_reads_total")) - reads;

    const driveFor = (duration) => drive(places, Object.keys(COMMANDS), (sent) => sent < PER_SECOND * duration);
    figures[`all three, first ${WARM_UP_SECONDS} s`] = latency(Object.values(await driveFor(WARM_UP_SECONDS)).flat());
    const times = await driveFor(LOAD_SECONDS);
    for (const [name, values] of Object.entries(times)) figures[name] = latency(values);
    await sleep(2000);

    const posted = () =>
      places
        .slice(0, DUE_TOGETHER)
        .every(({ channel }) => channel.messages.some(({ content }) => content.includes("Round 19 of 34")));
    let allPosted = false;
    since = performance.now();
    bot.setClock(nextDue);
    const meanwhile = drive(places, ["/next"], () => !allPosted);
    allPosted = await until(() => sleep(50).then(posted), 120);
    figures[`${DUE_TOGETHER} rounds due at once`] = `${seconds(since)}, ${discord.rateLimited} answers of 429`;
    figures["/next meanwhile"] = latency((await meanwhile)["/next"]);
    figures["peak memory"] =
      `${Math.round(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${bot.child.pid}/status`, "utf8"))[1] / 1024)} MB`;
    if (discord.violations.length) throw new Error(discord.violations[0]);
  } finally {
    await bot.stop();
    discord.stop();
    rmSync(folder, { recursive: true });
  }
  return figures;
}

for (const count of process.argv[2] ? [Number(process.argv[2])] : [1000, 10_000]) {
  console.log(`${count} leagues`);
  console.table(await measureAt(count));
}

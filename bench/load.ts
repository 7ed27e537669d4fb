// The built bot under load, against the loopback stand-in. docs/performance.md has the method. Linux only.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { range } from "../src/base/lists.js";
import { DAY, MINUTE } from "../src/base/time.js";
import { BotProcess, freePort } from "../test/support/built-program.js";
import { StandIn } from "../test/support/stand-in/stand-in.js";
import { until } from "../test/support/until.js";
import { databaseFrom, hasDatabaseServer } from "./load-database.js";
import { storeLeagues } from "./load-leagues.js";

const { values: options } = parseArgs({
  options: {
    leagues: { type: "string", default: "10000" },
    seconds: { type: "string", default: "20" },
    runs: { type: "string", default: "3" },
    rate: { type: "string", default: "100" },
    store: { type: "string", multiple: true, default: ["files", "postgres"] },
  },
});
const STORES = { files: "Files", postgres: "PostgreSQL" };
const LEAGUES = Number(options.leagues);
const LOAD_SECONDS = Number(options.seconds);
const PER_SECOND = Number(options.rate);
const RUNS = Number(options.runs);
const WARM_UP_SECONDS = 5;
/** A command that is not answered within Discord's three seconds never is, and counts as infinitely slow. */
const PATIENCE_MS = 5000;
const DUE_TOGETHER = Math.min(1000, LEAGUES);

const COMMANDS = {
  "`/next`": (player) => player.run("/next"),
  "`/report`": (player) => player.run("/report", { score: "2-1" }),
  Autocomplete: (player) => player.run("/report", { match: "team" }, "match"),
};

const percentile = (values, share) =>
  values.toSorted((one, other) => one - other)[Math.ceil(values.length * share) - 1];
const seconds = (since) => [{ value: (performance.now() - since) / 1000, digits: 1, unit: " s" }];
const count = (value, unit = "") => [{ value, digits: 0, unit }];
const latency = (times) => [
  { value: percentile(times, 0.5), digits: 1, unit: "" },
  ...count(percentile(times, 0.99), " ms"),
];

/** Each run gives a row the same numbers. They are shown as their ranges. */
function describe(runs) {
  const describeOne = ({ digits, unit }, index) => {
    const values = runs.map((figure) => figure[index].value);
    return (
      [...new Set([Math.min(...values), Math.max(...values)].map((value) => value.toFixed(digits)))].join("–") + unit
    );
  };
  return runs[0].map(describeOne).join(", ");
}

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
    const place = times[name].push(Number.POSITIVE_INFINITY) - 1;
    const answered = COMMANDS[name](players[Math.floor(turn / places.length) % players.length]).then(
      ({ took, text, choices }) => {
        if (text?.includes("❌") || choices?.length === 0) throw new Error(`${name} failed: ${text}`);
        times[name][place] = took;
      },
    );
    answers.push(answered);
  }
  await Promise.race([Promise.all(answers), sleep(PATIENCE_MS, undefined, { ref: false })]);
  return times;
}

async function metric({ port }, name) {
  const text = await fetch(`http://127.0.0.1:${port}/metrics`).then(
    (response) => response.text(),
    () => "",
  );
  return Number(new RegExp(`^matchday_${name}\\S* (\\d+)`, "m").exec(text)?.[1] ?? 0);
}

const swept = (run, before = 0) =>
  until(() => sleep(200).then(async () => (await metric(run, "sweeps_total")) > before), 300);

async function measureStart(run) {
  const { discord, places, evening, start, note } = run;
  // This start also registers the commands, which Discord remembers.
  let since = await start(evening);
  await swept(run);
  note("First start after an update, until every summary is made", seconds(since));
  await run.bot.started();

  since = await start(evening);
  await until(() => [...discord.gateway.sessions.values()].some(({ socket }) => socket.readyState === socket.OPEN));
  await places.at(-1).players[0].run("/next");
  note("Start until a command is answered", seconds(since));
  await swept(run);

  const [reads, sweeps] = [await metric(run, "league_reads_total"), await metric(run, "sweeps_total")];
  run.bot.setClock(evening + MINUTE);
  await swept(run, sweeps);
  note("Leagues read in a minute with nothing due", count((await metric(run, "league_reads_total")) - reads));
}

async function measureCommands({ places, note }) {
  const driveFor = (duration) => drive(places, Object.keys(COMMANDS), (sent) => sent < PER_SECOND * duration);
  const first = Object.values(await driveFor(WARM_UP_SECONDS)).flat();
  const later = await driveFor(LOAD_SECONDS);
  for (const [name, times] of Object.entries(later)) note(`${name}, median and p99`, latency(times));
  note(`All three, in the first ${WARM_UP_SECONDS} s of load`, latency(first));
  note("Slowest answer, from the first on", count(Math.max(...first, ...Object.values(later).flat()), " ms"));
  // The last reports are still editing their announcements.
  await sleep(2000);
}

async function measureBurst({ discord, bot, places, nextDue, note }) {
  const posted = () =>
    places
      .slice(0, DUE_TOGETHER)
      .every(({ channel }) => channel.messages.some(({ content }) => content.includes("Round 19 of 34")));
  let over = false;
  const [since, refused] = [performance.now(), discord.rateLimited];
  bot.setClock(nextDue);
  const meanwhile = drive(places, ["`/next`"], () => !over);
  await until(() => sleep(50).then(posted), 120).finally(() => {
    over = true;
  });
  note(`${DUE_TOGETHER.toLocaleString("en")} rounds due at once, all posted`, seconds(since));
  note("Answers of 429 meanwhile", count(discord.rateLimited - refused));
  note("`/next` meanwhile, median and p99", latency((await meanwhile)["`/next`"]));
  const peak = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${bot.child.pid}/status`, "utf8"))[1];
  note("Peak resident memory", count(peak / 1024, " MB"));
}

/** The kill comes first, while the index still lacks the last posts. */
async function measureRestarts({ discord, nextDue, start, note }) {
  const cases = { SIGKILL: "Start after `kill -9` until a due post goes out", SIGTERM: "The same after a clean stop" };
  for (const [index, [signal, label]] of Object.entries(cases).entries()) {
    // A week later each time, so that something is due even if the last bot had posted everything.
    const since = await start(nextDue + (index + 1) * 7 * DAY, signal);
    discord.requests.length = 0;
    await until(() => discord.requests.some((route) => route.startsWith("POST /channels/")), 120);
    note(label, seconds(since));
  }
}

async function measure(store, note) {
  const discord = await new StandIn().start();
  discord.requestsPerSecond = 50;
  const folder = mkdtempSync(join(tmpdir(), "matchday-load-"));
  const removeFolder = () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  process.once("exit", removeFolder);
  const run = { discord, note, port: await freePort() };
  let database;
  /** Ends the bot that runs, and gives the moment at which the next one began. */
  run.start = async (now, signal) => {
    await run.bot?.stop(signal);
    const since = performance.now();
    run.bot = new BotProcess(discord, { DATA_DIR: folder, DATABASE_URL: database?.url, HEALTH_PORT: run.port }, now);
    return since;
  };
  try {
    Object.assign(run, await storeLeagues(discord, folder, LEAGUES, DUE_TOGETHER));
    if (store === "postgres") database = await databaseFrom(folder);
    // Or the system would still be flushing the leagues during the measurement.
    execFileSync("sync");
    for (const part of [measureStart, measureCommands, measureBurst, measureRestarts]) await part(run);
    if (discord.violations.length) throw new Error(discord.violations[0]);
  } catch (error) {
    console.error(`The bot's last words:\n${run.bot?.output.slice(-2000)}`);
    throw error;
  } finally {
    await run.bot?.stop("SIGKILL");
    discord.stop();
    await database?.drop();
    removeFolder();
  }
}

if (
  !options.store.every((store) => store in STORES) ||
  !(LEAGUES > 0 && LOAD_SECONDS > 0 && PER_SECOND > 0 && RUNS > 0)
) {
  console.error("Give --store as files or postgres, and --leagues, --seconds, --rate and --runs as numbers above 0.");
  process.exit(2);
}
const stores = options.store.filter((store) => store === "files" || hasDatabaseServer);
if (stores.length < options.store.length) console.error("Skipped PostgreSQL: install it, or set TEST_DATABASE_URL.");

// An interrupted run still removes its files and stops its database.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

const rows = new Map();
for (const store of range(1, RUNS).flatMap(() => stores)) {
  await measure(store, (label, figure) => {
    console.error(`${STORES[store]}: ${label}: ${describe([figure])}`);
    const row = rows.get(label) ?? { files: [], postgres: [] };
    row[store].push(figure);
    rows.set(label, row);
  });
}
const heading = [`${LEAGUES.toLocaleString("en")} leagues`, ...stores.map((store) => STORES[store])];
const body = [...rows].map(([label, row]) => [label, ...stores.map((store) => describe(row[store]))]);
for (const cells of [heading, heading.map(() => "---"), ...body]) console.log(`| ${cells.join(" | ")} |`);

// The pages' server as the bot runs it, with its readers in a process of their own.
import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { newLog } from "../dist/src/monitoring/logger.js";
import { FileStore } from "../dist/src/store/file-store.js";
import { newPageKey } from "../dist/src/web/address.js";
import { PageServer } from "../dist/src/web/page-server.js";
import { sourceOf } from "../dist/src/web/source.js";
import { verdictOf } from "../src/standings/verdict.js";
import { leagueOf, NOW } from "../test/support/leagues.js";

const SECONDS = Number(process.env.SECONDS_PER_CASE ?? 10);
const TARGET_P99_MS = 20;

const folder = mkdtempSync(join(tmpdir(), "matchday-bench-"));
const log = newLog("warn", []);
const store = await new FileStore(folder, log).open(() => undefined);
const server = new PageServer(
  { host: "127.0.0.1", port: 0 },
  sourceOf(store, () => NOW),
  log,
);
const readers = fork(new URL("page-readers.ts", import.meta.url));

async function publishHalfPlayed(teams) {
  const league = leagueOf({ teams, legs: 2, name: `${teams} teams` });
  const games = league.games.map((game) =>
    game.round < teams
      ? { ...game, result: { state: "decided", entry: 0, verdict: verdictOf([game.id % 4, game.id % 3]) } }
      : game,
  );
  const pageKey = newPageKey();
  await store.create({ ...league, games, pageKey });
  return server.addressOf(pageKey);
}

async function ask(job) {
  readers.send(job);
  return (await once(readers, "message"))[0];
}

async function measure(name, job) {
  const stalls = monitorEventLoopDelay({ resolution: 1 });
  stalls.enable();
  const before = process.cpuUsage();
  const { perSecond, failed, median, p99, kilobytes } = await ask({ ...job, seconds: SECONDS });
  stalls.disable();
  const { user, system } = process.cpuUsage(before);
  const figures = {
    "requests/s": perSecond,
    failed,
    "median ms": median,
    "p99 ms": p99,
    "kB each": kilobytes,
    "CPU s": (user + system) / 1e6,
    "bot's thread: p99 stall ms": stalls.percentile(99) / 1e6,
    "longest ms": stalls.max / 1e6,
  };
  const rounded = Object.entries(figures).map(([heading, value]) => [heading, Number(value.toFixed(1))]);
  if (failed || (job.rate && p99 > TARGET_P99_MS)) process.exitCode = 1;
  return [name, Object.fromEntries(rounded)];
}

try {
  await once(readers, "message");
  const [usual, large] = [await publishHalfPlayed(18), await publishHalfPlayed(128)];
  const gzip = { "Accept-Encoding": "gzip" };
  await ask({ address: usual, rate: 1000, headers: gzip, seconds: 2 });
  const etag = (await fetch(usual)).headers.get("ETag");
  const rows = [
    await measure("18 teams", { address: usual, rate: 1000, headers: gzip }),
    await measure("18 teams, If-None-Match", { address: usual, rate: 1000, headers: { "If-None-Match": etag } }),
    await measure("18 teams, uncompressed", { address: usual, rate: 1000 }),
    await measure("128 teams, flood", { address: large, headers: gzip }),
  ];
  console.table(Object.fromEntries(rows));
  console.log(`Target at 1,000 requests a second: p99 under ${TARGET_P99_MS} ms.`);
} finally {
  readers.kill();
  await server.close();
  await store.close();
  rmSync(folder, { recursive: true, force: true });
}

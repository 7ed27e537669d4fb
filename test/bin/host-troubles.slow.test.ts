// What goes wrong with the host itself, as the built bot, `/healthz` and `doctor` tell it.
import { chownSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { serviceHint } from "../../bin/service-folder.js";
import { DAY, HOUR, MINUTE } from "../../src/base/time.js";
import { freePort, UNRELIABLE_HOST } from "../support/built-program.js";
import { DATABASE_SERVER, scratchDatabase, sql } from "../support/database.js";
import { openHost } from "../support/hosting.js";
import { until } from "../support/until.js";

const NOW = Date.parse("2027-01-04T09:00Z");
const DUE = Date.parse("2027-01-05T13:30Z");
const CUP = { name: "Cup", teams: "Köln, Malmö, C, D", days: "tue", time: "19:30", timezone: "UTC" };

async function openRunningHost(env = {}) {
  const host = await openHost(env);
  const port = await freePort();
  const start = (now = NOW) => host.start({ HEALTH_PORT: port }, now);
  const bot = await start();
  await host.boss.run("/league create", CUP);
  const health = async () => {
    const response = await fetch(`http://127.0.0.1:${port}/healthz`);
    return { status: response.status, ...(await response.json()) };
  };
  const headings = () => host.discord.posts(host.guild.general).map(({ text }) => /· (.*)/.exec(text)[1]);
  const doctor = (hostEnv = {}) =>
    host.run(["doctor"], {
      NODE_OPTIONS: `--import ${UNRELIABLE_HOST}`,
      CLOCK_OFFSET: String(host.discord.world.now() - Date.now()),
      ...hostEnv,
    });
  const leagueFile = () => {
    const folder = join(host.folder, "leagues", host.guild.id);
    return join(folder, readdirSync(folder).sort()[0]);
  };
  return { ...host, bot, start, health, headings, doctor, leagueFile };
}

const failing = (phrase) => ({ code: 1, stdout: expect.stringMatching(new RegExp(`^FAIL .*${phrase}`, "m")) });
const naming = (phrase) => expect.arrayContaining([expect.stringContaining(phrase)]);

test.for([
  [429, 23 * 3600, "for another 23 hours"],
  [403, undefined, "for a while"],
])("a ban (%i) is named at the start, by /healthz and by doctor", async ([status, seconds, phrase]) => {
  const host = await openRunningHost();
  host.discord.refusals.banAddress(status, seconds);
  host.bot.setClock(DUE);
  await until(() => host.bot.output.includes(phrase));
  expect(await host.health()).toMatchObject({ status: 503, announcer: false, causes: naming(phrase) });
  expect(await host.doctor()).toMatchObject(failing(`banned this host's address ${phrase}`));

  await host.bot.stop();
  void host.start(DUE).catch(() => undefined);
  await until(() => host.bots.at(-1).output.includes(phrase));
  expect(await host.health()).toMatchObject({ status: 503, causes: [expect.stringContaining(phrase)] });
});

test("while the host's clock is a year ahead, the season runs on Discord's", async () => {
  const host = await openRunningHost();
  host.bot.setHostClock(NOW + 365 * DAY);
  await until(() => host.bot.output.includes("365 days ahead of Discord's"));
  expect(await host.health()).toMatchObject({ status: 200, causes: naming("365 days ahead") });
  expect(await host.doctor({ CLOCK_OFFSET: String(NOW + 365 * DAY - Date.now()) })).toMatchObject(failing("365 days"));
  expect((await host.boss.run("/league show")).text).toContain(`<t:${DUE / 1000}`);
  expect(host.headings()).toEqual([]);

  await host.bot.stop();
  const starting = host.start(DUE + 365 * DAY);
  host.discord.world.setTime(DUE);
  const bot = await starting;
  await until(() => host.headings().length);
  bot.setClock(DUE + 7 * DAY);
  await until(() => host.headings().includes("Round 2 of 3"));
  expect(host.headings().filter((heading) => heading !== "Results missing")).toEqual(["Round 1 of 3", "Round 2 of 3"]);
  expect((await host.health()).causes).toBeUndefined();
});

test("a full disk is named by replies, /league show, /healthz and doctor, and the post follows once there is room", async () => {
  const host = await openRunningHost();
  host.bot.tell({ isFull: true });
  await until(async () => (await host.health()).status === 503);
  host.bot.setClock(DUE);
  await until(() => host.bot.output.includes("Could not post"));
  expect(await host.health()).toMatchObject({ store: false, causes: naming("the disk is full") });
  expect((await host.boss.run("/league pause")).text).toMatch(/^❌ .*the disk is full/);
  expect((await host.boss.run("/league show")).text).toContain("the disk is full");
  expect(await host.doctor({ DISK_IS_FULL: "true" })).toMatchObject(failing("the disk is full"));

  host.bot.tell({ isFull: false });
  host.bot.setClock(DUE + 10 * MINUTE);
  await until(async () => !(await host.health()).causes);
  expect([host.headings(), readdirSync(join(host.folder, "leagues"))]).toEqual([["Round 1 of 3"], [host.guild.id]]);
  expect(host.bot.output.match(/Could not post/g)).toHaveLength(1);
});

describe.skipIf(!DATABASE_SERVER)("in PostgreSQL", () => {
  test("a database that has turned read-only is named, until it takes changes again", async () => {
    const url = await scratchDatabase();
    const host = await openRunningHost({ DATABASE_URL: url });
    const name = new URL(url).pathname.slice(1);
    const setReadOnly = async (value) => {
      await sql(DATABASE_SERVER, `ALTER DATABASE ${name} SET default_transaction_read_only = ${value}`);
      await sql(
        DATABASE_SERVER,
        `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`,
      );
    };
    await setReadOnly(true);
    await until(async () => /read-only/.test((await host.boss.run("/league show")).text));
    expect(await host.health()).toMatchObject({ status: 503, store: false, causes: naming("read-only") });
    expect(await host.doctor()).toMatchObject(failing("read-only"));
    await setReadOnly(false);
    await until(async () => (await host.health()).status === 200);
    expect(await sql(url, "SELECT FROM matchday_damaged")).toEqual([]);
  });
});

test("a channel that refuses is named by /healthz, which stays well, and by doctor", async () => {
  const host = await openRunningHost();
  host.discord.interfere = (route) => (route.startsWith("POST /channels") ? 400 : undefined);
  host.bot.setClock(DUE);
  await until(() => readFileSync(host.leagueFile(), "utf8").includes('"failure"'));
  expect(await host.health()).toMatchObject({ status: 200, causes: naming("1 league(s) cannot post (rejected)") });
  expect(await host.doctor()).toMatchObject(failing("Discord turned the post down"));
});

test("a league whose file is gone is named by doctor, and comes back from its previous copy", async () => {
  const host = await openRunningHost();
  await host.bot.stop();
  rmSync(host.leagueFile());
  expect(await host.doctor()).toMatchObject(failing("“Cup”.*its file is gone"));
  await host.start(NOW + HOUR);
  expect((await host.boss.run("/standings")).text).toContain("Köln");
  await until(() => host.headings().includes("Restored from its previous copy"));
});

test("a league that was saved as Windows-1252 keeps its names, and doctor says so", async () => {
  const host = await openRunningHost();
  // In one step, or the running bot may read half a file and restore its copy.
  const saved = join(host.folder, "saved");
  writeFileSync(saved, readFileSync(host.leagueFile(), "utf8"), "latin1");
  renameSync(saved, host.leagueFile());
  expect(await host.doctor()).toMatchObject(failing("Windows-1252"));
  expect((await host.boss.run("/standings")).text).toMatch(/Köln[^$]*Malmö/);
  await host.boss.run("/league pause");
  expect((await host.doctor()).code).toBe(0);
});

// Only root can give a file away.
test.skipIf(process.getuid?.() !== 0)(
  "doctor, run as root, names files that the bot's own user cannot read",
  async () => {
    const host = await openRunningHost();
    await host.bot.stop();
    const service = 61_234;
    for (const name of ["", ...readdirSync(host.folder, { recursive: true })])
      chownSync(join(host.folder, name), service, service);
    expect((await host.doctor()).code).toBe(0);
    chownSync(host.leagueFile(), 0, 0);
    expect(await host.doctor()).toMatchObject(failing(`${host.leagueFile()}.*sudo chown -R`));
  },
);

test("doctor does not pass ./data where a service keeps its leagues elsewhere, and its advice fits the unit", async () => {
  const { folder } = await openHost();
  expect([serviceHint("./data", join(folder, "absent")), serviceHint(folder, folder)]).toEqual([undefined, undefined]);
  const [command] = /sudo .*/.exec(serviceHint("./data", folder));
  expect(readFileSync("docs/operating.md", "utf8")).toContain(command);
  const unit = readFileSync("deploy/matchday.service", "utf8");
  for (const path of command.match(/\/[\w/.]+/g)) expect(unit).toContain(path);
});

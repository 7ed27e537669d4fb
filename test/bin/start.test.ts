import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { freePort, matchday } from "../support/built-program.js";
import { openHost } from "../support/hosting.js";
import { scratchFolder } from "../support/scratch.js";
import { TOKEN } from "../support/stand-in/stand-in.js";
import { until } from "../support/until.js";

const DUE_AT_ONCE = { name: "Cup", teams: "A, B", start: "tomorrow", announce: "2d" };

test("it registers its commands, prints the invite link, serves health and metrics, and never logs the token", async () => {
  const host = await openHost();
  const port = await freePort();
  const bot = await host.start({ HEALTH_PORT: port, LOG_LEVEL: "debug" });
  expect(bot.output).toContain(
    `client_id=${host.discord.botId}&scope=bot+applications.commands&permissions=274878024704`,
  );
  host.discord.interfere = (route) =>
    route.includes("/channels/") && !bot.output.includes("Could not post") ? 500 : undefined;
  await host.boss.run("/league create", DUE_AT_ONCE);
  await until(() => bot.output.includes('"msg":"Posted"'));

  const get = (path) => fetch(`http://127.0.0.1:${port}${path}`);
  expect(await (await get("/healthz")).json()).toEqual({ ok: true, gateway: true, store: true, announcer: true });
  expect(await (await get("/metrics")).text()).toMatch(
    /matchday_posts_total\{kind="rounds"\} 1[^$]*matchday_post_failures_total\{reason="unreachable"\} 1/,
  );
  expect(await bot.stop()).toBe(0);
  expect(bot.output).not.toContain(TOKEN);
  for (const line of bot.output
    .trim()
    .split("\n")
    .filter((text) => !text.includes("Invite it")))
    expect(JSON.parse(line)).toHaveProperty("level");
});

test("SIGTERM finishes the post under way", async () => {
  const host = await openHost();
  const bot = await host.start();
  host.discord.interfere = (route) =>
    route.includes("/channels/") ? bot.child.kill("SIGTERM") && sleep(500) : undefined;
  await host.boss.run("/league create", DUE_AT_ONCE);
  expect([await bot.exited, bot.output]).toEqual([0, expect.stringContaining('"msg":"Posted"')]);
});

test("a second process on the folder is refused, and a restart after kill -9 needs no clean-up", async () => {
  const host = await openHost();
  const first = await host.start();
  await host.boss.run("/league create", { name: "Cup", teams: "A, B" });
  expect(await host.run(["start"])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^Another Matchday is using .*\n$/),
  });
  await first.stop("SIGKILL");
  await host.start({ DISCORD_GUILD_ID: host.guild.id });
  expect(host.discord.requests).toContain(`PUT /applications/${host.discord.botId}/guilds/${host.guild.id}/commands`);
  expect((await host.boss.run("/league list")).text).toContain("Cup");
});

test.each([
  [{ DISCORD_TOKEN: "wrong" }, "Discord does not accept DISCORD_TOKEN"],
  [{ DISCORD_TOKEN: "two words" }, "DISCORD_TOKEN must be"],
  [{ DEFAULT_TIMEZONE: "Mars" }, "DEFAULT_TIMEZONE must be a time zone"],
  [{ SHARD_IDS: "2", SHARD_COUNT: "2" }, "SHARD_IDS needs a SHARD_COUNT"],
])("%j gets one plain sentence", async (env, sentence) => {
  const { code, stderr } = await (await openHost()).run(["start"], env);
  expect([code, stderr.trim().split("\n")]).toEqual([2, [expect.stringContaining(sentence)]]);
});

test("without a token it says how to get one, and opens the sandbox; .env is read", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, ".env"), "DISCORD_TOKEN=\r\nDEFAULT_TIMEZONE=Tokyo\r\n");
  const { code, stdout, stderr } = await matchday(["start"], { cwd, input: "/league create name:Cup teams:A, B\n" });
  expect([code, stderr, stdout]).toEqual([
    0,
    expect.stringContaining("Reset Token"),
    expect.stringContaining("Asia/Tokyo"),
  ]);
  expect(readdirSync(join(cwd, "data"))).toEqual(["sandbox"]);
});

test("doctor reports damage, newer documents and channels, beside a running bot, and changes nothing", async () => {
  const host = await openHost();
  await host.start();
  for (const name of ["One", "Two", "Three"])
    await host.boss.run("/league create", { name, teams: "A, B", start: "in 20 days" });
  expect(await host.run(["doctor"])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Leagues that can post in their channel: 3"),
  });

  const folder = join(host.folder, "leagues", host.guild.id);
  const [torn, newer] = readdirSync(folder).filter((file) => file.endsWith(".json"));
  writeFileSync(join(folder, torn), "{");
  writeFileSync(join(folder, newer), '{"formatVersion":2}');
  host.discord.deny(host.guild.general, "SendMessages");
  const { code, stdout } = await host.run(["doctor"]);
  for (const finding of [
    "is damaged",
    "fall back to its previous copy",
    "from a newer version",
    "Missing: Send Messages",
  ])
    expect(stdout).toContain(finding);
  expect([code, readdirSync(folder).length]).toEqual([1, 6]);
});

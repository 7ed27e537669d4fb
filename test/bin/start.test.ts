import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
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
    `client_id=${host.discord.botId}&scope=bot+applications.commands&permissions=309237763072`,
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

test.each([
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

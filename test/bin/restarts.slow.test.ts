// Each of these starts the built bot several times, or waits for it to stop.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { openHost } from "../support/hosting.js";

const DUE_AT_ONCE = { name: "Cup", teams: "A, B", start: "tomorrow", announce: "2d" };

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

test("restarts with a refused token get one plain sentence without asking Discord again, and a new token works at once", async () => {
  const host = await openHost();
  for (const _ of ["start", "restart"]) {
    const { code, stderr } = await host.run(["start"], { DISCORD_TOKEN: "wrong" });
    expect([code, stderr]).toEqual([2, expect.stringMatching(/^Discord does not accept DISCORD_TOKEN.*\n$/)]);
  }
  expect(host.discord.requests).toEqual(["GET /gateway/bot"]);
  host.discord.interfere = () => (host.discord.requests.length === 2 ? 503 : undefined);
  expect((await host.start()).output).toMatch(/Cannot reach Discord[^$]*Matchday is running/);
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
  writeFileSync(join(folder, newer), '{"formatVersion":99}');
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

// Several processes on one database.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { DAY } from "../../src/base/time.js";
import { decodeDocument } from "../../src/store/document.js";
import { FileStore } from "../../src/store/file-store.js";
import { DATABASE_SERVER, scratchDatabase, sql } from "../support/database.js";
import { openHost } from "../support/hosting.js";
import { leagueOf, NOW } from "../support/leagues.js";
import { recordingLog, scratchFolder } from "../support/scratch.js";
import { until } from "../support/until.js";

const LEAGUE = { teams: "A, B, C, D", days: "tue", start: "2027-01-05" };
const postsLogged = (...bots) => bots.flatMap(({ output }) => output.match(/"msg":"Posted"/g) ?? []).length;

describe.skipIf(!DATABASE_SERVER)("with PostgreSQL", () => {
  test("two processes that overlap answer once and post once, even if one dies in mid-post", async () => {
    const host = await openHost({ DATABASE_URL: await scratchDatabase() });
    const bots = await Promise.all([host.start({}, NOW), host.start({}, NOW)]);
    for (const number of range(1, 10)) await host.boss.run("/league create", { name: `Cup ${number}`, ...LEAGUE });
    await host.boss.run("/league result deduct", { league: "Cup 1", team: "A", points: 1, reason: "once" });
    expect((await host.boss.run("/history", { league: "Cup 1" })).text.match(/once/g)).toHaveLength(1);

    // With nonces that count for nothing, only the lock can prevent a second post.
    host.discord.nonces.get = () => undefined;
    host.discord.interfere = (route) => (route.includes("/channels/") ? sleep(30) : undefined);
    for (const bot of bots) bot.setClock(NOW + 1.3 * DAY);
    await until(() => postsLogged(...bots) >= 10);

    const [old, fresh] = bots;
    host.discord.interfere = (route) =>
      route.startsWith("POST /channels/") && old.running ? old.stop("SIGKILL").then(() => undefined) : undefined;
    old.setClock(NOW + 8.3 * DAY);
    await old.exited;
    fresh.setClock(NOW + 8.3 * DAY);
    const announced = () =>
      host.discord
        .posts(host.guild.general)
        .map(({ text }) => text.split("\n")[0])
        .filter((heading) => heading.includes("📣"));
    await until(
      async () =>
        (await sql(host.settings.DATABASE_URL, "SELECT id FROM matchday_leagues WHERE due_at <= $1", NOW + 8.3 * DAY))
          .length === 0,
    );
    expect([announced().length, new Set(announced()).size]).toEqual([20, 20]);
  });

  test("each shard's process serves its own servers, and leaves the others alone", async () => {
    const host = await openHost({ DATABASE_URL: await scratchDatabase(), SHARD_COUNT: "2" });
    const guilds = [2n, 3n].map((number) => host.discord.world.addGuild(String(number << 22n)));
    const bots = await Promise.all(["0", "1"].map((SHARD_IDS) => host.start({ SHARD_IDS }, NOW)));
    for (const guild of guilds)
      await host.discord.user(guild, "Boss", true).run("/league create", { name: "Cup", ...LEAGUE });
    for (const [shard, bot] of bots.entries()) {
      bot.setClock(NOW + 1.3 * DAY);
      await until(() => postsLogged(bot));
      expect(guilds.map((guild) => host.discord.posts(guild.general).length)).toEqual([1, shard]);
    }
    expect(bots.map(({ output }) => output.includes("no longer in"))).toEqual([false, false]);
  });

  test("the bot outlives its database connections", async () => {
    const host = await openHost({ DATABASE_URL: await scratchDatabase() });
    const bot = await host.start({}, NOW);
    await host.boss.run("/league create", { name: "Cup", ...LEAGUE });
    const ended = await sql(
      host.settings.DATABASE_URL,
      "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()",
    );
    expect(ended).not.toEqual([]);
    bot.setClock(NOW + 1.3 * DAY);
    expect(await until(() => postsLogged(bot))).toBe(1);
  });

  test("copy takes every league there and back unchanged, and overwrites nothing unasked", async () => {
    const host = await openHost({ DATABASE_URL: await scratchDatabase() });
    const store = await new FileStore(host.folder, recordingLog()).open(expect.unreachable);
    const sample = JSON.parse(readFileSync("test/samples/league-format-1.json", "utf8"));
    const league = await store.create((await decodeDocument(sample, sample)).league);
    await store.create(leagueOf());
    await store.close();
    const back = { DATA_DIR: scratchFolder() };
    const fileIn = (folder) => readFileSync(join(folder, "leagues", league.guildId, `${league.id}.json`), "utf8");

    expect(await host.run(["copy", "--to", "postgres"])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("2 copied"),
    });
    await host.run(["copy", "--to", "files"], back);
    expect(fileIn(back.DATA_DIR)).toBe(fileIn(host.folder));

    await sql(
      host.settings.DATABASE_URL,
      `UPDATE matchday_leagues SET document = document::jsonb || '{"name": "Changed"}' WHERE id = $1`,
      league.id,
    );
    expect(await host.run(["copy", "--to", "files"], back)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("--overwrite"),
    });
    await host.run(["copy", "--to", "files", "--overwrite"], back);
    expect(JSON.parse(fileIn(back.DATA_DIR)).name).toBe("Changed");
  });
});

import { expect, test } from "vitest";
import { catalogue } from "../../commands/index.js";
import { range } from "../../src/base/lists.js";
import { DAY } from "../../src/base/time.js";
import { registerCommands } from "../../src/discord/command-upload.js";
import { pauseBeforeLogin } from "../../src/discord/login.js";
import { openFrontEnd } from "../support/stand-in/front-end.js";
import { until } from "../support/until.js";

const gatewayRequests = (discord) => discord.requests.filter((route) => route === "GET /gateway/bot").length;

test("503 at the start, from the API and then from the gateway, is waited out with one login", async () => {
  const { discord, member } = await openFrontEnd(undefined, (down) => {
    down.interfere = () => (down.requests.length === 1 ? 503 : undefined);
    down.gateway.refusals = 1;
  });
  expect([(await member.run("/try")).text, gatewayRequests(discord), discord.gateway.logins]).toEqual(["Fine", 2, 1]);
});

test.each([1, 3, 16])("a bot of %i shards that crashes at once, all day, never uses up its logins", (shards) => {
  const limit = { total: 1000, remaining: 1000, reset_after: DAY };
  let longestPause = 0;
  while (limit.reset_after > 0) {
    const pause = pauseBeforeLogin({ shards, session_start_limit: limit }) ?? limit.reset_after;
    longestPause = Math.max(longestPause, pause);
    limit.reset_after -= pause + 1000;
    if (limit.reset_after > 0) limit.remaining -= shards;
  }
  expect(limit.remaining).toBeGreaterThanOrEqual(50);
  expect(longestPause).toBeLessThan(shards * 240_000);
});

test("with the day's logins used up, neither a start nor a lost session logs in until they are renewed", async () => {
  let loginsMeanwhile;
  const { discord } = await openFrontEnd(undefined, (spent) => {
    spent.gateway.loginsLeft = 20;
    spent.interfere = () => {
      if (spent.requests.length < 2) return;
      loginsMeanwhile = spent.gateway.logins;
      spent.gateway.loginsLeft = 1000;
    };
  });
  expect([loginsMeanwhile, discord.gateway.logins]).toEqual([0, 1]);

  discord.interfere = () => undefined;
  discord.gateway.loginsLeft = 20;
  discord.gateway.drop(false);
  await until(() => gatewayRequests(discord) === 4);
  expect(discord.gateway.logins).toBe(1);
});

test("commands registered in one server are removed there once they are registered everywhere", async () => {
  const { discord, loggedIn, guild, log } = await openFrontEnd();
  await registerCommands(loggedIn, catalogue, guild.id, log);
  expect(discord.serverCommands.get(guild.id)).not.toEqual([]);
  await registerCommands(loggedIn, catalogue, undefined, log);
  expect(discord.serverCommands.get(guild.id)).toEqual([]);
});

test("a bot in many servers asks none of them, and removes such commands when one is used", async () => {
  const { discord, loggedIn, guild, member, log } = await openFrontEnd(undefined, ({ world }) =>
    range(1, 50).map(() => world.addGuild()),
  );
  await registerCommands(loggedIn, catalogue, guild.id, log);
  await registerCommands(loggedIn, catalogue, undefined, log);
  expect(discord.requests.filter((route) => route.startsWith("GET /applications"))).toEqual([]);
  await member.run("/help");
  await until(() => discord.serverCommands.get(guild.id).length === 0);
});

import { expect, onTestFinished } from "vitest";
import { BotProcess, matchday, settingsFor } from "./built-program.js";
import { scratchFolder } from "./scratch.js";
import { StandIn } from "./stand-in/stand-in.js";

/** A stand-in, a data folder, and the means to run the built program against both. */
export async function openHost(shared = {}) {
  const discord = await new StandIn().start();
  const guild = discord.world.addGuild();
  const folder = scratchFolder();
  const bots = [];
  onTestFinished(async () => {
    await Promise.all(bots.map((bot) => bot.stop("SIGKILL")));
    discord.stop();
    expect(discord.violations).toEqual([]);
  });
  const settings = (env) => ({ DATA_DIR: folder, ...shared, ...env });
  return {
    ...{ discord, guild, folder, bots, settings: shared, boss: discord.user(guild, "Boss", true) },
    start(env, now) {
      bots.push(new BotProcess(discord, settings(env), now));
      return bots.at(-1).started();
    },
    run: (args, env) => matchday(args, { env: settingsFor(discord, settings(env)) }),
  };
}

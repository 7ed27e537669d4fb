import { isDeepStrictEqual } from "node:util";
import { Failure } from "../src/base/failure.js";
import { Refusal } from "../src/base/refusal.js";
import type { League } from "../src/league/model/league.js";
import { newLog } from "../src/monitoring/logger.js";
import { keyText, type LeagueStore } from "../src/store/store.js";
import { EXIT } from "./exit.js";
import { readSettings, secretsOf } from "./settings.js";
import { openStore } from "./stores.js";

/** Returns the reason if the league cannot be copied. */
async function copyOne(league: League, target: LeagueStore, overwrite: boolean): Promise<string | undefined> {
  try {
    const there = await target.get(league);
    if (!there) await target.create(league);
    else if (overwrite) await target.update(league, () => league);
    else if (!isDeepStrictEqual(there, league))
      return "a different state of it is there already; --overwrite replaces it";
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return "a newer Matchday has saved it there";
    throw error;
  }
}

/** The source keeps its leagues, and a second run does no harm. */
export async function copy({
  to,
  overwrite = false,
}: {
  to: "postgres" | "files";
  overwrite?: boolean;
}): Promise<void> {
  const settings = readSettings();
  if (!settings.DATABASE_URL) throw new Failure("Set DATABASE_URL to the database to copy to or from.", EXIT.badInput);
  const log = newLog(settings.LOG_LEVEL, secretsOf(settings));
  const opened: LeagueStore[] = [];
  const tally = { copied: 0, skipped: 0 };
  try {
    for (const place of [{ DATA_DIR: settings.DATA_DIR }, settings]) opened.push(await openStore(place, log));
    const [source, target] = (to === "postgres" ? opened : opened.toReversed()) as [LeagueStore, LeagueStore];
    for await (const { league, trouble, ...key } of source.inspect()) {
      const obstacle = league ? await copyOne(league, target, overwrite) : trouble?.detail;
      if (obstacle) console.error(`Skipped league ${keyText(key)}: ${obstacle}.`);
      if (obstacle || league) tally[obstacle ? "skipped" : "copied"]++;
    }
  } finally {
    await Promise.all(opened.map((store) => store.close()));
  }
  console.log(
    `Leagues now in ${to === "postgres" ? "PostgreSQL" : settings.DATA_DIR}: ${tally.copied} copied, ${tally.skipped} skipped.`,
  );
  if (tally.skipped) process.exitCode = EXIT.failure;
}

// A database for the load benchmark: on the server in TEST_DATABASE_URL, or on a throwaway one.
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { chmodSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { FORMAT_VERSION } from "../src/league/model/league.js";
import { newLog } from "../src/monitoring/logger.js";
import { Database, noRows } from "../src/store/database.js";
import { DATABASE_SERVER, sql } from "../test/support/database.js";

const SCRIPT = fileURLToPath(new URL("../.ci/postgres.sh", import.meta.url));
/** One for each core of the machine that the targets are set for. */
const FILLING_CONNECTIONS = 2;

export const hasDatabaseServer = !!DATABASE_SERVER || existsSync("/usr/lib/postgresql");

let throwawayUrl;

function throwawayServer() {
  const scratch = mkdtempSync(join(tmpdir(), "matchday-load-"));
  chmodSync(scratch, 0o755);
  const run = (commands) =>
    execFileSync("bash", ["-ec", `source "$0"; ${commands}`, SCRIPT], { env: { ...process.env, scratch } }).toString();
  process.once("exit", () => {
    run("stop_postgres");
    rmSync(scratch, { recursive: true });
  });
  return run('start_postgres >/dev/null; printf %s "$TEST_DATABASE_URL"');
}

/** The rows have no summaries yet, so the first start makes them, as it does after an update. */
async function fill(url, folder) {
  const database = new Database(url, newLog("warn", [url]));
  await database.prepare();
  const root = join(folder, "leagues");
  const files = readdirSync(root, { recursive: true }).filter((file) => file.endsWith(".json"));
  const insert = `INSERT INTO matchday_leagues (guild_id, id, format_version, document, previous, summary)
    VALUES ($1::json ->> 'guildId', $1 ->> 'id', ${FORMAT_VERSION}, $1, $1, '{}')`;
  const fillSome = () =>
    database.transaction(async (query) => {
      while (files.length) await query(noRows, insert, readFileSync(join(root, files.pop()), "utf8"));
    });
  await Promise.all(Array.from({ length: FILLING_CONNECTIONS }, fillSome));
  await database.query(noRows, "VACUUM ANALYZE");
  await database.close();
  rmSync(root, { recursive: true });
}

/** Moves the folder's leagues into a new database. */
export async function databaseFrom(folder) {
  if (!DATABASE_SERVER) throwawayUrl ??= throwawayServer();
  const server = DATABASE_SERVER ?? throwawayUrl;
  const name = `matchday_load_${randomBytes(6).toString("hex")}`;
  await sql(server, `CREATE DATABASE ${name}`);
  const url = Object.assign(new URL(server), { pathname: name }).href;
  const drop = () => sql(server, `DROP DATABASE ${name} WITH (FORCE)`);
  await fill(url, folder).catch((error) => drop().then(() => Promise.reject(error)));
  return { url, drop };
}

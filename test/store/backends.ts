// Each store, with ways to reach its documents behind its back.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { FileStore } from "../../src/store/file-store.js";
import { PostgresStore } from "../../src/store/postgres-store.js";
import { scratchDatabase, sql } from "../support/database.js";
import { recordingLog, scratchFolder } from "../support/scratch.js";

/** `plant` stores a league as the first release did, and `oldCopies` gives the documents kept in an older format. */
const BACKENDS = {
  async files() {
    const folder = scratchFolder();
    const server = join(folder, "leagues", "1");
    const put = ({ id }, column, json) =>
      writeFileSync(join(server, `${id}.json${column === "previous" ? ".previous" : ""}`), JSON.stringify(json));
    const documents = (part) =>
      readdirSync(server)
        .filter((file) => file.includes(part))
        .map((file) => JSON.parse(readFileSync(join(server, file), "utf8")));
    return {
      folder,
      make: (onRead) => new FileStore(folder, recordingLog(), onRead),
      put,
      plant(json) {
        mkdirSync(server, { recursive: true });
        for (const column of ["document", "previous"]) put(json, column, json);
      },
      everything: () => documents(".json"),
      oldCopies: () => documents(".format-"),
    };
  },
  async postgres() {
    const url = await scratchDatabase();
    const documents = async (text) => (await sql(url, text)).map(({ document }) => document);
    const oldCopies = "SELECT document FROM matchday_old_formats";
    return {
      url,
      make: (onRead) => new PostgresStore(url, recordingLog(), onRead),
      put: ({ id }, column, json) =>
        sql(
          url,
          `UPDATE matchday_leagues SET ${column} = $2, format_version = $3 WHERE id = $1`,
          ...[id, json, json.formatVersion ?? 1],
        ),
      plant: (json) =>
        sql(
          url,
          `INSERT INTO matchday_leagues VALUES ($1, $2, $3, $4, $4, $5, NULL) ON CONFLICT (guild_id, id)
           DO UPDATE SET format_version = $3, document = $4, summary = $5, due_at = NULL`,
          ...[json.guildId, json.id, json.formatVersion, json, { id: json.id, name: "Outdated", removed: false }],
        ),
      everything: () =>
        documents(`SELECT document FROM matchday_leagues UNION ALL SELECT previous FROM matchday_leagues
                   UNION ALL SELECT document FROM matchday_damaged UNION ALL ${oldCopies}`),
      oldCopies: () => documents(oldCopies),
    };
  },
};

export const KINDS = Object.keys(BACKENDS);
export const renamed = (name) => (league) => ({ ...league, name });

/** `reads` counts the documents read since the store was last opened. */
export async function openBackend(kind) {
  const held = await BACKENDS[kind]();
  held.reopen = async (meanwhile) => {
    await held.store?.close();
    await meanwhile?.();
    held.reads = 0;
    held.store = await held.make(() => held.reads++).open(expect.unreachable);
  };
  await held.reopen();
  onTestFinished(() => held.store.close());
  return held;
}

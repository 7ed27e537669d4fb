// `index/<server>`: a server's summaries, kept so that a start need not read its leagues.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { mkdir, readdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import { hasCode } from "../base/failure.js";
import { snowflake } from "../league/model/primitives.js";
import { summarySchema } from "../league/summary.js";
import { syncFolder, unlessMissing } from "./durable-file.js";
import { SUMMARY_VERSION } from "./summary-version.js";

/** A summary holds only while its league's file has this stamp. */
const entrySchema = z.object({ stamp: z.string(), summary: summarySchema });
export type IndexEntry = z.infer<typeof entrySchema>;
const entriesSchema = z.compile(z.array(entrySchema));

const checksumOf = (guildId: string, json: string): string =>
  createHash("sha256").update(`${SUMMARY_VERSION} ${guildId} ${json}`).digest("hex");

export class IndexFiles {
  constructor(private readonly root: string) {}

  async guildIds(): Promise<string[]> {
    const names = await readdir(this.root).catch(() => []);
    return names.filter((name) => snowflake.safeParse(name).success);
  }

  /** Undefined for a file that is damaged or from another build: the leagues are then read instead. */
  read(guildId: string): IndexEntry[] | undefined {
    try {
      const [checksum, json = ""] = readFileSync(this.pathOf(guildId), "utf8").split("\n");
      return checksum === checksumOf(guildId, json) ? entriesSchema.parse(JSON.parse(json)) : undefined;
    } catch (error) {
      return hasCode(error, "ENOENT") ? [] : undefined;
    }
  }

  /** Not flushed, since the checksum gives a torn file away. */
  async write(guildId: string, entries: IndexEntry[]): Promise<void> {
    if (!entries.length) return rm(this.pathOf(guildId), { force: true });
    const json = JSON.stringify(entries);
    const write = (): Promise<void> =>
      writeFile(this.pathOf(guildId), `${checksumOf(guildId, json)}\n${json}`, { mode: 0o600 });
    await write().catch(async (error) => {
      unlessMissing(error);
      await mkdir(this.root);
      await write();
    });
  }

  async remove(guildId: string): Promise<void> {
    if (!existsSync(this.pathOf(guildId))) return;
    await rm(this.pathOf(guildId), { recursive: true });
    await syncFolder(this.root);
  }

  private pathOf(guildId: string): string {
    return join(this.root, snowflake.parse(guildId));
  }
}

// One league on disk: `<server>/<id>.json`, its previous copy, its copy in an older format, and whatever was set aside.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { mkdir, readdir, readFile, rename, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { messageOf } from "../base/failure.js";
import type { League, LeagueKey } from "../league/model/league.js";
import { shortId, snowflake } from "../league/model/primitives.js";
import { damaged, decodeDocument, restoredFrom } from "./document.js";
import { keepAs, syncFolder, unlessMissing, writeDurably } from "./durable-file.js";
import type { Finding } from "./store.js";
import { type Stored, withOldFormat } from "./stored.js";

/** `stamp` changes whenever the file does. */
export type Loaded = Stored & { stamp: string };

/** A program that copies can set a file's size and its time of modification, but not its time of change. */
function stampOf(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats && `${stats.ino}-${stats.size}-${stats.mtimeMs}-${stats.ctimeMs}`;
}

function decodeText(text: string, key: LeagueKey): Stored {
  try {
    // An editor on Windows may have added a byte order mark.
    const json: unknown = JSON.parse(text.replace(/^\ufeff/, ""));
    return withOldFormat(decodeDocument(json, key), json);
  } catch (error) {
    return damaged(error instanceof SyntaxError ? "it is not valid JSON" : messageOf(error));
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    return unlessMissing(error) ?? [];
  }
}

export class LeagueFiles {
  constructor(private readonly root: string) {}

  async guildIds(): Promise<string[]> {
    const names = (await readdir(this.root).catch(unlessMissing)) ?? [];
    return names.filter((name) => snowflake.safeParse(name).success);
  }

  contentsOf(guildId: string): { ids: string[]; setAside: { id: string; path: string }[] } {
    const folder = this.folderOf(guildId);
    const names = namesIn(folder);
    const idOf = (name: string): string => name.slice(0, name.indexOf("."));
    return {
      ids: names.filter((name) => /^[a-z0-9]{1,16}\.json$/.test(name)).map(idOf),
      setAside: names
        .filter((name) => name.includes(".json.damaged-"))
        .map((name) => ({ id: idOf(name), path: join(folder, name) })),
    };
  }

  /** Synchronous, because the trips through the thread pool take longer than reading, and wait behind every flush. */
  read(key: LeagueKey, copy: "" | ".previous" = ""): Loaded | undefined {
    const path = this.pathOf(key) + copy;
    const stamp = stampOf(path);
    return stamp ? { ...decodeText(readFileSync(path, "utf8"), key), stamp } : undefined;
  }

  async *inspect(): AsyncIterable<Finding> {
    for (const guildId of await this.guildIds()) {
      const { ids, setAside } = this.contentsOf(guildId);
      for (const { id, path } of setAside) yield { guildId, id, setAsideAt: path };
      for (const key of ids.map((id) => ({ guildId, id }))) {
        // The folder's lock needs its heartbeat while every league is copied.
        await nextTurn();
        try {
          const { league, trouble } = this.read(key) ?? {};
          const fallback = trouble?.kind === "damaged" ? this.read(key, ".previous") : undefined;
          yield { ...key, league: league ?? (fallback?.league && restoredFrom(fallback.league)), trouble };
        } catch (error) {
          yield { ...key, trouble: { kind: "unreadable", detail: messageOf(error) } };
        }
      }
    }
  }

  stamp(key: LeagueKey): string | undefined {
    return stampOf(this.pathOf(key));
  }

  /** With `afresh`, the previous copy holds this state too, instead of the one before. */
  async write(league: League, afresh: boolean): Promise<Loaded> {
    const path = this.pathOf(league);
    const text = JSON.stringify(league);
    if (afresh) {
      if (await mkdir(this.folderOf(league.guildId), { recursive: true })) await syncFolder(this.root);
      await writeDurably(`${path}.previous`, text);
    }
    await writeDurably(path, text, afresh ? undefined : `${path}.previous`);
    return { league, stamp: this.stamp(league) ?? "" };
  }

  /** Byte for byte, and on disk before the league is rewritten. */
  async keepOldFormat(key: LeagueKey, format: number, copy: "" | ".previous" = ""): Promise<void> {
    const path = this.pathOf(key);
    await writeDurably(`${path}.format-${format}`, await readFile(path + copy));
  }

  /** The write that follows flushes the folder. */
  removeOldFormats(key: LeagueKey): Promise<void> {
    return this.removeCopies(key, ".format-");
  }

  /** With `keepInPlace`, the file stays until its replacement is written, so a crash in between loses nothing. */
  async setAside(key: LeagueKey, keepInPlace: boolean): Promise<string> {
    const path = this.pathOf(key);
    const { ino, mtimeMs } = await stat(path);
    const aside = `${path}.damaged-${Math.round(mtimeMs)}-${ino}`;
    await (keepInPlace ? keepAs(path, aside) : rename(path, aside));
    return aside;
  }

  /** The league itself goes last, so that a crash leaves no copy without it. */
  async remove(key: LeagueKey): Promise<void> {
    for (const suffix of [".damaged-", ".format-", ".tmp", ".previous"]) await this.removeCopies(key, suffix);
    await rm(this.pathOf(key), { force: true });
    await syncFolder(this.folderOf(key.guildId)).catch(unlessMissing);
  }

  private async removeCopies({ guildId, id }: LeagueKey, suffix: string): Promise<void> {
    const folder = this.folderOf(guildId);
    for (const name of namesIn(folder))
      if (name.startsWith(`${id}.json${suffix}`)) await rm(join(folder, name), { force: true });
  }

  private folderOf(guildId: string): string {
    return join(this.root, snowflake.parse(guildId));
  }

  private pathOf({ guildId, id }: LeagueKey): string {
    return join(this.folderOf(guildId), `${shortId.parse(id)}.json`);
  }
}

// One league on disk: `<server>/<id>.json`, its previous copy, and whatever was set aside.
import { readFileSync, statSync } from "node:fs";
import { mkdir, readdir, rename, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { messageOf } from "../base/failure.js";
import type { League, LeagueKey } from "../league/league.js";
import { shortId, snowflake } from "../league/primitives.js";
import { type Decoded, damaged, decodeDocument } from "./document.js";
import { keepAs, syncFolder, unlessMissing, writeDurably } from "./durable-file.js";

/** `stamp` changes whenever the file does. */
export type Loaded = Decoded & { stamp: string };

function stampOf(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
}

function decodeText(text: string, key: LeagueKey): Decoded {
  try {
    // An editor on Windows may have added a byte order mark.
    return decodeDocument(JSON.parse(text.replace(/^\ufeff/, "")), key);
  } catch (error) {
    return damaged(error instanceof SyntaxError ? "it is not valid JSON" : messageOf(error));
  }
}

export class LeagueFiles {
  constructor(private readonly root: string) {}

  async guildIds(): Promise<string[]> {
    const names = (await readdir(this.root).catch(unlessMissing)) ?? [];
    return names.filter((name) => snowflake.safeParse(name).success);
  }

  async contentsOf(guildId: string): Promise<{ ids: string[]; setAside: { id: string; path: string }[] }> {
    const folder = this.folderOf(guildId);
    const names = (await readdir(folder).catch(unlessMissing)) ?? [];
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

  /** With `keepInPlace`, the file stays until its replacement is written, so a crash in between loses nothing. */
  async setAside(key: LeagueKey, keepInPlace: boolean): Promise<string> {
    const path = this.pathOf(key);
    const { ino, mtimeMs } = await stat(path);
    const aside = `${path}.damaged-${Math.round(mtimeMs)}-${ino}`;
    await (keepInPlace ? keepAs(path, aside) : rename(path, aside));
    return aside;
  }

  async remove(key: LeagueKey): Promise<void> {
    const path = this.pathOf(key);
    const aside = (await this.contentsOf(key.guildId)).setAside.filter(({ id }) => id === key.id);
    for (const file of [
      ...aside.map((entry) => entry.path),
      `${path}.tmp`,
      `${path}.previous.tmp`,
      `${path}.previous`,
      path,
    ]) {
      await rm(file, { force: true });
    }
    await syncFolder(this.folderOf(key.guildId)).catch(unlessMissing);
  }

  private folderOf(guildId: string): string {
    return join(this.root, snowflake.parse(guildId));
  }

  private pathOf({ guildId, id }: LeagueKey): string {
    return join(this.folderOf(guildId), `${shortId.parse(id)}.json`);
  }
}

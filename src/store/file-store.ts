import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { messageOf } from "../base/failure.js";
import { giveWay } from "../base/give-way.js";
import { KeyedQueue } from "../base/keyed-queue.js";
import type { Log } from "../base/log.js";
import { refusal } from "../base/request-problems.js";
import type { Instant } from "../base/time.js";
import type { League, LeagueKey } from "../league/model/league.js";
import { isDue, type LeagueSummary, summaryOf } from "../league/summary.js";
import { batchLookUps } from "./batched.js";
import { checkDocument } from "./document.js";
import { lockFolder } from "./folder-lock.js";
import { IndexFiles } from "./index-files.js";
import { LeagueCache } from "./league-cache.js";
import { LeagueFiles, type Loaded } from "./league-files.js";
import { readOrRestore } from "./recovery.js";
import {
  type Admit,
  type Change,
  type Finding,
  keyText,
  type LeagueStore,
  type Trouble,
  type WriteOptions,
} from "./store.js";
import { SummaryIndex } from "./summary-index.js";

/** Checking this many servers against the index takes a few milliseconds, and then commands get their turn. */
const SERVERS_PER_TURN = 100;

/** Keeps each league in a file. Lists come from an index, and read a file only if its entry there is stale. */
export class FileStore implements LeagueStore {
  private readonly files: LeagueFiles;
  private readonly queue = new KeyedQueue();
  private readonly cache = new LeagueCache<Loaded>();
  private readonly summaries: SummaryIndex;
  private readonly unusable = new Map<string, Trouble>();
  private readonly indexed = new Map<string, Promise<void>>();
  /** Part of a revision, since two writes within one tick of the clock can leave a file with the same stamp. */
  private readonly writeCounts = new Map<string, number>();
  private readonly tryDisk = batchLookUps(() => this.files.requireRoom());
  private scan?: Promise<void>;
  private firstScan?: Promise<void>;
  private closed = false;
  private release?: () => Promise<void>;

  constructor(
    private readonly folder: string,
    private readonly log: Log,
    private readonly onRead: () => void = () => undefined,
  ) {
    this.files = new LeagueFiles(join(folder, "leagues"));
    this.summaries = new SummaryIndex(new IndexFiles(join(folder, "index")), (key) => this.files.stamp(key), log);
  }

  async open(onLockLost: (error: Error) => void): Promise<this> {
    await mkdir(join(this.folder, "leagues"), { recursive: true });
    this.release = await lockFolder(this.folder, onLockLost);
    return this;
  }

  async list(guildId: string): Promise<LeagueSummary[]> {
    await this.indexServer(guildId);
    return this.summaries.list(guildId);
  }

  async troubles(guildId?: string): Promise<Trouble[]> {
    if (guildId === undefined) return [...this.unusable.values()];
    const usable = new Set((await this.list(guildId)).map(({ id }) => id));
    const lost = this.files.contentsOf(guildId).setAside.filter(({ id }) => !usable.has(id));
    return [
      ...[...this.unusable.values()].filter((trouble) => trouble.guildId === guildId),
      ...lost.map(({ id }): Trouble => ({ guildId, id, kind: "damaged", detail: "it was set aside" })),
    ];
  }

  async get(key: LeagueKey): Promise<League | undefined> {
    return (this.findCached(key) ?? (await this.queue.run(keyText(key), () => this.readCurrent(key))))?.league;
  }

  hold(key: LeagueKey): () => void {
    return this.cache.hold(key);
  }

  create(league: League, admit?: Admit): Promise<League> {
    return this.runInTurn(league, admit, (listed) => {
      admit?.(league, listed());
      return this.write(league, true);
    });
  }

  update(key: LeagueKey, change: Change, { admit, erase = false, mayBeLost }: WriteOptions = {}): Promise<League> {
    return this.runInTurn(key, admit, async (listed) => {
      const { league: before, oldFormat } = (await this.readCurrent(key)) ?? {};
      if (!before) throw refusal("leagueGone");
      const after = await change(before);
      admit?.(after, listed());
      if (erase) await this.files.removeOldFormats(key);
      else if (after === before) return before;
      else if (oldFormat !== undefined) await this.files.keepOldFormat(key, oldFormat);
      const written = await this.write(after, erase, before, mayBeLost);
      if (erase) await this.summaries.eraseSaved(key.guildId);
      return written;
    });
  }

  delete(key: LeagueKey): Promise<void> {
    return this.runInTurn(key, undefined, async () => {
      if (await this.readCurrent(key)) await this.files.remove(key);
      this.noteState(key, undefined);
      await this.summaries.eraseSaved(key.guildId);
    });
  }

  async due(now: Instant): Promise<LeagueKey[]> {
    const due = (await this.listAllSummaries()).filter((summary) => isDue(summary, now));
    return due.sort((one, other) => (one.dueAt ?? 0) - (other.dueAt ?? 0)).map(({ guildId, id }) => ({ guildId, id }));
  }

  async findPage(pageKey: string): Promise<LeagueKey | undefined> {
    // Only a sweep repeats a scan that failed, so that no request can start one.
    await (this.firstScan ?? this.scanServers());
    return this.summaries.findPage(pageKey);
  }

  async revisionOf(key: LeagueKey): Promise<string | undefined> {
    const stamp = this.files.stamp(key);
    return stamp && `${stamp}-${this.writeCounts.get(keyText(key)) ?? 0}`;
  }

  async servers(): Promise<{ guildId: string; removed: boolean }[]> {
    const states = (await this.listAllSummaries()).map(
      ({ guildId, removed }) => [`${guildId} ${removed}`, { guildId, removed }] as const,
    );
    return [...new Map(states).values()];
  }

  // The folder's lock already keeps every other process away.
  unlessBusy = (_: LeagueKey, work: () => Promise<void>): Promise<void> => work();
  claim = async (): Promise<boolean> => true;

  inspect(): AsyncIterable<Finding> {
    return this.files.inspect();
  }

  ping(): Promise<void> {
    return this.tryDisk(undefined);
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.queue.drained();
    if (this.release) await this.summaries.save();
    await this.release?.();
    this.release = undefined;
  }

  private async runInTurn<Value>(
    key: LeagueKey,
    admit: Admit | undefined,
    work: (listed: () => LeagueSummary[]) => Promise<Value>,
  ): Promise<Value> {
    if (this.closed) throw new Error("The store is closed");
    const listed = (): LeagueSummary[] => this.summaries.list(key.guildId);
    const run = (): Promise<Value> => this.queue.run(keyText(key), () => work(listed));
    return admit ? this.queue.run(key.guildId, () => this.indexServer(key.guildId).then(run)) : run();
  }

  private async listAllSummaries(): Promise<LeagueSummary[]> {
    await this.scanServers();
    for (const trouble of [...this.unusable.values()]) if (trouble.kind === "unreadable") await this.summarise(trouble);
    return this.summaries.all();
  }

  private scanServers(): Promise<void> {
    const scan = async (): Promise<void> => {
      const guildIds = new Set([...(await this.files.guildIds()), ...(await this.summaries.savedGuildIds())]);
      const failures: unknown[] = [];
      for (const [count, guildId] of [...guildIds].entries()) {
        if (count % SERVERS_PER_TURN === 0) await nextTurn();
        if (this.closed) return;
        await this.indexServer(guildId).catch((error) => failures.push(error));
      }
      if (failures.length) throw failures[0];
    };
    this.scan ??= scan().catch((error) => {
      this.scan = undefined;
      this.log.error({ err: error }, "Could not list every league; trying again within a minute");
    });
    this.firstScan ??= this.scan;
    return this.scan;
  }

  private indexServer(guildId: string): Promise<void> {
    const build = async (): Promise<void> => {
      const known = this.summaries.idsIn(guildId);
      for (const id of this.files.contentsOf(guildId).ids) if (!known.has(id)) await this.summarise({ guildId, id });
    };
    const indexed = this.indexed.get(guildId) ?? build();
    this.indexed.set(guildId, indexed);
    return indexed.catch((error) => {
      this.indexed.delete(guildId);
      throw error;
    });
  }

  /** Bypasses the cache, which a pass over every league would only churn. */
  private async summarise({ guildId, id }: LeagueKey): Promise<void> {
    await nextTurn();
    if (this.closed) return;
    const key = { guildId, id };
    await this.queue.run(keyText(key), () => this.load(key)).catch((error) => this.markUnreadable(key, error));
  }

  /** Checks the file's stamp first, so that a file changed by hand is never overwritten unseen. */
  private findCached(key: LeagueKey): Loaded | undefined {
    const cached = this.cache.get(key);
    return cached && cached.stamp === this.files.stamp(key) ? cached : undefined;
  }

  private async readCurrent(key: LeagueKey): Promise<Loaded | undefined> {
    const loaded = this.findCached(key) ?? (await this.load(key));
    if (loaded?.trouble) throw refusal("leagueFromNewerVersion");
    if (loaded) this.cache.set(key, loaded);
    return loaded;
  }

  private async load(key: LeagueKey): Promise<Loaded | undefined> {
    this.onRead();
    const namesOfOthers = (): string[] =>
      this.summaries.list(key.guildId).flatMap(({ id, name }) => (id === key.id ? [] : name));
    const loaded = await readOrRestore(this.files, key, namesOfOthers, this.log);
    if (loaded?.trouble && !this.unusable.has(keyText(key))) {
      this.log.warn({ league: keyText(key) }, `Left a league untouched: ${loaded.trouble.detail}. Update Matchday.`);
    }
    await giveWay();
    this.noteState(key, loaded);
    await giveWay();
    return loaded;
  }

  private async write(league: League, afresh: boolean, before?: League, mayBeLost = false): Promise<League> {
    const checked = await checkDocument(league, before);
    const written = await this.files.write(checked, afresh, mayBeLost).catch(async (error) => {
      // The failure may have come after the file was replaced, so only the disk knows the state now.
      await this.load(league).catch((cause) => this.markUnreadable(league, cause));
      throw error;
    });
    await giveWay();
    this.noteState(league, written, true);
    this.writeCounts.set(keyText(league), (this.writeCounts.get(keyText(league)) ?? 0) + 1);
    this.cache.set(league, written);
    return checked;
  }

  private markUnreadable({ guildId, id }: LeagueKey, error: unknown): void {
    const league = keyText({ guildId, id });
    if (!this.unusable.has(league))
      this.log.error({ err: error, league }, "Could not read a league; trying again every minute");
    this.cache.set({ guildId, id }, undefined);
    this.unusable.set(league, { guildId, id, kind: "unreadable", detail: messageOf(error) });
  }

  private noteState({ guildId, id }: LeagueKey, loaded: Loaded | undefined, isWritten = false): void {
    const key = keyText({ guildId, id });
    this.cache.set({ guildId, id }, undefined);
    this.unusable.delete(key);
    if (isWritten || !loaded || !this.summaries.has({ guildId, id }, loaded.stamp))
      this.summaries.set({ guildId, id }, loaded?.league && { stamp: loaded.stamp, summary: summaryOf(loaded.league) });
    if (loaded?.trouble) this.unusable.set(key, { guildId, id, ...loaded.trouble });
  }
}

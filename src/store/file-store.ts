import { access, constants, mkdir } from "node:fs/promises";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { messageOf } from "../base/failure.js";
import { KeyedQueue } from "../base/keyed-queue.js";
import type { Log } from "../base/log.js";
import { refusal } from "../base/request-problems.js";
import type { Instant } from "../base/time.js";
import type { League, LeagueKey } from "../league/league.js";
import { type LeagueSummary, summaryOf } from "../league/summary.js";
import { checkedForWriting, restoredFrom } from "./document.js";
import { lockFolder } from "./folder-lock.js";
import { LeagueFiles, type Loaded } from "./league-files.js";
import { type Admit, type Finding, keyText, type LeagueStore, type Trouble, type WriteOptions } from "./store.js";

/**
 * Just enough to carry a command's league through to its posts. With more, leagues outlive the young generation, and
 * collecting them costs more than reading them again.
 */
const CACHED_LEAGUES = 6;
/** Each server's files are read once, when first needed. From then on, summaries in memory answer for them. */
export class FileStore implements LeagueStore {
  private readonly files: LeagueFiles;
  private readonly queue = new KeyedQueue();
  private readonly cache = new LRUCache<string, Loaded>({ max: CACHED_LEAGUES });
  private readonly summaries = new Map<string, Map<string, LeagueSummary>>();
  private readonly unusable = new Map<string, Trouble>();
  private readonly indexed = new Map<string, Promise<void>>();
  private scan?: Promise<unknown>;
  private closed = false;
  private release?: () => Promise<void>;

  constructor(
    private readonly folder: string,
    private readonly log: Log,
    private readonly onRead: () => void = () => undefined,
  ) {
    this.files = new LeagueFiles(join(folder, "leagues"));
  }

  async open(onLockLost: (error: Error) => void): Promise<this> {
    await mkdir(join(this.folder, "leagues"), { recursive: true });
    this.release = await lockFolder(this.folder, onLockLost);
    return this;
  }

  async list(guildId: string): Promise<LeagueSummary[]> {
    await this.index(guildId);
    return [...(this.summaries.get(guildId)?.values() ?? [])];
  }

  async troubles(guildId: string): Promise<Trouble[]> {
    const usable = new Set((await this.list(guildId)).map(({ id }) => id));
    const lost = (await this.files.contentsOf(guildId)).setAside.filter(({ id }) => !usable.has(id));
    return [
      ...[...this.unusable.values()].filter((trouble) => trouble.guildId === guildId),
      ...lost.map(({ id }): Trouble => ({ guildId, id, kind: "damaged", detail: "it was set aside" })),
    ];
  }

  async get(key: LeagueKey): Promise<League | undefined> {
    return this.cache.get(keyText(key))?.league ?? this.queue.run(keyText(key), () => this.current(key));
  }

  create(league: League, admit?: Admit): Promise<League> {
    return this.inTurn(league, admit, (listed) => {
      admit?.(league, listed());
      return this.write(league, true);
    });
  }

  update(
    key: LeagueKey,
    change: (league: League) => League,
    { admit, erase = false }: WriteOptions = {},
  ): Promise<League> {
    return this.inTurn(key, admit, async (listed) => {
      const before = await this.current(key);
      if (!before) throw refusal("leagueGone");
      const after = change(before);
      admit?.(after, listed());
      return after === before && !erase ? before : this.write(after, erase);
    });
  }

  delete(key: LeagueKey): Promise<void> {
    return this.inTurn(key, undefined, async () => {
      if (await this.current(key)) await this.files.remove(key);
      this.remember(key, undefined);
    });
  }

  async due(now: Instant): Promise<LeagueKey[]> {
    const due = (await this.everySummary()).filter(({ dueAt }) => dueAt !== undefined && dueAt <= now);
    return due.sort((one, other) => (one.dueAt ?? 0) - (other.dueAt ?? 0)).map(({ guildId, id }) => ({ guildId, id }));
  }

  async servers(): Promise<{ guildId: string; removed: boolean }[]> {
    const states = (await this.everySummary()).map(
      ({ guildId, removed }) => [`${guildId} ${removed}`, { guildId, removed }] as const,
    );
    return [...new Map(states).values()];
  }

  // The folder's lock already keeps every other process away.
  unlessBusy = (_: LeagueKey, work: () => Promise<void>): Promise<void> => work();
  claim = async (): Promise<boolean> => true;

  async *inspect(): AsyncIterable<Finding> {
    for (const guildId of await this.files.guildIds()) {
      const { ids, setAside } = await this.files.contentsOf(guildId);
      for (const { id, path } of setAside) yield { guildId, id, setAsideAt: path };
      for (const key of ids.map((id) => ({ guildId, id }))) {
        try {
          const { league, trouble } = this.files.read(key) ?? {};
          const fallback = trouble?.kind === "damaged" ? this.files.read(key, ".previous") : undefined;
          yield { ...key, league: league ?? (fallback?.league && restoredFrom(fallback.league)), trouble };
        } catch (error) {
          yield { ...key, trouble: { kind: "unreadable", detail: messageOf(error) } };
        }
      }
    }
  }

  ping(): Promise<void> {
    return access(this.folder, constants.W_OK);
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.queue.drained();
    await this.release?.();
    this.release = undefined;
  }

  private async inTurn<Value>(
    key: LeagueKey,
    admit: Admit | undefined,
    work: (listed: () => LeagueSummary[]) => Promise<Value>,
  ): Promise<Value> {
    if (this.closed) throw new Error("The store is closed");
    const listed = (): LeagueSummary[] => [...(this.summaries.get(key.guildId)?.values() ?? [])];
    const run = (): Promise<Value> => this.queue.run(keyText(key), () => work(listed));
    return admit ? this.queue.run(key.guildId, () => this.index(key.guildId).then(run)) : run();
  }

  private async everySummary(): Promise<LeagueSummary[]> {
    this.scan ??= this.files.guildIds().then(async (guildIds) => {
      const failures: unknown[] = [];
      for (const guildId of guildIds) await this.index(guildId).catch((error) => failures.push(error));
      if (failures.length) throw failures[0];
    });
    await this.scan.catch((error) => {
      this.scan = undefined;
      this.log.error({ err: error }, "Could not list every league; trying again within a minute");
    });
    for (const trouble of [...this.unusable.values()]) if (trouble.kind === "unreadable") await this.summarise(trouble);
    return [...this.summaries.values()].flatMap((leagues) => [...leagues.values()]);
  }

  private index(guildId: string): Promise<void> {
    const build = async (): Promise<void> => {
      for (const id of (await this.files.contentsOf(guildId)).ids) await this.summarise({ guildId, id });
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

  /** Looks at the file first, so that one changed behind the bot's back is never overwritten unseen. */
  private async current(key: LeagueKey): Promise<League | undefined> {
    const cached = this.cache.get(keyText(key));
    const loaded = cached && cached.stamp === this.files.stamp(key) ? cached : await this.load(key);
    if (loaded?.trouble) throw refusal("leagueFromNewerVersion");
    if (loaded) this.cache.set(keyText(key), loaded);
    return loaded?.league;
  }

  private async load(key: LeagueKey): Promise<Loaded | undefined> {
    this.onRead();
    let loaded = this.files.read(key);
    if (loaded?.trouble?.kind === "damaged") {
      const previous = this.files.read(key, ".previous")?.league;
      const file = await this.files.setAside(key, previous !== undefined);
      this.log.error({ file, cause: loaded.trouble.detail, restored: !!previous }, "Set a damaged league aside");
      loaded = previous && (await this.files.write(restoredFrom(previous), true));
    } else if (loaded?.trouble && !this.unusable.has(keyText(key))) {
      this.log.warn({ league: keyText(key) }, `Left a league untouched: ${loaded.trouble.detail}. Update Matchday.`);
    }
    this.remember(key, loaded);
    return loaded;
  }

  private async write(league: League, afresh: boolean): Promise<League> {
    const checked = checkedForWriting(league);
    const written = await this.files.write(checked, afresh).catch(async (error) => {
      // The failure may have come after the file was replaced, so only the disk knows the state now.
      await this.load(league).catch((cause) => this.markUnreadable(league, cause));
      throw error;
    });
    this.remember(league, written);
    this.cache.set(keyText(league), written);
    return checked;
  }

  private markUnreadable({ guildId, id }: LeagueKey, error: unknown): void {
    this.log.error(
      { err: error, league: keyText({ guildId, id }) },
      "Could not read a league; trying again within a minute",
    );
    this.cache.delete(keyText({ guildId, id }));
    this.unusable.set(keyText({ guildId, id }), { guildId, id, kind: "unreadable", detail: messageOf(error) });
  }

  private remember({ guildId, id }: LeagueKey, loaded: Loaded | undefined): void {
    const key = keyText({ guildId, id });
    const leagues = this.summaries.get(guildId) ?? new Map<string, LeagueSummary>();
    this.summaries.set(guildId, leagues);
    this.cache.delete(key);
    this.unusable.delete(key);
    if (loaded?.league) leagues.set(id, summaryOf(loaded.league));
    else leagues.delete(id);
    if (loaded?.trouble) this.unusable.set(key, { guildId, id, ...loaded.trouble });
  }
}

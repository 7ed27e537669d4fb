import { KeyedQueue } from "../base/keyed-queue.js";
import type { Log } from "../base/log.js";
import type { LeagueKey } from "../league/model/league.js";
import type { LeagueSummary } from "../league/summary.js";
import type { IndexEntry, IndexFiles } from "./index-files.js";

/** No write waits for the index. After a crash, the leagues changed in this time are read again. */
const SAVE_AFTER_MS = 1000;

const openPageOf = (entry: IndexEntry | undefined): string | undefined =>
  entry?.summary.removed ? undefined : entry?.summary.pageKey;

/** The summaries of leagues in files: in memory, and saved for the next start. */
export class SummaryIndex {
  private readonly servers = new Map<string, Map<string, IndexEntry>>();
  private readonly unsaved = new Set<string>();
  private readonly disk = new KeyedQueue();
  /** The leagues by page key. The map is built again after a page was opened or closed. */
  private pages?: Map<string, LeagueKey>;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly files: IndexFiles,
    private readonly stampOf: (key: LeagueKey) => string | undefined,
    private readonly log: Log,
  ) {}

  /** Includes servers whose leagues were deleted by hand. Looking at such a server clears its index away. */
  savedGuildIds(): Promise<string[]> {
    return this.files.guildIds();
  }

  idsIn(guildId: string): Set<string> {
    return new Set(this.entriesOf(guildId).keys());
  }

  has({ guildId, id }: LeagueKey, stamp: string): boolean {
    return this.entriesOf(guildId).get(id)?.stamp === stamp;
  }

  list(guildId: string): LeagueSummary[] {
    return [...this.entriesOf(guildId).values()].map(({ summary }) => summary);
  }

  /** The summaries of all servers looked at so far. */
  all(): LeagueSummary[] {
    return [...this.servers.keys()].flatMap((guildId) => this.list(guildId));
  }

  findPage(pageKey: string): LeagueKey | undefined {
    this.pages ??= new Map(
      this.all().flatMap(({ guildId, id, pageKey, removed }) =>
        pageKey === undefined || removed ? [] : [[pageKey, { guildId, id }] as const],
      ),
    );
    return this.pages.get(pageKey);
  }

  set({ guildId, id }: LeagueKey, entry: IndexEntry | undefined): void {
    const entries = this.entriesOf(guildId);
    const before = entries.get(id);
    if (entry) entries.set(id, entry);
    else entries.delete(id);
    if (openPageOf(before) !== openPageOf(entry)) this.pages = undefined;
    if (before?.stamp !== entry?.stamp) this.saveSoon(guildId);
  }

  /** A summary names players, so erasing a league's earlier state must also remove its saved summary. */
  async eraseSaved(guildId: string): Promise<void> {
    await this.disk.run(guildId, () => this.files.remove(guildId));
    this.saveSoon(guildId);
  }

  /** A failure only makes the next start slower. */
  save(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return this.disk.run("every server", async () => {
      let failure: unknown;
      for (const guildId of [...this.unsaved]) {
        this.unsaved.delete(guildId);
        await this.disk
          .run(guildId, () => this.files.write(guildId, [...this.entriesOf(guildId).values()]))
          .catch((error) => {
            failure = error;
          });
      }
      if (failure)
        this.log.warn({ err: failure }, "Could not save the index; the next start reads the leagues instead");
    });
  }

  private saveSoon(guildId: string): void {
    this.unsaved.add(guildId);
    this.timer ??= setTimeout(() => this.save(), SAVE_AFTER_MS).unref();
  }

  private isCurrent({ stamp, summary }: IndexEntry): boolean {
    try {
      return stamp === this.stampOf(summary);
    } catch {
      // Reading the league meets the same fault, and reports it.
      return false;
    }
  }

  private entriesOf(guildId: string): Map<string, IndexEntry> {
    const known = this.servers.get(guildId);
    if (known) return known;
    const saved = this.files.read(guildId);
    const current = saved?.filter((entry) => this.isCurrent(entry)) ?? [];
    const entries = new Map(current.map((entry) => [entry.summary.id, entry]));
    this.servers.set(guildId, entries);
    if (current.some(openPageOf)) this.pages = undefined;
    if (current.length !== saved?.length) this.saveSoon(guildId);
    return entries;
  }
}

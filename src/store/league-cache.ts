import { LRUCache } from "lru-cache";
import type { LeagueKey } from "../league/model/league.js";
import { keyText } from "./store.js";

/**
 * Just enough to carry a command's league through to its posts. With more, leagues outlive the young generation, and
 * collecting them costs more than reading them again.
 */
const RECENT_LEAGUES = 3;

/** The leagues last used, and those being posted. A store checks each against the disk before it uses it. */
export class LeagueCache<Entry extends object> {
  private readonly recent = new LRUCache<string, Entry>({ max: RECENT_LEAGUES });
  private readonly held = new Map<string, Entry | undefined>();

  get(key: LeagueKey): Entry | undefined {
    return this.recent.get(keyText(key)) ?? this.held.get(keyText(key));
  }

  set(key: LeagueKey, entry: Entry | undefined): void {
    if (entry) this.recent.set(keyText(key), entry);
    else this.recent.delete(keyText(key));
    if (this.held.has(keyText(key))) this.held.set(keyText(key), entry);
  }

  /** A post needs its league four times. Without this, a backlog of posts would push each other out, and grow. */
  async holdDuring(key: LeagueKey, work: () => Promise<void>): Promise<void> {
    this.held.set(keyText(key), this.get(key));
    try {
      await work();
    } finally {
      this.held.delete(keyText(key));
    }
  }
}

import { LRUCache } from "lru-cache";
import type { LeagueKey } from "../league/model/league.js";
import { keyText } from "./store.js";

/**
 * Just enough for a member's next command. With more, leagues outlive the heap's young generation, and collecting them
 * as garbage costs more than reading them again.
 */
const RECENT_LEAGUES = 3;

/** The leagues last used, and those that are held. A store checks each against the disk before it uses it. */
export class LeagueCache<Entry extends object> {
  private readonly recent = new LRUCache<string, Entry>({ max: RECENT_LEAGUES });
  private readonly held = new Map<string, { entry: Entry | undefined; holders: number }>();

  get(key: LeagueKey): Entry | undefined {
    return this.recent.get(keyText(key)) ?? this.held.get(keyText(key))?.entry;
  }

  set(key: LeagueKey, entry: Entry | undefined): void {
    if (entry) this.recent.set(keyText(key), entry);
    else this.recent.delete(keyText(key));
    const hold = this.held.get(keyText(key));
    if (hold) hold.entry = entry;
  }

  /** A change reads its league twice, and a post four times. Unless held, a backlog's leagues push each other out. */
  hold(key: LeagueKey): () => void {
    const hold = this.held.get(keyText(key)) ?? { entry: this.get(key), holders: 0 };
    hold.holders++;
    this.held.set(keyText(key), hold);
    return () => {
      if (--hold.holders === 0) this.held.delete(keyText(key));
    };
  }
}

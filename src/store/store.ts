import type { Instant } from "../base/time.js";
import type { League, LeagueKey } from "../league/model/league.js";
import type { LeagueSummary } from "../league/summary.js";

/** A document that cannot be used: set aside as damaged, written by a newer Matchday, or failing to read. */
export interface Trouble extends LeagueKey {
  kind: "damaged" | "newer" | "unreadable";
  detail: string;
}

/** One stored document as it was found. If it is damaged or missing, `league` is its previous copy, if any. */
export interface Finding extends LeagueKey {
  league?: League;
  trouble?: { kind: Trouble["kind"] | "missing"; detail: string };
  /** Where a damaged document was set aside earlier. */
  setAsideAt?: string;
  /** An editor has saved it in another encoding than UTF-8. */
  isReencoded?: boolean;
}

/** Checks a write against the server's leagues, while none can be added or renamed. It throws to stop the write. */
export type Admit = (league: League, listed: LeagueSummary[]) => void;

/** A change may yield between its steps, but must not wait for anything else: the league is locked meanwhile. */
export type Change = (league: League) => League | Promise<League>;

export interface WriteOptions {
  admit?: Admit;
  /** Leaves no trace of the state before, not even the previous copy or the one in an older format. */
  erase?: boolean;
  /** A power cut may take this write back, though never leave half of it. That spares a flush. */
  mayBeLost?: boolean;
}

/** Every write is on disk when its promise resolves, unless it `mayBeLost`. */
export interface LeagueStore {
  /** Everything but `inspect` needs this first. `onLockLost` means that another process has taken over. */
  open(onLockLost: (error: Error) => void): Promise<this>;
  list(guildId: string): Promise<LeagueSummary[]>;
  /** The server's unusable documents or, without a server, those known so far in any server. */
  troubles(guildId?: string): Promise<Trouble[]>;
  get(key: LeagueKey): Promise<League | undefined>;
  /** Keeps the league in memory, once it is read, until the returned function is called. */
  hold(key: LeagueKey): () => void;
  create(league: League, admit?: Admit): Promise<League>;
  /**
   * Changes to one league apply one at a time. Returning the league as it came writes nothing. `change` may be called
   * twice, and then only its last call counts.
   */
  update(key: LeagueKey, change: Change, options?: WriteOptions): Promise<League>;
  delete(key: LeagueKey): Promise<void>;
  /** The leagues with a post due, earliest first, and those that a wrong clock has misdated. Reads no league. */
  due(now: Instant): Promise<LeagueKey[]>;
  /** The league that has this page, unless the bot has left its server. Reads no league. */
  findPage(pageKey: string): Promise<LeagueKey | undefined>;
  /** A token that changes whenever the document does. Reads no league. A later `get` gives this state or a newer one. */
  revisionOf(key: LeagueKey): Promise<string | undefined>;
  /** Each server with leagues, and whether they are marked as removed; twice if only some are. */
  servers(): Promise<{ guildId: string; removed: boolean }[]>;
  /** Does the work unless another process is busy with this league. A process that dies releases it at once. */
  unlessBusy(key: LeagueKey, work: () => Promise<void>): Promise<void>;
  /** True for the first process that claims the event. While two processes overlap, both receive every interaction. */
  claim(eventId: string): Promise<boolean>;
  /** Lists every document, and changes nothing. */
  inspect(): AsyncIterable<Finding>;
  /** Throws if the store cannot be reached, or could not save a change. */
  ping(): Promise<void>;
  /** Waits for the writes under way. */
  close(): Promise<void>;
}

export const keyText = ({ guildId, id }: LeagueKey): string => `${guildId}/${id}`;

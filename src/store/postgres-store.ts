import pLimit from "p-limit";
import { z } from "zod";
import { KeyedQueue } from "../base/keyed-queue.js";
import type { Log } from "../base/log.js";
import { refusal } from "../base/request-problems.js";
import type { Instant } from "../base/time.js";
import type { League, LeagueKey } from "../league/model/league.js";
import { BELIEVABLE_FOR } from "../league/posting/future-marks.js";
import type { LeagueSummary } from "../league/summary.js";
import { batchLookUps } from "./batched.js";
import { Database, lockUntilCommit, noRows, type Query, type Transaction, WITHOUT_FLUSH } from "./database.js";
import { newerFormat, restoredFrom } from "./document.js";
import { KEY, keyRow, LeagueRows, READABLE } from "./league-rows.js";
import {
  type Admit,
  type Change,
  type Finding,
  keyText,
  type LeagueStore,
  type Trouble,
  type WriteOptions,
} from "./store.js";
import type { Stored } from "./stored.js";
import { leaguesByPage, outdatedSummaries, renewSummary, revisionsOf, summariesIn } from "./summary-rows.js";

/** Keeps the bot and the database both at work, and leaves most of the ten connections to commands. */
const RENEWALS_AT_ONCE = 3;
/** A page's key is printable ASCII. Any other text could make the database refuse a whole batch of look-ups. */
const PRINTABLE = /^[ -~]+$/;

const claimRow = z.object({ id: z.string() });
const serverRow = z.object({ guildId: z.string(), removed: z.boolean() });

export class PostgresStore implements LeagueStore {
  private readonly database: Database;
  /** Changes to one busy league wait here, instead of each holding a connection. */
  private readonly queue = new KeyedQueue();
  private readonly rows: LeagueRows;
  private readonly pages = batchLookUps((pageKeys: string[]) => leaguesByPage(this.database.query, pageKeys));
  private readonly revisions = batchLookUps((keys: LeagueKey[]) => revisionsOf(this.database.query, keys));
  private readonly tryDatabase = batchLookUps(() => this.database.requireRoom());
  private readonly claims = batchLookUps(async (ids: string[]) => {
    const sql = `INSERT INTO matchday_events (id) SELECT id FROM unnest($1::text[]) AS id WHERE ${WITHOUT_FLUSH}
      ORDER BY id ON CONFLICT DO NOTHING RETURNING id`;
    return new Set((await this.database.query(claimRow, sql, ids)).map(({ id }) => id));
  });
  private closed = false;

  constructor(
    url: string,
    private readonly log: Log,
    onRead: () => void = () => undefined,
  ) {
    this.database = new Database(url, log);
    this.rows = new LeagueRows(onRead);
  }

  async open(): Promise<this> {
    await this.database.prepare();
    return this;
  }

  list(guildId: string): Promise<LeagueSummary[]> {
    return summariesIn(this.database.query, this.rows, guildId);
  }

  async troubles(guildId?: string): Promise<Trouble[]> {
    const inServer = guildId ? "guild_id = $1" : "true";
    const rows = await this.database.query(
      keyRow.extend({ version: z.number().nullable() }),
      `SELECT ${KEY}, format_version AS version FROM matchday_leagues WHERE ${inServer} AND NOT ${READABLE}
       UNION SELECT ${KEY}, NULL FROM matchday_damaged AS damaged WHERE ${inServer}
       AND NOT EXISTS (SELECT FROM matchday_leagues WHERE guild_id = damaged.guild_id AND id = damaged.id)`,
      ...(guildId ? [guildId] : []),
    );
    return rows.map(({ version, ...key }) => ({
      ...key,
      ...(version ? newerFormat(version) : { kind: "damaged", detail: "it was set aside" }),
    }));
  }

  async get(key: LeagueKey): Promise<League | undefined> {
    const found = await this.rows.read(this.database.query, key);
    return (found?.trouble ? await this.runInTurn(key, undefined, (query) => this.readLocked(query, key)) : found)
      ?.league;
  }

  hold(key: LeagueKey): () => void {
    return this.rows.cache.hold(key);
  }

  create(league: League, admit?: Admit): Promise<League> {
    return this.runInTurn(league, admit, async (query) => {
      admit?.(league, await summariesIn(query, this.rows, league.guildId));
      return this.rows.write(query, league, true);
    });
  }

  async update(
    key: LeagueKey,
    change: Change,
    { admit, erase = false, mayBeLost }: WriteOptions = {},
  ): Promise<League> {
    const changeLocked = async (query: Query): Promise<League | undefined> => {
      const { league: before, oldFormat } = (await this.readLocked(query, key)) ?? {};
      if (!before) return undefined;
      const after = await change(before);
      admit?.(after, await summariesIn(query, this.rows, key.guildId));
      if (erase) await this.rows.removeOldFormats(query, key);
      else if (after === before) return before;
      else if (oldFormat !== undefined) await this.rows.keepOldFormat(query, key, oldFormat, "document");
      return this.rows.write(query, after, erase, before);
    };
    const updated = await this.queue.run(keyText(key), async () => {
      const quickly = admit || erase ? undefined : await this.changeCached(key, change, mayBeLost);
      return quickly ?? this.transact(key, admit, changeLocked);
    });
    if (!updated) throw refusal("leagueGone");
    return updated;
  }

  delete(key: LeagueKey): Promise<void> {
    return this.runInTurn(key, undefined, async (query) => {
      if (await this.readLocked(query, key)) await this.rows.remove(query, key);
    });
  }

  async due(now: Instant): Promise<LeagueKey[]> {
    // This method runs once a minute, which is also often enough to delete old claims.
    await this.database.query(noRows, "DELETE FROM matchday_events WHERE seen_at < now() - interval '20 minutes'");
    await this.renewSummaries();
    return this.database.query(
      keyRow,
      `SELECT ${KEY} FROM matchday_leagues
       WHERE (due_at <= $1 OR (summary ->> 'caughtUpAt')::bigint > $2) AND ${READABLE} ORDER BY due_at`,
      ...[now, now + BELIEVABLE_FOR],
    );
  }

  async findPage(pageKey: string): Promise<LeagueKey | undefined> {
    return PRINTABLE.test(pageKey) ? (await this.pages(pageKey)).get(pageKey) : undefined;
  }

  async revisionOf(key: LeagueKey): Promise<string | undefined> {
    return (await this.revisions(key)).get(keyText(key));
  }

  servers(): Promise<{ guildId: string; removed: boolean }[]> {
    return this.database.query(
      serverRow,
      `SELECT DISTINCT guild_id AS "guildId", summary -> 'removed' AS removed FROM matchday_leagues WHERE ${READABLE}`,
    );
  }

  unlessBusy(key: LeagueKey, work: () => Promise<void>): Promise<void> {
    return this.database.unlessLocked(`posting ${keyText(key)}`, work);
  }

  async claim(eventId: string): Promise<boolean> {
    return (await this.claims(eventId)).delete(eventId);
  }

  async *inspect(): AsyncIterable<Finding> {
    const { query } = this.database;
    const sql = "SELECT to_regclass('matchday_leagues') IS NOT NULL AS made";
    const [tables] = await query(z.object({ made: z.boolean() }), sql);
    if (!tables?.made) return;
    for (const key of await query(keyRow, `SELECT ${KEY} FROM matchday_damaged`))
      yield { ...key, setAsideAt: "the table matchday_damaged" };
    for (const key of await query(keyRow, `SELECT ${KEY} FROM matchday_leagues ORDER BY guild_id, id`)) {
      const { league, trouble } = (await this.rows.read(query, key)) ?? {};
      const fallback = trouble?.kind === "damaged" ? await this.rows.readPrevious(query, key) : undefined;
      yield { ...key, league: league ?? (fallback?.league && (await restoredFrom(fallback.league))), trouble };
    }
  }

  ping(): Promise<void> {
    return this.tryDatabase(undefined);
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.queue.drained();
    await this.database.close();
  }

  private runInTurn<Value>(key: LeagueKey, admit: Admit | undefined, work: Transaction<Value>): Promise<Value> {
    return this.queue.run(keyText(key), () => this.transact(key, admit, work));
  }

  private transact<Value>(key: LeagueKey, admit: Admit | undefined, work: Transaction<Value>): Promise<Value> {
    return this.database.transaction(async (query) => {
      if (admit) await lockUntilCommit(query, `server ${key.guildId}`);
      return work(query);
    });
  }

  /** One trip to the database instead of four. The cached league may be out of date, so only a write that lands counts. */
  private async changeCached(key: LeagueKey, change: Change, mayBeLost = false): Promise<League | undefined> {
    const cached = this.rows.cache.get(key);
    if (!cached?.league || cached.oldFormat !== undefined) return undefined;
    let after: League;
    try {
      after = await change(cached.league);
    } catch {
      return undefined;
    }
    return after === cached.league
      ? undefined
      : this.rows.writeOver(this.database.write, cached.revision, after, cached.league, mayBeLost);
  }

  /** Runs before every search for due posts, since an older process may still be writing during a deploy. */
  private async renewSummaries(): Promise<void> {
    const { query } = this.database;
    await pLimit(RENEWALS_AT_ONCE).map(await outdatedSummaries(query), async (key) => {
      try {
        // Reading a damaged league restores it, with a new summary.
        if (!this.closed && !(await renewSummary(query, this.rows, key))) await this.get(key);
      } catch (error) {
        this.log.error({ err: error, league: keyText(key) }, "Could not read a league; trying again within a minute");
      }
    });
  }

  /** The league under its row lock, restored first if it is damaged. */
  private async readLocked(query: Query, key: LeagueKey): Promise<Stored | undefined> {
    const stored = await this.rows.read(query, key, "FOR UPDATE");
    if (!stored?.trouble) return stored;
    const { kind, detail } = stored.trouble;
    if (kind === "newer") throw refusal("leagueFromNewerVersion");
    const { league: previous, oldFormat } = (await this.rows.readPrevious(query, key)) ?? {};
    if (previous && oldFormat !== undefined) await this.rows.keepOldFormat(query, key, oldFormat, "previous");
    await this.rows.setAside(query, key);
    this.log.error({ league: keyText(key), cause: detail, restored: !!previous }, "Set a damaged league aside");
    return previous && { league: await this.rows.write(query, await restoredFrom(previous), true) };
  }
}

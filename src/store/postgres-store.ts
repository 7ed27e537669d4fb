import { z } from "zod";
import { KeyedQueue } from "../base/keyed-queue.js";
import type { Log } from "../base/log.js";
import { refusal } from "../base/request-problems.js";
import type { Instant } from "../base/time.js";
import { FORMAT_VERSION, type League, type LeagueKey } from "../league/league.js";
import { type LeagueSummary, summaryOf, summarySchema } from "../league/summary.js";
import { Database, lockUntilCommit, noRows, type Query } from "./database.js";
import { checkedForWriting, type Decoded, decodeDocument, newerFormat, restoredFrom } from "./document.js";
import { type Admit, type Finding, keyText, type LeagueStore, type Trouble, type WriteOptions } from "./store.js";

const KEY = 'guild_id AS "guildId", id';
const ONE_LEAGUE = "guild_id = $1 AND id = $2";
const READABLE = `format_version <= ${FORMAT_VERSION}`;
const keyRow = z.object({ guildId: z.string(), id: z.string() });
const documentRow = z.object({ document: z.unknown() });

async function summariesIn(query: Query, guildId: string): Promise<LeagueSummary[]> {
  const sql = `SELECT summary FROM matchday_leagues WHERE guild_id = $1 AND ${READABLE}`;
  return (await query(z.object({ summary: summarySchema }), sql, guildId)).map(({ summary }) => summary);
}

async function write(query: Query, unchecked: League, afresh: boolean): Promise<League> {
  const league = checkedForWriting(unchecked);
  const summary = summaryOf(league);
  await query(
    noRows,
    `INSERT INTO matchday_leagues AS old (guild_id, id, format_version, document, previous, summary, due_at)
     VALUES ($1, $2, $3, $4, $4, $5, $6)
     ON CONFLICT (guild_id, id) DO UPDATE SET format_version = $3, document = $4, summary = $5, due_at = $6,
       previous = CASE WHEN $7 THEN $4 ELSE old.document END`,
    ...[
      league.guildId,
      league.id,
      FORMAT_VERSION,
      JSON.stringify(league),
      JSON.stringify(summary),
      summary.dueAt,
      afresh,
    ],
  );
  return league;
}

export class PostgresStore implements LeagueStore {
  private readonly database: Database;
  /** Changes to one busy league wait here, instead of each holding a connection. */
  private readonly queue = new KeyedQueue();

  constructor(
    url: string,
    private readonly log: Log,
    private readonly onRead: () => void = () => undefined,
  ) {
    this.database = new Database(url, log);
  }

  async open(): Promise<this> {
    await this.database.createTables();
    return this;
  }

  list(guildId: string): Promise<LeagueSummary[]> {
    return summariesIn(this.database.query, guildId);
  }

  async troubles(guildId: string): Promise<Trouble[]> {
    const rows = await this.database.query(
      keyRow.extend({ version: z.number().nullable() }),
      `SELECT ${KEY}, format_version AS version FROM matchday_leagues WHERE guild_id = $1 AND NOT ${READABLE}
       UNION SELECT ${KEY}, NULL FROM matchday_damaged
       WHERE guild_id = $1 AND id NOT IN (SELECT id FROM matchday_leagues WHERE guild_id = $1)`,
      guildId,
    );
    return rows.map(({ version, ...key }) => ({
      ...key,
      ...(version ? newerFormat(version) : { kind: "damaged", detail: "it was set aside" }),
    }));
  }

  async get(key: LeagueKey): Promise<League | undefined> {
    const found = await this.read(this.database.query, key, "document");
    return found?.trouble ? this.inTurn(key, undefined, (query) => this.locked(query, key)) : found?.league;
  }

  create(league: League, admit?: Admit): Promise<League> {
    return this.inTurn(league, admit, async (query) => {
      admit?.(league, await summariesIn(query, league.guildId));
      return write(query, league, true);
    });
  }

  async update(
    key: LeagueKey,
    change: (league: League) => League,
    { admit, erase = false }: WriteOptions = {},
  ): Promise<League> {
    const updated = await this.inTurn(key, admit, async (query) => {
      const before = await this.locked(query, key);
      if (!before) return undefined;
      const after = change(before);
      admit?.(after, await summariesIn(query, key.guildId));
      return after === before && !erase ? before : write(query, after, erase);
    });
    if (!updated) throw refusal("leagueGone");
    return updated;
  }

  delete(key: LeagueKey): Promise<void> {
    return this.inTurn(key, undefined, async (query) => {
      if (!(await this.locked(query, key))) return;
      await query(noRows, `DELETE FROM matchday_leagues WHERE ${ONE_LEAGUE}`, key.guildId, key.id);
      await query(noRows, `DELETE FROM matchday_damaged WHERE ${ONE_LEAGUE}`, key.guildId, key.id);
    });
  }

  async due(now: Instant): Promise<LeagueKey[]> {
    // Asked once a minute, which also suits forgetting old claims.
    await this.database.query(noRows, "DELETE FROM matchday_events WHERE seen_at < now() - interval '20 minutes'");
    return this.database.query(
      keyRow,
      `SELECT ${KEY} FROM matchday_leagues WHERE due_at <= $1 AND ${READABLE} ORDER BY due_at`,
      now,
    );
  }

  servers(): Promise<{ guildId: string; removed: boolean }[]> {
    return this.database.query(
      z.object({ guildId: z.string(), removed: z.boolean() }),
      `SELECT DISTINCT guild_id AS "guildId", summary -> 'removed' AS removed FROM matchday_leagues WHERE ${READABLE}`,
    );
  }

  unlessBusy(key: LeagueKey, work: () => Promise<void>): Promise<void> {
    return this.database.unlessLocked(`posting ${keyText(key)}`, work);
  }

  async claim(eventId: string): Promise<boolean> {
    const sql = "INSERT INTO matchday_events (id) VALUES ($1) ON CONFLICT DO NOTHING RETURNING id";
    return (await this.database.query(noRows, sql, eventId)).length > 0;
  }

  async *inspect(): AsyncIterable<Finding> {
    const { query } = this.database;
    const [tables] = await query(
      z.object({ made: z.boolean() }),
      "SELECT to_regclass('matchday_leagues') IS NOT NULL AS made",
    );
    if (!tables?.made) return;
    for (const key of await query(keyRow, `SELECT ${KEY} FROM matchday_damaged`))
      yield { ...key, setAsideAt: "the table matchday_damaged" };
    for (const key of await query(keyRow, `SELECT ${KEY} FROM matchday_leagues ORDER BY guild_id, id`)) {
      const { league, trouble } = (await this.read(query, key, "document")) ?? {};
      const fallback = trouble?.kind === "damaged" ? await this.read(query, key, "previous") : undefined;
      yield { ...key, league: league ?? (fallback?.league && restoredFrom(fallback.league)), trouble };
    }
  }

  async ping(): Promise<void> {
    await this.database.query(noRows, "SELECT 1");
  }

  async close(): Promise<void> {
    await this.queue.drained();
    await this.database.close();
  }

  private inTurn<Value>(
    key: LeagueKey,
    admit: Admit | undefined,
    work: (query: Query) => Promise<Value>,
  ): Promise<Value> {
    return this.queue.run(keyText(key), () =>
      this.database.transaction(async (query) => {
        if (admit) await lockUntilCommit(query, `server ${key.guildId}`);
        return work(query);
      }),
    );
  }

  private async read(
    query: Query,
    key: LeagueKey,
    column: "document" | "previous",
    lock: "" | "FOR UPDATE" = "",
  ): Promise<Decoded | undefined> {
    this.onRead();
    const sql = `SELECT ${column} AS document FROM matchday_leagues WHERE ${ONE_LEAGUE} ${lock}`;
    const [row] = await query(documentRow, sql, key.guildId, key.id);
    return row && decodeDocument(row.document, key);
  }

  /** The league under its row lock, restored first if it is damaged. */
  private async locked(query: Query, key: LeagueKey): Promise<League | undefined> {
    const { league, trouble } = (await this.read(query, key, "document", "FOR UPDATE")) ?? {};
    if (!trouble) return league;
    if (trouble.kind === "newer") throw refusal("leagueFromNewerVersion");
    const previous = (await this.read(query, key, "previous"))?.league;
    await query(
      noRows,
      `WITH gone AS (DELETE FROM matchday_leagues WHERE ${ONE_LEAGUE} RETURNING guild_id, id, document)
       INSERT INTO matchday_damaged (guild_id, id, document) SELECT * FROM gone`,
      ...[key.guildId, key.id],
    );
    this.log.error({ league: keyText(key), cause: trouble.detail, restored: !!previous }, "Set a damaged league aside");
    return previous && write(query, restoredFrom(previous), true);
  }
}

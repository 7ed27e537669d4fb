// The PostgreSQL connection: its tables, transactions and locks.
import { randomBytes } from "node:crypto";
import pLimit from "p-limit";
import pg from "pg";
import { z } from "zod";
import { hasCode, storageFaultOf } from "../base/failure.js";
import { KeyedQueue } from "../base/keyed-queue.js";
import { range } from "../base/lists.js";
import type { Log } from "../base/log.js";
import { remember } from "../base/objects.js";
import { MINUTE } from "../base/time.js";

/**
 * The schema only ever grows, so that an older process can go on beside a newer one. Documents are `json`, which is
 * several times quicker to read and write whole. Older tables have `jsonb`, so every statement must suit both.
 */
const TABLES = `
  CREATE TABLE IF NOT EXISTS matchday_leagues (
    guild_id text NOT NULL,
    id text NOT NULL,
    format_version integer NOT NULL,
    document json NOT NULL,
    previous json NOT NULL,
    summary jsonb NOT NULL,
    due_at bigint,
    PRIMARY KEY (guild_id, id)
  );
  CREATE INDEX IF NOT EXISTS matchday_leagues_due ON matchday_leagues (due_at) WHERE due_at IS NOT NULL;
  CREATE INDEX IF NOT EXISTS matchday_leagues_page ON matchday_leagues ((summary ->> 'pageKey'));
  CREATE TABLE IF NOT EXISTS matchday_old_formats (
    guild_id text NOT NULL,
    id text NOT NULL,
    format_version integer NOT NULL,
    document json NOT NULL,
    kept_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (guild_id, id, format_version)
  );
  CREATE TABLE IF NOT EXISTS matchday_damaged (
    guild_id text NOT NULL,
    id text NOT NULL,
    document json NOT NULL,
    set_aside_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE TABLE IF NOT EXISTS matchday_events (id text PRIMARY KEY, seen_at timestamptz NOT NULL DEFAULT now());`;

/** Lets the server notice a vanished host within a minute, and so free its locks. */
const KEEPALIVE = "SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3";

/** A host that vanishes in mid-change must not hold its row for hours. */
const BEGIN = "BEGIN; SET LOCAL idle_in_transaction_session_timeout = '30s'";
/** The default compression is the slowest part of a write. Not every server has the quicker lz4. */
const COMPRESS_QUICKLY = `SELECT set_config(name, 'lz4', false) FROM pg_settings
  WHERE name = 'default_toast_compression' AND 'lz4' = ANY (enumvals)`;
/** Two processes that overlap still fit the twenty connections that small hosted databases allow. */
const CONNECTIONS = 10;
const CONNECTIONS_AT_START = 5;
/** One connection holds the posting locks, and two stay free, so that no read waits behind a backlog of posts. */
const WRITES_AT_ONCE = CONNECTIONS - 3;
/** Longer than the minute between sweeps, since a command should not have to wait for a new connection. */
const IDLE_CONNECTION_MS = 5 * MINUTE;

/** More than fits into what is left of a page, so that the table has to grow. */
const TRIAL_BYTES = 32 * 1024;
const UNDEFINED_TABLE = "42P01";

/** An always-true condition that lets its statement commit without waiting for the disk. A crash may lose the write. */
export const WITHOUT_FLUSH = "set_config('synchronous_commit', 'off', true) IS NOT NULL";

/** zod compiles a schema on first use, so a frequent statement should keep its row schema in a constant. */
export type Query = <Row>(row: z.ZodType<Row>, sql: string, ...values: unknown[]) => Promise<Row[]>;
export type Transaction<Value> = (query: Query) => Promise<Value>;
export const noRows = z.unknown();
const lockRow = z.object({ done: z.boolean() });

let statementCount = 0;
/** A connection plans a statement only once if the statement has a name. */
const nameStatement = remember(() => `matchday_${statementCount++}`);

function queryOn(client: pg.Pool | pg.ClientBase): Query {
  return async (row, text, ...values) => {
    const { rows = [] } = await client.query({ text, values, name: values.length ? nameStatement(text) : undefined });
    return rows.map((found) => row.parse(found));
  };
}

export class Database {
  readonly query: Query;
  private readonly pool: pg.Pool;
  /** One connection holds all of this process's posting locks, and runs one statement at a time. */
  private lockHolder?: pg.PoolClient;
  private readonly lockStatements = new KeyedQueue();
  private readonly writes = pLimit(WRITES_AT_ONCE);
  private mayBeFull = true;

  constructor(
    url: string,
    private readonly log: Log,
  ) {
    this.pool = new pg.Pool({
      connectionString: url,
      max: CONNECTIONS,
      connectionTimeoutMillis: 10_000,
      query_timeout: 30_000,
      idleTimeoutMillis: IDLE_CONNECTION_MS,
      keepAlive: true,
      onConnect: (client) => client.query(COMPRESS_QUICKLY),
    });
    // Without a listener, a dropped connection would end the process. The pool reports idle ones, each client the rest.
    this.pool.on("error", () => undefined);
    this.pool.on("connect", (client) =>
      client.on("error", (error) => log.warn({ err: error }, "Lost a database connection")),
    );
    const query = queryOn(this.pool);
    this.query = (...statement) => query(...statement).catch(this.noteFailure);
  }

  async prepare(): Promise<void> {
    await this.transaction(async (query) => {
      await lockUntilCommit(query, "tables");
      await query(noRows, TABLES);
    });
    // Opens connections now, before the first commands need the processor. A database with none to spare is no failure.
    await Promise.allSettled(
      range(1, CONNECTIONS_AT_START).map(() => this.query(noRows, "SELECT FROM matchday_leagues LIMIT 1")),
    );
  }

  /** Throws if the disk is full or the database read-only. It tries a write only at first, and after such a failure. */
  async requireRoom(): Promise<void> {
    if (!this.mayBeFull) return void (await this.query(noRows, "SELECT 1"));
    const filling = JSON.stringify(randomBytes(TRIAL_BYTES).toString("base64"));
    await this.transaction(async (query) => {
      await query(noRows, "INSERT INTO matchday_damaged (guild_id, id, document) VALUES ('', '', $1)", filling);
      await query(noRows, "DELETE FROM matchday_damaged WHERE id = ''");
    }).catch((error) => (hasCode(error, UNDEFINED_TABLE) ? undefined : Promise.reject(error)));
    this.mayBeFull = false;
  }

  /** A write that is one statement, and so needs no transaction around it. */
  readonly write: Query = (row, sql, ...values) => this.writes(() => this.query(row, sql, ...values));

  transaction<Value>(work: Transaction<Value>): Promise<Value> {
    return this.writes(() => this.transact(work)).catch(this.noteFailure);
  }

  private readonly noteFailure = (error: unknown): never => {
    if (storageFaultOf(error)) this.mayBeFull = true;
    throw error;
  };

  private async transact<Value>(work: Transaction<Value>): Promise<Value> {
    const client = await this.pool.connect();
    let broken = false;
    try {
      await client.query(BEGIN);
      const value = await work(queryOn(client));
      await client.query("COMMIT");
      return value;
    } catch (error) {
      broken = await client.query("ROLLBACK").then(
        () => false,
        () => true,
      );
      throw error;
    } finally {
      client.release(broken);
    }
  }

  async unlessLocked(name: string, work: () => Promise<void>): Promise<void> {
    if (!(await this.lockStatement("pg_try_advisory_lock", name))) return;
    try {
      await work();
    } finally {
      await this.lockStatement("pg_advisory_unlock", name).catch((error) =>
        this.log.warn({ err: error }, "Could not release a lock"),
      );
    }
  }

  async close(): Promise<void> {
    await this.lockStatements.drained();
    this.dropLockHolder();
    await this.pool.end();
  }

  private lockStatement(call: "pg_try_advisory_lock" | "pg_advisory_unlock", name: string): Promise<boolean> {
    return this.lockStatements.run("", async () => {
      try {
        if (!this.lockHolder) {
          const holder = await this.pool.connect();
          this.lockHolder = holder;
          holder.once("error", () => this.lockHolder === holder && this.dropLockHolder());
          await holder.query(KEEPALIVE);
        }
        const sql = `SELECT ${call}(hashtextextended($1, 0)) AS done`;
        const [row] = await queryOn(this.lockHolder)(lockRow, sql, `matchday ${name}`);
        return row?.done ?? false;
      } catch (error) {
        this.dropLockHolder();
        throw error;
      }
    });
  }

  private dropLockHolder(): void {
    const holder = this.lockHolder;
    this.lockHolder = undefined;
    holder?.release(true);
  }
}

export async function lockUntilCommit(query: Query, name: string): Promise<void> {
  await query(noRows, "SELECT pg_advisory_xact_lock(hashtextextended($1, 0))", `matchday ${name}`);
}

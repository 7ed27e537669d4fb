// The PostgreSQL connection: its tables, transactions and locks.
import pg from "pg";
import { z } from "zod";
import { KeyedQueue } from "../base/keyed-queue.js";
import type { Log } from "../base/log.js";

const TABLES = `
  CREATE TABLE IF NOT EXISTS matchday_leagues (
    guild_id text NOT NULL,
    id text NOT NULL,
    format_version integer NOT NULL,
    document jsonb NOT NULL,
    previous jsonb NOT NULL,
    summary jsonb NOT NULL,
    due_at bigint,
    PRIMARY KEY (guild_id, id)
  );
  CREATE INDEX IF NOT EXISTS matchday_leagues_due ON matchday_leagues (due_at) WHERE due_at IS NOT NULL;
  CREATE TABLE IF NOT EXISTS matchday_damaged (
    guild_id text NOT NULL,
    id text NOT NULL,
    document jsonb NOT NULL,
    set_aside_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE TABLE IF NOT EXISTS matchday_events (id text PRIMARY KEY, seen_at timestamptz NOT NULL DEFAULT now());`;

/** Lets the server notice a vanished host within a minute, and so free its locks. */
const KEEPALIVE = "SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3";

export type Query = <Row>(row: z.ZodType<Row>, sql: string, ...values: unknown[]) => Promise<Row[]>;
export const noRows = z.unknown();

function queryOn(client: pg.Pool | pg.ClientBase): Query {
  return async (row, sql, ...values) => ((await client.query(sql, values)).rows ?? []).map((found) => row.parse(found));
}

export class Database {
  readonly query: Query;
  private readonly pool: pg.Pool;
  /** One connection holds all of this process's posting locks, and runs one statement at a time. */
  private lockHolder?: pg.PoolClient;
  private readonly lockStatements = new KeyedQueue();

  constructor(
    url: string,
    private readonly log: Log,
  ) {
    this.pool = new pg.Pool({
      connectionString: url,
      connectionTimeoutMillis: 10_000,
      query_timeout: 30_000,
      keepAlive: true,
    });
    // Without a listener, a dropped connection would end the process. The pool reports idle ones, each client the rest.
    this.pool.on("error", () => undefined);
    this.pool.on("connect", (client) =>
      client.on("error", (error) => log.warn({ err: error }, "Lost a database connection")),
    );
    this.query = queryOn(this.pool);
  }

  createTables(): Promise<void> {
    return this.transaction(async (query) => {
      await lockUntilCommit(query, "tables");
      await query(noRows, TABLES);
    });
  }

  async transaction<Value>(work: (query: Query) => Promise<Value>): Promise<Value> {
    const client = await this.pool.connect();
    let broken = false;
    try {
      // A host that vanishes in mid-change must not hold its row for hours.
      await client.query("BEGIN; SET LOCAL idle_in_transaction_session_timeout = '30s'");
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
        const [row] = await queryOn(this.lockHolder)(z.object({ done: z.boolean() }), sql, `matchday ${name}`);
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

// One league in PostgreSQL: its row, the copy in an older format, and whatever was set aside.

import { z } from "zod";
import { FORMAT_VERSION, type League, type LeagueKey } from "../league/model/league.js";
import { summaryOf } from "../league/summary.js";
import { noRows, type Query } from "./database.js";
import { checkedForWriting, type Decoded, decodeDocument } from "./document.js";
import { LeagueCache } from "./league-cache.js";
import { type Stored, withOldFormat } from "./stored.js";
import { SUMMARY_VERSION } from "./summary-version.js";

export const KEY = 'guild_id AS "guildId", id';
export const ONE_LEAGUE = "guild_id = $1 AND id = $2";
export const READABLE = `format_version <= ${FORMAT_VERSION}`;
/** The transaction that last wrote the row. It changes also when an older build or an operator writes. */
export const REVISION = "xmin::text";
export const keyRow = z.object({ guildId: z.string(), id: z.string() });

const NEW_STATE = "format_version = $3, document = $4, summary = $5, due_at = $6";
const REWRITE = `UPDATE matchday_leagues SET ${NEW_STATE}, previous = document WHERE ${ONE_LEAGUE}`;
const WRITE_AFRESH = `
  INSERT INTO matchday_leagues (guild_id, id, format_version, document, previous, summary, due_at)
  VALUES ($1, $2, $3, $4, $4, $5, $6) ON CONFLICT (guild_id, id) DO UPDATE SET ${NEW_STATE}, previous = $4`;

const revisionRow = z.object({ revision: z.string() });
export const documentRow = revisionRow.extend({ document: z.unknown() });

/** The version stands inside the summary, so that an older build's write takes it away. */
export function summaryColumns(league: League): [summary: string, dueAt: number | undefined] {
  const summary = summaryOf(league);
  return [JSON.stringify({ ...summary, summaryVersion: SUMMARY_VERSION }), summary.dueAt];
}

export class LeagueRows {
  /** Never trusted: each read compares revisions, and only then leaves the document where it is. */
  readonly cache = new LeagueCache<Stored & { revision: string }>();

  constructor(private readonly onRead: () => void) {}

  async read(query: Query, key: LeagueKey, lock: "" | "FOR UPDATE" = ""): Promise<Stored | undefined> {
    const cached = this.cache.get(key);
    const [row] = await query(
      documentRow,
      `SELECT ${REVISION} AS revision, CASE WHEN ${REVISION} <> $3 THEN document END AS document
       FROM matchday_leagues WHERE ${ONE_LEAGUE} ${lock}`,
      ...[key.guildId, key.id, cached?.revision ?? ""],
    );
    if (!row) return undefined;
    if (row.revision === cached?.revision) return cached;
    const stored = { ...withOldFormat(this.decode(row.document, key), row.document), revision: row.revision };
    this.cache.set(key, stored);
    return stored;
  }

  async readPrevious(query: Query, key: LeagueKey): Promise<Stored | undefined> {
    const sql = `SELECT previous FROM matchday_leagues WHERE ${ONE_LEAGUE}`;
    const [row] = await query(z.object({ previous: z.unknown() }), sql, key.guildId, key.id);
    return row && withOldFormat(this.decode(row.previous, key), row.previous);
  }

  decode(document: unknown, key: LeagueKey): Decoded {
    this.onRead();
    return decodeDocument(document, key);
  }

  /** With `afresh`, the previous copy holds this state too, instead of the one before. */
  async write(query: Query, unchecked: League, afresh: boolean): Promise<League> {
    const league = checkedForWriting(unchecked);
    await this.store(query, afresh ? WRITE_AFRESH : REWRITE, league);
    return league;
  }

  /** Writes nothing, and gives nothing, if the row has left that revision. */
  async writeOver(query: Query, revision: string, unchecked: League): Promise<League | undefined> {
    const league = checkedForWriting(unchecked);
    return (await this.store(query, `${REWRITE} AND ${REVISION} = $7`, league, revision)) ? league : undefined;
  }

  private async store(query: Query, sql: string, league: League, ...more: string[]): Promise<boolean> {
    const [row] = await query(
      revisionRow,
      `${sql} RETURNING ${REVISION} AS revision`,
      ...[league.guildId, league.id, FORMAT_VERSION, JSON.stringify(league), ...summaryColumns(league), ...more],
    );
    // If the transaction fails, no row ever has this revision.
    if (row) this.cache.set(league, { league, revision: row.revision });
    return row !== undefined;
  }

  async keepOldFormat(query: Query, key: LeagueKey, format: number, column: "document" | "previous"): Promise<void> {
    await query(
      noRows,
      `INSERT INTO matchday_old_formats (guild_id, id, format_version, document)
       SELECT guild_id, id, $3, ${column} FROM matchday_leagues WHERE ${ONE_LEAGUE}
       ON CONFLICT (guild_id, id, format_version) DO UPDATE SET document = excluded.document, kept_at = now()`,
      ...[key.guildId, key.id, format],
    );
  }

  async removeOldFormats(query: Query, key: LeagueKey): Promise<void> {
    await query(noRows, `DELETE FROM matchday_old_formats WHERE ${ONE_LEAGUE}`, key.guildId, key.id);
  }

  async setAside(query: Query, key: LeagueKey): Promise<void> {
    await query(
      noRows,
      `WITH gone AS (DELETE FROM matchday_leagues WHERE ${ONE_LEAGUE} RETURNING guild_id, id, document)
       INSERT INTO matchday_damaged (guild_id, id, document) SELECT * FROM gone`,
      ...[key.guildId, key.id],
    );
  }

  async remove(query: Query, key: LeagueKey): Promise<void> {
    for (const table of ["matchday_leagues", "matchday_damaged", "matchday_old_formats"])
      await query(noRows, `DELETE FROM ${table} WHERE ${ONE_LEAGUE}`, key.guildId, key.id);
    this.cache.set(key, undefined);
  }
}

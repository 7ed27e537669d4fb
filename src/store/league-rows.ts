// One league in PostgreSQL: its row, the copy in an older format, and whatever was set aside.
import { z } from "zod";
import { giveWay } from "../base/give-way.js";
import { parseInSlices, stringifyInSlices } from "../base/sliced-json.js";
import { FORMAT_VERSION, type League, type LeagueKey } from "../league/model/league.js";
import { summaryOf } from "../league/summary.js";
import { noRows, type Query, WITHOUT_FLUSH } from "./database.js";
import { checkDocument, decodeDocument } from "./document.js";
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
export const documentRow = revisionRow.extend({ document: z.string().nullable() });

/** The summary's version is stored inside the summary, so that a write by an older build removes the version. */
export function summaryColumns(league: League): [summary: string, dueAt: number | undefined] {
  const summary = summaryOf(league);
  return [JSON.stringify({ ...summary, summaryVersion: SUMMARY_VERSION }), summary.dueAt];
}

export class LeagueRows {
  /** Each read still compares revisions, and skips fetching the document only if they match. */
  readonly cache = new LeagueCache<Stored & { revision: string }>();

  constructor(private readonly onRead: () => void) {}

  async read(query: Query, key: LeagueKey, lock: "" | "FOR UPDATE" = ""): Promise<Stored | undefined> {
    const cached = this.cache.get(key);
    const [row] = await query(
      documentRow,
      `SELECT ${REVISION} AS revision, CASE WHEN ${REVISION} <> $3 THEN document::text END AS document
       FROM matchday_leagues WHERE ${ONE_LEAGUE} ${lock}`,
      ...[key.guildId, key.id, cached?.revision ?? ""],
    );
    if (!row) return undefined;
    if (row.revision === cached?.revision) return cached;
    const stored = { ...(await this.decode(row.document ?? "null", key)), revision: row.revision };
    this.cache.set(key, stored);
    return stored;
  }

  async readPrevious(query: Query, key: LeagueKey): Promise<Stored | undefined> {
    const sql = `SELECT previous::text FROM matchday_leagues WHERE ${ONE_LEAGUE}`;
    const [row] = await query(z.object({ previous: z.string() }), sql, key.guildId, key.id);
    return row && this.decode(row.previous, key);
  }

  /** Documents are asked for as text, since the driver would parse the largest in one go. */
  async decode(document: string, key: LeagueKey): Promise<Stored> {
    this.onRead();
    const json = await parseInSlices(Buffer.from(document));
    const stored = withOldFormat(await decodeDocument(json, key), json);
    await giveWay();
    return stored;
  }

  /** With `afresh`, the previous copy holds this state too, instead of the one before. */
  async write(query: Query, unchecked: League, afresh: boolean, before?: League): Promise<League> {
    const league = await checkDocument(unchecked, before);
    await this.store(query, afresh ? WRITE_AFRESH : REWRITE, league);
    return league;
  }

  /** Writes only if the row is still at that revision, and otherwise returns undefined. */
  async writeOver(
    query: Query,
    revision: string,
    unchecked: League,
    before: League,
    mayBeLost: boolean,
  ): Promise<League | undefined> {
    const league = await checkDocument(unchecked, before);
    const sql = `${REWRITE} AND ${REVISION} = $7${mayBeLost ? ` AND ${WITHOUT_FLUSH}` : ""}`;
    return (await this.store(query, sql, league, revision)) ? league : undefined;
  }

  private async store(query: Query, sql: string, league: League, ...more: string[]): Promise<boolean> {
    const document = (await stringifyInSlices(league)).toString();
    await giveWay();
    const [row] = await query(
      revisionRow,
      `${sql} RETURNING ${REVISION} AS revision`,
      ...[league.guildId, league.id, FORMAT_VERSION, document, ...summaryColumns(league), ...more],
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

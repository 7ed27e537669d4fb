// What PostgreSQL can tell about leagues from their summaries, and the renewal of those that an older build stored.
import { z } from "zod";
import type { LeagueKey } from "../league/model/league.js";
import { type LeagueSummary, summaryOf, summarySchema } from "../league/summary.js";
import { noRows, type Query, WITHOUT_FLUSH } from "./database.js";
import {
  documentRow,
  KEY,
  keyRow,
  type LeagueRows,
  ONE_LEAGUE,
  READABLE,
  REVISION,
  summaryColumns,
} from "./league-rows.js";
import { keyText } from "./store.js";
import { SUMMARY_VERSION } from "./summary-version.js";

const OUTDATED = `coalesce(summary -> 'summaryVersion', '0') < '${SUMMARY_VERSION}'`;

const summaryRow = keyRow.extend({ summary: z.unknown(), document: z.string().nullable() });
const pageRow = keyRow.extend({ pageKey: z.string() });
const keyAndRevisionRow = keyRow.extend({ revision: z.string() });

/** An outdated summary is computed again from its document, so the list is right even before `renewSummary` has run. */
export async function summariesIn(query: Query, rows: LeagueRows, guildId: string): Promise<LeagueSummary[]> {
  const found = await query(
    summaryRow,
    `SELECT ${KEY}, summary, CASE WHEN ${OUTDATED} THEN document::text END AS document
     FROM matchday_leagues WHERE guild_id = $1 AND ${READABLE}`,
    guildId,
  );
  const summaries: LeagueSummary[] = [];
  for (const { summary, document, ...key } of found) {
    const league = document === null ? undefined : (await rows.decode(document, key)).league;
    const current = league ? summaryOf(league) : summarySchema.safeParse(summary).data;
    if (current) summaries.push(current);
  }
  return summaries;
}

export function outdatedSummaries(query: Query): Promise<LeagueKey[]> {
  return query(keyRow, `SELECT ${KEY} FROM matchday_leagues WHERE ${READABLE} AND ${OUTDATED}`);
}

/** Rewrites only the summary, so an older process can still read the document. False if the document is damaged. */
export async function renewSummary(query: Query, rows: LeagueRows, key: LeagueKey): Promise<boolean> {
  const [row] = await query(
    documentRow,
    `SELECT ${REVISION} AS revision, document::text FROM matchday_leagues WHERE ${ONE_LEAGUE} AND ${OUTDATED}`,
    ...[key.guildId, key.id],
  );
  if (!row?.document) return true;
  const { league, trouble } = await rows.decode(row.document, key);
  if (!league) return trouble.kind !== "damaged";
  await query(
    noRows,
    `UPDATE matchday_leagues SET summary = $4, due_at = $5 WHERE ${ONE_LEAGUE} AND ${REVISION} = $3 AND ${WITHOUT_FLUSH}`,
    ...[key.guildId, key.id, row.revision, ...summaryColumns(league)],
  );
  return true;
}

export async function leaguesByPage(query: Query, pageKeys: string[]): Promise<Map<string, LeagueKey>> {
  const found = await query(
    pageRow,
    `SELECT ${KEY}, summary ->> 'pageKey' AS "pageKey" FROM matchday_leagues
     WHERE summary ->> 'pageKey' = ANY ($1) AND summary -> 'removed' = 'false' AND ${READABLE}`,
    [...new Set(pageKeys)],
  );
  return new Map(found.map(({ pageKey, ...key }) => [pageKey, key]));
}

/** The leagues' revisions, keyed by `keyText`. */
export async function revisionsOf(query: Query, keys: LeagueKey[]): Promise<Map<string, string>> {
  const found = await query(
    keyAndRevisionRow,
    `SELECT ${KEY}, ${REVISION} AS revision FROM matchday_leagues
     WHERE (guild_id, id) IN (SELECT * FROM unnest($1::text[], $2::text[]))`,
    ...[keys.map(({ guildId }) => guildId), keys.map(({ id }) => id)],
  );
  return new Map(found.map(({ revision, ...key }) => [keyText(key), revision]));
}

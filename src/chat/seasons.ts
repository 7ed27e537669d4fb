// What one season means for the next, where that takes more than one league.

import type { Instant } from "../base/time.js";
import { withNotice } from "../league/model/edit.js";
import { hasStarted } from "../league/model/fixtures.js";
import type { League } from "../league/model/league.js";
import { withPast } from "../league/records/all-time.js";
import { hasGamesToCome } from "../league/stages/next-season.js";
import { changesExchange } from "../league/stages/promotion.js";
import { hasNextSeason, type LeagueSummary } from "../league/summary.js";

export interface ServerLeagues {
  /** Drafts too, whoever asks. */
  list(): Promise<LeagueSummary[]>;
  find(id: string): Promise<League | undefined>;
  change(id: string, change: (league: League) => League): Promise<League>;
}

/** The league with the sum of its earlier seasons. Those are read only for a league that was stored without it. */
export async function findWithPast(league: League, server: Pick<ServerLeagues, "find">): Promise<League> {
  const last = league.previousId && !league.past && (await server.find(league.previousId));
  return last ? withPast(await findWithPast(last, server), league) : league;
}

/** What the places and the records follow from. */
const COUNTED_FIELDS = ["games", "teams", "deductions", "scoring", "seeding", "past"] as const;

/**
 * A late result goes into the records that the next season carries, and from there into those of later ones. If it has other
 * teams go up or down, the organisers are told.
 */
export async function followWithNextSeason(
  before: League,
  after: League,
  server: ServerLeagues,
  now: Instant,
): Promise<League> {
  if (COUNTED_FIELDS.every((field) => before[field] === after[field])) return after;
  // Most changes come in mid-season, and are spared the search for a successor.
  const mayHaveSuccessor = [before, after].some((league) => hasStarted(league) && !hasGamesToCome(league, now));
  if (!mayHaveSuccessor && !after.promoted) return after;
  const listed = await server.list();
  for (const { id } of listed.filter(({ previousId }) => previousId === after.id)) {
    const last = await findWithPast(after, server);
    await server.change(id, (next) => withPast(last, next));
  }
  return after.promoted && hasNextSeason(listed, after.id) && changesExchange(before, after)
    ? server.change(after.id, (league) => withNotice(league, { kind: "exchange-changed" }))
    : after;
}

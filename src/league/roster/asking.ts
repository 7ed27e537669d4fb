// Entering others, inviting them and claiming a team all ping somebody, so a player can do each only so often.

import { MAX_MEMBERS_PER_TEAM } from "../../base/limits.js";
import type { Instant } from "../../base/time.js";
import type { League } from "../model/league.js";
import { countRecentPings, noteRecentPings } from "../posting/recent-pings.js";
import { refusal } from "./problems.js";

/** The second time is for a slip. */
const TIMES_A_DAY = 2;

export function noteAsking(league: League, askerId: string, memberIds: readonly string[], now: Instant): League {
  const pings = memberIds.map((id) => ["asked", askerId, id]);
  // In all, a member may ask two whole teams a day.
  const total = countRecentPings(league, ["asked", askerId], now) + pings.length;
  if (
    total > TIMES_A_DAY * MAX_MEMBERS_PER_TEAM ||
    pings.some((about) => countRecentPings(league, about, now) >= TIMES_A_DAY)
  )
    throw refusal("askedTooOften", { limit: TIMES_A_DAY });
  return noteRecentPings(league, pings, now);
}

export function noteClaim(league: League, memberId: string, now: Instant): League {
  const about = ["claimed", memberId];
  if (countRecentPings(league, about, now) >= TIMES_A_DAY) throw refusal("claimedTooOften", { limit: TIMES_A_DAY });
  return noteRecentPings(league, [about], now);
}

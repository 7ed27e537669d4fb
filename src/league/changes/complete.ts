// Every change to a league passes here, so that whatever follows from it cannot be forgotten.

import { giveWay } from "../../base/give-way.js";
import { isSame } from "../../base/objects.js";
import { type Stamp, withDelivery } from "../model/edit.js";
import type { League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import { followWithCalendars } from "./calendar-events.js";
import { followWithPosts } from "./posts.js";
import { tellOfRoster } from "./roster-posts.js";
import type { Cause } from "./settle.js";
import { settleLeague } from "./settle.js";

export async function completeChange(before: League, changed: League, stamp: Stamp, cause?: Cause): Promise<League> {
  if (changed === before) return before;
  const settled = await settleLeague(changed, stamp.at, before, cause);
  await giveWay();
  const sequenced = followWithCalendars(before, settled);
  await giveWay();
  const told = tellOfRoster(before, followWithPosts(before, sequenced, stamp), stamp, cause);
  // Nobody is told of what happens to a draft, neither now nor when it is published.
  return told.draft ? withDelivery(told, { notices: [] }) : told;
}

/** Whether the two differ in nothing but posts that no change depends on. */
export function hasSameSeason(one: League, other: League): boolean {
  const seasonOf = (league: League): object => ({ ...league, delivery: league.delivery.posted.announced });
  return isSame(seasonOf(one), seasonOf(other));
}

/** Lets a change that took a while to work out land on the league as it is now, unless its season has changed meanwhile. */
export function carryOver(snapshot: League, prepared: League, current: League): League {
  if (!hasSameSeason(snapshot, current)) throw refusal("changedMeanwhile");
  return prepared === snapshot ? current : { ...prepared, delivery: current.delivery };
}

/** The league as it was before a change, unless more has happened since than an attempt to post. */
export function takeBack(before: League, after: League, current: League): League {
  const { outgoing, outgoingThread, failure } = current.delivery;
  const attempts = { outgoing, outgoingThread, failure };
  return isSame(withDelivery(after, attempts), current) ? withDelivery(before, attempts) : current;
}

// Every change to a league passes here, so that whatever follows from it cannot be forgotten.
import { isSame } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { followAvailability } from "../dates/availability.js";
import { assignMissingCourts } from "../dates/courts.js";
import { assignHomeNights } from "../dates/home-nights.js";
import { type Stamp, withDelivery } from "../model/edit.js";
import type { League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import { moveUpWaiting } from "../roster/sign-up.js";
import { advancePlayoffs } from "../stages/advancing.js";
import { followWithCalendars } from "./calendar-events.js";
import { followWithPosts } from "./posts.js";

/** Works out what depends on other parts of the league: the waiting list, the play-offs, the hosts' nights and the courts. */
export function settleLeague(league: League, now: Instant): League {
  const steps = [moveUpWaiting, advancePlayoffs, assignHomeNights, followAvailability, assignMissingCourts];
  return steps.reduce((settled, step) => step(settled, now), league);
}

export function completeChange(before: League, changed: League, stamp: Stamp): League {
  if (changed === before) return before;
  return followWithPosts(before, followWithCalendars(before, settleLeague(changed, stamp.at)), stamp);
}

/** Lets a change that took a while to work out land on the league as it is now, unless its season has changed meanwhile. */
export function carryOver(snapshot: League, prepared: League, current: League): League {
  const seasonOf = (league: League): object => ({ ...league, delivery: league.delivery.posted.announced });
  if (!isSame(seasonOf(snapshot), seasonOf(current))) throw refusal("changedMeanwhile");
  return prepared === snapshot ? current : { ...prepared, delivery: current.delivery };
}

/** The league as it was before a change, unless more has happened since than an attempt to post. */
export function takeBack(before: League, after: League, current: League): League {
  const { outgoing, outgoingThread, failure } = current.delivery;
  const attempts = { outgoing, outgoingThread, failure };
  return isSame(withDelivery(after, attempts), current) ? withDelivery(before, attempts) : current;
}

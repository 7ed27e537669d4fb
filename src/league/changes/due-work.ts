// What the bot does to a league by itself, when its time has come. Each piece is found in the document and stored with its notice, so it is done once.

import type { Random } from "../../base/random.js";
import { Refusal } from "../../base/refusal.js";
import type { Instant } from "../../base/time.js";
import { hostsSetTimes } from "../../calendar/kinds.js";
import { closeAtDeadline, nextClosingAt } from "../chasing/deadlines.js";
import { findConflictsOfRound } from "../dates/conflicts.js";
import { callReadyGames } from "../day/calling.js";
import { type Stamp, withNotice } from "../model/edit.js";
import type { League } from "../model/league.js";
import { NoPlan, type Solvers } from "../planning/solvers.js";
import { startSeason } from "../planning/starting.js";
import { dropLapsedPosts } from "../posting/due.js";
import { changesExchange } from "../stages/promotion.js";
import { giveUpPairing, pairOpenRound } from "../systems/swiss/pairing.js";
import { isPairingDue, openRoundOf } from "../systems/swiss/request.js";
import { startOfRound } from "../systems/swiss/rounds.js";
import { followWithCalendars } from "./calendar-events.js";
import { carryOver, completeChange, hasSameSeason } from "./complete.js";

export interface WorkParts {
  solvers: Solvers;
  random: Random;
  findLastSeason(): Promise<League | undefined>;
  hasNextSeason(): Promise<boolean>;
}

/** Work that was prepared outside the league's lock, to be applied to the league as it is by then. */
type Change = (current: League) => League | Promise<League>;

/** A refusal or a missing plan would come again, and hold up every post. Other errors, and a full queue of searches, may pass. */
function rethrowIfWorthRetrying(error: unknown): void {
  if (!(error instanceof NoPlan) && (!(error instanceof Refusal) || error.code === "plannerBusy")) throw error;
}

/** The season is planned outside the league's lock, and planned again if somebody has joined or left meanwhile. */
async function prepareStart(league: League, stamp: Stamp, parts: WorkParts): Promise<Change> {
  const giveUp = (error: unknown): Change => {
    rethrowIfWorthRetrying(error);
    return (current) => withNotice({ ...current, timedStart: undefined }, { kind: "start-failed" });
  };
  const start = await startSeason(
    league,
    league.timedStart ?? {},
    { ...parts, last: await parts.findLastSeason() },
    stamp,
  ).then(
    (planned): Change =>
      (current) =>
        completeChange(current, withNotice(carryOver(league, planned, current), { kind: "started" }), stamp).catch(
          (error) => giveUp(error)(current),
        ),
    giveUp,
  );
  return (current) => (hasSameSeason(league, current) ? start(current) : current);
}

async function prepareClosing(league: League, stamp: Stamp, parts: WorkParts): Promise<Change> {
  const isFollowed = !!league.promoted && (await parts.hasNextSeason());
  return async (current) => {
    try {
      const closed = await completeChange(current, closeAtDeadline(current, stamp), stamp);
      return isFollowed && changesExchange(current, closed) ? withNotice(closed, { kind: "exchange-changed" }) : closed;
    } catch (error) {
      rethrowIfWorthRetrying(error);
      return completeChange(
        current,
        withNotice({ ...current, deadline: undefined }, { kind: "deadline-failed" }),
        stamp,
      );
    }
  };
}

/** The round is paired outside the league's lock, and paired again if the league has changed meanwhile. */
async function preparePairing(league: League, stamp: Stamp, { solvers }: WorkParts): Promise<Change> {
  const round = openRoundOf(league);
  const giveUp = (unpaired: League, error: unknown): League => {
    rethrowIfWorthRetrying(error);
    // Settling the league would only be refused again.
    return followWithCalendars(unpaired, giveUpPairing(unpaired, "dates"));
  };
  const paired = await pairOpenRound(league, solvers.pair, stamp.at).catch((error) => giveUp(league, error));
  // Games that should have begun already are running late. Only a host's night that has passed calls for another date.
  const needsRoom = hostsSetTimes(league.calendar) || (startOfRound(paired, round) ?? 0) > stamp.at;
  return async (current) => {
    if (!hasSameSeason(league, current)) return current;
    // Notices that have gone out meanwhile must not come back.
    const added = paired.delivery.notices.filter((notice) => !league.delivery.notices.includes(notice));
    const changed = added.reduce(withNotice, carryOver(league, paired, current));
    try {
      const completed = await completeChange(current, changed, stamp, needsRoom ? "plan" : undefined);
      const hasConflicts = !completed.draft && findConflictsOfRound(completed, round).length > 0;
      return hasConflicts ? withNotice(completed, { kind: "round-conflicts", round }) : completed;
    } catch (error) {
      return giveUp(current, error);
    }
  };
}

/** The next change that is due, if there is one. */
export async function prepareDueWork(league: League, now: Instant, parts: WorkParts): Promise<Change | undefined> {
  const stamp: Stamp = { at: now, byBot: true };
  if (isPairingDue(league)) return preparePairing(league, stamp, parts);
  const callAndTidy = (current: League): League => dropLapsedPosts(callReadyGames(current, now), now);
  if (callAndTidy(league) !== league) return callAndTidy;
  if (league.draft) return undefined;
  if (league.timedStart && league.timedStart.at <= now) return prepareStart(league, stamp, parts);
  return (nextClosingAt(league) ?? Infinity) <= now ? prepareClosing(league, stamp, parts) : undefined;
}

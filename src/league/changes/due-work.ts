// What time alone does to a league. Each piece is found in the document and stored with its notice, so it is done once.

import type { Random } from "../../base/random.js";
import { Refusal } from "../../base/refusal.js";
import type { Instant } from "../../base/time.js";
import { closeAtDeadline, nextClosingAt } from "../chasing/deadlines.js";
import { callReadyGames } from "../day/calling.js";
import { type Stamp, withNotice } from "../model/edit.js";
import type { League } from "../model/league.js";
import { NoPlan, type Solvers } from "../planning/solvers.js";
import { startSeason } from "../planning/starting.js";
import { dropLapsedPosts } from "../posting/due.js";
import { changesExchange } from "../stages/promotion.js";
import { carryOver, completeChange, hasSameSeason } from "./complete.js";

export interface WorkParts {
  solvers: Solvers;
  random: Random;
  findLastSeason(): Promise<League | undefined>;
  hasNextSeason(): Promise<boolean>;
}

/** To be applied to the league as it is by then. */
type Change = (current: League) => League | Promise<League>;

/** Trying again would not help, and would hold up every post. A full queue of searches passes. */
function requireLasting(error: unknown): void {
  if (!(error instanceof NoPlan) && (!(error instanceof Refusal) || error.code === "plannerBusy")) throw error;
}

/** The season is planned outside the league's lock, and planned again if somebody has joined or left meanwhile. */
async function prepareStart(league: League, stamp: Stamp, parts: WorkParts): Promise<Change> {
  const giveUp = (error: unknown): Change => {
    requireLasting(error);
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
      requireLasting(error);
      return completeChange(
        current,
        withNotice({ ...current, deadline: undefined }, { kind: "deadline-failed" }),
        stamp,
      );
    }
  };
}

/** The next change that is due, if there is one. */
export async function prepareDueWork(league: League, now: Instant, parts: WorkParts): Promise<Change | undefined> {
  const stamp: Stamp = { at: now, byBot: true };
  const callAndTidy = (current: League): League => dropLapsedPosts(callReadyGames(current, now), now);
  if (callAndTidy(league) !== league) return callAndTidy;
  if (league.draft) return undefined;
  if (league.timedStart && league.timedStart.at <= now) return prepareStart(league, stamp, parts);
  return (nextClosingAt(league) ?? Infinity) <= now ? prepareClosing(league, stamp, parts) : undefined;
}

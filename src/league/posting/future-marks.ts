// Marks that were made while the clock was far ahead. They would keep the rest of the season from being posted.
import { DAY, type Instant } from "../../base/time.js";
import { withDelivery, withPosted } from "../model/edit.js";
import { findMatchday } from "../model/fixtures.js";
import type { League } from "../model/league.js";
import { firstStartOn } from "./announcement.js";
import { announceTimeFor } from "./lead.js";

/** A mark further ahead than this was made by a wrong clock. A clock that is set back by less repeats no post. */
export const BELIEVABLE_FOR = 7 * DAY;

/** When the league last announced a matchday that was over, by the clock of that moment. A clock that is far ahead does that first. */
export function lastCaughtUpAt(league: League): Instant | undefined {
  const { live, posted } = league.delivery;
  const times = live
    .flatMap(({ subject }) => (subject.kind === "announcement" ? subject.matchdays : []))
    .flatMap((id) => {
      const at = posted.announced[id] ?? 0;
      return at >= (findMatchday(league, id)?.endsAt ?? Infinity) ? at : [];
    });
  return times.length ? Math.max(...times) : undefined;
}

/** What is still to come is posted again at its time. */
export function dropFutureMarks(league: League, now: Instant): League {
  // Before the league's creation, it is the present clock that is wrong.
  if ((lastCaughtUpAt(league) ?? 0) <= now + BELIEVABLE_FOR || now < league.createdAt) return league;
  const { posted, live } = league.delivery;
  const announced = Object.fromEntries(
    Object.entries(posted.announced).flatMap(([id, at]) => {
      const matchday = findMatchday(league, Number(id));
      const isAhead = matchday && announceTimeFor(league, firstStartOn(league, matchday)) > now;
      return at <= now ? [[id, at]] : isAhead ? [] : [[id, now]];
    }),
  );
  const keepPast = (marks: Record<string, Instant>, dueAt = (at: Instant) => at): Record<string, Instant> =>
    Object.fromEntries(Object.entries(marks).filter(([, at]) => dueAt(at) <= now));
  const unmarked = withPosted(league, {
    announced,
    announceAgain: posted.announceAgain.filter((id) => id in announced),
    called: keepPast(posted.called, (startsAt) => announceTimeFor(league, startsAt)),
    reminded: keepPast(posted.reminded),
    warnedOfClosing: keepPast(posted.warnedOfClosing),
    warnedOfDeadline: posted.warnedOfDeadline && keepPast(posted.warnedOfDeadline),
    toldOfOverdue: posted.toldOfOverdue?.filter((id) => (findMatchday(league, id)?.endsAt ?? 0) <= now),
    toldOfHoldUp: posted.toldOfHoldUp && Math.min(posted.toldOfHoldUp, now),
  });
  return withDelivery(unmarked, {
    live: live.filter(
      ({ subject }) => subject.kind !== "announcement" || subject.matchdays.some((id) => id in announced),
    ),
  });
}

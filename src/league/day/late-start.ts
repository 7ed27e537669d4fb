// A league that is started a little after its first playing day has begun still plays that day.

import { type Instant, MINUTE } from "../../base/time.js";
import { later, localOf } from "../../calendar/dates.js";
import { playsByWeekends, playsByWeeks, playsWhenReady, sidesAgreeTimes } from "../../calendar/kinds.js";
import { firstOpenDate, playingDates, playingDayOn } from "../../calendar/playing-days.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { moveMatchday } from "../dates/moving-matchdays.js";
import type { Stamp } from "../model/edit.js";
import type { League } from "../model/league.js";
import { delayDay } from "./delays.js";

/** Later than this, an organiser is setting up next week. With a check-in, the people are evidently there. */
export const MAX_MINUTES_LATE = 60;
/** The first games begin at a round time. */
const STEP = 5 * MINUTE;

/** When the first playing day began, if that was today and is not long ago. */
export function findMissedStart(
  { calendar, awaitedAtCheckIn, isAskingAgain }: League,
  now: Instant,
): Instant | undefined {
  if (playsByWeeks(calendar)) return undefined;
  const today = localOf(now, calendar.timezone).date;
  if (playingDates(calendar, later(today, calendar.start)).next().value !== today) return undefined;
  const { startsAt } = playingDayOn(calendar, today);
  return startsAt <= now && ((awaitedAtCheckIn && !isAskingAgain) || now <= startsAt + MAX_MINUTES_LATE * MINUTE)
    ? startsAt
    : undefined;
}

/** A week or month that opens after this moment can still be the season's first. */
export const earliestOpeningOf = ({ timedStart }: League, { at, byBot }: Stamp): Instant =>
  ((byBot && timedStart?.at) || at) - MAX_MINUTES_LATE * MINUTE - 1;

/**
 * When the first week or month opened, if that was shortly before the start was wanted. A start that has had to wait
 * for the bot keeps it too, unless half of it is gone.
 */
export function findMissedOpening(league: League, stamp: Stamp): Instant | undefined {
  const { calendar } = league;
  if (!sidesAgreeTimes(calendar)) return undefined;
  const date = playingDates(
    calendar,
    later(calendar.start, firstOpenDate(calendar, earliestOpeningOf(league, stamp))),
  ).next().value;
  const { startsAt, endsAt } = playingDayOn(calendar, date);
  return startsAt <= stamp.at && stamp.at < (startsAt + endsAt) / 2 ? startsAt : undefined;
}

/** Has the season planned as of the given moment. After a missed start that is just before it, and the day's games begin now. */
export async function planFromToday(
  league: League,
  plan: (asOf: Instant) => Promise<League>,
  stamp: Stamp,
): Promise<League> {
  const missed = findMissedStart(league, stamp.at);
  if (missed === undefined) return plan(stamp.at);
  const planned = await plan(missed - 1);
  const { calendar, matchdays } = planned;
  const [day] = matchdays;
  const { date, time } = localOf(Math.ceil((stamp.at - (stamp.at % MINUTE)) / STEP) * STEP, calendar.timezone);
  if (day?.startsAt !== missed || playsWhenReady(calendar) || (playsByWeekends(calendar) && !hasTimetable(calendar)))
    return planned;
  if (!hasTimetable(calendar)) return moveMatchday(planned, { matchdayId: day.id, date, time }, stamp.at);
  return { ...delayDay(planned, { time }, stamp), history: planned.history };
}

// How long ahead of play the bot speaks up.

import { type Instant, MINUTE } from "../../base/time.js";
import { addDays, instantOf, localOf } from "../../calendar/dates.js";
import { hostsSetTimes, playsByWeekends } from "../../calendar/kinds.js";
import type { Season } from "../model/season.js";

const NIGHT = { from: "22:00", to: "07:00" };
const EVENING = "20:00";
const MORNING = "09:00";

export function announceMinutesOf({ announceMinutes, calendar }: Season): number {
  const spansDays = playsByWeekends(calendar) || hostsSetTimes(calendar);
  return announceMinutes ?? (spansDays ? 24 : 6) * 60;
}

/** What would fall into the night goes out on the evening before, or, if it must not come early, on the morning after. */
export function spareTheNight(
  { calendar: { timezone } }: Season,
  at: Instant,
  when: "before" | "after" = "before",
): Instant {
  const { date, time } = localOf(at, timezone);
  if (time >= NIGHT.to && time <= NIGHT.from) return at;
  const evening = time < NIGHT.to ? addDays(date, -1) : date;
  return when === "before" ? instantOf(evening, EVENING, timezone) : instantOf(addDays(evening, 1), MORNING, timezone);
}

/** A lead that the organiser chose is kept to the minute. */
export function announceTimeFor(season: Season, startsAt: Instant): Instant {
  const at = startsAt - announceMinutesOf(season) * MINUTE;
  return season.announceMinutes === undefined ? spareTheNight(season, at) : at;
}

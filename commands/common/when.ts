import type { Instant } from "../../src/base/time.js";
import { instantOf, later, localOf } from "../../src/calendar/dates.js";
import { textOption } from "../../src/chat/option.js";
import { type DateContext, readDateAndTime } from "../../src/formats/typed/date.js";
import { requireFuture } from "../../src/league/dating.js";
import { type Fixture, startOf } from "../../src/league/fixtures.js";
import type { Season } from "../../src/league/season.js";

export const whenOption = textOption({
  en: "The new date, as thursday 20:00",
  de: "Neuer Termin, etwa Donnerstag 20:00",
});

export const todayIn = ({ calendar }: Season, now: Instant): DateContext => ({
  today: localOf(now, calendar.timezone).date,
});

/** In the league's time zone. Whatever is left out, the day or the time, stays as the game has it. */
export function newStart(season: Season, fixture: Fixture, typed: string, now: Instant): Instant {
  const { timezone } = season.calendar;
  const { today } = todayIn(season, now);
  const old = localOf(startOf(fixture), timezone);
  const { date, time = old.time } = readDateAndTime(typed, { today, near: later(old.date, today) });
  requireFuture(date, time, timezone, now);
  return instantOf(date, time, timezone);
}

// Typed dates, read in a league's zone and season.

import type { Instant } from "../../src/base/time.js";
import type { DateRange } from "../../src/calendar/calendar.js";
import { addDays, instantOf, later, localOf } from "../../src/calendar/dates.js";
import { usesAvailability } from "../../src/calendar/kinds.js";
import { textOption } from "../../src/chat/option.js";
import { readDateAndTime } from "../../src/formats/typed/dates/date-and-time.js";
import type { DateContext } from "../../src/formats/typed/dates/date-context.js";
import { hostTimeOf } from "../../src/league/dates/home-nights.js";
import { requireFuture } from "../../src/league/dates/matchdays.js";
import type { Game } from "../../src/league/model/game.js";
import type { Season } from "../../src/league/model/season.js";
import { isPostponed, startOf, todayOf } from "../../src/league/model/times.js";

/** How far a season is taken to reach while it has no games to say so. */
const USUAL_SEASON_DAYS = 364;

export const whenOption = textOption({
  en: "The new date, as thursday 20:00",
  de: "Neuer Termin, etwa Donnerstag 20:00",
});

export const dateContextOf = (season: Season, now: Instant): DateContext => ({
  today: todayOf(season, now),
  now,
  timezone: season.calendar.timezone,
});

/** For dates that lie somewhere in the season, and so may be typed without a year. */
export function seasonContextOf(season: Season, now: Instant): DateContext & { season: DateRange } {
  const { calendar, matchdays } = season;
  const from = later(todayOf(season, now), calendar.start);
  const last = usesAvailability({ calendar }) ? undefined : matchdays.at(-1)?.date;
  return {
    ...dateContextOf(season, now),
    season: { from, to: last ? later(from, last) : addDays(from, USUAL_SEASON_DAYS) },
  };
}

/** Whatever is left out, the day or the time, stays as the game has it. */
export function readNewStart(season: Season, game: Game, typed: string, now: Instant): Instant {
  const { timezone } = season.calendar;
  const today = todayOf(season, now);
  const old = isPostponed(game)
    ? { date: today, time: hostTimeOf(season, game.home) }
    : localOf(startOf(season, game), timezone);
  const {
    date,
    time = old.time,
    instant,
  } = readDateAndTime(typed, { ...dateContextOf(season, now), near: later(old.date, today) });
  requireFuture(date, time, timezone, now);
  return instant ?? instantOf(date, time, timezone);
}

// Typed dates, read in a league's zone and season.

import { itemAt } from "../../src/base/lists.js";
import type { Instant } from "../../src/base/time.js";
import type { DateRange } from "../../src/calendar/calendar.js";
import { addDays, later, localOf } from "../../src/calendar/dates.js";
import { usesAvailability } from "../../src/calendar/kinds.js";
import { readStarts } from "../../src/formats/typed/dates/alternatives.js";
import type { DateContext } from "../../src/formats/typed/dates/date-context.js";
import { hostTimeOf } from "../../src/league/dates/home-nights.js";
import { requireFuture } from "../../src/league/dates/matchdays.js";
import type { Game } from "../../src/league/model/game.js";
import { refusal } from "../../src/league/model/problems.js";
import type { Season } from "../../src/league/model/season.js";
import { awaitsAgreement, isPostponed, startOf, todayOf } from "../../src/league/model/times.js";

/** How far a season is taken to reach while it has no games to say so. */
const USUAL_SEASON_DAYS = 364;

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
export function readNewStarts(season: Season, game: Game, typed: string, now: Instant): Instant[] {
  const { timezone } = season.calendar;
  const today = todayOf(season, now);
  const old = isPostponed(game)
    ? { date: today, time: hostTimeOf(season, game.home) }
    : localOf(startOf(season, game), timezone);
  const date = later(old.date, today);
  // In a week that is still to open, Friday is the Friday of that week, and not the one just before it.
  const near = awaitsAgreement(season, game) ? later(addDays(old.date, 3), today) : date;
  const starts = readStarts(typed, { today, now, timezone, near }, { date, time: old.time });
  for (const { date: day, time } of starts.map((start) => localOf(start, timezone)))
    requireFuture(day, time, timezone, now);
  return starts;
}

export function requireOneStart(starts: readonly Instant[]): Instant {
  if (starts.length > 1) throw refusal("oneTimeOnly");
  return itemAt(starts, 0);
}

export const readNewStart = (season: Season, game: Game, typed: string, now: Instant): Instant =>
  requireOneStart(readNewStarts(season, game, typed, now));

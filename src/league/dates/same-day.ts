// A game that only changed its time within its day goes with that day, and keeps the time.

import { isSame } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import type { LocalDate } from "../../calendar/calendar.js";
import { addDays, covers, daysBetween, instantOf, localOf } from "../../calendar/dates.js";
import { playsByWeekends, playsByWeeks, usesHomeNights } from "../../calendar/kinds.js";
import { daysCovered } from "../../calendar/playing-days.js";
import { mapGames } from "../model/edit.js";
import { findMatchday, isAnnounced } from "../model/fixtures.js";
import type { Game } from "../model/game.js";
import type { League } from "../model/league.js";
import type { Season } from "../model/season.js";
import { hasChosenSlot, startOf } from "../model/times.js";
import { hostDateIn } from "./home-nights.js";

/** The date on which the game would be played without a time of its own. Of a weekend, that is the Saturday. */
function usualDateOf(season: Season, game: Game): LocalDate | undefined {
  const matchday = findMatchday(season, game.matchday);
  if (!matchday || !playsByWeeks(season.calendar)) return matchday?.date;
  if (!usesHomeNights(season)) return undefined;
  let date = hostDateIn(season, matchday, game.home);
  while (covers(season.calendar.holidays, date)) date = addDays(date, 7);
  return date;
}

export function isOnItsDay(season: Season, game: Game, startsAt: Instant): boolean {
  const usual = usualDateOf(season, game);
  const { date } = localOf(startsAt, season.calendar.timezone);
  return (
    !!usual && (playsByWeekends(season.calendar) ? covers([daysCovered(season.calendar, usual)], date) : date === usual)
  );
}

/** Whether the game has a time of its own, but has not left its day. */
export const goesWithItsDay = (season: Season, game: Game): boolean =>
  "onItsDay" in game.slot && !!game.slot.onItsDay && isOnItsDay(season, game, startOf(season, game));

/** The new date of a game that was moved into another announced matchday, which a holiday has now called off. */
function findDateAfterHoliday(before: League, after: League, date: LocalDate): LocalDate | undefined {
  if (!covers(after.calendar.holidays, date) || covers(before.calendar.holidays, date)) return undefined;
  const day = before.matchdays.find(
    (old) => isAnnounced(before, old.id) && covers([daysCovered(before.calendar, old.date)], date),
  );
  return day && addDays(date, daysBetween(day.date, findMatchday(after, day.id)?.date ?? day.date));
}

function findDateWithItsDay(
  before: League,
  after: League,
  old: Game,
  game: Game,
  date: LocalDate,
): LocalDate | undefined {
  const [was, is] = [usualDateOf(before, old), usualDateOf(after, game)];
  if (!was || !is || was === is) return undefined;
  return playsByWeekends(after.calendar) ? addDays(is, daysBetween(was, date)) : is;
}

export function takeGamesAlong(before: League, after: League, now: Instant): League {
  if (before.matchdays === after.matchdays && before.calendar === after.calendar && before.teams === after.teams)
    return after;
  const { timezone } = after.calendar;
  const chosen = new Map(before.games.filter(hasChosenSlot).map((game) => [game.id, game]));
  return mapGames(after, (game) => {
    const { slot } = game;
    const old = chosen.get(game.id);
    if (game.result || (slot.kind !== "moved" && slot.kind !== "agreed") || !old || !isSame(old.slot, slot))
      return game;
    const { date, time } = localOf(slot.startsAt, timezone);
    const newDate = goesWithItsDay(before, old)
      ? findDateWithItsDay(before, after, old, game, date)
      : findDateAfterHoliday(before, after, date);
    if (!newDate || newDate === date) return game;
    const startsAt = instantOf(newDate, time, timezone);
    return { ...game, slot: startsAt > now ? { ...slot, startsAt } : { ...slot, onItsDay: undefined } };
  });
}

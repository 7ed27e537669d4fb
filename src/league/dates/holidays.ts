// Adds and removes holidays, and lets the matchdays follow.
import type { Instant } from "../../base/time.js";
import { type Calendar, type DateRange, MAX_HOLIDAYS } from "../../calendar/calendar.js";
import { overlap } from "../../calendar/dates.js";
import { isHoliday } from "../../calendar/playing-days.js";
import { cutRanges } from "../../calendar/ranges.js";
import { isAnnounced, isClosed } from "../model/fixtures.js";
import type { Matchday } from "../model/game.js";
import type { League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import { todayOf } from "../model/times.js";
import { isBehind, requireNear, returnToRhythm, withCalendar } from "./matchdays.js";

function withHolidays({ calendar }: League, holidays: DateRange[]): Calendar {
  if (holidays.length > MAX_HOLIDAYS) throw refusal("tooManyHolidays", { limit: MAX_HOLIDAYS });
  return { ...calendar, holidays };
}

/** The announced matchdays that the holiday calls off, even if they have begun or were dated by hand. */
function matchdaysCalledOff(league: League, holiday: DateRange, now: Instant): Matchday[] {
  const calendar = { ...league.calendar, holidays: [holiday] };
  return league.matchdays.filter(
    ({ id, date, endsAt }) =>
      isAnnounced(league, id) && endsAt > now && !isClosed(league, id) && isHoliday(calendar, date),
  );
}

export function addHoliday(league: League, holiday: DateRange, now: Instant): League {
  if (holiday.to < todayOf(league, now)) throw refusal("pastDate", { date: holiday.to });
  requireNear(holiday.to, league.calendar.timezone, now);
  const others = league.calendar.holidays.filter(({ from, to }) => from < holiday.from || to > holiday.to);
  const holidays = [...others, holiday].sort((one, other) => one.from.localeCompare(other.from));

  const calledOff = matchdaysCalledOff(league, holiday, now);
  const isCalledOffDay = ({ id }: Matchday): boolean => calledOff.some((other) => other.id === id);
  const freed = {
    ...league,
    matchdays: league.matchdays.map((day) => (isCalledOffDay(day) ? returnToRhythm(day) : day)),
  };
  const behind = isBehind(league, now);
  const isKept = (matchday: Matchday, index: number): boolean => behind(matchday, index) && !isCalledOffDay(matchday);
  return withCalendar(freed, withHolidays(league, holidays), now, isKept);
}

/** Opens these dates again, keeping the rest of any holiday that they cut into. */
export function removeHoliday(league: League, dates: DateRange, now: Instant): League {
  const { calendar } = league;
  if (!calendar.holidays.some((holiday) => overlap(holiday, dates))) throw refusal("unknownHoliday");
  return withCalendar(league, withHolidays(league, cutRanges(calendar.holidays, [dates])), now);
}

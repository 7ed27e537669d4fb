// From what an organiser chose to a whole calendar.

import { withoutUndefined } from "../base/objects.js";
import { refusal } from "../base/request-problems.js";
import type { Instant } from "../base/time.js";
import {
  type Calendar,
  type Days,
  DEFAULT_TIME,
  type LaterTimes,
  type LocalDate,
  type LocalTime,
  MAX_LISTED_DATES,
  SATURDAY,
  WEEKENDS,
  type WeekdayTime,
} from "./calendar.js";
import { addDays, dayInMonth, nextWeekday, nthsOf, weekdayOf } from "./dates.js";
import { hasSetDates, holdsAllGames, kindOfCalendar, playsByWeekends, playsByWeeks, playsWhenReady } from "./kinds.js";
import { firstOpenDate, isBeyondList, playingDates, requireFirstDate, weekdaysOf } from "./playing-days.js";
import { refusal as calendarRefusal } from "./problems.js";
import { hasTimetable } from "./start-times.js";

/** Playing days, or a choice that leaves part of them to the start or to the calendar so far. */
export type ChosenDays =
  | Days
  /** A bare "fortnightly". */
  | { kind: "interval"; everyWeeks: number }
  /** A bare "monthly", or one with only a weekday. */
  | { kind: "month-interval"; weekday?: number }
  | { kind: "more-dates"; dates: LocalDate[] };

export interface CalendarChoices {
  days?: ChosenDays;
  time?: LocalTime;
  /** Goes with `time`: a new time without later ones is a single time. */
  laterTimes?: LaterTimes;
  /** Goes with `time` too. */
  weekdayTimes?: WeekdayTime[];
  /** An empty list means as many as needed. */
  courts?: string[];
  gamesPerDay?: Calendar["gamesPerDay"];
  gameMinutes?: number;
  start?: LocalDate;
  timezone?: string;
}

/** The month's weekday is the one on which play would go on anyway. */
function monthlyFrom(calendar: Calendar, from: LocalDate, chosenWeekday: number | undefined): Days {
  if (!chosenWeekday && playsByWeeks(calendar)) throw refusal("unusedOption", { option: "days" });
  const next = playingDates(calendar, from).next().value;
  const date = chosenWeekday ? nextWeekday(from, chosenWeekday) : isBeyondList(next) ? from : next;
  return { kind: "monthly", days: [{ nth: nthsOf(date)[0] ?? "last", weekday: weekdayOf(date) }] };
}

function addDates(days: Days, more: readonly LocalDate[]): Days {
  if (days.kind !== "dates") throw calendarRefusal("noListToAddTo");
  const dates = [...new Set([...days.dates, ...more])].sort();
  if (dates.length > MAX_LISTED_DATES) throw calendarRefusal("tooManyListedDates", { limit: MAX_LISTED_DATES });
  return { kind: "dates", dates };
}

function resolveDays({ days: chosen, start }: CalendarChoices, calendar: Calendar, from: LocalDate): Days {
  const { days } = calendar;
  if (chosen?.kind === "month-interval")
    return monthlyFrom(calendar, start ?? from, chosen.weekday ?? (start ? weekdayOf(start) : undefined));
  if (chosen?.kind === "more-dates") return addDates(days, chosen.dates);
  if (chosen?.kind !== "interval") return chosen ?? days;
  if (!("everyWeeks" in days)) throw refusal("unusedOption", { option: "days" });
  return { ...days, everyWeeks: chosen.everyWeeks };
}

/** Each playing day needs its time, and each time its playing day. */
function requireTimesFit(calendar: Calendar): void {
  if (playsWhenReady(calendar) && playsByWeekends(calendar)) throw calendarRefusal("whenReadyNeedsSingleDays");
  if (!calendar.weekdayTimes) return;
  if (kindOfCalendar(calendar).span !== "day") throw calendarRefusal("timesNeedSingleDays");
  const [played, timed] = [weekdaysOf(calendar), calendar.weekdayTimes.map(({ weekday }) => weekday)];
  const idle = timed.find((weekday) => !played.includes(weekday));
  if (idle) throw calendarRefusal("timeWithoutDay", { weekday: idle });
  const untimed = played.find((weekday) => !timed.includes(weekday));
  if (untimed) throw calendarRefusal("dayWithoutTime", { weekday: untimed });
}

/** Home nights turn each round into a week, which would lose a list, a month's weekday, or the weekdays' times. */
export function requireWeekly(calendar: Calendar): void {
  if (hasSetDates(calendar) || calendar.weekdayTimes) throw calendarRefusal("homeNightsNeedWeeks");
}

/** Where each game finds its own day, there is no common timetable to fill. */
function requireTimetableUsed(calendar: Calendar): void {
  if (!playsByWeeks(calendar) || !hasTimetable(calendar)) return;
  const option = calendar.laterTimes ? "time" : calendar.courts ? "courts" : "games-per-day";
  throw refusal("noTimetableInWeeks", { option });
}

export const firstListedDateOf = ({ days }: CalendarChoices): LocalDate | undefined =>
  days && "dates" in days ? days.dates[0] : undefined;

/** Whatever was not chosen stays as it is. `from` is the day from which the choices apply. */
export function changeCalendar(calendar: Calendar, choices: CalendarChoices, from = calendar.start): Calendar {
  const changed: Calendar = {
    ...calendar,
    ...withoutUndefined({ ...choices, days: undefined }),
    days: resolveDays(choices, calendar, from),
  };
  if (choices.time) {
    changed.laterTimes = choices.laterTimes;
    changed.weekdayTimes = choices.weekdayTimes;
  }
  const firstListed = choices.start ? undefined : firstListedDateOf(choices);
  if (firstListed && firstListed < changed.start) changed.start = firstListed;
  if (changed.courts?.length === 0) changed.courts = undefined;
  if (changed.days.kind === "any-day" || changed.days.kind === "any-day-monthly") {
    // A window has no timetable, so "all" is a fact about the window.
    const holdsAll = choices.gamesPerDay ? choices.gamesPerDay === "all" : holdsAllGames(calendar);
    changed.days = { ...changed.days, holdsAllGames: holdsAll || undefined };
    if (holdsAll) changed.gamesPerDay = undefined;
  }
  if (changed.gamesPerDay === 1) changed.gamesPerDay = undefined;
  if (changed.days.kind === "one-day" && changed.gamesPerDay !== "all") changed.days = weeklyOn(changed.start);
  requireTimetableUsed(changed);
  requireTimesFit(changed);
  if (changed.weekdayTimes?.every(({ time }) => time === changed.time)) changed.weekdayTimes = undefined;
  requireFirstDate(changed);
  return changed;
}

const weeklyOn = (date: LocalDate): Days => ({ kind: "weekdays", weekdays: [weekdayOf(date)], everyWeeks: 1 });

function defaultDays(choices: CalendarChoices, saturday: LocalDate): Days {
  const { days, start, gamesPerDay, laterTimes, weekdayTimes, courts } = choices;
  if (gamesPerDay === "all" && !days) return { kind: "one-day" };
  if (weekdayTimes) return { kind: "weekdays", weekdays: weekdayTimes.map(({ weekday }) => weekday), everyWeeks: 1 };
  if (start) return weeklyOn(start);
  return laterTimes || courts?.length || (gamesPerDay ?? 1) !== 1 ? weeklyOn(saturday) : WEEKENDS;
}

/** Fills in what the organiser left out. */
export function calendarOf(typed: CalendarChoices & { timezone: string }, now: Instant): Calendar {
  const isOneNight = typed.laterTimes?.kind === "when-ready" && !typed.days && !typed.gamesPerDay;
  const choices = isOneNight ? { ...typed, gamesPerDay: "all" as const } : typed;
  const { time = DEFAULT_TIME, timezone } = choices;
  const open = firstOpenDate({ ...choices, time }, now);
  const saturday = nextWeekday(open, SATURDAY);
  const usual: Calendar = { days: defaultDays(choices, saturday), time, start: open, timezone, holidays: [] };
  const days = resolveDays(choices, usual, open);
  // Where the start also sets the weekday, it is the one that people would pick.
  const starts: Partial<Record<Days["kind"], LocalDate>> = {
    "one-day": saturday,
    "home-nights": nextWeekday(open, 1),
    "any-day-monthly": dayInMonth(addDays(open, -1), 1, 1),
  };
  const start = starts[days.kind] ?? open;
  return changeCalendar({ ...usual, days, start: firstListedDateOf(choices) ?? start }, { ...choices, days });
}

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
  SATURDAY,
  WEEKENDS,
} from "./calendar.js";
import { nextWeekday, weekdayOf } from "./dates.js";
import { playsByWeeks } from "./kinds.js";
import { firstOpenDate } from "./playing-days.js";
import { hasTimetable } from "./start-times.js";

/** `interval` is a bare "fortnightly", which leaves the days to the start or to the calendar so far. */
export type ChosenDays = Days | { kind: "interval"; everyWeeks: number };

export interface CalendarChoices {
  days?: ChosenDays;
  time?: LocalTime;
  /** Goes with `time`: a new time without later ones is a single time. */
  laterTimes?: LaterTimes;
  /** An empty list means as many as needed. */
  courts?: string[];
  gamesPerDay?: Calendar["gamesPerDay"];
  gameMinutes?: number;
  start?: LocalDate;
  timezone?: string;
}

function resolveDays(chosen: ChosenDays | undefined, otherwise: Days): Days {
  if (chosen?.kind !== "interval") return chosen ?? otherwise;
  if (!("everyWeeks" in otherwise)) throw refusal("unusedOption", { option: "days" });
  return { ...otherwise, everyWeeks: chosen.everyWeeks };
}

/** Where each game finds its own day, there is no common timetable to fill. */
function requireTimetableUsed(calendar: Calendar): void {
  if (!playsByWeeks(calendar) || !hasTimetable(calendar)) return;
  const option = calendar.laterTimes ? "time" : calendar.courts ? "courts" : "games-per-day";
  throw refusal("noTimetableInWeeks", { option });
}

/** Whatever was not chosen stays as it is. */
export function changeCalendar(calendar: Calendar, choices: CalendarChoices): Calendar {
  const changed: Calendar = {
    ...calendar,
    ...withoutUndefined({ ...choices, days: undefined }),
    days: resolveDays(choices.days, calendar.days),
  };
  if (choices.time) changed.laterTimes = choices.laterTimes;
  if (changed.courts?.length === 0) changed.courts = undefined;
  if (changed.gamesPerDay === 1) changed.gamesPerDay = undefined;
  if (changed.days.kind === "one-day" && changed.gamesPerDay !== "all") changed.days = weeklyOn(changed.start);
  requireTimetableUsed(changed);
  return changed;
}

const weeklyOn = (date: LocalDate): Days => ({ kind: "weekdays", weekdays: [weekdayOf(date)], everyWeeks: 1 });

function defaultDays({ days, start, gamesPerDay, laterTimes, courts }: CalendarChoices, saturday: LocalDate): Days {
  if (gamesPerDay === "all" && !days) return { kind: "one-day" };
  if (start) return weeklyOn(start);
  return laterTimes || courts?.length || (gamesPerDay ?? 1) !== 1 ? weeklyOn(saturday) : WEEKENDS;
}

/** Fills in what the organiser left out. */
export function calendarOf(choices: CalendarChoices & { timezone: string }, now: Instant): Calendar {
  const { time = DEFAULT_TIME, timezone } = choices;
  const open = firstOpenDate({ time, timezone }, now);
  const saturday = nextWeekday(open, SATURDAY);
  const days = resolveDays(choices.days, defaultDays(choices, saturday));
  // Where the start also sets the weekday, it is the one that people would pick.
  const start = days.kind === "one-day" ? saturday : days.kind === "home-nights" ? nextWeekday(open, 1) : open;
  return changeCalendar({ days, time, start, timezone, holidays: [] }, { ...choices, days });
}

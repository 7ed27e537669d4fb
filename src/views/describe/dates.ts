import type { Language } from "../../base/language.js";
import type { Calendar, DateRange, LocalDate } from "../../calendar/calendar.js";
import { weekdayOf } from "../../calendar/dates.js";
import { everyWeeksOf, weekdaysOf } from "../../calendar/playing-days.js";
import { sessionsOf } from "../../calendar/start-times.js";
import { textIn } from "../text/index.js";

function formatter(options: Intl.DateTimeFormatOptions): (date: LocalDate, language: Language) => string {
  const made: Partial<Record<Language, Intl.DateTimeFormat>> = {};
  return (date, language) => {
    made[language] ??= new Intl.DateTimeFormat(language === "en" ? "en-GB" : language, { ...options, timeZone: "UTC" });
    return made[language].format(new Date(date));
  };
}

export const longDate = formatter({ day: "numeric", month: "long", year: "numeric" });
export const shortDate = formatter({ day: "numeric", month: "short" });
export const dayAndDate = formatter({ weekday: "short", day: "numeric", month: "short" });
const weekdayOfDate = formatter({ weekday: "long" });

/** Monday is 1, as was 1 January 2024. */
export const weekdayName = (weekday: number, language: Language): string =>
  weekdayOfDate(`2024-01-0${weekday}`, language);

export function rangeText({ from, to }: DateRange, language: Language): string {
  return from === to ? longDate(from, language) : `${longDate(from, language)} – ${longDate(to, language)}`;
}

function timesText(calendar: Calendar, language: Language): string {
  const { time, laterTimes } = calendar;
  if (laterTimes?.kind === "rhythm")
    return sessionsOf(calendar)
      .map(({ from, everyMinutes, until }) => textIn(language).calendar.rhythm(from, everyMinutes, until))
      .join("; ");
  if (laterTimes?.kind === "when-ready") return textIn(language).calendar.whenReady(time);
  return [time, ...(laterTimes?.times ?? [])].join(", ");
}

const MAX_DATES_SHOWN = 18;

/** Of a long list, the first dates and the last. */
function datesText(dates: readonly LocalDate[], language: Language): string {
  const named = dates.map((date, index) => (index === dates.length - 1 ? longDate : shortDate)(date, language));
  if (named.length <= MAX_DATES_SHOWN) return named.join(", ");
  const shown = `${named.slice(0, MAX_DATES_SHOWN - 1).join(", ")} … ${named.at(-1)}`;
  return textIn(language).calendar.manyDates(dates.length, shown);
}

function daysText(calendar: Calendar, language: Language): string {
  const { days } = calendar;
  const words = textIn(language).calendar;
  if (days.kind === "dates") return datesText(days.dates, language);
  if (days.kind === "monthly")
    return words.monthly(
      days.days.map(({ nth, weekday }) => words.nthWeekday(nth, weekdayName(weekday, language))).join(", "),
    );
  const weekdays = weekdaysOf(calendar);
  const listed =
    weekdays.length === 7 ? words.daily : weekdays.map((weekday) => weekdayName(weekday, language)).join(", ");
  const named = days.kind === "weekends" ? words.weekends : listed;
  return everyWeeksOf(calendar) > 1 ? words.everyWeeks(named, everyWeeksOf(calendar)) : named;
}

/** When a league plays, without its zone. */
export function rhythmText(calendar: Calendar, language: Language): string {
  const { days, start, time, weekdayTimes } = calendar;
  const words = textIn(language).calendar;
  const weeks = everyWeeksOf(calendar);
  if (days.kind === "availability") return words.byAvailability;
  if (days.kind === "home-nights") return words.homeNights(weeks);
  if (days.kind === "any-day") return words.anyDay(weeks, weekdayName(weekdayOf(start), language), time);
  if (days.kind === "any-day-monthly") return words.anyDayMonthly(longDate(start, language), time);
  if (!weekdayTimes) return words.at(daysText(calendar, language), timesText(calendar, language));
  const timed = weekdayTimes.map((own) => words.at(weekdayName(own.weekday, language), own.time)).join(", ");
  if (days.kind !== "weekdays") return `${daysText(calendar, language)}; ${timed}`;
  return weeks > 1 ? words.everyWeeks(timed, weeks).replace(/,$/, "") : timed;
}

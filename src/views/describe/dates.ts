import type { Language } from "../../base/language.js";
import type { Calendar, DateRange, LocalDate } from "../../calendar/calendar.js";
import { weekdayOf } from "../../calendar/dates.js";
import { everyWeeksOf } from "../../calendar/playing-days.js";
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

function timesText({ time, laterTimes }: Calendar, language: Language): string {
  if (laterTimes?.kind === "rhythm")
    return textIn(language).calendar.rhythm(time, laterTimes.everyMinutes, laterTimes.until);
  return [time, ...(laterTimes?.times ?? [])].join(", ");
}

/** When a league plays, without its zone. */
export function rhythmText(calendar: Calendar, language: Language): string {
  const { days, start, time } = calendar;
  const words = textIn(language).calendar;
  const weeks = everyWeeksOf(calendar);
  if (days.kind === "availability") return words.byAvailability;
  if (days.kind === "home-nights") return words.homeNights(weeks);
  if (days.kind === "any-day") return words.anyDay(weeks, weekdayName(weekdayOf(start), language), time);
  const weekdays = days.kind === "weekdays" ? days.weekdays : [weekdayOf(start)];
  const listed =
    weekdays.length === 7 ? words.daily : weekdays.map((weekday) => weekdayName(weekday, language)).join(", ");
  const named = days.kind === "weekends" ? words.weekends : listed;
  return words.at(weeks > 1 ? words.everyWeeks(named, weeks) : named, timesText(calendar, language));
}

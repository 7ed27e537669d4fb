import type { Language } from "../base/language.js";
import type { DateRange, Days, LocalDate } from "../calendar/calendar.js";
import { textIn } from "./text/index.js";

function formatter(options: Intl.DateTimeFormatOptions): (date: LocalDate, language: Language) => string {
  const made: Partial<Record<Language, Intl.DateTimeFormat>> = {};
  return (date, language) => {
    made[language] ??= new Intl.DateTimeFormat(language === "en" ? "en-GB" : language, { ...options, timeZone: "UTC" });
    return made[language].format(new Date(date));
  };
}

export const longDate = formatter({ day: "numeric", month: "long", year: "numeric" });
export const shortDate = formatter({ day: "numeric", month: "short" });
const weekdayName = formatter({ weekday: "long" });

export function rangeText({ from, to }: DateRange, language: Language): string {
  return from === to ? longDate(from, language) : `${longDate(from, language)} – ${longDate(to, language)}`;
}

export function daysText({ weekdays, weekend, everyWeeks }: Days, language: Language): string {
  const { league } = textIn(language);
  // 1 January 2024 was a Monday.
  const named = weekdays.map((weekday) => weekdayName(`2024-01-0${weekday}`, language)).join(", ");
  const days = weekend ? league.weekends : weekdays.length === 7 ? league.daily : named;
  return everyWeeks > 1 ? league.everyWeeks(days, everyWeeks) : days;
}

import type { Instant } from "../../base/time.js";
import { localOf } from "../../calendar/dates.js";
import type { CalendarChoices } from "../../calendar/slots.js";
import { readDateAndTime } from "./date.js";
import { readDays } from "./days.js";
import { readTime } from "./time.js";
import { readZone } from "./zone.js";

export type TypedCalendar = Partial<Record<keyof CalendarChoices, string>>;

export function readCalendarChoices(typed: TypedCalendar, defaultZone: string, now: Instant): CalendarChoices {
  const timezone = typed.timezone === undefined ? defaultZone : readZone(typed.timezone);
  const start =
    typed.start === undefined ? undefined : readDateAndTime(typed.start, { today: localOf(now, timezone).date });
  return {
    days: typed.days === undefined ? undefined : readDays(typed.days),
    time: typed.time === undefined ? start?.time : readTime(typed.time),
    start: start?.date,
    timezone,
  };
}

import ical, { ICalCalendarMethod, ICalEventStatus } from "ical-generator";
import type { Instant } from "../../base/time.js";

export interface CalendarEvent {
  uid: string;
  sequence: number;
  startsAt: Instant;
  endsAt: Instant;
  summary: string;
  description: string;
  location?: string;
  cancelled?: boolean;
}

// A calendar comes in three pieces, so that a long one can be written bit by bit.
export const CALENDAR_END = "END:VCALENDAR\r\n";

export function calendarStart(name: string): string {
  // The library writes the name as it is, where the format wants these escaped.
  const calendar = ical({
    name: name.replace(/[\\;,]/g, "\\$&"),
    prodId: { company: "Matchday", product: "Matchday" },
    method: ICalCalendarMethod.PUBLISH,
  });
  return calendar.toString().replace(/END:VCALENDAR\s*$/, "");
}

/** Times are in UTC, which every calendar shows in its owner's zone. */
export function calendarEvents(events: readonly CalendarEvent[], now: Instant): string {
  if (events.length === 0) return "";
  const calendar = ical();
  for (const { uid, startsAt, endsAt, cancelled, ...details } of events) {
    const status = cancelled ? ICalEventStatus.CANCELLED : ICalEventStatus.CONFIRMED;
    calendar.createEvent({
      ...details,
      id: uid,
      start: new Date(startsAt),
      end: new Date(endsAt),
      stamp: new Date(now),
      status,
    });
  }
  const whole = calendar.toString();
  return whole.slice(whole.indexOf("BEGIN:VEVENT"), whole.lastIndexOf("END:VCALENDAR"));
}

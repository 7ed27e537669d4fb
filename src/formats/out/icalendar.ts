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

/** Times are in UTC, which every calendar shows in its owner's zone. */
export function writeCalendar(name: string, events: readonly CalendarEvent[], now: Instant): string {
  const calendar = ical({
    name,
    prodId: { company: "Matchday", product: "Matchday" },
    method: ICalCalendarMethod.PUBLISH,
  });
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
  return `${calendar.toString()}\r\n`;
}

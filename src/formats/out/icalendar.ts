import ical, { foldLines, ICalCalendarMethod, ICalEventStatus } from "ical-generator";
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

/** How soon a calendar that has subscribed is asked to look again. */
const REFRESH_SECONDS = 3600;
const MAX_LINE_BYTES = 74;

// A calendar comes in three pieces, so that a long one can be written bit by bit.
export const CALENDAR_END = "END:VCALENDAR\r\n";

export function calendarStart(name: string): string {
  // The library writes the name as it is, where the format wants these escaped.
  const calendar = ical({
    name: name.replace(/[\\;,]/g, "\\$&"),
    prodId: { company: "Matchday", product: "Matchday" },
    method: ICalCalendarMethod.PUBLISH,
    ttl: REFRESH_SECONDS,
  });
  return calendar.toString().replace(/END:VCALENDAR\s*$/, "");
}

/** The library folds lines character by character, which is slow, so it is given only the lines that are too long. */
const foldLongLines = (text: string): string =>
  text
    .split("\r\n")
    .map((line) => (Buffer.byteLength(line) > MAX_LINE_BYTES ? foldLines(line) : line))
    .join("\r\n");

/** Times are in UTC, which every calendar shows in its owner's zone. */
export function calendarEvents(events: readonly CalendarEvent[], now: Instant): string {
  const calendar = ical();
  const written = events.map(({ uid, startsAt, endsAt, cancelled, ...details }) => {
    const status = cancelled ? ICalEventStatus.CANCELLED : ICalEventStatus.CONFIRMED;
    const event = calendar.createEvent({
      ...details,
      id: uid,
      start: new Date(startsAt),
      end: new Date(endsAt),
      stamp: new Date(now),
      status,
    });
    return foldLongLines(event.toString());
  });
  return written.join("");
}

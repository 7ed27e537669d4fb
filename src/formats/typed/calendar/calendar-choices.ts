import type { Instant } from "../../../base/time.js";
import type { LocalDate, LocalTime } from "../../../calendar/calendar.js";
import type { CalendarChoices } from "../../../calendar/choices.js";
import { instantOf, localOf } from "../../../calendar/dates.js";
import { readDateAndTime } from "../dates/date-and-time.js";
import { readGameLength } from "../dates/duration.js";
import { readZone } from "../zones/zone.js";
import { readCourts, readGamesPerDay } from "./courts.js";
import { readDays } from "./days.js";
import { readStartTimes, type StartTimes } from "./start-times.js";

export type TypedCalendar = Partial<
  Record<"days" | "time" | "start" | "timezone" | "courts" | "gamesPerDay" | "duration", string>
>;

const readGiven = <Value>(typed: string | undefined, read: (typed: string) => Value): Value | undefined =>
  typed === undefined ? undefined : read(typed);

/** Times that name another zone than the league's are converted as on the first day. */
function toLeagueTimes(
  { time, zone, later }: StartTimes,
  date: LocalDate,
  timezone: string,
): Pick<CalendarChoices, "time" | "laterTimes"> {
  const convert = (clock: LocalTime): LocalTime =>
    zone ? localOf(instantOf(date, clock, zone), timezone).time : clock;
  if (later?.kind !== "list")
    return { time: convert(time), laterTimes: later && { ...later, until: later.until && convert(later.until) } };
  const [first, ...times] = [time, ...later.times].map(convert).sort();
  return { time: first, laterTimes: { kind: "list", times } };
}

/** The zone that was typed: as an option of its own, or else beside the time or the start. */
export function readZoneChoice({ timezone, time, start }: TypedCalendar, now: Instant): string | undefined {
  const anywhere = { today: localOf(now, "UTC").date, now, timezone: "UTC" };
  return (
    readGiven(timezone, readZone) ??
    readGiven(time, readStartTimes)?.zone ??
    readGiven(start, (typed) => readDateAndTime(typed, anywhere))?.zone
  );
}

/** `zone` is the league's, unless the option `timezone` gives it another. */
export function readCalendarChoices(
  typed: TypedCalendar,
  zone: string,
  now: Instant,
): CalendarChoices & { timezone: string } {
  const timezone = readGiven(typed.timezone, readZone) ?? zone;
  const today = localOf(now, timezone).date;
  const start = readGiven(typed.start, (text) => readDateAndTime(text, { today, now, timezone }));
  const times = readGiven(typed.time, readStartTimes);
  return {
    days: readGiven(typed.days, readDays),
    ...(times ? toLeagueTimes(times, start?.date ?? today, timezone) : { time: start?.time }),
    start: start?.date,
    timezone,
    courts: readGiven(typed.courts, readCourts),
    gamesPerDay: readGiven(typed.gamesPerDay, readGamesPerDay),
    gameMinutes: readGiven(typed.duration, readGameLength),
  };
}

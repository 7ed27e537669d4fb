import { nameKey } from "../../../base/names.js";
import type { Instant } from "../../../base/time.js";
import type { LocalDate, LocalTime } from "../../../calendar/calendar.js";
import type { CalendarChoices } from "../../../calendar/choices.js";
import { instantOf, localOf } from "../../../calendar/dates.js";
import { requireNear } from "../../../league/dates/matchdays.js";
import { readDateAndTime } from "../dates/date-and-time.js";
import { readGameLength } from "../dates/duration.js";
import { readZone } from "../zones/zone.js";
import { readCourts, readGamesPerDay } from "./courts.js";
import { readPlayingDays } from "./playing-days.js";
import { readStartTimes, type StartTimes } from "./start-times.js";
import { namesWeekday, readWeekdayTimes, type WeekdayTimes } from "./weekday-times.js";

export type TypedCalendar = Partial<
  Record<"days" | "time" | "start" | "timezone" | "courts" | "gamesPerDay" | "duration", string>
>;

const readGiven = <Value>(typed: string | undefined, read: (typed: string) => Value): Value | undefined =>
  typed === undefined ? undefined : read(typed);

type TypedTimes = StartTimes | WeekdayTimes;

const readTimes = (typed: string): TypedTimes =>
  namesWeekday(nameKey(typed)) ? readWeekdayTimes(typed) : readStartTimes(typed);

/** Times that name another zone than the league's are converted as on the first day. */
function toLeagueTimes(
  typed: TypedTimes,
  date: LocalDate,
  timezone: string,
): Pick<CalendarChoices, "time" | "laterTimes" | "weekdayTimes"> {
  const convert = (clock: LocalTime): LocalTime =>
    typed.zone ? localOf(instantOf(date, clock, typed.zone), timezone).time : clock;
  if ("times" in typed) {
    const weekdayTimes = typed.times.map(({ weekday, time }) => ({ weekday, time: convert(time) }));
    return {
      time: weekdayTimes
        .map(({ time }) => time)
        .sort()
        .at(-1),
      weekdayTimes,
    };
  }
  const { time, later } = typed;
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
    readGiven(time, readTimes)?.zone ??
    readGiven(start, (typed) => readDateAndTime(typed, anywhere))?.zone
  );
}

/** `zone` is the league's, unless the option `timezone` gives it another. `begunOn` is the first day of a running season. */
export function readCalendarChoices(
  typed: TypedCalendar,
  zone: string,
  now: Instant,
  begunOn?: LocalDate,
): CalendarChoices & { timezone: string } {
  const timezone = readGiven(typed.timezone, readZone) ?? zone;
  const today = localOf(now, timezone).date;
  const start = readGiven(typed.start, (text) => readDateAndTime(text, { today, now, timezone }));
  const times = readGiven(typed.time, readTimes);
  const days = readGiven(typed.days, (text) => readPlayingDays(text, { today, timezone, near: start?.date, begunOn }));
  const listed = days && "dates" in days ? days.dates : [];
  requireNear(listed.at(-1) ?? today, timezone, now);
  return {
    days,
    ...(times ? toLeagueTimes(times, start?.date ?? listed[0] ?? today, timezone) : { time: start?.time }),
    start: start?.date,
    timezone,
    courts: readGiven(typed.courts, readCourts),
    gamesPerDay: readGiven(typed.gamesPerDay, readGamesPerDay),
    gameMinutes: readGiven(typed.duration, readGameLength),
  };
}

import { z } from "zod";

/** A day in the league's own time zone, as `2027-03-23`. These sort as text. */
export const localDateSchema = z.iso.date().refine((date) => date >= "1971" && date < "3000");
export type LocalDate = string;

/** As `19:30`. */
export const localTimeSchema = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/);
export type LocalTime = string;

export const SATURDAY = 6;

/** Monday is 1. */
export const weekdaySchema = z.int().min(1).max(7);
const everyWeeks = z.int().min(1).max(4);
/** No season has more days between two games. */
export const MAX_RETURN_DAYS = 730;
/** Every day of two years. */
export const MAX_LISTED_DATES = 750;

/** The first Thursday of a month, say. */
const dayOfMonthSchema = z.object({ nth: z.union([z.int().min(1).max(4), z.literal("last")]), weekday: weekdaySchema });
export type DayOfMonth = z.infer<typeof dayOfMonthSchema>;

const listedDatesSchema = z
  .array(localDateSchema)
  .min(1)
  .max(MAX_LISTED_DATES)
  .refine((dates) => dates.every((date, index) => date > (dates[index - 1] ?? "")), "The dates are not in order");

/** The first window holds every round of the table, to be played in any order. */
const holdsAllGames = z.literal(true).optional();

const daysSchema = z.discriminatedUnion("kind", [
  /** Each weekday is a playing day of its own. */
  z.object({ kind: z.literal("weekdays"), weekdays: z.array(weekdaySchema).min(1).max(7), everyWeeks }),
  z.object({ kind: z.literal("monthly"), days: z.array(dayOfMonthSchema).min(1).max(35) }),
  /** The only kind whose playing days can run out. */
  z.object({ kind: z.literal("dates"), dates: listedDatesSchema }),
  /** A playing day starts on Saturday and runs to the end of Sunday. */
  z.object({ kind: z.literal("weekends"), everyWeeks }),
  /** A round is a window of weeks, or of a month, from the start on. The sides agree on a time in it. */
  z.object({ kind: z.literal("any-day"), everyWeeks, holdsAllGames }),
  z.object({ kind: z.literal("any-day-monthly"), holdsAllGames }),
  /** A round is a week, and each game is on its host's night. */
  z.object({ kind: z.literal("home-nights"), everyWeeks }),
  /** A tournament on the day of the start. */
  z.object({ kind: z.literal("one-day") }),
  /** Each game falls on a date that its teams have offered. */
  z.object({ kind: z.literal("availability"), returnAfterDays: z.int().min(0).max(MAX_RETURN_DAYS).optional() }),
]);
export type Days = z.infer<typeof daysSchema>;

export const WEEKENDS = { kind: "weekends", everyWeeks: 1 } satisfies Days;
export const DEFAULT_TIME: LocalTime = "19:00";

export const MAX_HOLIDAYS = 100;

/** Both ends are included. */
export const dateRangeSchema = z.object({ from: localDateSchema, to: localDateSchema });
export type DateRange = z.infer<typeof dateRangeSchema>;

const knownZones = new Set<string>();

export function isTimeZone(zone: string): boolean {
  if (knownZones.has(zone)) return true;
  try {
    new Intl.DateTimeFormat("en", { timeZone: zone });
    knownZones.add(zone);
    return true;
  } catch {
    return false;
  }
}

const minutesOfADay = z
  .int()
  .min(1)
  .max(24 * 60);

/** With `until`, the last game is over by then. */
const rhythm = { everyMinutes: minutesOfADay, until: localTimeSchema.optional() };
const sessionSchema = z.object({ from: localTimeSchema, ...rhythm });
export type Session = z.infer<typeof sessionSchema>;
export const MAX_SESSIONS = 6;

/** A time that is earlier on the clock than the day's first lies past midnight. */
const laterTimesSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("list"), times: z.array(localTimeSchema).min(1).max(288) }),
  /** `sessions` follow the first, each after a break. */
  z.object({
    kind: z.literal("rhythm"),
    ...rhythm,
    sessions: z.array(sessionSchema).min(1).max(MAX_SESSIONS).optional(),
  }),
  /** Each game is called as soon as it can be played. The timetable's times are estimates, which give the order. */
  z.object({ kind: z.literal("when-ready") }),
]);
export type LaterTimes = z.infer<typeof laterTimesSchema>;

const weekdayTimeSchema = z.object({ weekday: weekdaySchema, time: localTimeSchema });
export type WeekdayTime = z.infer<typeof weekdayTimeSchema>;

export const calendarSchema = z.object({
  days: daysSchema,
  /** When a playing day's first games start. */
  time: localTimeSchema,
  laterTimes: laterTimesSchema.optional(),
  /** Where the playing days start at different times. `time` is then the latest of them; `timeOn` gives a date's own. */
  weekdayTimes: z.array(weekdayTimeSchema).min(2).max(7).optional(),
  /** Their names, or their numbers as text. Without any, there are as many as needed. */
  courts: z.array(z.string().min(1).max(64)).min(1).max(64).optional(),
  /** The most games of one team on a playing day; 1 where missing. */
  gamesPerDay: z.union([z.int().min(1).max(1000), z.literal("all")]).optional(),
  gameMinutes: minutesOfADay.optional(),
  /** The first playing day on or after this date sets the rhythm of fortnights. */
  start: localDateSchema,
  timezone: z.string().refine(isTimeZone),
  holidays: z.array(dateRangeSchema).max(MAX_HOLIDAYS),
});
export type Calendar = z.infer<typeof calendarSchema>;

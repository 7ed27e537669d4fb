import { z } from "zod";

/** A day in the league's own time zone, as `2027-03-23`. These sort as text. */
export const localDateSchema = z.iso.date().refine((date) => date >= "1971" && date < "3000");
export type LocalDate = string;

/** As `19:30`. */
const localTimeSchema = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/);
export type LocalTime = string;

export const SATURDAY = 6;

const daysSchema = z.object({
  /** Monday is 1. Each is a round of its own. */
  weekdays: z.array(z.int().min(1).max(7)).min(1).max(7),
  /** A round that starts on Saturday and runs to the end of Sunday; `weekdays` is then Saturday alone. */
  weekend: z.boolean(),
  everyWeeks: z.int().min(1).max(4),
});
export type Days = z.infer<typeof daysSchema>;

export const WEEKENDS: Days = { weekdays: [SATURDAY], weekend: true, everyWeeks: 1 };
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

export const calendarSchema = z.object({
  days: daysSchema,
  time: localTimeSchema,
  /** The first playing day on or after this date sets the rhythm of fortnights. */
  start: localDateSchema,
  timezone: z.string().refine(isTimeZone),
  holidays: z.array(dateRangeSchema).max(MAX_HOLIDAYS),
});
export type Calendar = z.infer<typeof calendarSchema>;

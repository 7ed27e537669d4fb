import { z } from "zod";
import { MAX_TEAMS_IN_DISCORD } from "../../base/limits.js";
import { nameKey, wordsOf } from "../../base/names.js";
import { dateRangeSchema } from "../../calendar/calendar.js";
import { nameSchema, tidyText, venueIdSchema } from "./primitives.js";

export const MAX_ADDRESS_LENGTH = 150;
/** Every game of the largest league's round. */
export const MAX_CAPACITY = MAX_TEAMS_IN_DISCORD / 2;
export const MAX_CLOSURES = 100;
/** One for each team, and as many again for courts and single games. */
export const MAX_VENUES = 2 * MAX_TEAMS_IN_DISCORD;

/** A hall or ground. Teams and games refer to it by its id. One with the name of a court describes that court. */
export const venueSchema = z.object({
  id: venueIdSchema,
  name: nameSchema,
  address: tidyText.min(1).max(MAX_ADDRESS_LENGTH).optional(),
  /** How many games it holds at once. `venueCapacityOf` has the default. */
  capacity: z.int().min(1).max(MAX_CAPACITY).optional(),
  closed: z.array(dateRangeSchema).max(MAX_CLOSURES).optional(),
  /** The league's own hall, where every game is played whose host has none. */
  isCommon: z.literal(true).optional(),
});
export type Venue = z.infer<typeof venueSchema>;

/** `St. Mary's` and `st marys` are one venue. */
export const venueKey = (name: string): string => wordsOf(name).join(" ") || nameKey(name);

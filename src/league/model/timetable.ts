// A timetable that has been found and is not in force yet.

import { z } from "zod";
import { gameIdSchema } from "./primitives.js";

/** `day` is a matchday's index, and `after` the minutes from its start. */
const gamePlaceSchema = z.object({
  game: gameIdSchema,
  day: z.int().min(0),
  after: z.int().min(0),
  court: z.int().min(0),
});
export type GamePlace = z.infer<typeof gamePlaceSchema>;

/** New places for the open games from a matchday on. `basis` is a digest of those games as they were. */
export const timetableSchema = z.object({
  basis: z.string(),
  firstDay: z.int().min(0),
  places: z.array(gamePlaceSchema),
});
export type Timetable = z.infer<typeof timetableSchema>;

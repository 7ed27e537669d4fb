import { z } from "zod";
import { nameSchema, venueIdSchema } from "./primitives.js";

/** A hall or ground. Teams refer to it by its id. */
export const venueSchema = z.object({ id: venueIdSchema, name: nameSchema });
export type Venue = z.infer<typeof venueSchema>;

// What undo keeps of one change: the earlier and the later value of just the things that it touched.

import { z } from "zod";
import { gameSchema, matchdaySchema } from "./game.js";
import { actionSchema } from "./history.js";
import { instant, serial, shortId, snowflake } from "./primitives.js";
import { deductionSchema, settingFields } from "./season.js";
import { teamSchema } from "./team.js";
import { venueSchema } from "./venue.js";

const settingsSchema = z.object({ ...settingFields, channelId: snowflake, organiserRoleId: snowflake }).partial();
export const SETTING_NAMES = settingsSchema.keyof().options;

/** Without `before` the item was added, and without `after` removed. `index` is where it stood. */
export interface Edit<Item> {
  id: number;
  index?: number;
  before?: Item;
  after?: Item;
}

const editsOf = <Item extends z.ZodType>(item: Item) =>
  z.array(z.object({ id: serial, index: z.int().min(0).optional(), before: item.optional(), after: item.optional() }));

export const undoStepSchema = z.object({
  id: shortId,
  action: actionSchema,
  at: instant,
  by: snowflake.optional(),
  settings: z.object({ before: settingsSchema, after: settingsSchema }),
  venues: editsOf(venueSchema),
  teams: editsOf(teamSchema),
  waiting: editsOf(teamSchema),
  matchdays: editsOf(matchdaySchema),
  games: editsOf(gameSchema),
  deductions: editsOf(deductionSchema),
});
export type UndoStep = z.infer<typeof undoStepSchema>;

import { z } from "zod";
import { deliverySchema } from "./delivery.js";
import { previewSchema } from "./preview.js";
import { instant, shortId, snowflake, teamIdSchema } from "./primitives.js";
import { seasonSchema } from "./season.js";
import { undoStepSchema } from "./undo-step.js";

export const FORMAT_VERSION = 3;

/** The schema checks only the shape. A league also has to pass `flawIn`. */
export const leagueSchema = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  id: shortId,
  guildId: snowflake,
  channelId: snowflake,
  createdAt: instant,
  creatorId: snowflake.optional(),
  organiserRoleId: snowflake.optional(),
  /** Only its organisers see a draft, and it posts nothing. */
  draft: z.literal(true).optional(),
  /** The league of the season before. */
  previousId: shortId.optional(),
  /** When the bot found itself removed from the server. */
  removedAt: instant.optional(),
  /** The secret part of its page's address, while it has one. */
  pageKey: z
    .string()
    .regex(/^[\w-]{16,64}$/)
    .optional(),
  ...seasonSchema.shape,
  /** While a sign-up has its check-in: the entries that have not checked in. */
  awaitedAtCheckIn: z.array(teamIdSchema).optional(),
  /** The check-in asks last season's teams whether they are in again, and Join answers it. */
  isAskingAgain: z.literal(true).optional(),
  /** The pings that players have caused within a day, so that nobody can be pestered. */
  recentPings: z.array(z.object({ about: z.array(z.string()), at: instant })).optional(),
  preview: previewSchema.optional(),
  /** Oldest first. */
  undo: z.array(undoStepSchema),
  delivery: deliverySchema,
});

/** Never changed in place: every change makes a new one, which shares what stayed the same. */
export type League = z.infer<typeof leagueSchema>;
export type LeagueKey = Pick<League, "guildId" | "id">;

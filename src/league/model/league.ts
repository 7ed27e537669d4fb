import { z } from "zod";
import { verdictSchema } from "../../standings/verdict.js";
import { deliverySchema } from "./delivery.js";
import { instant, serial, shortId, snowflake } from "./primitives.js";
import { leagueRuleSchema, proofSchema, seasonSchema } from "./season.js";
import { teamSchema } from "./team.js";
import { undoStepSchema } from "./undo-step.js";

export const FORMAT_VERSION = 3;

const plannedGameSchema = z.object({ home: serial, away: serial, verdict: verdictSchema.optional() });
/** A game of a plan that is not in force yet. A game that was played before the planning may have a verdict. */
export type PlannedGame = z.infer<typeof plannedGameSchema>;

const offerSchema = z.object({
  aim: z.enum(["fewest-breaks", "fewest-changes", "legs-apart"]),
  plan: z.array(z.array(plannedGameSchema)),
  proof: proofSchema.optional(),
});
export type Offer = z.infer<typeof offerSchema>;

const previewSchema = z.object({
  id: shortId,
  /** A digest of everything that the plans took as given. */
  basis: z.string(),
  rules: z.array(leagueRuleSchema),
  entrant: teamSchema.optional(),
  /** How many opening rounds were played before there was a plan. */
  rescued: serial.optional(),
  /** The recommended offer comes first. */
  offers: z.array(offerSchema).min(1).max(2),
});
export type Preview = z.infer<typeof previewSchema>;

/** The schema checks only the shape. A league also has to pass `flawIn`. */
export const leagueSchema = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  id: shortId,
  guildId: snowflake,
  channelId: snowflake,
  createdAt: instant,
  creatorId: snowflake.optional(),
  organiserRoleId: snowflake.optional(),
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
  preview: previewSchema.optional(),
  /** Oldest first. */
  undo: z.array(undoStepSchema),
  delivery: deliverySchema,
});

/** Never changed in place: every change makes a new one, which shares what stayed the same. */
export type League = z.infer<typeof leagueSchema>;
export type LeagueKey = Pick<League, "guildId" | "id">;

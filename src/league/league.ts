import { z } from "zod";
import { verdictSchema } from "../standings/verdict.js";
import { deliverySchema } from "./delivery.js";
import { checkIntegrity } from "./integrity.js";
import { instant, serial, shortId, snowflake } from "./primitives.js";
import { leagueRuleSchema, proofSchema, seasonSchema, teamSchema } from "./season.js";

export const FORMAT_VERSION = 1;

const gameSchema = z.object({ home: serial, away: serial, verdict: verdictSchema.optional() });
/** A game of a plan that is not in force yet. One that was played before the league was planned may have a verdict. */
export type PlannedGame = z.infer<typeof gameSchema>;

const previewSchema = z.object({
  id: shortId,
  /** A digest of everything that the plan took as given. */
  basis: z.string(),
  rules: z.array(leagueRuleSchema),
  entrant: teamSchema.optional(),
  /** How many of its opening rounds were played before there was a plan. */
  rescued: serial.optional(),
  plan: z.array(z.array(gameSchema)),
  proof: proofSchema,
});
export type Preview = z.infer<typeof previewSchema>;

export const leagueSchema = z
  .object({
    formatVersion: z.literal(FORMAT_VERSION),
    id: shortId,
    guildId: snowflake,
    channelId: snowflake,
    createdAt: instant,
    creatorId: snowflake.optional(),
    organiserRoleId: snowflake.optional(),
    /** When the bot found itself removed from the server. */
    removedAt: instant.optional(),
    ...seasonSchema.shape,
    preview: previewSchema.optional(),
    delivery: deliverySchema,
  })
  .superRefine(checkIntegrity);

/** Never changed in place: every change makes a new one, which shares what stayed the same. */
export type League = z.infer<typeof leagueSchema>;
export type LeagueKey = Pick<League, "guildId" | "id">;

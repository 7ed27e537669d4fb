// What a league keeps of its players, and of the seasons before it.

import { z } from "zod";
import { MAX_SCORE } from "../../standings/verdict.js";
import { nameSchema, serial, snowflake, tidyText } from "./primitives.js";

/** A rugby squad, with room to spare. */
export const MAX_TALLIES = 30;
/** Short enough for a button's id to carry. */
export const MAX_PLAYER_NAME_LENGTH = 40;

const tallySchema = z.object({
  name: tidyText.min(1).max(MAX_PLAYER_NAME_LENGTH),
  /** Where the name came from a mention. */
  member: snowflake.optional(),
  /** Goals, or rubbers won. */
  count: z.number().min(0).max(MAX_SCORE),
  /** The rubbers played. */
  of: z.int().min(1).max(MAX_SCORE).optional(),
  /** The player shared these rubbers with the one before, so they count once for the team. */
  isPartner: z.literal(true).optional(),
  /** They count for the team, and for no player. */
  isOwnGoals: z.literal(true).optional(),
});
/** What one player did in one game. */
export type Tally = z.infer<typeof tallySchema>;

const sideTallies = z.array(tallySchema).min(1).max(MAX_TALLIES).optional();
export const talliesSchema = z.object({ home: sideTallies, away: sideTallies });

/** Four times the largest league. Beyond that, the teams that left with the least to show are forgotten. */
export const MAX_PAST_TEAMS = 512;

/** The season in which a team first played, and its id then. A team that takes over a place gets a key of its own. */
export const recordKeySchema = z.string().regex(/^\d{1,10}\.\d{1,10}$/);

const count = z.int().min(0);

const teamRecordSchema = z.object({
  key: recordKeySchema,
  name: nameSchema,
  namedAfter: z.array(snowflake).optional(),
  titles: count,
  won: count,
  drawn: count,
  lost: count,
  elo: z.number().min(-1e5).max(1e5),
});
export type TeamRecord = z.infer<typeof teamRecordSchema>;

/** The sum of the earlier seasons. Each league carries it, so that no earlier one has to be read. */
export const pastSchema = z.object({
  seasons: serial,
  teams: z.array(teamRecordSchema).max(MAX_PAST_TEAMS),
  /** Two indexes into `teams`, the lower first, and then that team's wins, draws and losses against the other. */
  meetings: z.array(z.tuple([count, count, count, count, count])),
});
export type Past = z.infer<typeof pastSchema>;

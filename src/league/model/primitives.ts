import { z } from "zod";
import { MAX_NAME_LENGTH } from "../../base/limits.js";
import { tidyName } from "../../base/names.js";

/** The id of a Discord server, channel, member, role or message. */
export const snowflake = z.string().regex(/^\d{1,20}$/);
/** Safe in a file name and in a button's id. */
export const shortId = z.string().regex(/^[a-z0-9]{1,16}$/);
/** Counts from 1. */
export const serial = z.int().min(1).max(1e9);

/** A plain number may become an id, but the compiler refuses one kind of id in the place of another. */
type Id<Kind extends string> = number & { readonly idOf?: Kind };
export type TeamId = Id<"team">;
export type GameId = Id<"game">;
export type MatchdayId = Id<"matchday">;
export type StageId = Id<"stage">;
export type VenueId = Id<"venue">;
export const teamIdSchema: z.ZodType<TeamId> = serial;
export const gameIdSchema: z.ZodType<GameId> = serial;
export const matchdayIdSchema: z.ZodType<MatchdayId> = serial;
export const stageIdSchema: z.ZodType<StageId> = serial;
export const venueIdSchema: z.ZodType<VenueId> = serial;

export const instant = z.int().min(0).max(Date.UTC(9000, 0));
export const tidyText = z.string().refine((text) => text === tidyName(text));
export const nameSchema = tidyText.min(1).max(MAX_NAME_LENGTH);

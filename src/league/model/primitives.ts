import { z } from "zod";
import { MAX_NAME_LENGTH } from "../../base/limits.js";
import { tidyName } from "../../base/names.js";

/** The id of a Discord server, channel, member, role or message. */
export const snowflake = z.string().regex(/^\d{1,20}$/);
/** Safe in a file name and in a button's id. */
export const shortId = z.string().regex(/^[a-z0-9]{1,16}$/);
/** A team's or a match's id within its league. */
export const serial = z.int().min(1).max(1e9);
export const instant = z.int().min(0).max(Date.UTC(9000, 0));
export const tidyText = z.string().refine((text) => text === tidyName(text));
export const nameSchema = tidyText.min(1).max(MAX_NAME_LENGTH);

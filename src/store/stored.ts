import { z } from "zod";
import { FORMAT_VERSION } from "../league/model/league.js";
import type { Decoded } from "./document.js";

/** `oldFormat` is the format that the document is stored in, where reading had to migrate it. */
export type Stored = Decoded & { oldFormat?: number };

const versioned = z.object({ formatVersion: z.int() });

export function withOldFormat(decoded: Decoded, json: unknown): Stored {
  const format = versioned.safeParse(json).data?.formatVersion ?? FORMAT_VERSION;
  return format < FORMAT_VERSION ? { ...decoded, oldFormat: format } : decoded;
}

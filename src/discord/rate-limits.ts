// Reads a rate limit or a ban from Discord's answer. discord.js reads only a header, which may be missing or wrong.
import type { ResponseLike } from "discord.js";
import { z } from "zod";
import { SECOND } from "../base/time.js";

/** What has to wait: requests like this one, all that the bot makes with its token, or all from the host's address. */
type Scope = "route" | "bot" | "address";

/** A request was turned away, or held back here. It certainly had no effect. */
export class RateLimited extends Error {
  constructor(
    readonly scope: Scope,
    /** 0 where Discord did not say. */
    readonly waitMs: number,
  ) {
    super(`Discord limits this ${scope}`);
  }
}

/** Exceeding the requests per second costs a wait of a second or so. A longer wait for all requests is a ban. */
const LONGEST_BOT_WAIT = 5 * SECOND;

const bodySchema = z.object({
  retry_after: z.number().min(0).optional(),
  global: z.boolean().optional(),
  code: z.number().optional(),
});

function headerWaitOf({ headers }: ResponseLike): number {
  const wait = Number(headers.get("retry-after")) * SECOND;
  return Number.isFinite(wait) && wait > 0 ? wait : 0;
}

/** Undefined for an answer that is no rate limit or ban, whose body then stays unread. */
export async function readLimit(response: ResponseLike): Promise<RateLimited | undefined> {
  const { status, headers } = response;
  const isErrorPage = status === 403 && !headers.get("content-type")?.includes("json");
  if (status !== 429 && !isErrorPage) return undefined;
  const { data: body } = bodySchema.safeParse(await response.json().catch(() => undefined));
  const waitMs = Math.max(headerWaitOf(response), (body?.retry_after ?? 0) * SECOND);
  // Discord's own limits name a wait or a code. Without either, Cloudflare has answered in its place.
  if (body?.retry_after === undefined && !body?.code) return new RateLimited("address", waitMs);
  if (!body.global && !headers.has("x-ratelimit-global")) return new RateLimited("route", waitMs);
  return new RateLimited(waitMs > LONGEST_BOT_WAIT ? "address" : "bot", waitMs);
}

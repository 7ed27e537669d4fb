// Looking for a post that may have reached Discord before a crash or a lost answer.
import { DiscordAPIError, type REST, Routes, SnowflakeUtil } from "discord.js";
import { z } from "zod";
import { headingOf } from "../announcer/poster.js";
import type { Outgoing } from "../league/model/delivery.js";
import { snowflake } from "../league/model/primitives.js";
import { threadNameOf } from "./payload.js";

const PAGE = 100;

const messagesSchema = z.array(
  z.object({
    id: snowflake,
    content: z.string(),
    author: z.object({ id: snowflake }),
    webhook_id: z.string().nullish(),
  }),
);
const threadsSchema = z.object({
  threads: z.array(
    z.object({
      id: snowflake,
      name: z.string(),
      parent_id: z.string().nullish(),
      owner_id: z.string().nullish(),
      thread_metadata: z.object({ archive_timestamp: z.string().nullish() }).optional(),
    }),
  ),
  has_more: z.boolean().nullish(),
});
type Thread = z.infer<typeof threadsSchema>["threads"][number];

/** Without Read Message History, a list is empty as if the post were missing. Asking for one message gets a 403. */
async function requireHistory(rest: REST, channelId: string, messageId: string): Promise<void> {
  await rest.get(Routes.channelMessage(channelId, messageId === "0" ? channelId : messageId)).catch((error) => {
    if (!(error instanceof DiscordAPIError) || error.status === 403) throw error;
  });
}

/** The ids of the post's messages up to the last one found. One that was deleted since is not sent again. */
export async function findMessages(rest: REST, botId: string, channelId: string, post: Outgoing): Promise<string[]> {
  const headings = post.parts.map((part) => headingOf(part.content));
  const found: (string | undefined)[] = [];
  let after = post.after;
  for (let more = true; more && found.length < headings.length; ) {
    const query = new URLSearchParams({ after, limit: String(PAGE) });
    const page = messagesSchema.parse(await rest.get(Routes.channelMessages(channelId), { query }));
    for (const { id, content, author, webhook_id } of page) {
      // Replies to commands have the bot as their author too, but come through a webhook.
      const index = author.id === botId && !webhook_id ? headings.indexOf(headingOf(content)) : -1;
      if (index >= 0) found[index] = id;
      if (BigInt(id) > BigInt(after)) after = id;
    }
    if (page.length === 0 && after === post.after) await requireHistory(rest, channelId, after);
    more = page.length === PAGE;
  }
  return Array.from(found, (id) => id ?? "0");
}

export interface WantedThread {
  channelId: string;
  name: string;
  /** An id older than the thread. */
  after: string;
}

/** The bot's own thread, active or archived, if it opened one. */
export async function findThread(
  rest: REST,
  botId: string,
  guildId: string,
  wanted: WantedThread,
): Promise<string | undefined> {
  const isWanted = ({ id, name, parent_id, owner_id }: Thread): boolean =>
    parent_id === wanted.channelId &&
    owner_id === botId &&
    threadNameOf(name) === threadNameOf(wanted.name) &&
    BigInt(id) > BigInt(wanted.after);
  const active = threadsSchema.parse(await rest.get(Routes.guildActiveThreads(guildId))).threads.find(isWanted);
  if (active) return active.id;
  // Archived threads come in pages, the most recently archived first.
  for (let before: string | null | undefined; ; ) {
    const query = new URLSearchParams({ limit: String(PAGE), ...(before && { before }) });
    const page = threadsSchema.parse(await rest.get(Routes.channelThreads(wanted.channelId, "public"), { query }));
    const archived = page.threads.find(isWanted);
    before = page.threads.at(-1)?.thread_metadata?.archive_timestamp;
    const isTooOld = before && Date.parse(before) < SnowflakeUtil.timestampFrom(wanted.after);
    if (archived || !page.has_more || !before || isTooOld) return archived?.id;
  }
}

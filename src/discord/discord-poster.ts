import { ChannelFlags, ChannelType, REST, Routes } from "discord.js";
import { z } from "zod";
import { type Place, type Poster, PostFailure, type Presence } from "../announcer/poster.js";
import { itemAt } from "../base/lists.js";
import { type Instant, MINUTE } from "../base/time.js";
import type { ChannelFault, Outgoing, Part } from "../league/delivery.js";
import { snowflake } from "../league/primitives.js";
import { channelFault } from "./channel-check.js";
import type { Connection } from "./client.js";
import { asPostFailure, isArchived } from "./faults.js";
import { payloadOf } from "./payload.js";
import { findMessages, findThread } from "./post-search.js";
import type { Channel, ServerCache } from "./server-cache.js";

/** A longer wait is left to the announcer, so that it holds no place among the leagues being served. */
const LONGEST_RATE_LIMIT_WAIT_MS = 20_000;
/** Ids from different parts of Discord are only roughly in order. */
const ID_SLACK = BigInt(MINUTE) << 22n;

/** An error can come back while Discord is still creating the thread, and forums have no nonce to fall back on. */
const THREAD_CREATION_MS = 20_000;

const createdSchema = z.object({ id: snowflake });

export class DiscordPoster implements Poster {
  private connection: REST;
  private readonly lastSentIn = new Map<string, string>();
  private readonly forumsInDoubt = new Map<string, Instant>();
  private newestId = 0n;

  constructor(
    private readonly servers: ServerCache,
    private readonly login: Connection,
  ) {
    this.connection = this.connect();
  }

  /** discord.js times its rate limits by the system clock, and would wait out a jump back. */
  forgetRateLimits(): void {
    this.rest.clearHashSweeper();
    this.rest.clearHandlerSweeper();
    this.connection = this.connect();
  }

  presenceIn(guildId: string): Presence {
    return this.servers.get(guildId) ? "present" : this.servers.hasLeft(guildId) ? "absent" : "unknown";
  }

  async faultIn(guildId: string, channelId: string, thorough = false): Promise<ChannelFault | undefined> {
    const server = this.servers.get(guildId);
    if (!server) return { reason: "unreachable" };
    return channelFault(server, this.servers.botId, channelId, this.rest, thorough).catch(
      (error) => asPostFailure(error).fault,
    );
  }

  cursorIn(guildId: string, channelId: string): string {
    const known = BigInt(this.servers.channel(guildId, channelId)?.last_message_id ?? 0);
    const own = BigInt(this.lastSentIn.get(channelId) ?? 0);
    return String([known, own, this.newestId - ID_SLACK].reduce((most, id) => (id > most ? id : most), 0n));
  }

  async find(guildId: string, post: Outgoing): Promise<Place> {
    const fault = await this.faultIn(guildId, post.channelId, true);
    if (fault) throw new PostFailure(fault);
    const { botId } = this.servers;
    return this.attempt(async () => {
      if (!this.forum(guildId, post.channelId))
        return { channelId: post.channelId, messageIds: await findMessages(this.rest, botId, post.channelId, post) };
      const threadId = await findThread(this.rest, botId, guildId, post);
      const sinceAttempt = Math.abs(Date.now() - (this.forumsInDoubt.get(post.channelId) ?? 0));
      if (!threadId && sinceAttempt < THREAD_CREATION_MS) throw new PostFailure({ reason: "unreachable" });
      if (!threadId) return { channelId: post.channelId, messageIds: [] };
      const [, ...later] = await findMessages(this.rest, botId, threadId, post);
      return { channelId: threadId, messageIds: [threadId, ...later] };
    });
  }

  sendNext(guildId: string, post: Outgoing, { channelId, messageIds }: Place): Promise<Place> {
    const { body } = payloadOf(itemAt(post.parts, messageIds.length));
    const forum = this.forum(guildId, channelId);
    return this.attempt(async () => {
      if (forum) this.forumsInDoubt.set(channelId, Date.now());
      const answer = forum
        ? this.rest.post(Routes.threads(channelId), {
            body: { name: post.title, message: body, applied_tags: requiredTags(forum) },
          })
        : this.rest.post(Routes.channelMessages(channelId), {
            body: { ...body, nonce: `${post.nonce}-${messageIds.length}`, enforce_nonce: true },
          });
      // A forum thread has the id of its first message.
      const { id } = createdSchema.parse(await answer);
      this.lastSentIn.set(channelId, id);
      this.forumsInDoubt.delete(channelId);
      if (BigInt(id) > this.newestId) this.newestId = BigInt(id);
      return { channelId: forum ? id : channelId, messageIds: [...messageIds, id] };
    });
  }

  edit(channelId: string, messageId: string, part: Part): Promise<void> {
    const patch = (): Promise<unknown> => this.rest.patch(Routes.channelMessage(channelId, messageId), payloadOf(part));
    return this.attempt(async () => {
      await patch().catch(async (error) => {
        if (!isArchived(error)) throw error;
        await this.rest.patch(Routes.channel(channelId), { body: { archived: false } });
        await patch();
      });
    });
  }

  /** Always with the token, which discord.js drops after any 401. */
  private get rest(): REST {
    return this.connection.setToken(this.login.token);
  }

  /** Apart from the client's, so that replies never queue behind posts. It repeats nothing: forums take no nonce. */
  private connect(): REST {
    const { apiUrl } = this.login;
    return new REST({
      ...(apiUrl && { api: apiUrl }),
      retries: 0,
      rejectOnRateLimit: ({ retryAfter }) => retryAfter > LONGEST_RATE_LIMIT_WAIT_MS,
    });
  }

  private forum(guildId: string, channelId: string): Channel | undefined {
    const channel = this.servers.channel(guildId, channelId);
    return channel?.type === ChannelType.GuildForum ? channel : undefined;
  }

  private attempt<Value>(work: () => Promise<Value>): Promise<Value> {
    return work().catch((error) => Promise.reject(asPostFailure(error)));
  }
}

function requiredTags({ flags, available_tags: tags }: Channel): string[] | undefined {
  const tag = tags?.find(({ moderated }) => !moderated);
  return tag && (flags ?? 0) & ChannelFlags.RequireTag ? [tag.id] : undefined;
}

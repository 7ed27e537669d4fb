import { ChannelFlags, ChannelType, RESTJSONErrorCodes as Code, type REST, Routes } from "discord.js";
import { z } from "zod";
import { type PicturePost, type Poster, PostFailure, type Presence, type SentPost } from "../announcer/poster.js";
import { itemAt } from "../base/lists.js";
import { type Instant, MINUTE } from "../base/time.js";
import type { ChannelFault, Outgoing, Part } from "../league/model/delivery.js";
import { snowflake } from "../league/model/primitives.js";
import type { Attachment } from "../views/chat/parts/message.js";
import { findChannelFault, findThreadFault } from "./channel-check.js";
import { asPostFailure, faultOf, isInDoubt, isRefusal, isTurnedDown } from "./faults.js";
import { type Payload, payloadOf, threadNameOf } from "./payload.js";
import { ownPermissions } from "./permissions.js";
import { findMessages, findThread, type WantedThread } from "./post-search.js";
import type { Channel, ServerCache } from "./server-cache.js";
import type { Transport } from "./transport.js";

/** Ids from different parts of Discord are only roughly in order. */
const ID_SLACK = BigInt(MINUTE) << 22n;

/** An error can come back while Discord is still creating the thread, and threads have no nonce to fall back on. */
const THREAD_CREATION_MS = 20_000;
/** The longest that Discord offers, so that a game's thread stays in sight for its week. */
const ARCHIVE_AFTER_MINUTES = 10_080;
/** Without these permissions, a thread that is open already can still be found. */
const NOT_NEEDED_TO_LOOK = ["CreatePublicThreads", "SendMessagesInThreads"];

/** After this many uploads to a channel in a row have had no answer, the next message goes without its files. */
const MAX_FAILED_UPLOADS = 2;

const createdSchema = z.object({ id: snowflake });

const doubtKey = ({ channelId, name }: Omit<WantedThread, "after">): string => `${channelId} ${threadNameOf(name)}`;

export class DiscordPoster implements Poster {
  /** Separate from the client's connection, so that replies never queue behind posts, nor posts behind edits. */
  private readonly rests = new Map<"post" | "extra", REST>();
  private readonly failedUploads = new Map<string, number>();
  private readonly lastSentIn = new Map<string, string>();
  /** For each request to open a thread that has had no clear answer, when it was sent. */
  private readonly threadsInDoubt = new Map<string, Instant>();
  private newestId = 0n;

  constructor(
    private readonly servers: ServerCache,
    private readonly transport: Transport,
  ) {}

  /** discord.js times its rate limits by the system clock, and would wait out a jump back. */
  forgetRateLimits(): void {
    for (const rest of this.rests.values()) {
      rest.clearHashSweeper();
      rest.clearHandlerSweeper();
    }
    this.rests.clear();
  }

  /** Sends a request that changes nothing. Its answer tells the transport the time, and whether a ban is over. */
  async sendProbe(): Promise<void> {
    await this.rest.get(Routes.gatewayBot()).catch(() => undefined);
  }

  presenceIn(guildId: string): Presence {
    return this.servers.isAvailable(guildId) ? "present" : this.servers.hasLeft(guildId) ? "absent" : "unknown";
  }

  async faultIn(guildId: string, channelId: string, thorough = false): Promise<ChannelFault | undefined> {
    const server = this.servers.get(guildId);
    if (!server) return { reason: "unreachable" };
    return findChannelFault(server, this.servers.botId, channelId, this.rest, thorough).catch(faultOf);
  }

  async requireChannel(channelId: string): Promise<void> {
    await this.attempt(() => this.rest.get(Routes.channel(channelId)));
  }

  async threadFaultIn(guildId: string, channelId: string): Promise<ChannelFault | undefined> {
    const server = this.servers.get(guildId);
    if (!server) return { reason: "unreachable" };
    return findThreadFault(server, this.servers.botId, channelId, this.rest).catch(faultOf);
  }

  isForum(guildId: string, channelId: string): boolean {
    return this.findForum(guildId, channelId) !== undefined;
  }

  cursorIn(guildId: string, channelId: string): string {
    const known = BigInt(this.servers.channel(guildId, channelId)?.last_message_id ?? 0);
    const own = BigInt(this.lastSentIn.get(channelId) ?? 0);
    return String([known, own, this.newestId - ID_SLACK].reduce((most, id) => (id > most ? id : most), 0n));
  }

  async find(guildId: string, post: Outgoing): Promise<SentPost> {
    const fault = await this.faultIn(guildId, post.channelId, true);
    if (fault) throw new PostFailure(fault);
    const { botId } = this.servers;
    return this.attempt(async () => {
      if (!this.isForum(guildId, post.channelId))
        return { channelId: post.channelId, messageIds: await findMessages(this.rest, botId, post.channelId, post) };
      const threadId = await this.findThread(guildId, { ...post, name: post.title });
      if (!threadId) return { channelId: post.channelId, messageIds: [] };
      const [, ...later] = await findMessages(this.rest, botId, threadId, post);
      return { channelId: threadId, messageIds: [threadId, ...later] };
    });
  }

  async openThread(guildId: string, channelId: string, name: string, after: string): Promise<string> {
    if (this.isForum(guildId, channelId)) throw new PostFailure({ reason: "wrong-channel" });
    const fault = await this.threadFaultIn(guildId, channelId);
    const mayLook = !fault || fault.missing?.every((permission) => NOT_NEEDED_TO_LOOK.includes(permission));
    const found = mayLook && (await this.attempt(() => this.findThread(guildId, { channelId, name, after })));
    if (found) return found;
    if (fault) throw new PostFailure(fault);
    const inAnnouncements = this.servers.channel(guildId, channelId)?.type === ChannelType.GuildAnnouncement;
    const body = {
      name: threadNameOf(name),
      type: inAnnouncements ? ChannelType.AnnouncementThread : ChannelType.PublicThread,
      auto_archive_duration: ARCHIVE_AFTER_MINUTES,
    };
    return this.attempt(() => this.createThread(this.restFor("extra"), channelId, { body }));
  }

  sendNext(guildId: string, post: Outgoing, sent: SentPost, files?: Attachment[]): Promise<SentPost> {
    const rest = this.restFor(post.subject.kind === "thread" ? "extra" : "post");
    return this.sendWithFiles(guildId, sent.channelId, files, (allowed) =>
      this.createMessage(rest, guildId, post, sent, allowed),
    );
  }

  keepPicture(guildId: string, post: PicturePost, picture: Attachment): Promise<SentPost> {
    const nothingSent = { channelId: post.channelId, messageIds: [] };
    return this.attempt(() => this.createMessage(this.restFor("extra"), guildId, post, nothingSent, [picture]));
  }

  edit(guildId: string, channelId: string, messageId: string, part: Part, files?: Attachment[]): Promise<void> {
    const rest = this.restFor("extra");
    return this.sendWithFiles(guildId, channelId, files, async (allowed) => {
      const patch = (): Promise<unknown> =>
        rest.patch(Routes.channelMessage(channelId, messageId), payloadOf({ ...part, files: allowed }));
      await patch().catch(async (error) => {
        if (!isRefusal(error, Code.InvalidActionOnArchivedThread)) throw error;
        await rest.patch(Routes.channel(channelId), { body: { archived: false } });
        await patch();
      });
    });
  }

  private async createMessage(
    rest: REST,
    guildId: string,
    post: PicturePost,
    { channelId, messageIds }: SentPost,
    files: Attachment[] | undefined,
  ): Promise<SentPost> {
    const payload = payloadOf({ ...itemAt(post.parts, messageIds.length), files });
    const forum = this.findForum(guildId, channelId);
    if (forum) {
      const body = { name: threadNameOf(post.title), message: payload.body, applied_tags: requiredTags(forum) };
      // A forum thread has the id of its first message.
      const id = await this.createThread(rest, channelId, { ...payload, body });
      return { channelId: id, messageIds: [id] };
    }
    const body = { ...payload.body, nonce: `${post.nonce}-${messageIds.length}`, enforce_nonce: true };
    const answer = await rest.post(Routes.channelMessages(channelId), { ...payload, body });
    return { channelId, messageIds: [...messageIds, this.noteCreated(channelId, answer)] };
  }

  /** The words matter more than the picture, so files that do not get through are left out. */
  private sendWithFiles<Value>(
    guildId: string,
    channelId: string,
    files: Attachment[] | undefined,
    send: (files?: Attachment[]) => Promise<Value>,
  ): Promise<Value> {
    return this.attempt(async () => {
      if (!files?.length) return send(files);
      const server = this.servers.get(guildId);
      const channel = this.servers.channel(guildId, channelId);
      const granted = server && channel && ownPermissions(server, this.servers.botId, channel);
      const failures = this.failedUploads.get(channelId) ?? 0;
      this.failedUploads.delete(channelId);
      if ((granted && !granted.has("AttachFiles")) || failures >= MAX_FAILED_UPLOADS) return send([]);
      return send(files).catch((error) => {
        if (isInDoubt(error)) this.failedUploads.set(channelId, failures + 1);
        return isTurnedDown(error) ? send([]) : Promise.reject(error);
      });
    });
  }

  private async findThread(guildId: string, wanted: WantedThread): Promise<string | undefined> {
    const sinceAttempt = Math.abs(Date.now() - (this.threadsInDoubt.get(doubtKey(wanted)) ?? 0));
    const id = await findThread(this.rest, this.servers.botId, guildId, wanted);
    if (!id && sinceAttempt < THREAD_CREATION_MS) throw new PostFailure({ reason: "unreachable" });
    this.threadsInDoubt.delete(doubtKey(wanted));
    return id;
  }

  private async createThread(
    rest: REST,
    channelId: string,
    payload: Payload & { body: { name: string } },
  ): Promise<string> {
    try {
      return this.noteCreated(channelId, await rest.post(Routes.threads(channelId), payload));
    } catch (error) {
      if (isInDoubt(error)) this.threadsInDoubt.set(doubtKey({ channelId, name: payload.body.name }), Date.now());
      throw error;
    }
  }

  private noteCreated(channelId: string, answer: unknown): string {
    const { id } = createdSchema.parse(answer);
    this.lastSentIn.set(channelId, id);
    if (BigInt(id) > this.newestId) this.newestId = BigInt(id);
    return id;
  }

  private get rest(): REST {
    return this.restFor("post");
  }

  /** Sets the token every time, because discord.js drops it after any 401. */
  private restFor(purpose: "post" | "extra"): REST {
    const rest = this.rests.get(purpose) ?? this.transport.newRest(purpose);
    this.rests.set(purpose, rest);
    return rest.setToken(this.transport.connection.token);
  }

  private findForum(guildId: string, channelId: string): Channel | undefined {
    const channel = this.servers.channel(guildId, channelId);
    return channel?.type === ChannelType.GuildForum ? channel : undefined;
  }

  private attempt<Value>(work: () => Promise<Value>): Promise<Value> {
    return work().catch((error) => Promise.reject(asPostFailure(error)));
  }
}

/** Where a forum requires a tag, a post takes the first that anyone may use. */
function requiredTags({ flags, available_tags: tags }: Channel): string[] | undefined {
  const tag = tags?.find(({ moderated }) => !moderated);
  return tag && (flags ?? 0) & ChannelFlags.RequireTag ? [tag.id] : undefined;
}

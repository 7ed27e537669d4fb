// Takes one league's due posts to its channel, each exactly once. A post, or a game's thread, takes three steps:
// 1. `begin` stores it as outgoing: the rendered messages, a nonce, and an id older than any of them.
// 2. `send` sends each message with its enforced nonce, so that Discord drops a repeat within the next minutes.
// 3. One write marks its subject as posted, and clears the outgoing post.
// An outgoing post that is found later may or may not have arrived. The channel is then read from the stored id on, and
// only the missing messages are sent, as they read by then. Threads and forum posts take no nonce, so they are looked for
// by their name, and no request for a post is ever repeated blindly.

import { isDeepStrictEqual } from "node:util";
import { giveWay } from "../base/give-way.js";
import type { Random } from "../base/random.js";
import { type Clock, DAY } from "../base/time.js";
import { prepareDueWork } from "../league/changes/due-work.js";
import {
  type ChannelFault,
  type Delivery,
  isPassing,
  type Outgoing,
  outboxOf,
  type Subject,
} from "../league/model/delivery.js";
import { digestOf, withDelivery } from "../league/model/edit.js";
import type { League, LeagueKey } from "../league/model/league.js";
import { combineSolvers } from "../league/planning/solvers.js";
import { digestOfPost, dueSubject, isStale, KEPT_AFTER_REMOVAL, markPosted } from "../league/posting/due.js";
import { giveUpThreads } from "../league/posting/thread.js";
import { hasNextSeason } from "../league/summary.js";
import { type Change, keyText } from "../store/store.js";
import { drawAttachments } from "../views/chat/parts/attachments.js";
import { renderPost } from "../views/posts/render.js";
import { type EditingParts, editPost } from "./editing.js";
import { PostFailure, type SentPost } from "./poster.js";

const DISCORD_EPOCH = Date.UTC(2015, 0);

type GameThread = Delivery["threads"][number];

export interface CourierParts extends EditingParts {
  clock: Clock;
  /** A sign-up that closes by itself has its season planned. */
  planner: Parameters<typeof combineSolvers>[0];
  timetabler: Parameters<typeof combineSolvers>[1];
  random: Random;
  onPosted?: (kind: string) => void;
}

/** A kind of work that fails and is retried on its own. Only a failure of `posts` holds up the other lanes. */
export type Lane = "posts" | "threads" | `edit ${string}`;

interface Task {
  lane: Lane;
  run(): Promise<unknown>;
}

/** A league restored from its previous copy may have forgotten its last post. */
const isRestored = (league: League): boolean => league.delivery.notices.some(({ kind }) => kind === "restored");

const carriesPictures = ({ kind }: Subject): boolean => ["recap", "champion", "results-entered"].includes(kind);

export class Courier {
  constructor(private readonly parts: CourierParts) {}

  /** The league's next piece of work, leaving out the lanes that have to wait. */
  async findTask(key: LeagueKey, isWaiting: (lane: Lane) => boolean): Promise<Task | undefined> {
    const { store, poster, clock } = this.parts;
    const presence = poster.presenceIn(key.guildId);
    const league = presence === "unknown" ? undefined : await store.get(key);
    if (!league) return undefined;
    await giveWay();
    if (presence === "absent") return this.handleRemoval(league);

    const { outgoing, outgoingThread, failure, live } = league.delivery;
    const forPosts = (run: Task["run"]): Task => ({ lane: "posts", run });
    const update = (change: Change): Task => forPosts(() => store.update(key, change));
    if (league.removedAt !== undefined) return update((current) => ({ ...current, removedAt: undefined }));
    if (outgoing) return forPosts(() => this.send(league, outgoing, true));
    const work = await this.prepareWork(league);
    if (work) return update(work);
    const due = dueSubject(league, clock());
    if (due && due.kind !== "thread") return forPosts(() => this.begin(league, due));
    if (failure) return update((current) => withDelivery(current, { failure: undefined }));

    if (outgoingThread && !isWaiting("threads"))
      return { lane: "threads", run: () => this.send(league, outgoingThread, true) };
    if (due && !isWaiting("threads")) return { lane: "threads", run: () => this.begin(league, due) };
    const stale = live.findLast((post) => isStale(league, post) && !isWaiting(`edit ${post.messageIds}`));
    return stale && { lane: `edit ${stale.messageIds}`, run: () => editPost(league, stale, this.parts) };
  }

  private prepareWork(league: League): Promise<Change | undefined> {
    const { store, planner, timetabler, random, clock } = this.parts;
    const { guildId, id, previousId } = league;
    return prepareDueWork(league, clock(), {
      solvers: combineSolvers(planner, timetabler),
      random,
      findLastSeason: async () => (previousId ? store.get({ guildId, id: previousId }) : undefined),
      hasNextSeason: async () => hasNextSeason(await store.list(guildId), id),
    });
  }

  private async handleRemoval(league: League): Promise<undefined> {
    const { store, clock, log } = this.parts;
    if (league.removedAt === undefined) {
      await store.update(league, (current) => ({ ...current, removedAt: clock() }));
      log.warn(
        { league: keyText(league) },
        "The bot is no longer in this league's server; the league is kept for 30 days",
      );
    } else if (clock() >= league.removedAt + KEPT_AFTER_REMOVAL) {
      await store.delete(league);
      log.info({ league: keyText(league) }, "Deleted a league 30 days after the bot left its server");
    }
    return undefined;
  }

  /** The message id after which a retry looks for the post. A restored league has to look further back. */
  private findSearchStart(league: League): string {
    const { lastMessageId = "0" } = league.delivery;
    const beforeCreation = BigInt(Math.max(0, league.createdAt - DAY - DISCORD_EPOCH)) << 22n;
    if (isRestored(league)) return lastMessageId === "0" ? String(beforeCreation) : lastMessageId;
    const cursor = BigInt(this.parts.poster.cursorIn(league.guildId, league.channelId));
    return cursor > BigInt(lastMessageId) ? String(cursor) : lastMessageId;
  }

  /** Stores the post as outgoing before anything is sent, so that a restart knows to look for it. */
  private async begin({ guildId, id, channelId }: League, due: Subject): Promise<void> {
    const { store, poster, clock } = this.parts;
    const fault = await poster.faultIn(guildId, channelId);
    if (fault) throw new PostFailure(fault);
    const threadFault = due.kind === "thread" && (await poster.threadFaultIn(guildId, channelId));
    if (threadFault) return this.abandonThreads({ guildId, id }, threadFault);
    const outbox = outboxOf(due);
    const league = await store.update({ guildId, id }, (current) => {
      const subject = dueSubject(current, clock());
      if (!subject || outboxOf(subject) !== outbox || current.delivery[outbox] || current.channelId !== channelId)
        return current;
      const nonce = digestOf([id, current.delivery.postCount, channelId, subject]);
      const { title, parts, lineCounts } = renderPost(current, subject);
      const digest = digestOfPost(current, subject);
      return withDelivery(current, {
        [outbox]: { title, parts, lineCounts, subject, channelId, nonce, digest, after: this.findSearchStart(current) },
      });
    });
    const outgoing = league.delivery[outbox];
    if (outgoing) await this.send(league, outgoing, isRestored(league));
  }

  /** Gives up on game threads. One that is `opened` already is recorded, or a later announcement would open another. */
  private async abandonThreads(key: LeagueKey, fault: ChannelFault, opened: GameThread[] = []): Promise<void> {
    if (isPassing(fault)) throw new PostFailure(fault);
    await this.parts.store.update(key, (current) =>
      withDelivery(giveUpThreads(current, fault), { threads: [...current.delivery.threads, ...opened] }),
    );
  }

  /** The thread may be open already, so it is given up only if the channel itself is in order. */
  private async handleRefusedThread(league: League, fault: ChannelFault, opened: GameThread[]): Promise<void> {
    const { poster } = this.parts;
    const channelFault = await poster.faultIn(league.guildId, league.channelId, true);
    if (channelFault) throw new PostFailure(channelFault);
    await poster.requireChannel(league.channelId);
    // In a forum, every post needs the same permissions.
    if (fault.reason === "no-permission" && poster.isForum(league.guildId, league.channelId))
      throw new PostFailure(fault);
    await this.abandonThreads(league, fault, opened);
  }

  /** A game's first message goes into its thread. The stored post names the thread, so a retry finds the same one. */
  private async addressToThread({ guildId }: League, post: Outgoing): Promise<Outgoing> {
    const { poster } = this.parts;
    if (post.subject.kind !== "thread" || poster.isForum(guildId, post.channelId)) return post;
    return { ...post, channelId: await poster.openThread(guildId, post.channelId, post.title, post.after) };
  }

  /** An outgoing post with its unsent messages rendered again. Undefined if the post should be begun anew. */
  private refreshOutgoing(league: League, post: Outgoing, sent: number): Outgoing | undefined {
    // A thread may be open already, and beginning anew would open a second.
    if (sent === post.parts.length || post.subject.kind === "thread") return post;
    const stillDue =
      post.channelId === league.channelId && isDeepStrictEqual(dueSubject(league, this.parts.clock()), post.subject);
    if (sent === 0 && !stillDue) return undefined;
    const { parts } = renderPost(league, post.subject, post.lineCounts);
    if (sent === 0) return isDeepStrictEqual(parts, post.parts) ? post : undefined;
    return { ...post, parts: [...post.parts.slice(0, sent), ...parts.slice(sent)] };
  }

  private async send(league: League, post: Outgoing, mayBeThere: boolean): Promise<void> {
    const { store, poster, clock, log, onPosted } = this.parts;
    const outbox = outboxOf(post.subject);
    const ifStillOutgoing = (change: (current: League) => League): Promise<League> =>
      store.update(league, (current) => (current.delivery[outbox]?.nonce === post.nonce ? change(current) : current));
    let addressed = post;
    let fresh: Outgoing | undefined = post;
    let sent: SentPost | undefined;
    try {
      addressed = await this.addressToThread(league, post);
      sent = mayBeThere
        ? await poster.find(league.guildId, addressed)
        : { channelId: addressed.channelId, messageIds: [] };
      if (mayBeThere) fresh = this.refreshOutgoing(league, post, sent.messageIds.length);
      if (!isDeepStrictEqual(fresh, post))
        await ifStillOutgoing((current) => withDelivery(current, { [outbox]: fresh }));
      if (!fresh) return;
      while (sent.messageIds.length < fresh.parts.length) {
        const hasPictures = sent.messageIds.length === fresh.parts.length - 1 && carriesPictures(post.subject);
        const illustrations = hasPictures ? renderPost(league, post.subject).illustrations : [];
        const files = illustrations.length ? (await drawAttachments(illustrations, this.parts)).files : undefined;
        sent = await poster.sendNext(league.guildId, { ...fresh, channelId: addressed.channelId }, sent, files);
      }
    } catch (error) {
      if (!(error instanceof PostFailure) || error.fault.reason === "unreachable") throw error;
      const redirected = post.channelId !== league.channelId && !isPassing(error.fault);
      if (post.subject.kind === "thread" && !redirected) {
        if (isPassing(error.fault)) throw error;
        const opened = addressed === post ? [] : [{ match: post.subject.match, channelId: addressed.channelId }];
        return this.handleRefusedThread(league, error.fault, opened);
      }
      // The post is written afresh next time if none of it was sent, or if the league has moved to another channel.
      if (redirected || sent?.messageIds.length === 0)
        await ifStillOutgoing((current) => withDelivery(current, { [outbox]: undefined }));
      if (redirected) return;
      throw error;
    }
    const [whole, posted] = [fresh, sent];
    await ifStillOutgoing((current) => markPosted(current, whole, posted, clock()));
    log.info({ league: keyText(league), kind: post.subject.kind, messages: posted.messageIds.length }, "Posted");
    onPosted?.(post.subject.kind);
  }
}

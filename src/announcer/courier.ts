// Takes one league's due posts to its channel, each exactly once. docs/reliability.md has the reasoning.
import { isDeepStrictEqual } from "node:util";
import type { Log } from "../base/log.js";
import { type Clock, DAY } from "../base/time.js";
import type { ChannelFault, Delivery, LivePost, Outgoing, Subject } from "../league/model/delivery.js";
import { digestOf, withDelivery } from "../league/model/edit.js";
import type { League, LeagueKey } from "../league/model/league.js";
import {
  digestOfPost,
  dropLapsedPosts,
  dueSubject,
  KEPT_AFTER_REMOVAL,
  markEdited,
  markPosted,
  stalePost,
} from "../league/posting/due.js";
import { giveUpThreads } from "../league/posting/thread.js";
import { keyText, type LeagueStore } from "../store/store.js";
import { drawAttachments } from "../views/attachments.js";
import type { Illustration } from "../views/illustrations.js";
import type { Attachment } from "../views/message.js";
import type { Painter } from "../views/pictures/painter.js";
import { renderPost } from "../views/posts/render.js";
import { type Place, type Poster, PostFailure } from "./poster.js";

const DISCORD_EPOCH = Date.UTC(2015, 0);

type GameThread = Delivery["threads"][number];

export interface CourierParts {
  store: LeagueStore;
  poster: Poster;
  painter: Pick<Painter, "draw">;
  clock: Clock;
  log: Log;
  onPosted?: (kind: string) => void;
}

/** A league restored from its previous copy may have forgotten its last post. */
const isRestored = (league: League): boolean => league.delivery.notices.some(({ kind }) => kind === "restored");

const carriesPictures = ({ kind }: Subject): boolean => kind === "recap" || kind === "champion";

export class Courier {
  constructor(private readonly parts: CourierParts) {}

  /** Does the league's next piece of work, and says whether there may be more. */
  async step(key: LeagueKey): Promise<boolean> {
    const { store, poster, clock } = this.parts;
    const presence = poster.presenceIn(key.guildId);
    const league = presence === "unknown" ? undefined : await store.get(key);
    if (!league) return false;
    if (presence === "absent") return this.expire(league);

    const due = dueSubject(league, clock());
    const stale = stalePost(league);
    if (league.removedAt !== undefined) await store.update(key, (current) => ({ ...current, removedAt: undefined }));
    else if (league.delivery.outgoing) await this.send(league, league.delivery.outgoing, true);
    else if (dropLapsedPosts(league, clock()) !== league)
      await store.update(key, (current) => dropLapsedPosts(current, clock()));
    else if (due) await this.begin(league, due);
    else if (stale) await this.edit(league, stale);
    else if (league.delivery.failure)
      await store.update(key, (current) => withDelivery(current, { failure: undefined }));
    else return false;
    return true;
  }

  private async expire(league: League): Promise<false> {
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
    return false;
  }

  private searchStart(league: League): string {
    const { lastMessageId = "0" } = league.delivery;
    const beforeCreation = BigInt(Math.max(0, league.createdAt - DAY - DISCORD_EPOCH)) << 22n;
    const other = isRestored(league)
      ? lastMessageId === "0"
        ? beforeCreation
        : 0n
      : BigInt(this.parts.poster.cursorIn(league.guildId, league.channelId));
    return String(other > BigInt(lastMessageId) ? other : lastMessageId);
  }

  /** The intent is on disk before anything is sent. */
  private async begin({ guildId, id, channelId }: League, due: Subject): Promise<void> {
    const { store, poster, clock } = this.parts;
    const fault = await poster.faultIn(guildId, channelId);
    if (fault) throw new PostFailure(fault);
    const threadFault = due.kind === "thread" && (await poster.threadFaultIn(guildId, channelId));
    if (threadFault) return this.abandonThreads({ guildId, id }, threadFault);
    const league = await store.update({ guildId, id }, (current) => {
      const subject = dueSubject(current, clock());
      if (!subject || current.delivery.outgoing || current.channelId !== channelId) return current;
      const nonce = digestOf([id, current.delivery.postCount, channelId, subject]);
      const { title, parts, lineCounts } = renderPost(current, subject);
      const digest = digestOfPost(current, subject);
      return withDelivery(current, {
        outgoing: { title, parts, lineCounts, subject, channelId, nonce, digest, after: this.searchStart(current) },
      });
    });
    const { outgoing } = league.delivery;
    if (outgoing) await this.send(league, outgoing, isRestored(league));
  }

  /** A thread that is `opened` already stays its game's, or a later announcement would open another. */
  private async abandonThreads(key: LeagueKey, fault: ChannelFault, opened: GameThread[] = []): Promise<void> {
    if (fault.reason === "unreachable") throw new PostFailure(fault);
    await this.parts.store.update(key, (current) =>
      withDelivery(giveUpThreads(current, fault), { threads: [...current.delivery.threads, ...opened] }),
    );
  }

  /** The thread may be open, so it waits like any post while the whole channel fails. */
  private async threadRefused(league: League, fault: ChannelFault, opened: GameThread[]): Promise<void> {
    const { poster } = this.parts;
    const channelFault = await poster.faultIn(league.guildId, league.channelId, true);
    if (channelFault) throw new PostFailure(channelFault);
    await poster.requireChannel(league.channelId);
    // In a forum, every post needs the same permissions.
    if (fault.reason === "no-permission" && poster.isForum(league.guildId, league.channelId))
      throw new PostFailure(fault);
    await this.abandonThreads(league, fault, opened);
  }

  /** A game's first message goes into its thread. The intent names the thread, so that a second try finds it again. */
  private async addressToThread({ guildId }: League, post: Outgoing): Promise<Outgoing> {
    const { poster } = this.parts;
    if (post.subject.kind !== "thread" || poster.isForum(guildId, post.channelId)) return post;
    return { ...post, channelId: await poster.openThread(guildId, post.channelId, post.title, post.after) };
  }

  private async draw(illustrations: readonly Illustration[]): Promise<Attachment[] | undefined> {
    return illustrations.length ? (await drawAttachments(illustrations, this.parts)).files : undefined;
  }

  /** An older intent with its unsent messages as they would read now. Nothing if it is better begun anew. */
  private upToDate(league: League, post: Outgoing, sent: number): Outgoing | undefined {
    // A thread may be open already, and a new intent would open a second.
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
    const ifStillOutgoing = (change: (current: League) => League): Promise<League> =>
      store.update(league, (current) => (current.delivery.outgoing?.nonce === post.nonce ? change(current) : current));
    let addressed = post;
    let sent: Place | undefined;
    try {
      addressed = await this.addressToThread(league, post);
      sent = mayBeThere
        ? await poster.find(league.guildId, addressed)
        : { channelId: addressed.channelId, messageIds: [] };
      const fresh = mayBeThere ? this.upToDate(league, post, sent.messageIds.length) : post;
      if (!isDeepStrictEqual(fresh, post))
        await ifStillOutgoing((current) => withDelivery(current, { outgoing: fresh }));
      if (!fresh) return;
      while (sent.messageIds.length < fresh.parts.length) {
        const hasPictures = sent.messageIds.length === fresh.parts.length - 1 && carriesPictures(post.subject);
        const files = hasPictures ? await this.draw(renderPost(league, post.subject).illustrations) : undefined;
        sent = await poster.sendNext(league.guildId, { ...fresh, channelId: addressed.channelId }, sent, files);
      }
    } catch (error) {
      if (!(error instanceof PostFailure) || error.fault.reason === "unreachable") throw error;
      const redirected = post.channelId !== league.channelId;
      if (post.subject.kind === "thread" && !redirected) {
        const opened = addressed === post ? [] : [{ match: post.subject.match, channelId: addressed.channelId }];
        return this.threadRefused(league, error.fault, opened);
      }
      // A post that is certainly not there is written afresh next time, as is one whose channel was given up.
      if (redirected || sent?.messageIds.length === 0)
        await ifStillOutgoing((current) => withDelivery(current, { outgoing: undefined }));
      if (redirected) return;
      throw error;
    }
    const place = sent;
    await ifStillOutgoing((current) => markPosted(current, post, place, clock()));
    log.info({ league: keyText(league), kind: post.subject.kind, messages: place.messageIds.length }, "Posted");
    onPosted?.(post.subject.kind);
  }

  /** An edit that Discord turns down is skipped: it must never hold up the next announcement. */
  private async edit(league: League, post: LivePost): Promise<void> {
    const { store, poster, log } = this.parts;
    const { parts, illustrations } = renderPost(league, post.subject, post.lineCounts);
    let gone = 0;
    for (const [index, messageId] of post.messageIds.entries()) {
      const part = parts[index];
      if (!part) break;
      const files = index === parts.length - 1 ? await this.draw(illustrations) : undefined;
      await poster.edit(post.channelId, messageId, part, files).catch((error) => {
        if (!(error instanceof PostFailure) || error.fault.reason === "unreachable") throw error;
        if (error.fault.reason === "channel-gone") gone++;
        log.warn({ league: keyText(league), reason: error.fault.reason }, "Could not edit a post");
      });
    }
    const digest = gone === post.messageIds.length ? undefined : digestOfPost(league, post.subject);
    await store.update(league, (current) => markEdited(current, post, digest));
  }
}

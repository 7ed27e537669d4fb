// Takes one league's due posts to its channel, each exactly once. docs/reliability.md has the reasoning.
import { isDeepStrictEqual } from "node:util";
import type { Log } from "../base/log.js";
import { type Clock, DAY } from "../base/time.js";
import type { LivePost, Outgoing } from "../league/delivery.js";
import { digestsOf, dueSubject, KEPT_AFTER_REMOVAL, stalePost } from "../league/due.js";
import { digestOf, withDelivery } from "../league/edit.js";
import type { League, LeagueKey } from "../league/league.js";
import { withEdited, withPosted } from "../league/posted.js";
import { keyText, type LeagueStore } from "../store/store.js";
import { renderPost } from "../views/posts/render.js";
import { type Place, type Poster, PostFailure } from "./poster.js";

const DISCORD_EPOCH = Date.UTC(2015, 0);

export interface CourierParts {
  store: LeagueStore;
  poster: Poster;
  clock: Clock;
  log: Log;
  onPosted?: (kind: string) => void;
}

/** A league restored from its previous copy may have forgotten its last post. */
const isRestored = (league: League): boolean => league.delivery.notices.some(({ kind }) => kind === "restored");

export class Courier {
  constructor(private readonly parts: CourierParts) {}

  /** Does the league's next piece of work, and says whether there may be more. */
  async step(key: LeagueKey): Promise<boolean> {
    const { store, poster, clock } = this.parts;
    const presence = poster.presenceIn(key.guildId);
    const league = presence === "unknown" ? undefined : await store.get(key);
    if (!league) return false;
    if (presence === "absent") return this.expire(league);

    const stale = stalePost(league);
    if (league.removedAt !== undefined) await store.update(key, (current) => ({ ...current, removedAt: undefined }));
    else if (league.delivery.outgoing) await this.send(league, league.delivery.outgoing, true);
    else if (dueSubject(league, clock())) await this.begin(league);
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
  private async begin({ guildId, id, channelId }: League): Promise<void> {
    const { store, poster, clock } = this.parts;
    const fault = await poster.faultIn(guildId, channelId);
    if (fault) throw new PostFailure(fault);
    let intent: Outgoing | undefined;
    const league = await store.update({ guildId, id }, (current) => {
      const subject = dueSubject(current, clock());
      if (!subject || current.delivery.outgoing || current.channelId !== channelId) return current;
      const nonce = digestOf([id, current.delivery.postCount, channelId, subject]);
      const digest = digestsOf(current)(subject);
      intent = { ...renderPost(current, subject), subject, channelId, nonce, digest, after: this.searchStart(current) };
      return withDelivery(current, { outgoing: intent });
    });
    if (intent) await this.send(league, intent, isRestored(league));
  }

  /** An older intent with its unsent messages as they would read now. Nothing if it is better begun anew. */
  private upToDate(league: League, post: Outgoing, sent: number): Outgoing | undefined {
    if (sent === post.parts.length) return post;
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
    let sent: Place | undefined;
    try {
      sent = mayBeThere ? await poster.find(league.guildId, post) : { channelId: post.channelId, messageIds: [] };
      const fresh = mayBeThere ? this.upToDate(league, post, sent.messageIds.length) : post;
      if (!isDeepStrictEqual(fresh, post))
        await ifStillOutgoing((current) => withDelivery(current, { outgoing: fresh }));
      if (!fresh) return;
      while (sent.messageIds.length < fresh.parts.length) sent = await poster.sendNext(league.guildId, fresh, sent);
    } catch (error) {
      if (!(error instanceof PostFailure) || error.fault.reason === "unreachable") throw error;
      // A post that is certainly not there is written afresh next time, as is one whose channel was given up.
      const redirected = post.channelId !== league.channelId;
      if (redirected || sent?.messageIds.length === 0)
        await ifStillOutgoing((current) => withDelivery(current, { outgoing: undefined }));
      if (redirected) return;
      throw error;
    }
    const place = sent;
    await ifStillOutgoing((current) => withPosted(current, post, place, clock()));
    log.info({ league: keyText(league), kind: post.subject.kind, messages: place.messageIds.length }, "Posted");
    onPosted?.(post.subject.kind);
  }

  /** An edit that Discord turns down is skipped: it must never hold up the next announcement. */
  private async edit(league: League, post: LivePost): Promise<void> {
    const { store, poster, log } = this.parts;
    const { parts } = renderPost(league, post.subject, post.lineCounts);
    let gone = 0;
    for (const [index, messageId] of post.messageIds.entries()) {
      const part = parts[index];
      if (!part) break;
      await poster.edit(post.channelId, messageId, part).catch((error) => {
        if (!(error instanceof PostFailure) || error.fault.reason === "unreachable") throw error;
        if (error.fault.reason === "channel-gone") gone++;
        log.warn({ league: keyText(league), reason: error.fault.reason }, "Could not edit a post");
      });
    }
    const digest = gone === post.messageIds.length ? undefined : digestsOf(league)(post.subject);
    await store.update(league, (current) => withEdited(current, post, digest));
  }
}

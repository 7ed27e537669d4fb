import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import { awaitRoomForFollowUp } from "../base/admission.js";
import { storageFaultOf } from "../base/failure.js";
import { KeyedQueue } from "../base/keyed-queue.js";
import { Refusal } from "../base/refusal.js";
import { SECOND } from "../base/time.js";
import type { ChannelFault } from "../league/model/delivery.js";
import { withDelivery } from "../league/model/edit.js";
import type { LeagueKey } from "../league/model/league.js";
import { keyText } from "../store/store.js";
import { Courier, type CourierParts, type Lane } from "./courier.js";
import { type Pause, Pauses } from "./pauses.js";
import { PostFailure } from "./poster.js";

/** Enough to fill Discord's 50 requests a second while some channels hang. */
const LEAGUES_AT_ONCE = 100;
/** Leagues that fall due together start 50 a second, since a burst of them would hold up commands. */
const SPACING_MS = 20;

const INTERNAL: ChannelFault = { reason: "internal" };

const isLeagueGone = (error: unknown): boolean => error instanceof Refusal && error.code === "leagueGone";

/** Decides when each league's due posts are sent, and retries those that fail. No league waits for another. */
export class Announcer {
  private readonly courier: Courier;
  private readonly queue = new KeyedQueue();
  private readonly limit = pLimit(LEAGUES_AT_ONCE);
  private readonly pauses: Pauses;
  private readonly changedLeagues = new Set<string>();
  private nextStart = 0;
  private stopped = false;

  constructor(private readonly parts: CourierParts & { onFailure?: (reason: string) => void }) {
    this.courier = new Courier(parts);
    this.pauses = new Pauses(parts.clock);
  }

  /** Starts on whatever is due, and returns without waiting for it. */
  async sweep(): Promise<void> {
    const { store, poster, clock } = this.parts;
    const keys = await store.due(clock());
    for (const { guildId, removed } of await store.servers()) {
      if (poster.presenceIn(guildId) === (removed ? "present" : "absent")) keys.push(...(await store.list(guildId)));
    }
    for (const key of keys) {
      const league = keyText(key);
      const mustWait = this.pauses.isPaused(league, "posts") || this.queue.lengthOf(league) > 0;
      if (mustWait || poster.presenceIn(key.guildId) === "unknown") continue;
      void this.queue.run(league, () => this.limit(() => this.awaitTurnToStart().then(() => this.work(key, false))));
    }
  }

  /** Sends a changed league's posts now, even during a pause. It never throws: faults are stored and logged. */
  deliver({ guildId, id }: LeagueKey): Promise<void> {
    const key = { guildId, id };
    this.changedLeagues.add(keyText(key));
    // The change has just loaded the league. Holding it for a moment spares a second read.
    setImmediate(this.parts.store.hold(key));
    // Where several deliveries of one league are queued, the first covers the changes of all.
    return this.queue.run(keyText(key), async () => {
      if (this.changedLeagues.has(keyText(key))) await awaitRoomForFollowUp();
      if (this.changedLeagues.delete(keyText(key))) await this.work(key, true);
    });
  }

  /** The work that has failed and is waiting: that of one league, or of all. */
  pausesOf(key?: LeagueKey): Pause[] {
    return key ? this.pauses.of(keyText(key)) : this.pauses.all();
  }

  /** Resolves once no delivery is under way. */
  idle(): Promise<void> {
    return this.queue.drained();
  }

  /** Finishes the posts under way, and begins no more. */
  stop(): Promise<void> {
    this.stopped = true;
    for (const { timer } of this.pauses.all()) clearTimeout(timer);
    return this.idle();
  }

  private async awaitTurnToStart(): Promise<void> {
    const wait = this.nextStart - performance.now();
    this.nextStart = Math.max(this.nextStart, performance.now() - SPACING_MS) + SPACING_MS;
    if (wait > 0 && !this.stopped) await sleep(wait);
  }

  /** After a change, paused work is tried early, since its cause may be gone. Rate-limited edits and threads wait. */
  private async work(key: LeagueKey, isAfterChange: boolean): Promise<void> {
    const league = keyText(key);
    if (this.stopped || (!isAfterChange && this.pauses.isPaused(league, "posts"))) return;
    const waiting = new Set<Lane>();
    const isWaiting = (lane: Lane): boolean => {
      const mayTryEarly = isAfterChange && this.pauses.find(league, lane)?.cause !== "rate-limited";
      if (this.pauses.isPaused(league, lane) && !mayTryEarly) waiting.add(lane);
      return waiting.has(lane);
    };
    const letGo = this.parts.store.hold(key);
    try {
      await this.parts.store.unlessBusy(key, async () => {
        while (!this.stopped) {
          const task = await this.courier.findTask(key, isWaiting);
          if (!task) return;
          try {
            await task.run();
            this.pauses.end(league, task.lane);
          } catch (error) {
            if (task.lane === "posts" || isLeagueGone(error)) throw error;
            waiting.add(task.lane);
            await this.pause(key, task.lane, error);
          }
        }
      });
    } catch (error) {
      if (!isLeagueGone(error)) return this.pause(key, "posts", error);
    } finally {
      letGo();
    }
    for (const { lane } of this.pauses.of(league)) if (!waiting.has(lane)) this.pauses.end(league, lane);
  }

  private async pause(key: LeagueKey, lane: Lane, error: unknown): Promise<void> {
    const { log, onFailure } = this.parts;
    const league = keyText(key);
    const { fault, waitMs } = error instanceof PostFailure ? error : { fault: INTERNAL, waitMs: undefined };
    const storageFault = storageFaultOf(error);
    const cause = storageFault ?? fault.reason;
    const isNew = this.pauses.find(league, lane)?.cause !== cause;
    const retry = (): void => void this.queue.run(league, () => this.work(key, false));
    const { from, until } = this.pauses.begin(league, lane, cause, waitMs, retry);
    // A ban is logged elsewhere, once for all leagues.
    if (isNew && cause !== "banned") {
      const facts = { league, err: error, retryInSeconds: (until - from) / SECOND };
      const what = lane === "posts" ? "post" : lane === "threads" ? "open a game's thread" : "edit a post";
      log[fault === INTERNAL ? "error" : "warn"](facts, `Could not ${what}`);
    }
    onFailure?.(fault.reason);
    if (lane === "posts" && !storageFault)
      await this.storeFailure(key, fault).catch(
        (err) => isNew && fault !== INTERNAL && log.error({ err }, "Could not store why a post failed"),
      );
  }

  private async storeFailure(key: LeagueKey, fault: ChannelFault): Promise<void> {
    await this.parts.store.update(key, (league) => {
      const { failure } = league.delivery;
      if (failure?.reason === fault.reason && failure.missing?.join() === fault.missing?.join()) return league;
      return withDelivery(league, { failure: { ...fault, since: failure?.since ?? this.parts.clock() } });
    });
  }
}

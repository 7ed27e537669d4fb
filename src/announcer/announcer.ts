import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import { KeyedQueue } from "../base/keyed-queue.js";
import { type Instant, MINUTE } from "../base/time.js";
import type { ChannelFault } from "../league/model/delivery.js";
import { withDelivery } from "../league/model/edit.js";
import type { LeagueKey } from "../league/model/league.js";
import { keyText } from "../store/store.js";
import { Courier, type CourierParts } from "./courier.js";
import { PostFailure } from "./poster.js";

/** Enough to fill Discord's 50 requests a second while some channels hang. */
const LEAGUES_AT_ONCE = 100;
/** Leagues that fall due together start at that rate. In bursts, they would hold up commands. */
const SPACING_MS = 20;
const LONGEST_PAUSE = 30 * MINUTE;

/** A hiccup is retried within seconds. A channel that refuses needs a person, so it starts at a minute. */
function pauseAfter(failures: number, refused: boolean): number {
  return Math.min(LONGEST_PAUSE, refused ? MINUTE * 2 ** (failures - 1) : 1000 * 4 ** (failures - 1));
}

interface Backoff {
  failures: number;
  from: Instant;
  until: Instant;
  timer?: NodeJS.Timeout;
}

/** Decides when each league's courier runs. No league waits for another. */
export class Announcer {
  private readonly courier: Courier;
  private readonly queue = new KeyedQueue();
  private readonly limit = pLimit(LEAGUES_AT_ONCE);
  /** In memory, so that neither a restart nor a clock that jumps back can stretch a pause. */
  private readonly backoffs = new Map<string, Backoff>();
  private nextStart = 0;
  private stopped = false;

  constructor(private readonly parts: CourierParts & { onFailure?: (reason: string) => void }) {
    this.courier = new Courier(parts);
  }

  /** Starts on whatever is due, and returns without waiting for it. */
  async sweep(): Promise<void> {
    const { store, poster, clock } = this.parts;
    const keys = await store.due(clock());
    for (const { guildId, removed } of await store.servers()) {
      if (poster.presenceIn(guildId) === (removed ? "present" : "absent")) keys.push(...(await store.list(guildId)));
    }
    const now = clock();
    for (const key of keys) {
      const backoff = this.backoffs.get(keyText(key));
      const resting = backoff && backoff.from <= now && now < backoff.until;
      if (resting || this.queue.lengthOf(keyText(key)) || poster.presenceIn(key.guildId) === "unknown") continue;
      void this.queue.run(keyText(key), () => this.limit(() => this.inStep().then(() => this.work(key))));
    }
  }

  /** Works through one league now, whatever its pause. It never fails: faults end up in the league and the log. */
  deliver({ guildId, id }: LeagueKey): Promise<void> {
    const key = { guildId, id };
    // One that is still waiting will see this change too.
    const covered = this.queue.lengthOf(keyText(key)) > 1;
    return this.queue.run(keyText(key), async () => (covered ? undefined : this.work(key)));
  }

  /** Resolves once no delivery is under way. */
  idle(): Promise<void> {
    return this.queue.drained();
  }

  /** Finishes the posts under way, and begins no more. */
  stop(): Promise<void> {
    this.stopped = true;
    for (const { timer } of this.backoffs.values()) clearTimeout(timer);
    return this.idle();
  }

  private async inStep(): Promise<void> {
    const wait = this.nextStart - performance.now();
    this.nextStart = Math.max(this.nextStart, performance.now() - SPACING_MS) + SPACING_MS;
    if (wait > 0 && !this.stopped) await sleep(wait);
  }

  private async work(key: LeagueKey): Promise<void> {
    if (this.stopped) return;
    clearTimeout(this.backoffs.get(keyText(key))?.timer);
    try {
      await this.parts.store.unlessBusy(key, async () => {
        while (!this.stopped && (await this.courier.step(key))) this.backoffs.delete(keyText(key));
      });
      this.backoffs.delete(keyText(key));
    } catch (error) {
      await this.failed(key, error);
    }
  }

  private async failed(key: LeagueKey, error: unknown): Promise<void> {
    const { clock, log, onFailure } = this.parts;
    const fault = error instanceof PostFailure ? error.fault : undefined;
    const failures = (this.backoffs.get(keyText(key))?.failures ?? 0) + 1;
    const pause = pauseAfter(failures, fault !== undefined && fault.reason !== "unreachable");
    // The minute's sweep takes care of longer pauses.
    const timer = pause < MINUTE && !this.stopped ? setTimeout(() => this.deliver(key), pause).unref() : undefined;
    this.backoffs.set(keyText(key), { failures, from: clock(), until: clock() + pause, timer });
    log[fault ? "warn" : "error"]({ league: keyText(key), err: error, retryInSeconds: pause / 1000 }, "Could not post");
    onFailure?.(fault?.reason ?? "internal");
    if (fault)
      await this.record(key, fault).catch((cause) => log.error({ err: cause }, "Could not store why a post failed"));
  }

  private async record(key: LeagueKey, fault: ChannelFault): Promise<void> {
    await this.parts.store.update(key, (league) => {
      const { failure } = league.delivery;
      if (failure?.reason === fault.reason && failure.missing?.join() === fault.missing?.join()) return league;
      return withDelivery(league, { failure: { ...fault, since: failure?.since ?? this.parts.clock() } });
    });
  }
}

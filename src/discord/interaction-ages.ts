// How long ago Discord created an interaction. Its id holds that time by Discord's clock, and the host's clock may be
// wrong by any amount, so Discord's is worked out from what Discord sends.
import { type Client, Events, GatewayDispatchEvents, SnowflakeUtil } from "discord.js";
import { MINUTE } from "../base/time.js";
import type { DiscordClock } from "./discord-clock.js";

/** Discord takes no first answer after this. */
const ANSWER_LIMIT_MS = 3000;
/** Two clocks drift apart by well under a tenth of a second in this time. */
const TRUSTED_FOR = 10 * MINUTE;

export interface Age {
  /** Infinite where it cannot be told. */
  ms: number;
  /** Call this when Discord has accepted an answer although the interaction seemed too old. */
  wasInTime(): void;
}

export class InteractionAges {
  /** How far Discord's clock is ahead of `performance.now()`, judged by the message that arrived quickest. */
  private lead?: { ms: number; measuredAt: number };
  private readonly resumingShards = new Set<number>();

  constructor(
    client: Client,
    private readonly clock: DiscordClock,
  ) {
    client.on(Events.ShardReconnecting, (shardId) => this.resumingShards.add(shardId));
    for (const event of [GatewayDispatchEvents.Resumed, GatewayDispatchEvents.Ready])
      client.ws.on(event, (_, shardId) => this.resumingShards.delete(shardId));
  }

  /** Call this as the interaction arrives. */
  measure(interactionId: string, shardId: number): Age {
    const createdAt = SnowflakeUtil.timestampFrom(interactionId);
    const lead = createdAt - performance.now();
    if (!this.lead && this.clock.lead !== undefined) this.setLead(this.clock.lead);
    this.clock.confirm(createdAt);
    const known = this.lead && lead < this.lead.ms ? this.lead : this.setLead(lead);
    const ms = known.ms - lead;
    // A resuming shard replays old events, whose age is unknown: the host may have slept, and not counted that time.
    if (this.resumingShards.has(shardId)) return { ms: Number.POSITIVE_INFINITY, wasInTime: () => undefined };
    return {
      ms,
      wasInTime: () => {
        if (ms > ANSWER_LIMIT_MS || performance.now() - known.measuredAt > TRUSTED_FOR) this.setLead(lead);
      },
    };
  }

  private setLead(ms: number): { ms: number; measuredAt: number } {
    this.lead = { ms, measuredAt: performance.now() };
    return this.lead;
  }
}

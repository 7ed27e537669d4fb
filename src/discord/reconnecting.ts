// Reconnects shards with growing pauses. Left alone, discord.js tries the same address twice a second, for ever.
import { setTimeout as sleep } from "node:timers/promises";
import { SimpleShardingStrategy } from "discord.js";
import { messageOf } from "../base/failure.js";
import type { Log } from "../base/log.js";
import { growingPause, MINUTE, SECOND } from "../base/time.js";

type Manager = ConstructorParameters<typeof SimpleShardingStrategy>[0];

/** The address for resuming can be down while the main one is well. Discord then wants a new session. */
const TRIES_TO_RESUME = 2;
/** On top of the half second that discord.js waits. */
const SHORTEST_PAUSE = SECOND / 2;
const LONGEST_PAUSE = MINUTE;

interface Outage {
  failedTries: number;
  /** Whether the next try has yet to wait. */
  owesPause: boolean;
  hasSaidWhy: boolean;
}

export class PersistentShards extends SimpleShardingStrategy {
  private readonly outages = new Map<number, Outage>();
  /** discord.js destroys its shards once before it makes any, and again for good. */
  private isWanted = false;

  constructor(manager: Manager, log: Log) {
    super(manager);
    // The names are plain strings, because the enum that discord.js exports for them lists other events.
    const on = (event: string, listener: (facts: { shardId: number; error?: unknown }) => void): unknown =>
      manager.on(event as never, listener as never);
    on("closed", ({ shardId: shard }) => {
      const outage = this.outages.get(shard);
      if (outage) Object.assign(outage, { failedTries: outage.failedTries + 1, owesPause: true });
      else this.outages.set(shard, { failedTries: 0, owesPause: false, hasSaidWhy: false });
      if (!outage && this.isWanted) log.info({ shard }, "The gateway connection closed");
    });
    on("error", ({ shardId: shard, error }) => {
      const outage = this.outages.get(shard);
      if (!outage?.hasSaidWhy) log.warn({ shard, reason: messageOf(error) }, "Cannot reach the gateway; trying again");
      if (outage) outage.hasSaidWhy = true;
    });
    for (const event of ["ready", "resumed"])
      on(event, ({ shardId: shard }) => this.outages.delete(shard) && log.info({ shard }, "The gateway is back"));

    // A shard asks for its session just before each try, and there is no other hook at that point.
    const { retrieveSessionInfo, updateSessionInfo } = manager.options;
    manager.options.retrieveSessionInfo = async (shardId) => {
      const outage = this.outages.get(shardId);
      if (outage?.owesPause) {
        outage.owesPause = false;
        if (outage.failedTries >= TRIES_TO_RESUME) await updateSessionInfo(shardId, null);
        await sleep(growingPause(outage.failedTries, SHORTEST_PAUSE, LONGEST_PAUSE));
      }
      // A shard between two tries does not notice that it was destroyed.
      if (outage && !this.isWanted) await new Promise(() => undefined);
      return retrieveSessionInfo(shardId);
    };
  }

  /** A shard whose first connection fails goes on trying by itself, but discord.js would give the client up. */
  override connect(): Promise<void> {
    this.isWanted = true;
    return super.connect().catch(() => undefined);
  }

  override destroy(...options: Parameters<SimpleShardingStrategy["destroy"]>): Promise<void> {
    this.isWanted = false;
    return super.destroy(...options);
  }
}

// Which work has failed, why, and when it is retried. Kept in memory, so no restart or clock jump stretches a pause.
import { isStorageFault, type StorageFault } from "../base/failure.js";
import { type Clock, growingPause, HOUR, type Instant, MINUTE, SECOND } from "../base/time.js";
import { type ChannelFault, isPassing } from "../league/model/delivery.js";
import type { Lane } from "./courier.js";

type Cause = ChannelFault["reason"] | StorageFault;

export interface Pause {
  lane: Lane;
  cause: Cause;
  failures: number;
  from: Instant;
  until: Instant;
  timer?: NodeJS.Timeout;
}

/** A passing fault is retried within seconds. A channel that refuses needs a person, so it waits a minute or more. */
function lengthOfPause(failures: number, cause: Cause, askedFor: number | undefined): number {
  if (cause === "rate-limited") return growingPause(failures, SECOND, HOUR, askedFor);
  const isChannelsFault = !isStorageFault(cause) && !isPassing({ reason: cause });
  return isChannelsFault ? growingPause(failures, MINUTE, 30 * MINUTE) : growingPause(failures, SECOND, 5 * MINUTE);
}

export class Pauses {
  private readonly byLeague = new Map<string, Map<Lane, Pause>>();

  constructor(private readonly clock: Clock) {}

  of(league: string): Pause[] {
    return [...(this.byLeague.get(league)?.values() ?? [])];
  }

  all(): Pause[] {
    return [...this.byLeague.keys()].flatMap((league) => this.of(league));
  }

  /** The lane's last failure, unless it has worked since. */
  find(league: string, lane: Lane): Pause | undefined {
    return this.byLeague.get(league)?.get(lane);
  }

  isPaused(league: string, lane: Lane): boolean {
    const pause = this.find(league, lane);
    const now = this.clock();
    return !!pause && pause.from <= now && now < pause.until;
  }

  /** `retry` is called when a short pause ends. The minute's sweep takes care of longer ones. */
  begin(league: string, lane: Lane, cause: Cause, askedFor: number | undefined, retry: () => void): Pause {
    const last = this.find(league, lane);
    clearTimeout(last?.timer);
    const failures = (last?.failures ?? 0) + 1;
    const length = lengthOfPause(failures, cause, askedFor);
    const from = this.clock();
    const pause: Pause = { lane, cause, failures, from, until: from + length };
    const finish = (): void => {
      pause.until = from;
      retry();
    };
    if (length < MINUTE) pause.timer = setTimeout(finish, length).unref();
    this.byLeague.set(league, (this.byLeague.get(league) ?? new Map()).set(lane, pause));
    return pause;
  }

  end(league: string, lane: Lane): void {
    const lanes = this.byLeague.get(league);
    clearTimeout(lanes?.get(lane)?.timer);
    lanes?.delete(lane);
    if (lanes?.size === 0) this.byLeague.delete(league);
  }
}

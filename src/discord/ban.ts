// While Discord bans the host's address, nothing is sent but a request now and then that finds out whether it still does.
import type { Log } from "../base/log.js";
import { growingPause, MINUTE, SECOND } from "../base/time.js";
import { RateLimited } from "./rate-limits.js";

const SHORTEST_PAUSE = SECOND;
/** A ban can end before its time, as when the host gets another address. */
const LONGEST_PAUSE = 5 * MINUTE;

function describeBan(waitMs: number): string {
  const minutes = Math.ceil(waitMs / MINUTE);
  const length = minutes > 120 ? `${Math.round(minutes / 60)} hours` : `${minutes} min`;
  return (
    `Discord has banned this host's address for ${waitMs < MINUTE ? "a while" : `another ${length}`}. ` +
    "That follows too many refused requests, also from other programs on a shared host. " +
    "Wait, or run the bot from another address."
  );
}

/** All times are by `performance.now()`. */
interface State {
  refusals: number;
  refusedAt: number;
  /** When the ban ends according to Discord, if its answer said so. */
  endsAt: number;
  triedAt: number;
  nextTryAt: number;
}

export class Ban {
  private state?: State;

  constructor(private readonly log: Log) {}

  /** A sentence for the operator, while the ban lasts. */
  get description(): string | undefined {
    return this.state && describeBan(this.state.endsAt - performance.now());
  }

  /** The limit that holds a request back, if any. Replies try sooner, so the bot is back when a member wants it. */
  holdBack(isAnswer: boolean): RateLimited | undefined {
    const { state } = this;
    if (!state) return undefined;
    const now = performance.now();
    const wait = (isAnswer ? state.triedAt + SHORTEST_PAUSE : state.nextTryAt) - now;
    if (wait > 0) return new RateLimited("address", wait);
    this.state = { ...state, triedAt: now, nextTryAt: Math.max(state.nextTryAt, now + SHORTEST_PAUSE) };
    return undefined;
  }

  /** Returns the pause until the next try. Requests that were on their way together count as one refusal. */
  noteRefusal(waitMs: number, sentAt: number): RateLimited {
    const now = performance.now();
    if (!this.state) this.log.warn({}, describeBan(waitMs));
    if (!this.state || sentAt >= this.state.refusedAt) {
      const refusals = (this.state?.refusals ?? 0) + 1;
      const nextTryAt = now + growingPause(refusals, SHORTEST_PAUSE, LONGEST_PAUSE, waitMs);
      this.state = { refusals, refusedAt: now, endsAt: now + waitMs, triedAt: now, nextTryAt };
    }
    return new RateLimited("address", this.state.nextTryAt - now);
  }

  /** Any answer from Discord itself ends the ban, unless its request left before the ban began. */
  noteAnswer(sentAt: number): void {
    if (!this.state || sentAt < this.state.refusedAt) return;
    this.state = undefined;
    this.log.info({}, "Discord takes requests from this host again");
  }

  /** Allows a try at once. `performance.now()` stands still while the host sleeps, so the pause may be long over. */
  cutPauseShort(): void {
    if (this.state) this.state = { ...this.state, nextTryAt: 0 };
  }
}

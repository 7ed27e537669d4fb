// Keeps all of a process's requests within Discord's 50 a second. discord.js counts in fixed seconds and for each
// connection apart, so that two of its bursts can fall into one of Discord's seconds.
import { SECOND } from "../base/time.js";

const REQUESTS_PER_SECOND = 50;
/** A request still unanswered by then has long been counted. Its permit is freed, so that a hang blocks nothing. */
const LONGEST_HOLD_MS = 2 * SECOND;
/** A timer can fire a little early. */
const TIMER_SLACK_MS = 2;

/** In order of priority: a member is waiting for a `command` request, and an `extra` is an edit or a game's thread. */
export type Purpose = "command" | "post" | "extra";

/**
 * There are 50 permits, and a request keeps its permit until a second after Discord has seen it. Only the answer shows
 * when that was: on a busy host or line, requests that leave evenly arrive in bunches.
 */
export class RequestPacer {
  private free = REQUESTS_PER_SECOND;
  private readonly waiting: Record<Purpose, (() => void)[]> = { command: [], post: [], extra: [] };
  private quickestTripMs = Number.POSITIVE_INFINITY;
  private pause?: NodeJS.Timeout;

  async pace<Answer>(purpose: Purpose, request: () => Promise<Answer>): Promise<Answer> {
    await new Promise<void>((proceed) => {
      this.waiting[purpose].push(proceed);
      this.admit();
    });
    const sentAt = performance.now();
    let isReleased = false;
    const release = (): void => {
      if (!isReleased) this.free++;
      isReleased = true;
      clearTimeout(latest);
      this.admit();
    };
    const latest = setTimeout(release, LONGEST_HOLD_MS);
    const answer = await request();
    this.quickestTripMs = Math.min(this.quickestTripMs, performance.now() - sentAt);
    // This answer's way back and the next request's way there are part of the second.
    setTimeout(release, Math.max(0, SECOND - this.quickestTripMs) + TIMER_SLACK_MS);
    return answer;
  }

  /** Holds all requests back. Discord can still refuse some, since other processes of the bot share the same 50. */
  pauseFor(ms: number): void {
    clearTimeout(this.pause);
    this.pause = setTimeout(() => {
      this.pause = undefined;
      this.admit();
    }, ms);
  }

  private admit(): void {
    const { command, post, extra } = this.waiting;
    while (this.free > 0 && !this.pause) {
      const proceed = command.shift() ?? post.shift() ?? extra.shift();
      if (!proceed) return;
      this.free--;
      proceed();
    }
  }
}

// Keeps all of a process's requests within Discord's 50 a second. discord.js counts in fixed seconds and for each
// connection apart, so that two of its bursts can fall into one of Discord's seconds.
import { DefaultRestOptions, type RESTOptions, type ResponseLike } from "discord.js";
import { DAY } from "../base/time.js";

const REQUESTS_PER_SECOND = 50;
const SECOND = 1000;
/** A request without an answer by then has long been counted. Its place goes to the next, so that hangs stop nothing. */
const LONGEST_HOLD_MS = 2 * SECOND;
/** A timer can fire a little early. */
const TIMER_SLACK_MS = 2;
/** The same as discord.js's own, which would also count the wait for a place. */
const TIMEOUT_MS = 15 * SECOND;
/** Answers to interactions do not count. */
const EXEMPT = /\/(interactions|webhooks)\/\d+\//;

/** A member is waiting for a `command` request, so it goes before the posts. */
type Purpose = "command" | "post";

/**
 * There are 50 places, and a request keeps its place until a second after Discord has seen it. Only the answer
 * shows when that was: on a busy host or line, requests that leave evenly arrive in bunches.
 */
export class RequestPacer {
  private free = REQUESTS_PER_SECOND;
  private readonly waiting: Record<Purpose, (() => void)[]> = { command: [], post: [] };
  private quickestTripMs = Number.POSITIVE_INFINITY;
  private pause?: NodeJS.Timeout;

  constructor(private readonly send = DefaultRestOptions.makeRequest) {}

  /** For a `REST` whose requests are to be paced. */
  optionsFor(purpose: Purpose): Pick<RESTOptions, "makeRequest" | "timeout" | "globalRequestsPerSecond"> {
    return {
      globalRequestsPerSecond: Number.POSITIVE_INFINITY,
      timeout: DAY,
      makeRequest: (url, init) => {
        const request = async (): Promise<ResponseLike> => {
          const abort = new AbortController();
          const timer = setTimeout(() => abort.abort(), TIMEOUT_MS);
          return this.send(url, { ...init, signal: abort.signal }).finally(() => clearTimeout(timer));
        };
        return EXEMPT.test(url) ? request() : this.pace(purpose, request);
      },
    };
  }

  private async pace(purpose: Purpose, request: () => Promise<ResponseLike>): Promise<ResponseLike> {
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
    const response = await request();
    this.quickestTripMs = Math.min(this.quickestTripMs, performance.now() - sentAt);
    // This answer's way back and the next request's way there are part of the second.
    setTimeout(release, Math.max(0, SECOND - this.quickestTripMs) + TIMER_SLACK_MS);
    if (response.status === 429 && response.headers.has("x-ratelimit-global"))
      this.pauseFor(Number(response.headers.get("retry-after")) * SECOND || SECOND);
    return response;
  }

  /** Other processes of the same bot draw on the same 50. */
  private pauseFor(ms: number): void {
    clearTimeout(this.pause);
    this.pause = setTimeout(() => {
      this.pause = undefined;
      this.admit();
    }, ms);
  }

  private admit(): void {
    while (this.free > 0 && !this.pause) {
      const proceed = this.waiting.command.shift() ?? this.waiting.post.shift();
      if (!proceed) return;
      this.free--;
      proceed();
    }
  }
}

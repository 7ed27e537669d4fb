// Every request to Discord passes here. discord.js never sees a rate limit: a short one is waited out, and a longer
// one is thrown as `RateLimited`, so that the caller can turn to other work.
import { DefaultRestOptions, REST, type RESTOptions, type ResponseLike } from "discord.js";
import type { Log } from "../base/log.js";
import { DAY, growingPause, SECOND } from "../base/time.js";
import { Ban } from "./ban.js";
import { DiscordClock } from "./discord-clock.js";
import { RateLimited, readLimit } from "./rate-limits.js";
import { type Purpose, RequestPacer } from "./request-pacer.js";

export interface Connection {
  token: string;
  apiUrl?: string;
  shardIds?: number[];
  shardCount?: number;
}

type Send = RESTOptions["makeRequest"];

/** As long as discord.js's own timeout. That one is lifted, because it would also count the waits for rate limits. */
const TIMEOUT_MS = 15 * SECOND;
const SHORTEST_WAIT = 250;
/** The longest that a request waits in all. A channel takes five messages in five seconds. */
const PATIENCE: Record<Purpose, number> = { command: 6 * SECOND, post: 6 * SECOND, extra: SECOND };
/** Discord takes a first answer for three seconds. */
const PATIENCE_OF_FIRST_ANSWER = 1.5 * SECOND;

const FIRST_ANSWER = /\/interactions\/\d+\//;
/** Answers to interactions do not count towards the 50 a second. Their addresses hold a token. */
const ANSWER = /\/(interactions|webhooks)\/\d+\//;

export class Transport {
  readonly ban: Ban;
  readonly clock: DiscordClock;
  private readonly pacer = new RequestPacer();

  constructor(
    readonly connection: Connection,
    private readonly log: Log,
    private readonly send: Send = DefaultRestOptions.makeRequest,
  ) {
    this.ban = new Ban(log);
    this.clock = new DiscordClock(log);
  }

  optionsFor(purpose: Purpose): Partial<RESTOptions> & { makeRequest: Send } {
    const { apiUrl } = this.connection;
    return {
      ...(apiUrl && { api: apiUrl }),
      globalRequestsPerSecond: Number.POSITIVE_INFINITY,
      timeout: DAY,
      // discord.js also waits by itself, after a successful answer has said that a route has no requests left.
      rejectOnRateLimit: ({ retryAfter }) => retryAfter > PATIENCE[purpose],
      makeRequest: (url, init) => this.request(purpose, url, init),
    };
  }

  /** A connection that repeats no request which may have had an effect, so its caller knows when one is in doubt. */
  newRest(purpose: Purpose): REST {
    return new REST({ ...this.optionsFor(purpose), retries: 0 }).setToken(this.connection.token);
  }

  private async request(purpose: Purpose, ...[url, init]: Parameters<Send>): Promise<ResponseLike> {
    const isAnswer = ANSWER.test(url);
    let patience = FIRST_ANSWER.test(url) ? PATIENCE_OF_FIRST_ANSWER : PATIENCE[purpose];
    for (let tries = 1; ; tries++) {
      const send = (): Promise<ResponseLike | RateLimited> => this.sendOnce(url, init);
      const outcome = this.ban.holdBack(isAnswer) ?? (await (isAnswer ? send() : this.pacer.pace(purpose, send)));
      if (!(outcome instanceof RateLimited)) return outcome;
      const wait = growingPause(tries, SHORTEST_WAIT, Number.POSITIVE_INFINITY, outcome.waitMs);
      if (outcome.scope === "bot") this.pacer.pauseFor(wait);
      if (wait > patience) throw outcome;
      if (tries === 1 && outcome.scope !== "address") {
        const route = isAnswer ? "an answer to a member" : `${init.method} ${new URL(url).pathname}`;
        this.log.info({ route, waitSeconds: wait / SECOND }, "Waiting out a rate limit");
      }
      patience -= wait;
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
  }

  private async sendOnce(...[url, init]: Parameters<Send>): Promise<ResponseLike | RateLimited> {
    const sentAt = performance.now();
    const abort = new AbortController();
    const timer = setTimeout(() => abort.abort(), TIMEOUT_MS);
    try {
      const response = await this.send(url, { ...init, signal: abort.signal });
      const limit = await readLimit(response);
      if (limit?.scope === "address") return this.ban.noteRefusal(limit.waitMs, sentAt);
      if (response.status < 500) this.ban.noteAnswer(sentAt);
      const date = response.ok && Date.parse(response.headers.get("date") ?? "");
      if (date) this.clock.read(date);
      return limit ?? response;
    } finally {
      clearTimeout(timer);
    }
  }
}

// Logging in: patiently while Discord is down, and never so often that it resets the token.
import { setTimeout as sleep } from "node:timers/promises";
import {
  type Client,
  DiscordAPIError,
  DiscordjsErrorCodes,
  Events,
  type IIdentifyThrottler,
  type REST,
  Routes,
  SimpleIdentifyThrottler,
} from "discord.js";
import { z } from "zod";
import { Failure, hasCode, messageOf } from "../base/failure.js";
import type { Log } from "../base/log.js";
import { growingPause, MINUTE, SECOND } from "../base/time.js";
import { RateLimited } from "./rate-limits.js";
import { PersistentShards } from "./reconnecting.js";
import type { Transport } from "./transport.js";

/** Even an outage of a whole day then sees fewer than 1,000 attempts. */
export const LONGEST_LOGIN_PAUSE = 2 * MINUTE;
/** This many logins are left for `matchday doctor`, and for other processes that log in at the same moment. */
const SPARE_LOGINS = 50;
const AUTHENTICATION_FAILED = 4004;

export class BadToken extends Failure {
  constructor() {
    super(
      "Discord does not accept DISCORD_TOKEN: copy a fresh one from the Developer Portal, under Bot → Reset Token.",
      2,
    );
  }
}

export const failureOfClose = (code: number): Failure =>
  code === AUTHENTICATION_FAILED ? new BadToken() : new Failure(`Discord closed the connection with code ${code}.`);

const gatewaySchema = z.looseObject({
  shards: z.number(),
  session_start_limit: z.looseObject({ total: z.number(), remaining: z.number(), reset_after: z.number() }),
});
type Gateway = z.infer<typeof gatewaySchema>;

/**
 * Discord counts the day's logins, one for each shard, across restarts and hosts. The first half of them need no pause,
 * and the rest are spread over what is left of the day. Undefined if no login can be spared.
 */
export function pauseBeforeLogin({ shards, session_start_limit: limit }: Gateway): number | undefined {
  const startsLeft = Math.floor((limit.remaining - SPARE_LOGINS) / shards);
  if (startsLeft < 1) return undefined;
  return limit.remaining > limit.total / 2 ? 0 : limit.reset_after / startsLeft;
}

/** Asks Discord where to connect, until it answers and a login can be spared. Each cause of waiting is logged once. */
async function awaitGateway(rest: REST, log: Log): Promise<Gateway> {
  const said = new Set<string>();
  const warnOnce = (facts: object, message: string): void => {
    if (!said.has(message)) log.warn(facts, message);
    said.add(message);
  };
  for (let tries = 1; ; tries++) {
    let pause = growingPause(tries, SECOND, LONGEST_LOGIN_PAUSE);
    try {
      const gateway = gatewaySchema.parse(await rest.get(Routes.gatewayBot()));
      const { remaining, reset_after: untilReset } = gateway.session_start_limit;
      const wait = pauseBeforeLogin(gateway);
      if (wait === 0) return gateway;
      pause = wait ?? growingPause(tries, SECOND, LONGEST_LOGIN_PAUSE, untilReset);
      warnOnce(
        { remaining, waitSeconds: Math.round((wait ?? untilReset) / SECOND) },
        "Most of the day's logins are used, so this one waits: see why the bot restarts so often",
      );
      if (wait !== undefined) return await sleep(wait, gateway);
    } catch (error) {
      if (error instanceof DiscordAPIError) throw error;
      const limit = error instanceof RateLimited ? error : undefined;
      // The transport logs a ban itself, and holds requests back until the next try is due.
      const isBanned = limit?.scope === "address";
      pause = isBanned ? SECOND : growingPause(tries, SECOND, LONGEST_LOGIN_PAUSE, limit?.waitMs);
      if (!isBanned) warnOnce({ reason: messageOf(error) }, "Cannot reach Discord; trying again");
    }
    await sleep(pause);
  }
}

/** A shard that has lost its session logs in again, which counts like a start. */
function throttleLogins(concurrency: number, awaitTurn: () => Promise<unknown>): IIdentifyThrottler {
  const spacing = new SimpleIdentifyThrottler(concurrency);
  const started = new Set<number>();
  let turn: Promise<unknown> | undefined;
  return {
    async waitForIdentify(shardId, signal) {
      if (started.has(shardId)) {
        // If the connection closes meanwhile, the next one takes over the wait.
        turn ??= awaitTurn();
        await turn;
        signal.throwIfAborted();
        turn = undefined;
      }
      started.add(shardId);
      await spacing.waitForIdentify(shardId, signal);
    },
  };
}

/** Makes the client wait for Discord where it would fail. */
export function keepTryingToLogIn(client: Client, transport: Transport, log: Log): void {
  const rest = transport.newRest("command");
  const gateway = (): Promise<Gateway> => awaitGateway(rest.setToken(transport.connection.token), log);
  // discord.js destroys its client for good when this one request fails, and has no hook for it.
  const get = client.rest.get.bind(client.rest);
  client.rest.get = (route, options) => (route === Routes.gatewayBot() ? gateway() : get(route, options));
  client.options.ws = {
    ...client.options.ws,
    buildStrategy: (manager) => new PersistentShards(manager, log),
    async buildIdentifyThrottler(manager) {
      const { session_start_limit: limit } = await manager.fetchGatewayInformation();
      // A token that is gone closes the gateway, which ends the bot.
      return throttleLogins(limit.max_concurrency, () => gateway().catch(() => undefined));
    },
  };
}

/** Resolves once the gateway has sent the servers. */
export function logIn(client: Client, { connection, ban }: Transport): Promise<Client<true>> {
  return new Promise((resolve, reject) => {
    client.once(Events.ClientReady, resolve);
    client.once(Events.ShardDisconnect, ({ code }) => reject(failureOfClose(code)));
    client.login(connection.token).catch((error) => {
      if (hasCode(error, DiscordjsErrorCodes.TokenInvalid)) return reject(new BadToken());
      const advice = `Could not connect to Discord (${messageOf(error)}): check the network and try again.`;
      reject(new Failure(ban.description ?? advice));
    });
  });
}

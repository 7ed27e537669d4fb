// Matchday on Discord: the gateway, the chat and the announcer, joined up.

import { type Client, Events } from "discord.js";
import { Announcer } from "../announcer/announcer.js";
import type { Failure } from "../base/failure.js";
import { Chat } from "../chat/chat.js";
import type { Catalogue } from "../chat/command.js";
import type { Services } from "../chat/context.js";
import { type Connection, newClient } from "./client.js";
import { DiscordPoster } from "./discord-poster.js";
import { type GatewayParts, listen } from "./gateway.js";
import { failureOfClose, keepTryingToLogIn, logIn } from "./login.js";
import { RequestPacer } from "./request-pacer.js";
import { ServerCache } from "./server-cache.js";

export interface BotParts extends Omit<Services, "announcer" | "poster">, Pick<GatewayParts, "onAnswered"> {
  connection: Connection;
  catalogue: Catalogue;
  onPosted?: (kind: string) => void;
  onFailure?: (reason: string) => void;
  /** Discord closed the gateway for good. */
  onFatal: (failure: Failure) => void;
}

export class Bot {
  readonly client: Client;
  readonly announcer: Announcer;
  private readonly poster: DiscordPoster;
  private readonly stopListening: () => Promise<void>;

  constructor(private readonly parts: BotParts) {
    const pacer = new RequestPacer();
    this.client = newClient(parts.connection, pacer, parts.log);
    keepTryingToLogIn(this.client, parts.connection.token, parts.log);
    const servers = new ServerCache(this.client, parts.log);
    this.poster = new DiscordPoster(servers, parts.connection, pacer);
    this.announcer = new Announcer({ ...parts, poster: this.poster });
    const chat = new Chat(parts.catalogue, { ...parts, poster: this.poster, announcer: this.announcer });
    this.stopListening = listen({ ...parts, client: this.client, servers, chat });
  }

  /** Waits for as long as Discord cannot be reached. */
  async start(): Promise<Client<true>> {
    const client = await logIn(this.client, this.parts.connection.token);
    client.on(Events.ShardDisconnect, ({ code }) => this.parts.onFatal(failureOfClose(code)));
    return client;
  }

  afterClockJump(): void {
    this.poster.forgetRateLimits();
    this.client.rest.globalReset = 0;
    this.client.rest.handlers.clear();
  }

  /** Finishes the commands and posts under way. */
  async stop(): Promise<void> {
    await Promise.all([this.stopListening(), this.announcer.stop()]);
    this.client.removeAllListeners(Events.ShardDisconnect);
    await this.client.destroy();
  }
}

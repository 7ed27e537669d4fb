// Matchday on Discord: the gateway, the chat and the announcer, joined up.
import { type Client, Events, Status } from "discord.js";
import { Announcer } from "../announcer/announcer.js";
import type { Failure } from "../base/failure.js";
import { Chat } from "../chat/chat.js";
import type { Catalogue } from "../chat/command.js";
import type { Services } from "../chat/context.js";
import { newClient } from "./client.js";
import type { LoggedIn } from "./command-upload.js";
import { DiscordPoster } from "./discord-poster.js";
import { type GatewayParts, listen } from "./gateway.js";
import { failureOfClose, keepTryingToLogIn, logIn } from "./login.js";
import { ServerCache } from "./server-cache.js";
import type { Transport } from "./transport.js";

interface BotParts extends Omit<Services, "announcer" | "poster">, Pick<GatewayParts, "onAnswered"> {
  transport: Transport;
  catalogue: Catalogue;
  onPosted?: (kind: string) => void;
  onFailure?: (reason: string) => void;
  /** Discord closed the gateway for good. */
  onFatal: (failure: Failure) => void;
}

export class Bot {
  readonly client: Client;
  readonly announcer: Announcer;
  private readonly servers: ServerCache;
  private readonly poster: DiscordPoster;
  private readonly stopListening: () => Promise<void>;

  constructor(private readonly parts: BotParts) {
    this.client = newClient(parts.transport, parts.log);
    keepTryingToLogIn(this.client, parts.transport, parts.log);
    this.servers = new ServerCache(this.client, parts.log);
    this.poster = new DiscordPoster(this.servers, parts.transport);
    this.announcer = new Announcer({ ...parts, poster: this.poster });
    const chat = new Chat(parts.catalogue, { ...parts, poster: this.poster, announcer: this.announcer });
    this.stopListening = listen({ ...parts, client: this.client, servers: this.servers, chat });
  }

  /** Waits for as long as Discord cannot be reached. */
  async start(): Promise<LoggedIn> {
    const client = await logIn(this.client, this.parts.transport);
    client.on(Events.ShardDisconnect, ({ code }) => this.parts.onFatal(failureOfClose(code)));
    return { client, servers: this.servers };
  }

  get isConnected(): boolean {
    return this.client.isReady() && this.client.ws.shards.every(({ status }) => status === Status.Ready);
  }

  /** Starts on whatever is due. If the time or a ban is in doubt, a harmless request to Discord settles that first. */
  async sweep(): Promise<void> {
    const { ban, clock } = this.parts.transport;
    if (ban.description || clock.needsReading) await this.poster.sendProbe();
    if (!ban.description) await this.announcer.sweep();
  }

  afterClockJump(): void {
    this.parts.transport.ban.cutPauseShort();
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

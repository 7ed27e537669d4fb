import { setTimeout as sleep } from "node:timers/promises";
import {
  InteractionType,
  MessageFlags,
  type REST,
  RESTJSONErrorCodes,
  InteractionResponseType as ResponseType,
  Routes,
} from "discord.js";
import type { Log } from "../base/log.js";
import { growingPause, SECOND } from "../base/time.js";
import { ReplyNotShown, type Responder } from "../chat/chat.js";
import type { Choice } from "../chat/option.js";
import { privately, type Reply } from "../chat/reply.js";
import { withoutFiles } from "../views/chat/parts/attachments.js";
import type { Message } from "../views/chat/parts/message.js";
import type { Text } from "../views/text/index.js";
import { isInDoubt, isRefusal, isTurnedDown } from "./faults.js";
import type { Interaction } from "./interaction.js";
import type { Age } from "./interaction-ages.js";
import { modalOf, type Payload, payloadOf } from "./payload.js";

/** Half of the three seconds that Discord waits. The other half is for sending the answer, perhaps with a picture. */
const PATIENCE_MS = 1500;
/** Uploading a larger file could miss Discord's three seconds on a slow line, so such a reply is deferred first. */
const MAX_BYTES_AT_ONCE = 2 ** 20;
const TRIES = 4;
const SHORTEST_PAUSE = 100;

/** Answers one interaction, in time whatever its handler does. */
export class InteractionResponder implements Responder {
  /** The message that later edits change: the first answer's own note, or the message whose button was pressed. */
  private original?: "note" | "pressed";
  private answered = Promise.resolve(true);
  /** Whether the member may have been told that the request was carried out. */
  private mayHaveTold = false;
  private readonly timer: NodeJS.Timeout;
  private readonly deferAt: number;

  constructor(
    private readonly rest: REST,
    private readonly interaction: Interaction,
    private readonly text: Text,
    private readonly age: Age,
    private readonly log: Log,
  ) {
    const patience = Math.max(0, PATIENCE_MS - age.ms);
    this.deferAt = performance.now() + patience;
    // Suggestions change nothing, so they are worth a try at any age.
    const isTyping = interaction.type === InteractionType.ApplicationCommandAutocomplete;
    this.timer = setTimeout(() => this.defer(), isTyping ? PATIENCE_MS : patience);
  }

  /** Whether an answer would still reach the member. In doubt it defers, since only Discord knows for certain. */
  async isAwaited(isBanned: boolean): Promise<boolean> {
    if (!this.original && !isBanned && performance.now() < this.deferAt) return true;
    if (!this.original) this.defer();
    try {
      await this.answered;
    } catch (error) {
      if (isInDoubt(error)) throw error;
      return false;
    }
    this.age.wasInTime();
    return true;
  }

  /** Leaves the interaction to another process. */
  giveUp(): void {
    clearTimeout(this.timer);
  }

  async suggest(choices: Choice[]): Promise<void> {
    if (this.original) return;
    const body = { choices: choices.map(({ label, value }) => ({ name: label, value })) };
    await this.answer("note", ResponseType.ApplicationCommandAutocompleteResult, { body });
  }

  async working(note: string): Promise<void> {
    if (!this.original)
      await this.answer("note", ResponseType.ChannelMessageWithSource, payloadOf({ content: note }, true));
  }

  /** A reply that Discord turns down is sent again without its files, and at last replaced by a short note. */
  async reply(reply: Reply): Promise<void> {
    const versions = [reply, privately(this.text.common.replyRefused)];
    if (reply.kind !== "form" && reply.message.files?.length)
      versions.splice(1, 0, { ...reply, message: withoutFiles(reply.message, this.text.language) });
    for (const version of versions) {
      try {
        return await this.show(version);
      } catch (error) {
        if (!isTurnedDown(error) || version === versions.at(-1))
          throw this.mayHaveTold ? error : new ReplyNotShown({ cause: error });
        this.log.warn({ err: error, guildId: this.interaction.guild_id }, "Discord turned a reply down");
      }
    }
  }

  private async show(wanted: Reply): Promise<void> {
    // A form that a command opened has no message to replace.
    const reply: Reply =
      wanted.kind === "update" && !this.interaction.message ? { ...wanted, kind: "private" } : wanted;
    if (!this.original) {
      if (reply.kind !== "form") return this.replyAtOnce(reply.kind, reply.message);
      await this.answer("note", ResponseType.Modal, { body: modalOf(reply.form) });
      return;
    }
    await this.answered;
    // A form can only be a first answer.
    const { kind, message } =
      reply.kind === "form" ? { kind: "private", message: { content: this.text.common.tooSlow } } : reply;
    if (kind === "update" || (kind === "private" && this.original === "note")) return this.editOriginal(message);
    // The note cannot be made public. It is edited first, or the public follow-up would replace it and be private.
    if (this.original === "note") {
      await this.editOriginal({ content: this.text.common.done });
      this.mayHaveTold = true;
    }
    const { application_id, token } = this.interaction;
    const payload = payloadOf(message, kind === "private");
    await this.retryInDoubt(() => this.rest.post(Routes.webhook(application_id, token), { ...payload, auth: false }));
  }

  private async replyAtOnce(kind: "private" | "public" | "update", message: Message): Promise<void> {
    const isUpdate = kind === "update";
    if (message.files?.some(({ data }) => data.length > MAX_BYTES_AT_ONCE)) {
      const type = isUpdate ? ResponseType.DeferredMessageUpdate : ResponseType.DeferredChannelMessageWithSource;
      await this.answer("note", type, { body: { flags: kind === "private" ? MessageFlags.Ephemeral : undefined } });
      return this.editOriginal(message);
    }
    const type = isUpdate ? ResponseType.UpdateMessage : ResponseType.ChannelMessageWithSource;
    const wasFirst = await this.answer("note", type, payloadOf(message, kind === "private"));
    // The earlier answer may be another process's "thinking". After a button, the original may be someone else's message.
    if (!wasFirst && (isUpdate || !this.interaction.message)) await this.editOriginal(message);
  }

  /** Tells Discord that the reply will follow. If that fails, sending the reply reports the failure. */
  private defer(): void {
    this.sendDeferral().catch(() => undefined);
  }

  private sendDeferral(): Promise<unknown> {
    if (this.interaction.type === InteractionType.ApplicationCommandAutocomplete) return this.suggest([]);
    if (this.interaction.message) return this.answer("pressed", ResponseType.DeferredMessageUpdate);
    return this.answer("note", ResponseType.DeferredChannelMessageWithSource, {
      body: { flags: MessageFlags.Ephemeral },
    });
  }

  /** Sends the first answer. False if Discord had one already, as after a retry whose first response was lost. */
  private answer(original: "note" | "pressed", type: ResponseType, payload?: Payload): Promise<boolean> {
    clearTimeout(this.timer);
    this.original = original;
    const route = Routes.interactionCallback(this.interaction.id, this.interaction.token);
    const request = { body: { type, data: payload?.body }, files: payload?.files, auth: false };
    this.answered = this.retryInDoubt(() => this.rest.post(route, request)).then(
      () => true,
      (error) => {
        if (isRefusal(error, RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged)) return false;
        // The first answer is still to be given.
        if (isTurnedDown(error)) this.original = undefined;
        throw error;
      },
    );
    return this.answered;
  }

  private async editOriginal(message: Message): Promise<void> {
    const { application_id, token } = this.interaction;
    const route = Routes.webhookMessage(application_id, token);
    await this.retryInDoubt(() => this.rest.patch(route, { ...payloadOf(message), auth: false }));
  }

  /** Repeats a request that got no clear answer. */
  private async retryInDoubt(request: () => Promise<unknown>): Promise<void> {
    for (let tries = 1; ; tries++) {
      try {
        await request();
        return;
      } catch (error) {
        if (!isInDoubt(error)) throw error;
        this.mayHaveTold = true;
        if (tries === TRIES) throw error;
        await sleep(growingPause(tries, SHORTEST_PAUSE, SECOND));
      }
    }
  }
}

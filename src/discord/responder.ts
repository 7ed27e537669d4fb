import {
  InteractionResponseType,
  InteractionType,
  MessageFlags,
  type REST,
  RESTJSONErrorCodes,
  Routes,
} from "discord.js";
import type { Responder } from "../chat/chat.js";
import type { Choice } from "../chat/option.js";
import type { Reply } from "../chat/reply.js";
import type { Message } from "../views/message.js";
import type { Text } from "../views/text/index.js";
import { isRefusal } from "./faults.js";
import type { Interaction } from "./interaction.js";
import type { Age } from "./interaction-ages.js";
import { modalOf, type Payload, payloadOf } from "./payload.js";

/** Half of Discord's three seconds. The rest is for the way there, with a picture. */
const PATIENCE_MS = 1500;
/** A larger file could use up the rest on a slow line, so it follows a deferral. */
const MAX_BYTES_AT_ONCE = 2 ** 20;

/** Answers one interaction, in time whatever its handler does. */
export class InteractionResponder implements Responder {
  /** What the first answer made the "original": a private note, or the message whose button was pressed. */
  private original?: "note" | "pressed";
  private answered = Promise.resolve(true);
  private readonly timer: NodeJS.Timeout;
  private readonly stallAt: number;

  constructor(
    private readonly rest: REST,
    private readonly interaction: Interaction,
    private readonly text: Text,
    private readonly age: Age,
  ) {
    const patience = Math.max(0, PATIENCE_MS - age.ms);
    this.stallAt = performance.now() + patience;
    // Suggestions change nothing, so they are worth a try at any age.
    const isTyping = interaction.type === InteractionType.ApplicationCommandAutocomplete;
    this.timer = setTimeout(() => this.stall(), isTyping ? PATIENCE_MS : patience);
  }

  /** Whether the member is still waiting for an answer. In doubt it defers, since only Discord knows for certain. */
  async isAwaited(): Promise<boolean> {
    if (!this.original && performance.now() < this.stallAt) return true;
    if (!this.original) this.stall();
    try {
      await this.answered;
    } catch (error) {
      if (isRefusal(error, RESTJSONErrorCodes.UnknownInteraction)) return false;
      throw error;
    }
    this.age.wasInTime();
    return true;
  }

  /** Another process answers. */
  giveUp(): void {
    clearTimeout(this.timer);
  }

  async suggest(choices: Choice[]): Promise<void> {
    if (this.original) return;
    const body = { choices: choices.map(({ label, value }) => ({ name: label, value })) };
    await this.answer("note", InteractionResponseType.ApplicationCommandAutocompleteResult, { body });
  }

  async working(note: string): Promise<void> {
    if (!this.original)
      await this.answer("note", InteractionResponseType.ChannelMessageWithSource, payloadOf({ content: note }, true));
  }

  async reply(wanted: Reply): Promise<void> {
    // A form that a command opened has no message to replace.
    const reply: Reply =
      wanted.kind === "update" && !this.interaction.message ? { ...wanted, kind: "private" } : wanted;
    if (!this.original) {
      if (reply.kind !== "form") return this.replyAtOnce(reply.kind, reply.message);
      await this.answer("note", InteractionResponseType.Modal, { body: modalOf(reply.form) });
      return;
    }
    await this.answered;
    // A form can only be a first answer.
    const { kind, message } =
      reply.kind === "form" ? { kind: "private", message: { content: this.text.common.tooSlow } } : reply;
    if (kind === "update" || (kind === "private" && this.original === "note")) return this.editOriginal(message);
    // The first answer settled that the note is private, and a follow-up would take the place of an unedited one.
    if (this.original === "note") await this.editOriginal({ content: this.text.common.done });
    const { application_id, token } = this.interaction;
    await this.rest.post(Routes.webhook(application_id, token), {
      ...payloadOf(message, kind === "private"),
      auth: false,
    });
  }

  private async replyAtOnce(kind: "private" | "public" | "update", message: Message): Promise<void> {
    const isUpdate = kind === "update";
    if (message.files?.some(({ data }) => data.length > MAX_BYTES_AT_ONCE)) {
      const type = isUpdate
        ? InteractionResponseType.DeferredMessageUpdate
        : InteractionResponseType.DeferredChannelMessageWithSource;
      await this.answer("note", type, { body: { flags: kind === "private" ? MessageFlags.Ephemeral : undefined } });
      return this.editOriginal(message);
    }
    const type = isUpdate ? InteractionResponseType.UpdateMessage : InteractionResponseType.ChannelMessageWithSource;
    const wasFirst = await this.answer("note", type, payloadOf(message, kind === "private"));
    // The earlier answer may be another process's "thinking". After a button, the original may be someone else's message.
    if (!wasFirst && (isUpdate || !this.interaction.message)) await this.editOriginal(message);
  }

  private stall(): void {
    const { type, message } = this.interaction;
    const stalled =
      type === InteractionType.ApplicationCommandAutocomplete
        ? this.suggest([])
        : message
          ? this.answer("pressed", InteractionResponseType.DeferredMessageUpdate)
          : this.answer("note", InteractionResponseType.DeferredChannelMessageWithSource, {
              body: { flags: MessageFlags.Ephemeral },
            });
    // The reply that follows reports a failure.
    stalled.catch(() => undefined);
  }

  /** False if it had an answer already, as when discord.js repeats a request whose response was lost. */
  private answer(original: "note" | "pressed", type: InteractionResponseType, payload?: Payload): Promise<boolean> {
    clearTimeout(this.timer);
    this.original = original;
    const route = Routes.interactionCallback(this.interaction.id, this.interaction.token);
    this.answered = this.rest
      .post(route, { body: { type, data: payload?.body }, files: payload?.files, auth: false })
      .then(
        () => true,
        (error) =>
          error?.code === RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged ? false : Promise.reject(error),
      );
    return this.answered;
  }

  private async editOriginal(message: Message): Promise<void> {
    const { application_id, token } = this.interaction;
    await this.rest.patch(Routes.webhookMessage(application_id, token), { ...payloadOf(message), auth: false });
  }
}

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
import type { Interaction } from "./interaction.js";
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
  private readonly timer = setTimeout(() => this.stall(), PATIENCE_MS);

  constructor(
    private readonly rest: REST,
    private readonly interaction: Interaction,
    private readonly text: Text,
  ) {}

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

  async reply(reply: Reply): Promise<void> {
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
    if (!wasFirst && (isUpdate || this.interaction.type !== InteractionType.MessageComponent))
      await this.editOriginal(message);
  }

  private stall(): void {
    const { type } = this.interaction;
    const stalled =
      type === InteractionType.ApplicationCommandAutocomplete
        ? this.suggest([])
        : type === InteractionType.MessageComponent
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

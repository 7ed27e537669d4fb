import type { League } from "../league/model/league.js";
import type { Form, Message } from "../views/chat/parts/message.js";
import { type Text, textIn } from "../views/text/index.js";

export type MessageReply = { kind: "private" | "public" | "update"; message: Message };
export type Reply = MessageReply | { kind: "form"; form: Form };

const asMessage = (message: Message | string): Message =>
  typeof message === "string" ? { content: message } : message;

export const privately = (message: Message | string): MessageReply => ({
  kind: "private",
  message: asMessage(message),
});
export const publicly = (message: Message | string): MessageReply => ({ kind: "public", message: asMessage(message) });
/** Replaces the message whose button was pressed. Its files stay unless new ones are given. */
export const inPlace = (message: Message | string): Reply => ({ kind: "update", message: asMessage(message) });
export const asking = (form: Form): Reply => ({ kind: "form", form });

/** Everyone reads it, so it is in the league's language. */
export function toChannel(league: League, write: (text: Text) => Message | string): MessageReply {
  return publicly(write(textIn(league.language)));
}

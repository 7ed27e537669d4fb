// Ways of replying that several commands share.
import { refusal } from "../../src/base/request-problems.js";
import type { ActionContext, Context } from "../../src/chat/context.js";
import { inPlace, privately, publicly, type Reply } from "../../src/chat/reply.js";
import type { League } from "../../src/league/league.js";
import { fileName } from "../../src/views/downloads.js";
import type { Illustration } from "../../src/views/illustrations.js";
import { lines, small } from "../../src/views/markup.js";
import { MAX_CONTENT, MAX_UPLOAD_BYTES, type Message } from "../../src/views/message.js";
import { type Text, textIn } from "../../src/views/text/index.js";

/** Everyone reads it, so it is in the league's language. */
export function toChannel(league: League, write: (text: Text) => Message | string): Reply {
  return publicly(write(textIn(league.language)));
}

export async function sharedIf(
  share: boolean | undefined,
  league: League,
  context: Context,
  write: (text: Text) => Promise<Message>,
): Promise<Reply> {
  return share ? publicly(await write(textIn(league.language))) : privately(await write(context.text));
}

/** Turning the page of a public message opens a private copy, so that nobody pages for everyone. */
export function paged(message: Message, { onPrivateMessage }: ActionContext): Reply {
  return onPrivateMessage ? inPlace(message) : privately(message);
}

/** The message holds the facts, so it goes out even where the picture cannot. */
export async function illustrated(
  message: Message,
  illustration: Illustration,
  text: Text,
  { painter, log }: Context,
): Promise<Message> {
  const drawing = illustration
    ? await painter.draw(illustration.picture).catch((error) => {
        log.error({ err: error }, "Could not draw a picture");
        return { reason: "busy" as const };
      })
    : { reason: "too-large" as const };
  if (illustration && "png" in drawing) {
    const name = fileName(illustration.picture.title, `-${illustration.picture.kind}.png`);
    return { ...message, files: [{ name, data: drawing.png, alt: illustration.alt }] };
  }
  const content = lines(message.content, "reason" in drawing && small(text.common.noPicture[drawing.reason]));
  return content.length <= MAX_CONTENT ? { ...message, content } : message;
}

export function withFile(content: string, name: string, text: string): Reply {
  const data = Buffer.from(text);
  if (data.length > MAX_UPLOAD_BYTES) throw refusal("uploadTooLarge");
  return privately({ content, files: [{ name, data }] });
}

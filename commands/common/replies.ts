// Ways of replying that several commands share.

import { refusal } from "../../src/base/request-problems.js";
import type { Answer, Context, LeagueContext } from "../../src/chat/context.js";
import { inPlace, privately, publicly, type Reply } from "../../src/chat/reply.js";
import { drawAttachments, withPictureNote } from "../../src/views/chat/parts/attachments.js";
import { MAX_UPLOAD_BYTES, type Message } from "../../src/views/chat/parts/message.js";
import type { Illustration } from "../../src/views/pictures/picture.js";
import { type Text, textIn } from "../../src/views/text/index.js";

export async function shareIf(
  share: boolean | undefined,
  context: LeagueContext,
  write: (text: Text) => Promise<Message>,
): Promise<Reply> {
  return share ? publicly(await write(textIn(context.league.language))) : privately(await write(context.text));
}

/** Turning the page of a public message opens a private copy, so that nobody pages for everyone. */
export function turnPage(message: Message, { onPrivateMessage }: Answer): Reply {
  return onPrivateMessage ? inPlace(message) : privately(message);
}

export async function illustrate(
  message: Message,
  illustrations: readonly Illustration[],
  text: Text,
  context: Context,
): Promise<Message> {
  const { files, whyMissing } = await drawAttachments(illustrations, context);
  return {
    ...withPictureNote(message, whyMissing, text),
    files: files.length ? files : undefined,
    language: text.language,
  };
}

export function withFile(content: string, name: string, contents: string | Buffer): Reply {
  const data = typeof contents === "string" ? Buffer.from(contents) : contents;
  if (data.length > MAX_UPLOAD_BYTES) throw refusal("uploadTooLarge", { megabytes: MAX_UPLOAD_BYTES / 2 ** 20 });
  return privately({ content, files: [{ name, data }] });
}

// Draws the pictures of a reply or a post. The message holds the facts, so it goes out even if a picture fails.

import type { Language } from "../../../base/language.js";
import type { Log } from "../../../base/log.js";
import { clip } from "../../../base/names.js";
import { fileName } from "../../files/downloads.js";
import type { Painter } from "../../pictures/painter.js";
import type { Drawing, Illustration } from "../../pictures/picture.js";
import { type Text, textIn } from "../../text/index.js";
import { lines, literal, small } from "./markup.js";
import { type Attachment, MAX_CONTENT, type Message } from "./message.js";

/** Discord takes ten files a message. */
const MAX_PICTURES = 10;

export type WhyNoPicture = keyof Text["common"]["noPicture"];

export async function drawAttachments(
  illustrations: readonly Illustration[],
  { painter, log }: { painter: Pick<Painter, "draw">; log: Log },
): Promise<{ files: Attachment[]; whyMissing?: WhyNoPicture }> {
  const files: Attachment[] = [];
  let whyMissing: WhyNoPicture | undefined;
  for (const illustration of illustrations.slice(0, MAX_PICTURES)) {
    const drawing: Drawing = illustration
      ? await painter.draw(illustration.picture).catch((error) => {
          log.error({ err: error }, "Could not draw a picture");
          return { reason: "busy" };
        })
      : { reason: "too-large" };
    if ("reason" in drawing) whyMissing = drawing.reason;
    if (!illustration || !("png" in drawing)) continue;
    const { title, kind } = illustration.picture;
    const isTaken = files.some(({ name }) => name === fileName(title, `-${kind}.png`));
    files.push({
      name: fileName(title, `-${kind}${isTaken ? `-${files.length + 1}` : ""}.png`),
      data: drawing.png,
      alt: illustration.alt,
    });
  }
  return { files, whyMissing };
}

/** Adds the note only if the message has room for it. */
export function withPictureNote(message: Message, why: WhyNoPicture | undefined, text: Text): Message {
  const content = lines(message.content, why && small(text.common.noPicture[why]));
  return content.length <= MAX_CONTENT ? { ...message, content } : message;
}

/** For a server that takes no uploads. A picture only adds to its message, but a download is the point of it. */
export function withoutFiles({ files = [], ...message }: Message, reader: Language): Message {
  const text = textIn(message.language ?? reader);
  const downloads = files.filter(({ alt }) => alt === undefined).map(({ name }) => literal(name));
  if (downloads.length === 0) return withPictureNote({ ...message, files: [] }, "refused", text);
  const note = `⚠️ ${text.common.noUpload(downloads.join(", "))}`;
  return { ...message, files: [], content: clip(lines(note, message.content), MAX_CONTENT) };
}

// Draws the pictures of a reply or a post. The message holds the facts, so it goes out even where they cannot.
import type { Log } from "../base/log.js";
import { fileName } from "./downloads.js";
import type { Illustration } from "./illustrations.js";
import type { Attachment } from "./message.js";
import type { Painter } from "./pictures/painter.js";
import type { Drawing } from "./pictures/picture.js";

/** Discord takes ten files a message. */
const MAX_PICTURES = 10;

export type WhyNoPicture = Extract<Drawing, { reason: unknown }>["reason"];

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

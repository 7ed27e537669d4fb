// Files in and results out, for `plan` and `table`.
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { Failure, hasCode, messageOf } from "../src/base/failure.js";
import { Refusal } from "../src/base/refusal.js";
import { refusal } from "../src/base/request-problems.js";
import { checkFileSize } from "../src/formats/files/decode.js";
import { type FileContent, readFileContent } from "../src/formats/files/read-file.js";
import type { Illustration } from "../src/views/illustrations.js";
import { Painter } from "../src/views/pictures/painter.js";
import type { Text } from "../src/views/text/index.js";
import { EXIT } from "./exit.js";

/** `-` is standard input. */
export async function readInput(path: string): Promise<FileContent> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    if (path !== "-") checkFileSize((await stat(path)).size);
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      checkFileSize(size);
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (hasCode(error, "ENOENT") || hasCode(error, "EISDIR")) throw refusal("noSuchFile", { path });
    throw new Failure(`Cannot read ${path} (${messageOf(error)}).`, EXIT.badInput);
  }
  return readFileContent(Buffer.concat(chunks));
}

/** Piece by piece, since the largest plans do not fit one string. */
export async function print(pieces: Iterable<string | Buffer>): Promise<void> {
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, "drain");
}

export async function printPicture(illustration: Illustration, text: Text): Promise<void> {
  if (process.stdout.isTTY) throw new Failure(text.terminal.pngToFile, EXIT.badInput);
  const drawing = illustration ? await new Painter().draw(illustration.picture) : { reason: "too-large" as const };
  if ("reason" in drawing)
    throw new Failure(`${text.common.noPicture[drawing.reason]} ${text.terminal.useText}`, EXIT.badInput);
  await print([drawing.png]);
}

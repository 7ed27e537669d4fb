// Files in and results out, for `plan`, `table` and `pair`.

import { once } from "node:events";
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { Failure, hasCode, messageOf } from "../src/base/failure.js";
import { itemAt } from "../src/base/lists.js";
import { Refusal } from "../src/base/refusal.js";
import { refusal } from "../src/base/request-problems.js";
import type { FileContent } from "../src/formats/files/content.js";
import { checkFileSize } from "../src/formats/files/decode.js";
import type { ReadOptions } from "../src/formats/files/read-file.js";
import { readUpload } from "../src/formats/files/read-upload.js";
import { doubtLines } from "../src/views/describe/import-doubts.js";
import { importLines } from "../src/views/describe/import-report.js";
import type { Illustration } from "../src/views/pictures/picture.js";
import type { Text } from "../src/views/text/index.js";
import { EXIT, useLanguage } from "./exit.js";

/** A file up to this size is read on the main thread: it cannot fill the heap, and nobody else waits for this program. */
const SMALL_FILE_BYTES = 256 * 1024;
/** About as much as the largest single picture. */
const MAX_STACKED_PIXELS = 25_000_000;

/** `-` is standard input. */
async function readBytes(path: string): Promise<Buffer> {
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
  return Buffer.concat(chunks);
}

/** Says on standard error what was read. */
export async function readInput(path: string, options: Partial<ReadOptions> = {}): Promise<FileContent> {
  const file = await readUpload(
    await readBytes(path),
    { timezone: "UTC", now: Date.now(), ...options },
    SMALL_FILE_BYTES,
  );
  console.error(
    [doubtLines, importLines].flatMap((write) => write(file.report, useLanguage(), undefined, Infinity)).join("\n"),
  );
  return file;
}

/** Prints piece by piece, since the largest plans do not fit one string. */
export async function print(pieces: Iterable<string | Buffer>): Promise<void> {
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, "drain");
}

/** Joins the pictures into one, each below the one before. */
async function stackPictures(pngs: readonly Buffer[]): Promise<Buffer> {
  if (pngs.length === 1) return itemAt(pngs, 0);
  const { createCanvas, loadImage } = await import("@napi-rs/canvas");
  const images = await Promise.all(pngs.map((png) => loadImage(png)));
  const width = Math.max(...images.map((image) => image.width));
  const canvas = createCanvas(
    width,
    images.reduce((sum, { height }) => sum + height, 0),
  );
  const context = canvas.getContext("2d");
  let top = 0;
  for (const image of images) {
    // Its corner, stretched, carries the background on beside a narrower picture.
    context.drawImage(image, 0, 0, 1, 1, 0, top, width, image.height);
    context.drawImage(image, 0, top);
    top += image.height;
  }
  return canvas.encode("png");
}

/** Several pictures, such as the tables of a league's divisions, come out as one. */
export async function printPicture(illustrations: readonly Illustration[], text: Text): Promise<void> {
  if (process.stdout.isTTY) throw new Failure(text.terminal.pngToFile, EXIT.badInput);
  const fail = (reason: keyof Text["common"]["noPicture"]): Failure =>
    new Failure(`${text.common.noPicture[reason]} ${text.terminal.useText}`, EXIT.badInput);
  const { Painter } = await import("../src/views/pictures/painter.js");
  const painter = new Painter();
  const pngs: Buffer[] = [];
  let [width, height] = [0, 0];
  for (const illustration of illustrations) {
    const drawing = illustration ? await painter.draw(illustration.picture) : { reason: "too-large" as const };
    if ("reason" in drawing) throw fail(drawing.reason);
    pngs.push(drawing.png);
    // A PNG has its width and height at these places.
    [width, height] = [Math.max(width, drawing.png.readUInt32BE(16)), height + drawing.png.readUInt32BE(20)];
    if (pngs.length > 1 && width * height > MAX_STACKED_PIXELS) throw fail("too-large");
  }
  await print([await stackPictures(pngs)]);
}

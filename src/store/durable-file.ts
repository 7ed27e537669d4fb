import { randomUUID } from "node:crypto";
import { copyFile, link, open, rename, rm, unlink } from "node:fs/promises";
import { dirname, join } from "node:path";
import { hasCode } from "../base/failure.js";

export function unlessMissing(error: unknown): undefined {
  if (!hasCode(error, "ENOENT")) throw error;
  return undefined;
}

export async function syncFolder(folder: string): Promise<void> {
  // Windows cannot open a folder, and journals renames by itself.
  if (process.platform === "win32") return;
  const handle = await open(folder, "r");
  await handle.sync().finally(() => handle.close());
}

/** Keeps the file's present content under a second name, as a hard link where possible. */
export async function keepAs(path: string, copy: string): Promise<void> {
  await unlink(copy).catch(unlessMissing);
  await link(path, copy).catch(() => copyFile(path, copy));
}

/**
 * The file holds the old text or the new, whatever happens. write-file-atomic is not used because it takes a short
 * write on a full disk for success, and does not flush the folder.
 */
export async function writeDurably(
  path: string,
  text: string | Buffer,
  { keepOldAs, mayBeLost }: { keepOldAs?: string; mayBeLost?: boolean } = {},
): Promise<void> {
  const temporary = `${path}.tmp`;
  const handle = await open(temporary, "w", 0o600);
  try {
    await handle.writeFile(text);
    await handle.sync();
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  } finally {
    await handle.close();
  }
  if (keepOldAs) await keepAs(path, keepOldAs);
  await rename(temporary, path);
  if (!mayBeLost) await syncFolder(dirname(path));
}

/** Throws unless the folder takes a file of this size. The file is unlinked at once, so no crash leaves it behind. */
export async function tryWriting(folder: string, bytes: number): Promise<void> {
  const path = join(folder, `.trial-${randomUUID()}`);
  const handle = await open(path, "wx", 0o600);
  try {
    await unlink(path);
    await handle.writeFile(Buffer.alloc(bytes, 1));
  } finally {
    await handle.close();
  }
}

// Docker restarts a bot with a bad token for ever. A note in the data folder keeps most of those starts from Discord.
import { createHash } from "node:crypto";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { LONGEST_LOGIN_PAUSE } from "./login.js";
import type { Connection } from "./transport.js";

const NOTE = "refused-token";

const fingerprintOf = ({ token, apiUrl }: Connection): string =>
  createHash("sha256").update(`${token} ${apiUrl}`).digest("hex").slice(0, 16);

export async function wasJustRefused(folder: string, connection: Connection): Promise<boolean> {
  const [fingerprint, at] = (await readFile(join(folder, NOTE), "utf8").catch(() => "")).split(" ");
  return fingerprint === fingerprintOf(connection) && Math.abs(Date.now() - Number(at)) < LONGEST_LOGIN_PAUSE;
}

export async function noteRefusal(folder: string, connection: Connection): Promise<void> {
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, NOTE), `${fingerprintOf(connection)} ${Date.now()}`);
}

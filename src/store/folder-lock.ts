import { readFile, rm, stat, writeFile } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { lock } from "proper-lockfile";
import { Failure, hasCode } from "../base/failure.js";

const HEARTBEAT_MS = 1000;
const POLL_MS = 100;
/** Five heartbeats. Counting polls instead of comparing times keeps this right when the clock jumps. */
const SILENT_POLLS = 50;

async function ownerHasExited(ownerFile: string): Promise<boolean> {
  const [pid, host] = (await readFile(ownerFile, "utf8").catch(() => "")).split(" ");
  if (host !== hostname()) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return hasCode(error, "ESRCH");
  }
}

async function isAbandoned(lockPath: string, ownerFile: string): Promise<boolean> {
  const heartbeat = async (): Promise<number | undefined> => (await stat(lockPath).catch(() => undefined))?.mtimeMs;
  const first = await heartbeat();
  for (let poll = 0; poll < SILENT_POLLS; poll++) {
    const latest = await heartbeat();
    if (latest === undefined || (await ownerHasExited(ownerFile))) return true;
    if (latest !== first) return false;
    await sleep(POLL_MS);
  }
  return true;
}

/** Keeps a second process out of the folder. Returns a function that releases the lock. */
export async function lockFolder(folder: string, onLost: (error: Error) => void): Promise<() => Promise<void>> {
  const lockfilePath = join(folder, "lock");
  const ownerFile = join(folder, "lock-owner");
  const take = async (): Promise<(() => Promise<void>) | undefined> => {
    try {
      return await lock(folder, {
        lockfilePath,
        stale: Number.MAX_SAFE_INTEGER,
        update: HEARTBEAT_MS,
        onCompromised: onLost,
      });
    } catch (error) {
      if (hasCode(error, "ELOCKED")) return undefined;
      throw error;
    }
  };
  let release = await take();
  if (!release && (await isAbandoned(lockfilePath, ownerFile))) {
    await rm(ownerFile, { force: true });
    await rm(lockfilePath, { recursive: true, force: true });
    release = await take();
  }
  if (!release) throw new Failure(`Another Matchday is using ${folder}: stop it, or give this one another DATA_DIR.`);
  // The owner file only speeds up the next start, so a full disk need not stop this start.
  await writeFile(ownerFile, `${process.pid} ${hostname()}`).catch(() => undefined);
  return release;
}

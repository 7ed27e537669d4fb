import { Failure, messageOf, type StorageFault, storageFaultOf } from "../src/base/failure.js";
import type { Log } from "../src/base/log.js";
import { FileStore } from "../src/store/file-store.js";
import type { LeagueStore } from "../src/store/store.js";
import { databaseAdvice } from "./database-advice.js";
import type { Settings } from "./settings.js";

type Place = Pick<Settings, "DATA_DIR" | "DATABASE_URL">;

const ADVICE: Record<StorageFault, string> = {
  "disk-full": "the disk is full, so changes fail and posts wait. Free some space",
  "read-only": "it is read-only, so changes fail and posts wait. See whether its disk is full or failing",
  "no-access": "this user may not use it. Check DATA_DIR, and who owns the folder",
};

export function storeFailure({ DATA_DIR, DATABASE_URL }: Place, error: unknown): Failure {
  if (error instanceof Failure) return error;
  const fault = storageFaultOf(error);
  // A database's certificate files can be out of reach too, and have advice of their own.
  if (fault && !(DATABASE_URL && fault === "no-access"))
    return new Failure(`Cannot save leagues in ${DATABASE_URL ? "the database" : DATA_DIR}: ${ADVICE[fault]}.`);
  if (DATABASE_URL) return new Failure(databaseAdvice(DATABASE_URL, error));
  return new Failure(`Cannot use ${DATA_DIR} (${messageOf(error)}): check DATA_DIR.`);
}

/** The store is not opened, so it takes no lock and is only good for `inspect`. */
export async function storeAt({ DATA_DIR, DATABASE_URL }: Place, log: Log, onRead?: () => void): Promise<LeagueStore> {
  if (!DATABASE_URL) return new FileStore(DATA_DIR, log, onRead);
  const { PostgresStore } = await import("../src/store/postgres-store.js");
  return new PostgresStore(DATABASE_URL, log, onRead);
}

export async function openStore(place: Place, log: Log, onRead?: () => void): Promise<LeagueStore> {
  const store = await storeAt(place, log, onRead);
  try {
    await store.open(() => {
      // Another process may be writing by now, so not even the changes under way are finished.
      console.error(
        `The lock on ${place.DATA_DIR} was lost, so Matchday stops: see that no second one uses this folder.`,
      );
      process.exit(1);
    });
    return store;
  } catch (error) {
    await store.close();
    throw storeFailure(place, error);
  }
}

// A league whose file is damaged or gone goes back to its previous copy.
import type { Log } from "../base/log.js";
import type { LeagueKey } from "../league/model/league.js";
import { restoredFrom } from "./document.js";
import type { LeagueFiles, Loaded } from "./league-files.js";
import { keyText } from "./store.js";

/** Reads a league, and restores it if need be. The only trouble that the result can still have is a newer format. */
export async function readOrRestore(
  files: LeagueFiles,
  key: LeagueKey,
  takenNames: () => string[],
  log: Log,
): Promise<Loaded | undefined> {
  const found = await files.read(key);
  if (found && found.trouble?.kind !== "damaged") return found;
  const copy = await files.read(key, ".previous");
  if (!found && copy?.trouble?.kind === "newer") return copy;
  const { league: previous, oldFormat } = copy ?? {};
  if (previous && oldFormat !== undefined) await files.keepOldFormat(key, oldFormat, ".previous");
  if (found) {
    const file = await files.setAside(key, previous !== undefined);
    log.error({ file, cause: found.trouble?.detail, restored: !!previous }, "Set a damaged league aside");
  } else if (previous) {
    log.error({ league: keyText(key) }, "A league's file was gone, so its previous copy takes its place");
  } else if (copy && !files.contentsOf(key.guildId).setAside.some(({ id }) => id === key.id)) {
    const file = await files.setAside(key, false, ".previous");
    log.error({ file, cause: copy.trouble?.detail }, "A league's file is gone, and its previous copy is damaged");
  }
  return previous && files.write(await restoredFrom(previous, takenNames()), true);
}

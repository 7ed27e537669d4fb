// The data folder of a bot that runs as a service, under another user than whoever asks `doctor`.
import { existsSync, lstatSync, readdirSync, statSync } from "node:fs";
import { isAbsolute, join } from "node:path";

/** As in deploy/matchday.service. */
const SERVICE_FOLDER = "/var/lib/matchday";
const SERVICE_DOCTOR = `sudo DATA_DIR=${SERVICE_FOLDER} node --env-file=/etc/matchday.env /opt/matchday/dist/bin/matchday.js doctor`;

const READ = 0o4;
const READ_WRITE_ENTER = 0o7;

/** A warning if `doctor` looks at a relative folder such as `./data`, although the service keeps its leagues elsewhere. */
export function serviceHint(folder: string, serviceFolder = SERVICE_FOLDER): string | undefined {
  // systemd makes it a link that only root can follow.
  if (isAbsolute(folder) || !lstatSync(serviceFolder, { throwIfNoEntry: false })) return undefined;
  return `The systemd service keeps its leagues in ${serviceFolder}, which was not checked. Run: ${SERVICE_DOCTOR}`;
}

/** The files that the folder's owner cannot use, as after a copy with sudo. Root can open any, so this goes by their modes. */
export function findStrangersFiles(folder: string): string[] {
  const leagues = join(folder, "leagues");
  if (!existsSync(leagues)) return [];
  const owner = statSync(folder);
  const isShutOut = (path: string): boolean => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats || stats.uid === owner.uid || owner.uid === 0) return false;
    const needed = stats.isDirectory() ? READ_WRITE_ENTER : READ;
    return ((stats.gid === owner.gid ? stats.mode >> 3 : stats.mode) & needed) !== needed;
  };
  return ["", ...readdirSync(leagues, { recursive: true, encoding: "utf8" })]
    .map((name) => join(leagues, name))
    .filter(isShutOut);
}

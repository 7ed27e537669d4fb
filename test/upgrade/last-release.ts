// Builds the last release from git, with the packages that it was released with. The build is kept for the next run.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";

const COMMIT = "564413c3bd049b6d1c59c2b837eb81be1d689111";
export const RELEASE_FOLDER = resolve("node_modules/.cache", `matchday-${COMMIT}`);

const gitSucceeds = (...args) => spawnSync("git", args, { stdio: "ignore" }).status === 0;
const isInClone = () => gitSucceeds("cat-file", "-e", `${COMMIT}^{tree}`);

function requireCommit() {
  if (isInClone() || (gitSucceeds("fetch", "origin", COMMIT) && isInClone())) return;
  throw new Error(
    `The upgrade test builds commit ${COMMIT}, which this checkout lacks and could not fetch from "origin". ` +
      "Run it in a full clone, or after `git fetch --unshallow`.",
  );
}

export function setup() {
  if (existsSync(join(RELEASE_FOLDER, "dist/.built"))) return;
  requireCommit();
  rmSync(RELEASE_FOLDER, { recursive: true, force: true });
  mkdirSync(RELEASE_FOLDER, { recursive: true });
  const inRelease = (program, ...args) => execFileSync(program, args, { cwd: RELEASE_FOLDER, stdio: ["ignore", 2, 2] });
  execFileSync("git", ["archive", "--output", join(RELEASE_FOLDER, "source.tar"), COMMIT]);
  inRelease("tar", "-xf", "source.tar");
  inRelease("npm", "ci", "--include=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund");
  inRelease(process.execPath, "scripts/build.js");
}

// Builds a release from git, with the packages that it was released with. The build is kept for the next run.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";

/** One for each stored format, with the places of the two modules that the tests borrow from it. */
export const RELEASES = [
  { format: 1, commit: "564413c3bd049b6d1c59c2b837eb81be1d689111", due: "due.js", schema: "league.js" },
  { format: 2, commit: "f4a498da66b75e09d77e56ee5a969c7271dd7f4f", due: "posting/due.js", schema: "model/league.js" },
].map((release) => ({ ...release, folder: resolve("node_modules/.cache", `matchday-${release.commit}`) }));

const gitSucceeds = (...args) => spawnSync("git", args, { stdio: "ignore" }).status === 0;

function requireCommit(commit) {
  const isInClone = () => gitSucceeds("cat-file", "-e", `${commit}^{tree}`);
  if (isInClone() || (gitSucceeds("fetch", "origin", commit) && isInClone())) return;
  throw new Error(
    `The upgrade test builds commit ${commit}, which this checkout lacks and could not fetch from "origin". ` +
      "Run it in a full clone, or after `git fetch --unshallow`.",
  );
}

export function setup({ config }) {
  const { commit, folder } = config.provide.release;
  if (existsSync(join(folder, "dist/.built"))) return;
  requireCommit(commit);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const inRelease = (program, ...args) => execFileSync(program, args, { cwd: folder, stdio: ["ignore", 2, 2] });
  execFileSync("git", ["archive", "--output", join(folder, "source.tar"), commit]);
  inRelease("tar", "-xf", "source.tar");
  inRelease("npm", "ci", "--include=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund");
  inRelease(process.execPath, "scripts/build.js");
}

// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work in a fresh clone.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function npm(command) {
  // Standard input stays unread: it may hold lines piped to the sandbox.
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

// An installed package has no sources, and is built already.
if (existsSync("src")) {
  const sources = ["bin", "commands", "src"].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => join(folder, file)),
  );
  const stale = sources.some((file) => changedAt(file) > changedAt("dist/.built"));
  const lacksTools = (stale || process.argv.includes("--dev")) && !existsSync("node_modules/typescript");
  if (lacksTools || changedAt("package-lock.json") > changedAt("node_modules/.package-lock.json")) {
    npm("ci --include=dev --ignore-scripts");
  }
  if (stale) npm("run --silent build");
}

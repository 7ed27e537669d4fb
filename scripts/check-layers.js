// Imports run one way: a folder may import only itself and the layers before it.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

/** Lowest first. Folders in one layer do not import each other. */
const LAYERS = [
  ["src/base", "src/schedule"],
  ["src/calendar", "src/standings", "src/monitoring"],
  ["src/solvers"],
  ["src/league"],
  ["src/formats"],
  ["src/views", "src/store"],
  ["src/announcer", "src/web"],
  ["src/chat"],
  ["src/discord", "src/sandbox", "commands"],
  ["bin"],
];
const USERS_OF_DISCORD = ["src/discord", "bin"];

const folderOf = (path) => LAYERS.flat().find((folder) => path.startsWith(`${folder}/`));
const layerOf = (folder) => LAYERS.findIndex((folders) => folders.includes(folder));

function mayImport(file, imported) {
  const folder = folderOf(file);
  if (!imported.startsWith(".")) return imported !== "discord.js" || USERS_OF_DISCORD.includes(folder);
  const other = folderOf(posix.join(posix.dirname(file), imported));
  return other === folder || (other !== undefined && layerOf(other) < layerOf(folder));
}

function faultsIn(file) {
  if (!folderOf(file)) return [`${file} is in no layer`];
  return [...readFileSync(file, "utf8").matchAll(/(?:from |import\(?) ?"([^"]+)"/g)]
    .filter(([, imported]) => !mayImport(file, imported))
    .map(([, imported]) => `${file} must not import ${imported}`);
}

const faults = ["bin", "commands", "src"]
  .flatMap((root) => readdirSync(root, { recursive: true }).map((file) => `${root}/${file.replaceAll("\\", "/")}`))
  .filter((file) => file.endsWith(".ts"))
  .flatMap(faultsIn);
for (const fault of faults) console.error(`${fault}: see the layers in scripts/check-layers.js`);
process.exitCode = faults.length ? 1 : 0;

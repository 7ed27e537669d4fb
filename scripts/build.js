import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

// After an install without the development packages, `npm start` fetches the compiler and builds.
if (process.env.npm_lifecycle_event === "prepare" && !existsSync("node_modules/typescript")) process.exit(0);

const compiler = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: ["ignore", 2, 2] });
const isModelOrFolder = (path) => path.endsWith(".lp") || statSync(path).isDirectory();
cpSync("src", "dist/src", { recursive: true, filter: isModelOrFolder });
if (compiler.status !== 0) process.exit(1);

chmodSync("dist/bin/matchday.js", 0o755);
writeFileSync("dist/.built", "");

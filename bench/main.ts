// npm run bench [-- plain planner pictures load]. Each part runs in a process of its own.
import { spawnSync } from "node:child_process";
import { availableParallelism, cpus } from "node:os";
import { fileURLToPath } from "node:url";

const PARTS = ["plain", "planner", "pictures", "load"];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
if (!wanted.every((part) => PARTS.includes(part))) {
  console.error(`The parts are: ${PARTS.join(", ")}`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const part of wanted) {
  console.log(`\n== ${part}`);
  const { status } = spawnSync(
    process.execPath,
    ["--import", "tsx", fileURLToPath(new URL(`${part}.ts`, import.meta.url))],
    { stdio: "inherit" },
  );
  if (status !== 0) process.exitCode = 1;
}

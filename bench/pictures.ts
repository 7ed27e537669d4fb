import { monitorEventLoopDelay } from "node:perf_hooks";
import { itemAt } from "../dist/src/base/lists.js";
import { Painter } from "../dist/src/views/pictures/painter.js";
import type { Picture } from "../src/views/pictures/picture.js";
import {
  AWKWARD_NAMES,
  bracketOf,
  crosstableOf,
  graphOf,
  gridOf,
  standingsOf,
  teamsOf,
  timetableOf,
} from "../test/pictures/samples.js";

const RUNS = 15;
const PICTURES_FOR_MEMORY = 300;

const painter = new Painter();
const stalls = monitorEventLoopDelay({ resolution: 1 });

async function timed(picture: Picture): Promise<{ png: Buffer; ms: number }> {
  const start = performance.now();
  const drawing = await painter.draw(picture);
  if ("reason" in drawing) throw new Error(`No ${picture.kind}: ${drawing.reason}`);
  return { png: drawing.png, ms: performance.now() - start };
}

const grid = gridOf(teamsOf(18));
const cases: Record<string, Picture> = {
  "standings, 18 teams": standingsOf(teamsOf(18)),
  "grid, 18 teams, 34 rounds": grid,
  "the same with emoji and long names": gridOf(teamsOf(18, AWKWARD_NAMES)),
  "crosstable, 18 teams": crosstableOf(teamsOf(18)),
  "graph, 12 teams": graphOf(teamsOf(12)),
  "bracket, 16 teams": bracketOf(teamsOf(16)),
  "timetable, 3 courts, 12 times": timetableOf(teamsOf(18), 3, 12),
  "timetable, 12 courts, 60 times": timetableOf(teamsOf(40), 12, 60),
  "grid, 40 teams, 78 rounds": gridOf(teamsOf(40)),
  "crosstable, 40 teams": crosstableOf(teamsOf(40)),
  "standings, 128 teams": standingsOf(teamsOf(128)),
};

stalls.enable();
console.log(`First picture, with starting the worker: ${(await timed(grid)).ms.toFixed(0)} ms`);
console.log(`First emoji, with loading their font: ${(await timed({ ...grid, title: "🏆" })).ms.toFixed(0)} ms\n`);
console.log("| Picture | Median | Slowest | Pixels | PNG |\n|---|--:|--:|--:|--:|");
for (const [name, picture] of Object.entries(cases)) {
  const runs = [];
  for (let run = 0; run < RUNS; run++) runs.push(await timed(picture));
  runs.sort((a, b) => a.ms - b.ms);
  const { png, ms } = itemAt(runs, RUNS >> 1);
  const times = [ms, itemAt(runs, RUNS - 1).ms].map((time) => `${time.toFixed(0)} ms`).join(" | ");
  const pixels = `${png.readUInt32BE(16)} × ${png.readUInt32BE(20)}`;
  console.log(`| ${name} | ${times} | ${pixels} | ${Math.round(png.length / 1000)} kB |`);
}
stalls.disable();
console.log(`\nLongest stall of the main thread: ${(stalls.max / 1e6).toFixed(1)} ms`);

const megabytes = [];
for (let drawn = 1; drawn <= PICTURES_FOR_MEMORY; drawn++) {
  await timed({ ...grid, title: `League ${drawn}` });
  if (drawn % 100 === 0) megabytes.push(Math.round(process.memoryUsage.rss() / 1e6));
}
console.log(`Process memory after each further 100 grids: ${megabytes.join(", ")} MB`);
await painter.close();

import { monitorEventLoopDelay } from "node:perf_hooks";
import type { TimetableRequest } from "../dist/src/solvers/timetable/request.js";
import { Timetabler } from "../dist/src/solvers/timetable/timetabler.js";
import { placedGames, spreadOf, timetableFaults } from "../test/timetable/check.js";
import { seasonOf } from "../test/timetable/leagues.js";
import { printHeadings, printPeakMemory } from "./print.js";

type Row = [groups: number[], legs: number, times: number, courts: number, gamesPerDay: number | "all"];

const ROWS: Row[] = [
  [[14], 1, 7, 1, 1],
  [[16], 1, 8, 1, 1],
  [[20], 2, 5, 2, 1],
  [[32], 4, 4, 4, 1],
  [[32], 2, 3, 2, 1],
  [[15], 2, 4, 4, 2],
  [[10], 1, 288, 2, "all"],
  [[16], 1, 288, 4, "all"],
  [[6, 6, 6, 6], 1, 288, 4, "all"],
  [[32], 1, 288, 6, "all"],
  [[128], 4, 8, 8, 1],
  [[128], 4, 1, 64, 1],
  [[127], 4, 5, 63, 2],
  [[128], 1, 288, 32, "all"],
  [[128], 4, 288, 1, "all"],
];
const COLUMNS = [
  "  teams",
  "legs",
  "times",
  "courts",
  "a day",
  "days",
  "time spread",
  "court spread",
  "back to back",
  "longest wait",
  "   ms",
  "CPU ms",
];

const printRow = printHeadings(COLUMNS);
const timetabler = new Timetabler();
let longestStallMs = 0;
for (const [groups, legs, timesPerDay, courts, gamesPerDay] of ROWS) {
  const request: TimetableRequest = { ...seasonOf(groups, legs), timesPerDay, courts, gamesPerDay };
  const stalls = monitorEventLoopDelay({ resolution: 5 });
  stalls.enable();
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  const outcome = await timetabler.place(request);
  const times = [performance.now() - start, process.cpuUsage(cpu).user / 1000].map(Math.round);
  stalls.disable();
  longestStallMs = Math.max(longestStallMs, stalls.max / 1e6);
  const faults = timetableFaults(request, outcome);
  if (outcome.status !== "placed" || faults.length > 0) throw new Error(`${groups} teams: ${faults.join(", ")}`);
  const games = placedGames(request, outcome);
  const timeSpread = gamesPerDay === 1 ? spreadOf(games, "time", timesPerDay) : "";
  const rests = gamesPerDay === 1 ? ["", ""] : [outcome.backToBack, outcome.longestWait];
  const shape = [groups.join("+"), legs, timesPerDay, courts, gamesPerDay];
  printRow([...shape, outcome.days, timeSpread, spreadOf(games, "court", courts), ...rests, ...times]);
}
await timetabler.close();
printPeakMemory();
console.log(`Longest stall of the main thread: ${Math.round(longestStallMs)} ms`);

import { monitorEventLoopDelay } from "node:perf_hooks";
import { range } from "../dist/src/base/lists.js";
import type { TimetableRequest, TimetableRule } from "../dist/src/solvers/timetable/request.js";
import { Timetabler } from "../dist/src/solvers/timetable/timetabler.js";
import { placedGames, spreadOf, timetableFaults } from "../test/timetable/check.js";
import { seasonOf } from "../test/timetable/leagues.js";
import { printHeadings, printPeakMemory } from "./print.js";

type Row = [
  groups: number[],
  legs: number,
  times: number,
  courts: number,
  gamesPerDay: number | "all",
  rules?: TimetableRule[],
];

/** Every fourth team cannot play at one of the first times, and so many pairs of teams share a coach. */
const someRules = (teams: number, times: number, pairs: number): TimetableRule[] => [
  ...range(0, teams / 4 - 1).map((index) => ({ team: 4 * index, times: [index % times] })),
  ...range(0, pairs - 1).map((index) => ({ teams: [4 * index + 1, 4 * index + 2] })),
];
const asWishes = (rules: TimetableRule[]): TimetableRule[] => rules.map((rule) => ({ ...rule, wish: true }));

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
  [[12], 2, 3, 2, 1, someRules(12, 3, 1)],
  [[20], 2, 5, 2, 1, someRules(20, 5, 3)],
  [[32], 4, 4, 4, 1, someRules(32, 4, 8)],
  [[32], 4, 4, 4, 1, asWishes(someRules(32, 4, 8))],
  // No round has room for these, so the season grows.
  [[16], 2, 2, 4, 1, [{ teams: [0, 1, 2, 3] }]],
  [[16], 2, 4, 4, 2, someRules(16, 4, 2)],
  [[16], 1, 288, 4, "all", someRules(16, 3, 2)],
  [[32], 1, 288, 6, "all", someRules(32, 6, 8)],
  [[32], 1, 288, 16, "all", [...someRules(32, 6, 0), ...asWishes(someRules(32, 9, 8))]],
  [[128], 4, 8, 8, 1, someRules(128, 8, 32)],
  [[128], 1, 288, 32, "all", someRules(128, 8, 32)],
];
const COLUMNS = [
  "  teams",
  "legs",
  "times",
  "courts",
  "a day",
  "rules",
  "days",
  "times used",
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
for (const [groups, legs, timesPerDay, courts, gamesPerDay, rules = []] of ROWS) {
  const request: TimetableRequest = { ...seasonOf(groups, legs), timesPerDay, courts, gamesPerDay, rules };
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
  const timeSpread = gamesPerDay === 1 ? spreadOf(games, "time", timesPerDay, rules) : "";
  const rests = gamesPerDay === 1 ? ["", ""] : [outcome.backToBack, outcome.longestWait];
  const shape = [groups.join("+"), legs, timesPerDay, courts, gamesPerDay, rules.length];
  const timesUsed = 1 + games.reduce((last: number, { time }: { time: number }) => Math.max(last, time), 0);
  printRow([...shape, outcome.days, timesUsed, timeSpread, spreadOf(games, "court", courts), ...rests, ...times]);
}
await timetabler.close();
printPeakMemory();
console.log(`Longest stall of the main thread: ${Math.round(longestStallMs)} ms`);

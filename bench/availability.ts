import { range } from "../dist/src/base/lists.js";
import { seededRandom } from "../dist/src/base/random.js";
import type { AvailabilityRequest } from "../dist/src/solvers/timetable/request.js";
import { Timetabler } from "../dist/src/solvers/timetable/timetabler.js";
import { availabilityFaults } from "../test/timetable/check.js";
import { amateurLeague } from "../test/timetable/leagues.js";
import { printHeadings, printPeakMemory } from "./print.js";

type Row = [divisions: number, teams: number, legs: number, weeks: number, homeDays: number, sharedHalls: number];

const ROWS: Row[] = [
  [1, 12, 2, 38, 15, 0],
  [1, 15, 2, 38, 17, 0],
  [1, 15, 2, 32, 15, 0],
  [1, 20, 1, 24, 12, 0],
  [2, 14, 2, 38, 18, 4],
  [8, 16, 2, 40, 20, 8],
  [1, 128, 2, 330, 160, 0],
];
const COLUMNS = [
  "  teams",
  "legs",
  "weeks",
  "home dates",
  "shared halls",
  "undated",
  "crowding",
  "proven",
  "   ms",
  "CPU ms",
];
/** Leaves a command two of its ten seconds for all else. */
const TIME_LIMIT_MS = 8000;

console.log("Seasons from the teams' dates");
const printRow = printHeadings(COLUMNS);
const timetabler = new Timetabler();
for (const [seed, [divisions, teams, legs, weeks, homeDayCount, halls]] of ROWS.entries()) {
  const sizes = range(1, divisions).map(() => teams);
  const request: AvailabilityRequest = {
    ...amateurLeague({ sizes, legs, weeks, homeDayCount, unavailableCount: 20 }, seededRandom(seed)),
    returnAfterDays: 60,
    sharedVenues: range(0, halls - 1).map((hall) => [hall, hall + teams * (1 + (hall % (divisions - 1)))]),
    timeLimitMs: TIME_LIMIT_MS,
  };
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  const outcome = await timetabler.date(request);
  const times = [performance.now() - start, process.cpuUsage(cpu).user / 1000].map(Math.round);
  const faults = availabilityFaults(request, outcome);
  if (faults.length > 0) throw new Error(`${sizes} teams: ${faults.join(", ")}`);
  const undated = outcome.games.filter(({ day }) => day === undefined).length;
  const shape = [`${divisions} × ${teams}`, legs, weeks, homeDayCount, halls];
  printRow([...shape, undated, outcome.crowding, outcome.optimal ? "yes" : "no", ...times]);
}
await timetabler.close();
printPeakMemory();

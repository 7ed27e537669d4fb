// Weeks of absences, each from the league to its preview and the league that Apply leaves, with the search in its thread.
import { range, shuffled } from "../dist/src/base/lists.js";
import { seededRandom } from "../dist/src/base/random.js";
import { MINUTE } from "../dist/src/base/time.js";
import { calendarOf } from "../dist/src/calendar/choices.js";
import { blankLeagueOf } from "../dist/src/chat/blank-league.js";
import { readCalendarChoices } from "../dist/src/formats/typed/calendar/calendar-choices.js";
import { findTonight, previewAbsence } from "../dist/src/league/catch-up/absence.js";
import { applyCatchUp } from "../dist/src/league/catch-up/apply.js";
import { settleLeague } from "../dist/src/league/changes/settle.js";
import { enterTeams } from "../dist/src/league/planning/founding.js";
import { planSeason } from "../dist/src/league/planning/plan-season.js";
import { combineSolvers } from "../dist/src/league/planning/solvers.js";
import { Planner } from "../dist/src/solvers/rounds/planner.js";
import { Timetabler } from "../dist/src/solvers/timetable/timetabler.js";
import { printHeadings } from "./print.js";

const LIMIT_MS = 2000;
const MAX_TEAMS_WITHIN_LIMIT = 20;
const createdAt = Date.parse("2027-01-04T09:00Z");
const solvers = combineSolvers(new Planner(), new Timetabler());

const CALENDARS = {
  "a round a week": { days: "tue", time: "19:30" },
  "2 times, 4 courts": { days: "tue", time: "19:00, 20:00", courts: "4" },
  "2 games a day": { days: "tue", time: "19:00, 20:00", courts: "10", gamesPerDay: "2" },
};
const [WEEKLY, ON_COURTS, TWICE] = Object.keys(CALENDARS);
const CASES = [
  ...[6, 11, 12, 19, 20].map((teamCount) => ({
    teamCount,
    legs: 1,
    calendar: WEEKLY,
    weeks: Math.min(10, teamCount - 1),
  })),
  { teamCount: 19, legs: 4, calendar: WEEKLY, weeks: 10 },
  { teamCount: 20, legs: 2, calendar: WEEKLY, weeks: 10 },
  { teamCount: 20, legs: 1, calendar: ON_COURTS, weeks: 10 },
  { teamCount: 20, legs: 2, calendar: TWICE, weeks: 10 },
  { teamCount: 127, legs: 1, calendar: WEEKLY, weeks: 3 },
  { teamCount: 128, legs: 4, calendar: WEEKLY, weeks: 3 },
];

function createLeague({ teamCount, legs, calendar: name }) {
  const calendar = calendarOf(readCalendarChoices(CALENDARS[name], "Europe/Berlin", createdAt), createdAt);
  const blank = blankLeagueOf({ name: "Club", legs }, calendar, "en", { guildId: "1", channelId: "2", createdAt });
  const entries = range(1, teamCount).map((number) => ({ name: `Player ${number}`, members: [] }));
  return planSeason(enterTeams(blank, { entries, rules: [], played: [] }), solvers, createdAt);
}

const printRow = printHeadings([
  "teams",
  "legs",
  "         calendar",
  "weeks",
  "days added",
  "most moves",
  "median ms",
  "slowest ms",
]);
for (const kind of CASES) {
  const random = seededRandom(kind.teamCount);
  let league = await createLeague(kind);
  const plannedDays = league.matchdays.length;
  const times = [];
  let mostMoves = 0;
  for (const week of range(0, kind.weeks - 1)) {
    // Once the evening has begun, a second offer may need a second search.
    const now = league.matchdays[week].startsAt + 5 * MINUTE;
    const absent = shuffled(league.teams, random).slice(0, 1 + random(3));
    const started = performance.now();
    const preview = await previewAbsence(league, findTonight(league, now), absent, solvers, now);
    league = await settleLeague(applyCatchUp(league, preview, 0, { at: now }), now, league, "plan");
    times.push(performance.now() - started);
    mostMoves = Math.max(mostMoves, preview.offers[0].length);
  }
  times.sort((one, other) => one - other);
  const [median, slowest] = [times[times.length >> 1], times.at(-1)].map(Math.round);
  const { teamCount, legs, calendar, weeks } = kind;
  printRow([teamCount, legs, calendar, weeks, league.matchdays.length - plannedDays, mostMoves, median, slowest]);
  if (teamCount <= MAX_TEAMS_WITHIN_LIMIT && slowest > LIMIT_MS) process.exitCode = 1;
}

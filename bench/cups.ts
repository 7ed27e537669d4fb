// Laying out the largest cups, with their dates and first teams, as /league create does.
import { range } from "../dist/src/base/lists.js";
import { calendarOf } from "../dist/src/calendar/choices.js";
import { blankLeagueOf } from "../dist/src/chat/blank-league.js";
import { readCalendarChoices } from "../dist/src/formats/typed/calendar/calendar-choices.js";
import { settleLeague } from "../dist/src/league/changes/settle.js";
import { enterTeams } from "../dist/src/league/planning/founding.js";
import { layOutCup } from "../dist/src/league/planning/plan-season.js";
import { printHeadings } from "./print.js";

const LIMIT_MS = 100;
const RUNS = 11;
const now = Date.parse("2027-01-04T09:00Z");
const entries = range(1, 128).map((number) => ({ name: `Team ${number}`, members: [] }));

const CALENDARS = {
  "a round a week": { days: "tue" },
  "one day, 16 courts": { start: "2027-01-09", time: "08:00 every 20 min", courts: "16", gamesPerDay: "all" },
  "one short day, 16 courts": {
    start: "2027-01-09",
    time: "08:00-17:00 every 20 min",
    courts: "16",
    gamesPerDay: "all",
  },
  "evenings, 4 courts": { days: "tue", time: "18:00-22:00 every 30 min", courts: "4", gamesPerDay: "2" },
};

const printRow = printHeadings(["            system", "                  calendar", "games", "first ms", "median ms"]);
for (const system of ["knockout", "double-elimination"]) {
  for (const [name, typed] of Object.entries(CALENDARS)) {
    const calendar = calendarOf(readCalendarChoices(typed, "Europe/Berlin", now), now);
    const blank = blankLeagueOf({ name: "Cup", system }, calendar, "en", {
      guildId: "1",
      channelId: "2",
      createdAt: now,
    });
    const times = [];
    let games = 0;
    for (const _ of range(1, RUNS)) {
      const started = performance.now();
      const cup = await settleLeague(layOutCup(enterTeams(blank, { entries, rules: [], played: [] }), now), now);
      times.push(performance.now() - started);
      games = cup.games.length;
    }
    const median = times.toSorted((one, other) => one - other)[RUNS >> 1];
    printRow([system, name, games, times[0].toFixed(0), median.toFixed(0)]);
    if (median > LIMIT_MS) process.exitCode = 1;
  }
}

// Types each recipe of docs/recipes.md into the sandbox, and plays it to its champion.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { groupBy } from "../../src/base/lists.js";
import { localOf, weekdayOf } from "../../src/calendar/dates.js";
import { findConflicts } from "../../src/league/dates/conflicts.js";
import { teamById } from "../../src/league/model/fixtures.js";
import { isMatch } from "../../src/league/model/game.js";
import { startOf } from "../../src/league/model/times.js";
import { qualityOf } from "../../src/league/planning/quality.js";
import { scoringOfGame } from "../../src/league/results/demands.js";
import { openTerminal } from "../sandbox/terminal.js";

const page = readFileSync(new URL("../../docs/recipes.md", import.meta.url), "utf8").replaceAll("\r", "");
const recipes = page
  .split("\n## ")
  .slice(1)
  .map((section) => ({
    title: section.split("\n")[0],
    lines: /```text\n(.*?)\n```/s.exec(section)[1].split("\n"),
    file: /```csv\n(.*?)```/s.exec(section)?.[1],
  }));

const whenIs = (league, game) => localOf(startOf(league, game), league.calendar.timezone);
const distinct = (values) => [...new Set(values)].sort();
const largestGroup = (values) => Math.max(...[...groupBy(values, String).values()].map(({ length }) => length));
const hostNights = (league) =>
  distinct(league.games.map((game) => `${teamById(league, game.home).name} ${weekdayOf(whenIs(league, game).date)}`));

/** Enters the first game's score, and gives the points that are then in the table. */
async function pointsAfter(score, league, terminal) {
  await terminal.type(`/league result set match:#${league.games[0].id} score:${score}`);
  const [, file] = /📎 (.*\.csv)/.exec(await terminal.type("/league export what:standings"));
  const [headings, ...rows] = readFileSync(file, "utf8")
    .trim()
    .split("\r\n")
    .map((row) => row.split(","));
  return rows.map((row) => Number(row[headings.indexOf("points")]));
}

/** What the words of each recipe promise. */
const PROMISES = {
  "Club evenings"(league) {
    const evenings = league.games.flatMap((game) => [game.home, game.away].map((team) => `${team} ${game.matchday}`));
    expect(largestGroup(evenings)).toBe(2);
    expect(distinct(league.matchdays.map(({ date }) => weekdayOf(date)))).toEqual([2]);
  },
  "One-day tournament"(league) {
    expect(distinct(league.games.map((game) => whenIs(league, game).date))).toEqual(["2027-01-09"]);
    expect(largestGroup(league.games.map((game) => startOf(league, game)))).toBe(3);
  },
  "Five-a-side pitch slots"(league) {
    expect(distinct(league.games.map((game) => whenIs(league, game).time))).toEqual(["18:00", "19:00", "20:00"]);
    expect(largestGroup(league.games.map((game) => startOf(league, game)))).toBe(2);
  },
  "District league with home nights"(league) {
    expect(hostNights(league)).toEqual(["Ashby I 4", "Ashby II 4", "Barton 1", "Colne 5"]);
    expect(largestGroup(league.games.map((game) => `${teamById(league, game.home).venueId} ${game.matchday}`))).toBe(1);
  },
  "A district's year"(league) {
    expect([league.draft, qualityOf(league).breaks]).toEqual([undefined, 24 + 9 + 7]);
    expect(findConflicts(league, 0)).toEqual([]);
    const meetings = groupBy(league.games, ({ home, away }) => [home, away].sort().join());
    for (const games of meetings.values())
      expect(games.map((game) => whenIs(league, game).date.slice(0, 4)).sort()).toEqual(["2027", "2028"]);
    expect(meetings.get("1,2")[0].round).toBe(1);
  },
  async "Online week windows"(league, terminal) {
    expect(league).toMatchObject({ calendar: { days: { kind: "any-day" } }, scoring: { bestOf: 3 } });
    const proposal = await terminal.type("as Ann", "/reschedule when:thursday 8pm New York", "as You");
    expect(proposal).toContain("Accept");
  },
  "Divisions with promotion"(league) {
    expect(league).toMatchObject({ split: { kind: "divisions", names: { length: 2 } }, promoted: 1 });
  },
  "Monthly groups with promotion"(league) {
    expect(league).toMatchObject({ deadline: "forfeit", promoted: 1, games: { length: 18 } });
    expect(league.matchdays.map(({ date }) => date)).toEqual(["2027-02-01"]);
  },
  "Groups with play-offs"(league) {
    expect(league.games.filter(({ tie }) => tie)).toHaveLength(7);
    expect(distinct(league.games.map((game) => whenIs(league, game).date))).toHaveLength(1);
  },
  async "Online night, played when ready"(_, terminal) {
    for (const name of ["Ann", "Bo", "Cy"]) await terminal.type(`as ${name}`, "/join");
    await terminal.type(
      "as You",
      "jump 8 January 19:45",
      "/day check-in",
      "as Ann",
      "press Check in",
      "as Cy",
      "press Check in",
    );
    expect(await terminal.type("as You", "jump 8 January 20:00", "/league start")).toMatch(
      /Your game is on\n.*@Ann vs @Cy/,
    );
  },
  "Knockout cup"(league) {
    const gamesByRound = [...groupBy(league.games, ({ round }) => round).values()].map(({ length }) => length);
    expect(gamesByRound).toEqual([3, 3, 2, 2, 2]);
    expect(distinct(league.matchdays.map(({ date }) => weekdayOf(date)))).toEqual([3]);
  },
  "Double elimination"(league) {
    expect(league.games).toHaveLength(23);
    expect(distinct(league.games.map((game) => whenIs(league, game).date))).toEqual(["2027-01-09"]);
    expect(league.games.slice(-3).map((game) => scoringOfGame(league, game).bestOf)).toEqual([3, 5, 5]);
  },
  "Swiss open"(league) {
    expect(
      league.swiss.rounds.map(({ matchday }) => league.matchdays.find(({ id }) => id === matchday).date.slice(8)),
    ).toEqual(["09", "09", "09", "10", "10"]);
    expect(league.games).toHaveLength(6);
  },
  "Short season"(league) {
    expect(distinct(league.games.map(({ home, away }) => [home, away].sort().join()))).toHaveLength(24);
    expect(league.matchdays).toHaveLength(4);
  },
  "Season from availability"(league) {
    expect(hostNights(league)).toEqual(["Blues 3", "Greens 5", "Reds 1"]);
  },
  async "Volleyball points"(league, terminal) {
    expect(await pointsAfter("25-20 23-25 25-18 25-22", league, terminal)).toEqual([3, 0, 0, 0]);
    expect(await pointsAfter("3-2", league, terminal)).toEqual([2, 1, 0, 0]);
  },
  async "Hockey points"(league, terminal) {
    expect(await pointsAfter("3-2 OT", league, terminal)).toEqual([2, 1, 0, 0]);
    await terminal.type("/league scoring points:2,2,1,0");
    expect(await pointsAfter("3-1", league, terminal)).toEqual([2, 0, 0, 0]);
  },
};

/** The team that was entered first wins, so no table has a tie. */
async function playToTheEnd(terminal) {
  await terminal.type("jump 24 months");
  for (;;) {
    const [league] = await terminal.leagues();
    const open = league.games.filter((game) => isMatch(game) && !game.result);
    if (open.length === 0) return;
    const scoreOf = (game) => {
      const { preset, bestOf } = scoringOfGame(league, game);
      const win = preset === "chess" ? [1, 0] : bestOf === 3 ? [2, 1] : [3, 1];
      return (game.home < game.away ? win : win.reverse()).join("-");
    };
    const shown = await terminal.type(
      ...open.map((game) => `/league result set match:#${game.id} score:${scoreOf(game)}`),
    );
    expect(shown).not.toContain("❌");
  }
}

test("every recipe has its promise here", () => {
  expect(recipes.map(({ title }) => title)).toEqual(Object.keys(PROMISES));
});

test.each(recipes)("$title", async ({ title, lines, file }) => {
  const terminal = await openTerminal();
  if (file) writeFileSync(join(terminal.folder, "teams.csv"), file);
  expect(await terminal.type(...lines)).not.toMatch(/❌|⚠️/);
  const [league] = await terminal.leagues();
  await PROMISES[title](league, terminal);
  await playToTheEnd(terminal);
  expect(terminal.shown).not.toContain("❌");
  expect((await terminal.leagues())[0].delivery.posted.crowned).toBeTruthy();
});

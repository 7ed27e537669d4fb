// What a page lists as next and as latest.
import { expect, test } from "vitest";
import { MINUTE } from "../../src/base/time.js";
import { sortByStart, startOf } from "../../src/league/model/times.js";
import { leagueJson } from "../../src/views/page/json.js";
import { nextTurningPoint } from "../../src/views/page/outlook.js";
import { publicSeason } from "../../src/views/page/public-season.js";
import { servedPage } from "../../src/views/page/served.js";
import { BOSS } from "../support/desk.js";
import { openSeason } from "../support/season.js";
import { section, wordsIn } from "./support.js";

const pageOf = ({ league, now }, view = { kind: "league" }) =>
  servedPage(publicSeason(league), view, "http://localhost/key", now);
const wordsOf = async (desk, id = "next") => wordsIn(section(await pageOf(desk), id)).trim();
const NIGHT = { start: "2027-01-05", "games-per-day": "all", courts: "North" };

test("a past game without a result looks like no coming one, and is not next", async () => {
  const { desk, play } = await openSeason();
  await desk.at("2027-01-07T12:00Z");
  await play(1);
  expect(await wordsOf(desk)).toBe(
    "Next up Tue 12 Jan Round 2 Bo 19:30 Di Cy 19:30 Ann 1 earlier game has no result yet. " +
      "Latest results Tue 5 Jan Round 1 Di 0–2 Ann Bo no result yet Cy",
  );
  expect(await wordsOf(desk, "fixtures")).toContain("Bo no result yet Cy Round 2");
});

test("results that are entered ahead do not push the last day out of the latest", async () => {
  const { desk, play } = await openSeason();
  await desk.at("2027-01-07T12:00Z");
  await play(1, 2, 3, 6);
  expect(await wordsOf(desk)).toBe(
    "Next up Tue 12 Jan Round 2 Cy 19:30 Ann Bo 2–0 Di Latest results Tue 5 Jan Round 1 Di 0–2 Ann Bo 2–0 Cy",
  );
});

test("a game that is made up between two days is next, and then joins the latest results without its old round", async () => {
  const { desk, play, move } = await openSeason();
  await move(2, "2027-01-14 20:00");
  await desk.at("2027-01-13T12:00Z");
  await play(1, 3, 4);
  expect(await wordsOf(desk)).toMatch(/^Next up Thu 14 Jan Round 1 Bo 20:00 Cy Tue 19 Jan Round 3 Di 19:30 Cy Ann/);
  await desk.at("2027-01-15T12:00Z");
  await play(2);
  expect(await wordsOf(desk)).toMatch(
    /Latest results Tue 12 Jan Round 2 Bo 2–0 Di Cy 0–2 Ann Thu 14 Jan Round 1 Bo 2–0 Cy$/,
  );
});

test("a day's view has the games that were moved onto it", async () => {
  const { desk, move } = await openSeason();
  await move(5, "2027-01-05 22:00");
  expect(wordsIn(await pageOf(desk, { kind: "day", id: 1 }))).toContain("Tue 5 Jan Round 3 Di 22:00 Cy");
});

test("a game that awaits its call has neither a time nor a court, and a called one is under way", async () => {
  const { desk } = await openSeason({ ...NIGHT, time: "20:00 when ready", playoffs: 2 });
  expect(await wordsOf(desk)).toMatch(/^Next up Tue 5 Jan · from 20:00 \w+ awaits call/);
  for (const view of [undefined, { kind: "day", id: 1 }, { kind: "team", id: 1 }])
    expect(wordsIn(await pageOf(desk, view))).not.toMatch(/North|(?<!from )\d\d:\d\d/);
  expect(JSON.parse(leagueJson(desk.league)).games.filter(({ awaitsCall, court }) => !awaitsCall || court)).toEqual([]);

  desk.now = Date.parse("2027-01-05T21:55Z");
  const { id } = desk.league.games[3];
  await desk.rewrite((league) => ({
    ...league,
    games: league.games.map((game) => (game.id === id ? { ...game, calledFor: startOf(league, game) } : game)),
  }));
  expect(await wordsOf(desk)).toMatch(/^Next up Tue 5 Jan \w+ \d\d:\d\d \w+ North · Now( \w+ awaits call \w+){5}/);
});

test.each([
  ["evenings", {}],
  ["weekends", { days: "weekends" }],
  ["weeks", { days: "any day" }],
  ["a tournament", { ...NIGHT, time: "20:00 every 30 min", playoffs: 2 }],
])("the page of %s stays the same until its next turning point", async (_, options) => {
  const { desk, play, move } = await openSeason(options);
  await play(1, 5);
  await move(4, "2027-01-14 11:00");
  const { league } = desk;
  let points = 0;
  for (let now = desk.now; now < Date.parse("2027-03-01"); now = nextTurningPoint(league, now), points++) {
    const last = Math.min(nextTurningPoint(league, now) - 1, now + 1e5 * MINUTE);
    expect(await pageOf({ league, now: last }), new Date(now).toISOString()).toBe(await pageOf({ league, now }));
  }
  expect(points).toBeGreaterThan(5);
});

test("a day that is delayed past midnight keeps its games under its own date", async () => {
  const { desk, play } = await openSeason({ ...NIGHT, time: "21:00 every 30 min" });
  await desk.at("2027-01-05T21:10Z");
  await desk.must(BOSS, "/day delay", { time: "90 min" });
  const games = sortByStart(desk.league, desk.league.games);
  await desk.at("2027-01-06T00:40Z");
  await play(...games.slice(0, 4).map(({ id }) => id));
  const words = await wordsOf(desk);
  expect(words).toMatch(/^Next up Tue 5 Jan \w+ 00:30 \w+ North · Now \w+ 01:00 \w+ North Latest results Tue 5 Jan/);
  expect(words).not.toContain("Wed");
});

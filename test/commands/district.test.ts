// Divisions of different sizes that share halls, through all that can happen to their common calendar.
import { expect, test } from "vitest";
import { groupBy } from "../../src/base/lists.js";
import { findConflicts } from "../../src/league/dates/conflicts.js";
import { findClubs } from "../../src/league/planning/clubs.js";
import { qualityOf } from "../../src/league/planning/quality.js";
import { BOSS, buttonOf, Desk, fileOf } from "../support/desk.js";
import { expectRoundRobin } from "../support/round-robin.js";
import { textOf } from "../support/season.js";

const TOP = [
  "Ashby A,Ashby",
  "Barton A,Barton",
  "Colne A,Colne",
  "Denton A,Denton",
  "Denton B,Denton",
  "Elton,Elton",
  "Farley,Farley",
  "Grange,Grange",
];
const LOWER = ["Ashby B,Ashby", "Barton B,Barton", "Colne B,Colne", "Holme,Holme"];
const file = fileOf("team,venue,division", ...TOP.map((row) => `${row},Top`), ...LOWER.map((row) => `${row},Lower`));

let founded;
async function openDistrict() {
  founded ??= (async () => {
    const desk = new Desk();
    await desk.create({ file, legs: 2 });
    return desk;
  })();
  const desk = (await founded).copy();
  async function organise(command, values) {
    const reply = await desk.must(BOSS, command, values);
    const apply = buttonOf(reply, "apply");
    return apply ? desk.press(BOSS, apply) : reply;
  }
  return { desk, organise };
}

const gamesIn = ({ games, teams }, division) =>
  games.filter(({ home }) => teams.find(({ id }) => id === home).division === division);
const roundsIn = (league, division) =>
  [...new Set(gamesIn(league, division).map(({ round }) => round))].sort((a, b) => a - b);
const fixturesOf = ({ games, teams }) =>
  games
    .map(({ round, home, away }) =>
      [round, ...[home, away].map((id) => teams.find((team) => team.id === id).name)].join(),
    )
    .sort();

function expectSound({ league, now }) {
  for (const [division, teams] of groupBy(league.teams, (team) => team.division)) {
    const rounds = [...groupBy(gamesIn(league, division), ({ round }) => round).values()];
    expectRoundRobin(
      rounds,
      teams.map(({ id }) => id),
      league.stages[0].legs,
    );
  }
  expect(findConflicts(league, now)).toEqual([]);
}

test("both divisions have their fewest breaks, and their return legs mirror the first on one calendar", async () => {
  const { desk } = await openDistrict();
  const [first, ...rest] = roundsIn(desk.league, 1);
  expect(rest.map((round) => round - first)).toEqual([1, 2, 7, 8, 9]);
  expect([qualityOf(desk.league).breaks, desk.league.proof.optimal]).toEqual([18 + 6, true]);
  expectSound(desk);
});

test("a rule in mid-season leaves the played rounds and the rounds sat out as they are", async () => {
  const { desk, organise } = await openDistrict();
  await desk.at("2027-01-13T09:00Z");
  const before = desk.league;
  const { home, round } = gamesIn(before, 0).find((game) => game.round === 5);
  await organise("/league rules add", {
    kind: "venue-unavailable",
    teams: before.teams.find(({ id }) => id === home).name,
    rounds: `${round}`,
  });
  expect(desk.league.games.filter((game) => game.round === round).map((game) => game.home)).not.toContain(home);
  expect(desk.league.games.filter((game) => game.round <= 2)).toEqual(before.games.filter((game) => game.round <= 2));
  expect(roundsIn(desk.league, 1)).toEqual(roundsIn(before, 1));
  expectSound(desk);
});

test.each([
  ["/league team add", { name: "Ince", division: "Lower" }],
  ["/league settings", { legs: 1 }],
  ["/league settings", { legs: 3 }],
  ["/division move", { team: "Grange", to: "Lower" }],
  ["/league rules replan", {}],
  ["/league holiday", { dates: "19 Jan" }],
])("the district stays sound after %s %j", async (command, values) => {
  const { desk, organise } = await openDistrict();
  expect((await organise(command, values)).isRefused).toBe(false);
  expectSound(desk);
});

test.each(["json", "fixtures"])("the export as %s comes back with the same rounds", async (what) => {
  const { desk, organise } = await openDistrict();
  const before = fixturesOf(desk.league);
  const [{ data }] = (await organise("/league export", what === "json" ? {} : { what })).files;
  await desk.must(BOSS, "/league create", { name: "Copy", file: fileOf(String(data)) });
  expect(fixturesOf(desk.league)).toEqual(before);
});

test("a division that sits a round out is not listed as resting", async () => {
  const { desk } = await openDistrict();
  const round = [1, 4].find((number) => !roundsIn(desk.league, 1).includes(number)) ?? 7;
  expect(textOf(await desk.must(BOSS, "/fixtures", { round }))).not.toContain("Resting");
});

test("one rule has each club's teams meet first", async () => {
  const { desk, organise } = await openDistrict();
  await organise("/league rules add", { kind: "meet-first" });
  expect(fixturesOf(desk.league).filter((game) => /^1,Denton .,Denton .$/.test(game))).toHaveLength(1);
  expectSound(desk);
});

test.each([
  [
    ["TTC Nord", "TTC Nord II", "SV Süd 1", "SV Süd 2", "Post"],
    [
      [0, 1],
      [2, 3],
    ],
  ],
  [["Ely 1st XI", "Ely 2nd XI", "Ely Reserves", "Elm"], [[0, 1, 2]]],
  [["Team 1", "Team 2", "Team 3"], []],
  [["Real Madrid", "Real Betis", "Lea"], []],
])("the clubs of %j", (names, clubs) => {
  expect(findClubs(names.map((name, id) => ({ id, name })))).toEqual(clubs);
});

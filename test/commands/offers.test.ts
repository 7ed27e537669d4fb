// A preview with two plans, and who hears of the one that is applied.
import { expect, test } from "vitest";
import { expectRefusal, idsOf, labelsOf, openClub } from "../support/club.js";

const RULE = { kind: "must-host", teams: "Ann", rounds: "4" };

async function eightPlayers() {
  const club = await openClub();
  const players = await club.cup("Ann Bo Cy Di Ed Flo Gus Hal");
  return { club, players };
}

const changedGames = (before, after) =>
  before.flatMap((round, index) => round.split(" ").filter((game) => !after[index].split(" ").includes(game)));

const playersIn = (games, players) =>
  idsOf(...players.filter(({ user }) => games.some((game) => game.split("-").includes(user.global_name))));

test("before anything is announced, the plan with the fewest breaks leads", async () => {
  const { club } = await eightPlayers();
  const preview = await club.boss.run("/league rules add", RULE);
  expect(labelsOf(preview)).toEqual(["Apply", "Take fewest changes instead", "Discard"]);
  const before = await club.pairings();
  await club.boss.press(preview, "Take fewest changes");
  expect(changedGames(before, await club.pairings())).toHaveLength(1);
  expectRefusal(await club.boss.press(preview, "Apply"), "out of date");
});

test("once a round is announced the fewest changes lead, and either plan tells exactly the teams it moves", async () => {
  const { club, players } = await eightPlayers();
  await club.at("2027-01-05T12:30Z");
  const before = await club.pairings();
  const counts = [];
  for (const button of ["Apply", "Take fewest breaks"]) {
    const preview = await club.boss.run("/league rules add", RULE);
    expect(preview.text).toMatch(/Fewest changes[^$]*Fewest breaks/);
    const applied = await club.boss.press(preview, button);
    const changed = changedGames(before, await club.pairings());
    expect(preview.text).toContain(`${changed.length} of 28 fixtures`);
    expect(club.pingedBy("New fixtures")).toEqual(playersIn(changed, players));

    await club.boss.press(applied, "Undo");
    expect(club.pingedBy("taken back")).toEqual(playersIn(changed, players));
    counts.push(changed.length);
  }
  expect(counts[0]).toBe(1);
  expect(counts[1]).toBeGreaterThan(1);
});

test("a rule that the fixtures keep already tells nobody", async () => {
  const { club } = await eightPlayers();
  await club.boss.press(await club.boss.run("/league rules add", { ...RULE, teams: "Hal", rounds: "1" }), "Apply");
  expect([(await club.league()).rules.length, club.posts()]).toEqual([1, []]);
});

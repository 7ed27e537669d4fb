import { expect, test } from "vitest";
import { verdictOfGame } from "../../src/league/model/fixtures.js";
import { openClub } from "../support/absences.js";
import { BOSS } from "../support/desk.js";
import { teamsOf } from "../support/season.js";

const FIRST_NIGHT = "2027-01-05T22:00Z";

test("a replan dates postponed games, and leaves games alone that merely lack a result", async () => {
  const club = await openClub();
  await club.desk.at("2027-01-13");
  for (const game of ["Bo - Flo", "Di - Cy"]) await club.move(game, "postponed");
  const { preview, posts } = await club.replan();
  expect([club.on("02-09"), club.lastDay(), posts.length]).toEqual(["Bo-Flo Di-Cy", "02-09", 1]);
  expect(preview).toMatch(/2 postponed games get a date[\s\S]*4 earlier games have no result/);
  await club.organise("undo");
  expect(club.on("postponed")).toBe("Bo-Flo Di-Cy");
});

test("the teams of a game that was postponed ahead of its day get no other game on that day", async () => {
  const club = await openClub();
  await club.move("Ann - Ed", "postponed");
  await club.replan();
  expect([club.on("01-19"), club.on("02-09")]).toEqual(["Di-Bo Flo-Cy", "Ann-Ed"]);
});

test("games that were played ahead of their round leave it to the postponed ones", async () => {
  const club = await openClub({ teams: teamsOf(4) });
  await club.desk.at(FIRST_NIGHT);
  await club.play(5, 6);
  for (const game of [1, 2]) await club.move(game, "postponed");
  await club.replan();
  expect([club.on("01-05"), club.on("01-19"), club.lastDay()]).toEqual(["Ann-Bo Di-Cy", "Bo-Cy Di-Ann", "01-19"]);
});

test("with home nights a postponed game gets its host's night, and on one day a later time", async () => {
  const nights = await openClub({ teams: "Ann, Bo, Cy, Di (hosts thu 20:00)", start: "5 Jan" });
  await nights.move(1, "postponed");
  await nights.replan();
  expect(nights.when(1)).toBe("01-28 20:00");
  const oneDay = { days: undefined, start: "5 Jan", time: "10:00 every 30 min", courts: "1", "games-per-day": "all" };
  const day = await openClub({ ...oneDay, teams: teamsOf(4) });
  await day.desk.at("2027-01-05T10:20Z");
  await day.move(1, "postponed");
  await day.replan();
  expect([day.lastDay(), day.when(1) > "01-05 10:20"]).toEqual(["01-05", true]);
});

test("a change of rules that waits for Apply comes before postponed games", async () => {
  const club = await openClub();
  await club.move(1, "postponed");
  await club.organise("rules add", { kind: "keep-apart", teams: "Ann, Bo", rounds: "2" });
  expect((await club.organise("rules replan")).content).toMatch(/Postponed games stay so[\s\S]*New: /);
});

test("a rescue enters what was really played, and completes the running season", async () => {
  const club = await openClub();
  await club.desk.at("2027-01-13");
  await club.play(2);
  const { preview } = await club.apply(await club.rescue("Di 3-1 Ann, Ed - Bo | Bo - Flo 2:0, Cy - Ann, Ed - Di"));
  expect([club.on("01-05"), club.on("01-12"), club.on("02-09")]).toEqual([
    "Bo-Ed Di-Ann",
    "Bo-Flo Cy-Ann Ed-Di",
    "Di-Cy Flo-Ann",
  ]);
  expect([14, 4, 2].map((id) => verdictOfGame(club.desk.game(id)).score.join(":"))).toEqual(["3:1", "2:0", "2:0"]);
  expect(preview).toContain("2 of 15 fixtures change");
  await club.organise("undo");
  expect([club.on("01-05"), club.desk.game(14).result]).toEqual(["Bo-Ed Di-Cy Flo-Ann", undefined]);
});

test("evenings that were paired freely cost the evening that a plan would have saved", async () => {
  const club = await openClub();
  await club.desk.at("2027-01-20");
  await club.apply(await club.rescue("Ann-Di, Bo-Ed, Cy-Flo | Ann-Ed, Bo-Flo, Cy-Di | Ann-Flo, Bo-Di, Cy-Ed"));
  expect([club.on("01-19"), club.lastDay()]).toEqual(["Ann-Flo Bo-Di Cy-Ed", "02-09"]);
});

test.each([
  ["Ann - Bo, Ann - Cy", "Ann has two games in played round 1"],
  ["Ann - Di | Di - Ann", "Line 2: The season has no further game between Di and Ann"],
  ["Bo - Cy", "Bo – Ed has a result, but you list other games"],
  ["Ed 3-0 Bo", "Bo – Ed has another result"],
  ["Ann - Bo | Ann - Cy | Ann - Di", "no more rounds than playing days have begun"],
])("a rescue that cannot be so is refused: %s", async (played, cause) => {
  const club = await openClub();
  await club.desk.at("2027-01-13");
  await club.play(2);
  expect((await club.desk.run(BOSS, "/league rescue", { played })).content).toContain(cause);
});

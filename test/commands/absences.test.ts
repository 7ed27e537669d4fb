import { expect, test } from "vitest";
import { tableMatchesOf, tiesOf } from "../../src/league/model/fixtures.js";
import { dateOf } from "../../src/league/model/times.js";
import { openClub } from "../support/absences.js";
import { BOSS } from "../support/desk.js";
import { teamsOf, textOf } from "../support/season.js";

const BEFORE_THE_START = "2027-01-05T19:20Z";

async function openEvening(options, time = BEFORE_THE_START) {
  const club = await openClub(options);
  await club.desk.at(time);
  return club;
}

test("the absentees' opponents meet, the players are told, and undo takes it back", async () => {
  const club = await openEvening();
  const before = club.desk.league;
  const { preview, posts } = await club.absent("Cy, Flo");
  expect([club.on("01-05"), club.on("02-09"), club.lastDay()]).toEqual(["Ann-Di Bo-Ed", "Di-Cy Flo-Ann", "02-09"]);
  expect(preview).toMatch(/1 more playing day.*9 Feb.*\n.*3 of 15 fixtures change/);
  expect(posts.map(({ pings }) => pings.users.toSorted())).toEqual([["101", "103", "104", "106"]]);
  expect(textOf(await club.desk.run(BOSS, "/fixtures"))).toContain("Absent: Cy, Flo");
  await club.organise("undo");
  expect([club.on("01-05"), club.desk.league.matchdays]).toEqual(["Bo-Ed Di-Cy Flo-Ann", before.matchdays]);
});

test.each([
  "cy; flo",
  "Cy and Flo",
  "Cy Flo",
  "<@103> <@106>",
  "<@103>, Flo,",
  "Cy & <@106>",
  "@Cy @Flo",
  "Cy, Flo, Cy",
])("who is absent can be typed as %s", async (who) =>
  expect((await (await openEvening()).ask(who)).content).toContain("Absent: **Cy**, **Flo**\n"),
);

test("a pair's name is one team, and a name that fits nobody is refused", async () => {
  const club = await openEvening({ teams: "Ann & Bo, Ann, Bo, Di" });
  expect((await club.ask("Ann & Bo, Di")).content).toContain("Absent: **Ann & Bo**, **Di**\n");
  expect((await club.ask("Di and Zed")).content).toMatch(/❌.*no team “Zed”/);
  expect((await club.ask(",")).content).toMatch(/❌.*who is absent/);
});

test("the first absentees stay absent that evening, and are back a week later", async () => {
  const club = await openEvening();
  await club.absent("Flo");
  expect((await club.absent("Cy")).preview).toContain("Absent: **Flo**, **Cy**");
  expect(club.on("01-05")).toBe("Ann-Di Bo-Ed");
  await club.desk.at("2027-01-12T18:00Z");
  await club.absent("Ann, Bo");
  expect([club.on("01-12").split(" ").length, /Ann|Bo/.test(club.on("01-12")), club.lastDay()]).toEqual([
    2,
    false,
    "02-09",
  ]);
});

test("an evening that moves to another date has nobody absent", async () => {
  const club = await openEvening();
  await club.absent("Flo");
  await club.organise("holiday", { dates: "5 Jan" });
  expect((await club.ask("Cy")).content).toContain("Absent: **Cy**\n");
});

test("in an odd league the resting player steps in, and the season is no longer", async () => {
  const club = await openEvening({ teams: teamsOf(5) });
  expect((await club.absent("Bo")).preview).toContain("now playing: **Ann**");
  expect([club.on("01-05").match(/\w+/g).sort(), club.lastDay()]).toEqual([["Ann", "Cy", "Di", "Ed"], "02-02"]);
});

test("of a pair's two games, the first is brought forward", async () => {
  const club = await openEvening({ legs: 2 }, "2027-01-12T19:00Z");
  const before = club.on("02-23");
  await club.absent("Ann, Bo");
  expect([club.on("01-12"), club.on("02-23")]).toEqual(["Cy-Flo Ed-Di", before]);
});

test("an evening that has begun keeps its results, and its new game starts now", async () => {
  const club = await openEvening({}, "2027-01-05T20:10Z");
  await club.play(2);
  await club.absent("Cy, Flo");
  expect([club.on("01-05"), club.when(2), club.when(14)]).toEqual(["Ann-Di Bo-Ed", "01-05 19:30", "01-05 20:10"]);
});

test("if the most games part two who may be playing, the preview also offers to let them go on", async () => {
  // Bo-Flo and Cy-Ann are tonight's, and Flo and Ann have met.
  const club = await openEvening({}, "2027-01-12T19:45Z");
  const preview = await club.ask("Bo, Cy");
  expect(preview.content).toContain("may have begun: **Ed** – **Di**");
  const other = club.desk.copy();
  await other.press(BOSS, preview.buttons[0].id);
  expect(other.league.games.filter(({ round }) => round === 2)).toHaveLength(2);
  await club.apply(preview, 1);
  expect(club.on("01-12")).toBe("Ed-Di");
});

test("a result between the preview and Apply is no obstacle, unless its game was to move", async () => {
  const club = await openEvening({}, "2027-01-05T19:40Z");
  const preview = await club.ask("Cy, Flo");
  const other = club.desk.copy();
  await other.must(BOSS, "/league result set", { match: "Flo - Ann", score: "1-0" });
  expect((await other.press(BOSS, preview.buttons[0].id)).isRefused).toBe(true);
  await club.play(2);
  await club.apply(preview);
});

test("a preview is not applied once its evening is over", async () => {
  const club = await openEvening();
  const preview = await club.ask("Cy");
  await club.desk.at("2027-01-06T09:00Z");
  expect((await club.pressApply(preview)).isRefused).toBe(true);
});

test("a game that people moved stays, unless an absentee was to play it tonight", async () => {
  const club = await openEvening();
  await club.move("Ann - Di", "4 Feb 18:00");
  await club.move("Di - Cy", "5 Jan 20:30");
  await club.absent("Cy, Flo");
  expect([club.dayOf("Ann-Di"), club.on("01-05").split(" ").length]).toEqual(["02-04", 2]);
  expect(club.on("01-05")).not.toMatch(/Cy|Flo/);
});

test("play-offs follow the longer table, and other groups are left alone", async () => {
  const club = await openEvening({ teams: teamsOf(8), groups: 2, playoffs: 2 });
  const { teams } = club.desk.league;
  const ofOtherGroup = () =>
    tableMatchesOf(club.desk.league).filter(({ home }) => teams[home - 1].division !== teams[0].division);
  const before = ofOtherGroup();
  expect((await club.absent("Ann")).preview).toContain("The play-offs begin on Tue 2 Feb");
  expect([club.lastDay(), dateOf(club.desk.league, tiesOf(club.desk.league)[0])]).toEqual(["01-26", "2027-02-02"]);
  expect(ofOtherGroup()).toEqual(before);
});

test("a rule keeps its game in its round, and a closed hall gets no game", async () => {
  const club = await openClub();
  await club.pressApply(await club.organise("rules add", { kind: "meet-in", teams: "Ann, Di", rounds: "5" }));
  await club.organise("team home", { team: "Flo", venue: "Barn" });
  await club.pressApply(await club.desk.must(BOSS, "/venue close", { name: "Barn", dates: "9 Feb" }));
  await club.desk.at(BEFORE_THE_START);
  await club.absent("Cy, Flo");
  expect([club.dayOf("Ann-Di"), club.on("01-05").split(" ").length, club.lastDay()]).toEqual(["02-02", 2, "02-09"]);
  expect(club.on("02-09")).not.toContain("Flo-");
});

test("two hosts who share a hall do not catch up on the same evening", async () => {
  const club = await openClub();
  await club.pressApply(await club.organise("rules add", { kind: "shared-venue", teams: "Bo, Flo" }));
  await club.desk.at(BEFORE_THE_START);
  await club.absent("Bo, Flo");
  expect(club.on("02-09").match(/(Bo|Flo)-/g)).toHaveLength(1);
  expect(club.lastDay()).toBe("02-09");
});

test("on courts, the new game takes a freed one, also after the only start time", async () => {
  const club = await openEvening({ courts: "3" }, "2027-01-05T19:50Z");
  await club.absent("Cy, Flo");
  expect([club.on("01-05"), club.when(14), club.lastDay()]).toEqual(["Ann-Di Bo-Ed", "01-05 19:50", "02-09"]);
});

test("with two games a day, the others still play two", async () => {
  const club = await openEvening({ time: "19:30, 20:30", courts: "3", "games-per-day": "2" });
  await club.absent("Cy, Flo");
  expect([club.on("01-05").split(" ").length, club.lastDay()]).toEqual([4, "01-26"]);
});

test("a list of dates that runs out is refused with the way to add one", async () => {
  const club = await openEvening({ days: "5 Jan, 12 Jan, 19 Jan, 26 Jan, 2 Feb" });
  expect((await club.ask("Cy")).content).toMatch(/❌ 1 more date is needed.*days:\+/);
  await club.organise("settings", { days: "+ 1 March" });
  await club.absent("Cy");
  expect(club.on("03-01")).toBe("Di-Cy");
});

test("an absentee does not referee", async () => {
  const club = await openEvening({ time: "19:30, 20:00, 20:30", courts: "1" });
  await club.desk.must(BOSS, "/day referees", { who: "players" });
  await club.absent("Cy, Flo");
  const referees = club.desk.league.games.filter(({ round }) => round === 1).map(({ referee }) => referee.team);
  expect(referees.map((team) => [3, 6].includes(team))).toEqual([false, false]);
});

test.each([
  [{ days: undefined, start: "5 Jan", time: "19:30 every 20 min", "games-per-day": "all" }, "/league team withdraw"],
  [{ system: "knockout" }, "/league result forfeit"],
  [{ teams: "A (hosts thu 19:00), B, C, D" }, "when:postponed"],
])("a league without an evening to pair anew says what to type instead: %j", async (options, advice) => {
  const reply = await (await openEvening(options)).ask("A");
  expect([reply.isRefused, reply.content]).toEqual([true, expect.stringContaining(advice)]);
});

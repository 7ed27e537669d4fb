import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { expectRefusal, firstEvening, idsOf, openClub, stamp } from "../support/club.js";

/** All that members and organisers can read of the season, but for its history. */
async function appearanceOf({ boss }) {
  const replies = [await boss.run("/fixtures", { round: 1 }), await boss.run("/league show")];
  replies.push(await boss.run("/league rules list"));
  const files = [];
  for (const what of ["fixtures", "standings"]) files.push((await boss.run("/league export", { what })).files[0].data);
  return [...replies.map(({ text }) => text), ...files.map(String)];
}

const CHANGES = [
  ["/league result set", { match: "F - A", score: "0-7" }],
  ["/league result clear", { match: "F - A" }],
  ["/league result forfeit", { match: "B - E", absent: "both" }],
  ["/league result deduct", { team: "F", points: 2, reason: "late" }],
  ["/league move", { match: "B - E", when: "7 January" }],
  ["/league move", { match: "B - E", when: "postponed" }],
  ["/league move", { round: 3, when: "2 March", following: true }],
  ["/league holiday", { dates: "19 January" }],
  ["/league team withdraw", { team: "F" }],
  ["/league team replace", { team: "F", with: "Z" }],
  ["/league team rename", { team: "F", name: "Z" }],
  ["/league team add", { name: "G" }, "Apply"],
  ["/league settings", { days: "fri", time: "18:00" }],
  ["/league scoring", { points: "2,1,0" }],
  ["/league playoffs", { teams: 4 }],
  ["/league rules add", { kind: "must-host", teams: "A", rounds: "2" }, "Apply"],
  ["/league end", {}],
];

test("each kind of change is taken back by its button, after a restart", async () => {
  const club = await openClub();
  const { boss } = club;
  await club.create({ teams: "A, B, C, D, E, F" });
  await club.at("2027-01-05T20:00Z");
  await boss.run("/league result set", { match: "F - A", score: "2-1" });
  const before = await appearanceOf(club);

  for (const [command, values, confirmation] of CHANGES) {
    const first = await boss.run(command, values);
    const reply = confirmation ? await boss.press(first, confirmation) : first;
    expect(await appearanceOf(club), command).not.toEqual(before);
    await club.restart();
    expect((await boss.press(reply, "Undo")).text, command).toContain("Taken back");
    expect(await appearanceOf(club), command).toEqual(before);
    expectRefusal(await boss.press(reply, "Undo"), "taken back already");
  }
});

test("/league undo goes back step by step, at least ten, and then says that nothing is left", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D" });
  for (const number of range(1, 10))
    await club.boss.run("/league team rename", { team: number === 1 ? "A" : `A${number - 1}`, name: `A${number}` });
  await club.restart();
  for (const number of range(1, 10).reverse()) {
    expect((await club.league()).teams[0].name).toBe(`A${number}`);
    await club.boss.run("/league undo");
  }
  expect((await club.league()).teams[0].name).toBe("A");
  expectRefusal(await club.boss.run("/league undo"), "no organiser's change left");
});

test("a result that came in meanwhile stays, and only organisers can undo", async () => {
  const { club, ann } = await firstEvening();
  const holiday = await club.boss.run("/league holiday", { dates: "12 January" });
  await ann.run("/report", { score: "3-1" });
  expectRefusal(await ann.press(holiday, "Undo"), "Only the organisers");
  await club.boss.run("/league undo");
  expect(await club.dates()).toEqual(["2027-01-05", "2027-01-12", "2027-01-19"]);
  expect(await club.results()).toMatchObject([{ state: "reported", verdict: { score: [1, 3] } }]);
});

test("where a newer result would be lost it refuses, and letting that stand reaches the change before", async () => {
  const { club, ann } = await firstEvening();
  await club.boss.run("/league result deduct", { team: "Bo", points: 1, reason: "late" });
  await ann.run("/report", { score: "3-1" });
  await club.boss.run("/league result clear", { match: "Di - Ann" });
  await ann.run("/report", { score: "2-0" });
  const before = await club.league();
  const clash = await club.boss.run("/league undo");
  expectRefusal(clash, "Di – Ann has got a result since");
  expect(await club.league()).toEqual(before);

  await club.boss.press(clash, "Let it stand");
  await club.boss.run("/league undo");
  expect((await club.league()).deductions).toEqual([]);
  expect(await club.results()).toMatchObject([{ verdict: { score: [0, 2] } }]);
});

test("it refuses to lose a time that the sides have agreed since", async () => {
  const { club, ann, di } = await firstEvening();
  await club.boss.run("/league move", { match: "Di - Ann", when: "7 January" });
  await di.press(await ann.run("/reschedule", { when: "8 January" }), "Accept");
  expectRefusal(await club.boss.run("/league undo"), "have agreed on a time since");
  expect((await ann.run("/next")).text).toContain(stamp("2027-01-08T18:30Z"));
});

test("it refuses to put a round back on a day that has passed", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D" });
  await club.boss.run("/league holiday", { dates: "5 January" });
  await club.at("2027-01-07T09:00Z");
  expectRefusal(await club.boss.run("/league undo"), "2027-01-05, which has passed");
  expect((await club.dates())[0]).toBe("2027-01-12");
});

test("a result's button works out of turn, but not one that later changes build on", async () => {
  const { club } = await firstEvening();
  const result = await club.boss.run("/league result set", { match: "Di - Ann", score: "1-0" });
  const holiday = await club.boss.run("/league holiday", { dates: "12 January" });
  await club.boss.run("/league settings", { days: "fri" });
  expectRefusal(await club.boss.press(holiday, "Undo"), "Later changes build on this one");
  await club.boss.press(result, "Undo");
  expect([await club.results(), (await club.league()).calendar.holidays.length]).toEqual([[], 1]);
});

test.each([
  ["/league result set", { match: "Di - Ann", score: "1-0" }],
  ["/league move", { match: "Di - Ann", when: "7 January" }],
  ["/league move", { match: "Di - Ann", when: "postponed" }],
])("the two sides who were told of %s %o are told of its undo, and nobody else", async (command, values) => {
  const { club, ann, di } = await firstEvening();
  expect((await club.boss.run(command, values)).pinged.toSorted()).toEqual(idsOf(ann, di));
  await club.boss.run("/league undo");
  expect(club.pingedBy("taken back")).toEqual(idsOf(ann, di));
});

test("when an announced day's holiday is undone, all its players hear of the old date", async () => {
  const club = await openClub();
  const players = await club.cup("Ann Bo Cy Di");
  await club.at("2027-01-05T13:00Z");
  await club.boss.run("/league holiday", { dates: "5 January" });
  await club.boss.run("/league undo");
  expect(club.posts().at(-1).text).toContain(stamp("2027-01-05T18:30Z"));
  expect(club.pingedBy("has moved")).toEqual(idsOf(...players));
  await club.at("2027-01-05T18:00Z");
  expect(club.headings()).toEqual(["Round 1 of 3", "Round 1 has moved", "Round 1 has moved"]);
});

test("/forget-me reaches a member whom only undo still knows, and undo does not bring them back", async () => {
  const club = await openClub();
  const [annika] = await club.cup("Annika Bo Cy Di");
  await club.boss.run("/league team replace", { team: "Annika", with: "Zoe" });
  expect(JSON.stringify((await club.league()).undo)).toContain(annika.id);
  expect((await annika.press(await annika.run("/forget-me"), "Remove")).text).toContain("from 1 league");

  const folder = join(club.folder, "leagues", club.guild.id);
  const stored = readdirSync(folder).map((file) => readFileSync(join(folder, file), "utf8"));
  expect(stored.join()).not.toMatch(new RegExp(`Annika|${annika.id}`));
  await club.boss.run("/league undo");
  expect((await club.league()).teams[0]).toMatchObject({ name: "Former player 1", members: [] });
});

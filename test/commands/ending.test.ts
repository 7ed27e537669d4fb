import { expect, test } from "vitest";
import { expectRefusal, firstEvening } from "../support/club.js";

test("/league end crowns on the table as it stands, and then nothing is posted or reported", async () => {
  const { club, ann, bo } = await firstEvening();
  await ann.run("/report", { score: "3-1" });
  await club.boss.run("/league end");
  await club.restart("2027-02-01T09:00Z");
  expect(club.headings()).toEqual(["Round 1 of 3", "Final ranking"]);
  expect(club.posts()[1].text).toContain(`The champion is ${ann}`);
  expectRefusal(await bo.run("/report", { score: "9-0", match: "Cy" }), "has ended");
  expectRefusal(await bo.run("/reschedule", { when: "1 March", match: "Cy" }), "has ended");
});

test("a leader who has left is not crowned", async () => {
  const { club, ann, bo } = await firstEvening();
  await ann.run("/report", { score: "9-0" });
  await bo.run("/report", { score: "1-0" });
  await club.boss.run("/league team withdraw", { team: "Ann", results: "kept" });
  await club.boss.run("/league result deduct", { team: "Ann", points: -10, reason: "bonus" });
  expect((await bo.run("/standings")).text).toMatch(/`1\.` \W*Ann/);
  await club.boss.run("/league end");
  expect(club.posts().at(-1).text).toContain(`The champion is ${bo}`);
});

test("a season whose end is taken back goes on, and is crowned again", async () => {
  const { club, ann, bo } = await firstEvening();
  await ann.run("/report", { score: "1-0" });
  await club.boss.press(await club.boss.run("/league end"), "Undo");
  await bo.run("/report", { score: "5-0" });
  await club.at("2027-01-12T12:30Z");
  expect(club.headings().at(-1)).toBe("Round 2 of 3");
  await club.boss.run("/league end");
  expect(club.posts().at(-1).text).toContain(`The champion is ${bo}`);
});

test("last season's league is out of the way of this one's commands", async () => {
  const { club, ann } = await firstEvening();
  await club.boss.run("/league end");
  await club.boss.run("/league next-season", { start: "2 February" });
  await club.boss.run("/league holiday", { dates: "9 February" });
  await club.at("2027-02-02T20:00Z");
  await ann.run("/report", { score: "1-0" });
  expect((await ann.run("/standings")).text).toMatch(/Cup \(2\).*after 1 game/);
  expect(await club.dates("Cup (2)")).toEqual(["2027-02-02", "2027-02-16", "2027-02-23"]);
  expect(await club.results()).toEqual([]);
});

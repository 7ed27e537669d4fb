import { expect, test } from "vitest";
import { BOSS, buttonOf, Desk } from "../support/desk.js";
import { ANN, openSeason, teamsOf, textOf } from "../support/season.js";

const THREE = "7 Feb, 7 March, 11 April";
const FIVE = `${THREE}, 9 May, 6 June`;
const datesOf = ({ league }) => league.matchdays.map(({ date }) => date.slice(5)).join(" ");

async function expectMissing(desk, command, values, missing) {
  const before = desk.league;
  const reply = await desk.run(BOSS, `/league ${command}`, values);
  expect(reply.content).toMatch(new RegExp(`^❌ ${missing} more dates? (is|are) needed`));
  expect({ ...desk.league, preview: undefined }).toEqual({ ...before, preview: undefined });
}

test("a league plays on its listed dates, and its reply names them", async () => {
  const { desk, created } = await openSeason({ days: FIVE });
  expect(datesOf(desk)).toBe("02-07 03-07 04-11");
  expect(created.content).toContain("7 Feb, 7 Mar, 11 Apr, 9 May, 6 June 2027 at 19:30");
});

test.each([
  [{ teams: teamsOf(6) }, 2],
  [{ playoffs: 4 }, 2],
  [{ legs: 2, playoffs: 2 }, 4],
  [{ courts: "1" }, 3],
])("a new league with %o lacks %i dates", (options, missing) =>
  expectMissing(new Desk(), "create", { name: "Cup", teams: teamsOf(4), days: THREE, ...options }, missing),
);

test("a new league's past date is named", async () => {
  const reply = await new Desk().run(BOSS, "/league create", { name: "Cup", teams: "A, B", days: "20 Dec, 7 Feb" });
  expect(reply.content).toContain("2026-12-20 19:00 is in the past");
});

test("a sign-up that starts late counts only the dates that are left", async () => {
  const desk = new Desk();
  await desk.create({ days: THREE });
  for (const team of ["A", "B", "C"]) await desk.must(BOSS, "/league team add", { name: team });
  expect((await desk.run(BOSS, "/league holiday", { dates: "1 Feb to 1 May" })).content).toContain(
    "no date to play on",
  );
  await desk.at("2027-02-08");
  await expectMissing(desk, "start", {}, 1);
});

test.each([
  ["settings", { days: "7 Feb, 7 March" }, 1],
  ["settings", { legs: 2 }, 3],
  ["settings", { start: "1 April" }, 2],
  ["holiday", { dates: "7 Feb, 7 March" }, 2],
  ["move", { round: 2, when: "18 April", following: true }, 1],
  ["playoffs", { teams: 4 }, 2],
  ["team add", { name: "Ed" }, 2],
])("/league %s %o is refused for lack of %i dates", async (command, values, missing) => {
  await expectMissing((await openSeason({ days: THREE })).desk, command, values, missing);
});

test("spare dates take up a holiday and a move, and more can be added", async () => {
  const { desk, organise } = await openSeason({ days: FIVE });
  await organise("holiday", { dates: "7 March" });
  expect(datesOf(desk)).toBe("02-07 04-11 05-09");
  await organise("move", { round: 2, when: "12 May", following: true });
  expect(datesOf(desk)).toBe("02-07 05-12 06-06");
  await organise("settings", { days: "+ 4 July" });
  await organise("playoffs", { teams: 2 });
  expect(datesOf(desk)).toBe("02-07 05-12 06-06 07-04");
});

test("a round that was moved by hand needs no listed date", async () => {
  const { desk, organise } = await openSeason({ days: THREE });
  await organise("move", { round: 1, when: "10 Feb" });
  await organise("holiday", { dates: "7 Feb" });
  expect(datesOf(desk)).toBe("02-10 03-07 04-11");
});

test("a running season takes a list or a month's weekday, and keeps its past", async () => {
  const { desk, organise } = await openSeason();
  await desk.at("2027-01-06");
  await organise("settings", { days: "monthly" });
  expect(datesOf(desk)).toBe("01-05 01-12 02-09");
  await organise("settings", { days: "5 Jan, 7 March, 11 April" });
  expect(datesOf(desk)).toBe("01-05 03-07 04-11");
  await expectMissing(desk, "settings", { days: "5 Jan, 7 March" }, 1);
});

test.each([{}, { courts: "2" }])("a late result postpones play-offs that have no date left: %o", async (options) => {
  const { desk, play, when } = await openSeason({ days: FIVE, playoffs: 4, ...options });
  await play(1, 2, 3, 4, 5);
  await desk.at("2027-05-10");
  const { posts } = await desk.must(ANN, "/report", { score: "2-0" });
  expect([7, 8, 9].map(when)).toEqual(["06-06 19:30", "06-06 19:30", "postponed"]);
  expect(datesOf(desk)).toBe("02-07 03-07 04-11 05-09 06-06");
  expect(posts.map(textOf).join()).toMatch(/postponed/i);
});

test("a game that has no room on its date takes a spare one, or is postponed", async () => {
  for (const [days, start] of [
    [`${FIVE}, 4 July`, "06-06 19:30"],
    [`${THREE}, 9 May`, "postponed"],
  ]) {
    const { organise, move, when } = await openSeason({ days });
    await move(1, "9 May 19:30");
    await organise("holiday", { dates: "11 April" });
    expect([5, 6].map(when)).toEqual([start, start]);
  }
});

test("rounds that were played before the plan take the list's past dates", async () => {
  const { desk, organise } = await openSeason({ days: THREE });
  const rescue = () => desk.run(BOSS, "/league rescue", { played: "Ann - Bo, Cy - Di" });
  expect((await rescue()).content).toContain("More rounds have been played than `days` has past dates");
  await organise("settings", { days: "+ 3 Jan" });
  await desk.press(BOSS, buttonOf(await rescue(), "apply"));
  expect(datesOf(desk)).toBe("01-03 02-07 03-07");
});

test("the next season asks for its own dates", async () => {
  const { desk, organise, play } = await openSeason({ days: THREE });
  await desk.at("2027-04-12");
  await play(1, 2, 3, 4, 5, 6);
  expect((await desk.run(BOSS, "/league next-season")).content).toContain("Give the next season's with `days`");
  await expectMissing(desk, "next-season", { days: "5 Sep, 5 Dec" }, 1);
  await organise("next-season", { days: "5 Sep, 5 Dec, 5 March" });
  expect(desk.league.matchdays.map(({ date }) => date)).toEqual(["2027-09-05", "2027-12-05", "2028-03-05"]);
});

test("each weekday keeps its time through a holiday, and a change of days names what does not fit", async () => {
  const { desk, created, organise, when } = await openSeason({ days: "tue, sat", time: "tue 19:30, sat 14:00" });
  expect(created.content).toContain("Tuesday at 19:30, Saturday at 14:00");
  await organise("holiday", { dates: "5 Jan" });
  expect([1, 3, 5].map(when)).toEqual(["01-09 14:00", "01-12 19:30", "01-16 14:00"]);
  expect((await desk.run(BOSS, "/league settings", { days: "tue" })).content).toContain("Saturday has a start time");
  await organise("settings", { time: "18:00" });
  expect([1, 3].map(when)).toEqual(["01-09 18:00", "01-12 18:00"]);
});

test("a draft whose first day has passed takes a new start, or a new list", async () => {
  for (const change of [{ start: "2 Feb" }, { days: "2 Feb, 9 Feb, 16 Feb" }]) {
    const desk = new Desk();
    await desk.must(BOSS, "/draft create", { name: "Cup", teams: teamsOf(4), days: "tue" });
    await desk.at("2027-01-13");
    await desk.must(BOSS, "/league settings", change);
    expect(datesOf(desk)).toBe("02-02 02-09 02-16");
  }
});

test("a list does not turn into weeks for a home night", async () => {
  const { desk } = await openSeason({ days: THREE });
  const reply = await desk.run(BOSS, "/league team home", { team: "Ann", night: "thu" });
  expect(reply.content).toContain("Home nights need a round every week");
});

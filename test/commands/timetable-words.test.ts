import { expect, test } from "vitest";
import { openClub } from "../support/club.js";

const NINE = "Ann Bo Cy Di Ed Flo Gus Hal Ida";
const ONE_DAY = {
  days: undefined,
  start: "2027-01-09",
  time: "10:00 every 25 min",
  courts: "3",
  "games-per-day": "all",
};
const ONLINE = { days: "any day", start: "2027-01-11", time: "18:00", timezone: "UTC", scoring: "win-loss" };

test("a one-day tournament names games by their time, and splits its post between times", async () => {
  const club = await openClub();
  const [ann] = await club.cup(NINE, ONE_DAY);
  await club.at("2027-01-09T09:00Z");
  const [, ...continued] = club.posts();
  expect(continued.length).toBeGreaterThan(0);
  for (const { text } of continued) expect(text.split("\n")[1]).toContain("🕒");

  const [{ name: label, value }] = await ann.suggestions("/report", { match: "" });
  expect(label).toMatch(/^10:\d\d CET · /);
  const reply = await ann.run("/report", { score: "3-1", match: label });
  expect(reply.text).toContain(label.slice(0, 5));
  expect((await club.league()).games.filter(({ result }) => result).map(({ id }) => `#${id}`)).toEqual([value]);
  for (const command of ["/next", "/history"]) expect((await ann.run(command)).text).not.toMatch(/Round|Matchday/);
});

test("a league whose days split its rounds counts days throughout, also in what is typed", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D", time: "19:00", courts: "1", legs: 2 });
  expect((await club.boss.run("/fixtures")).text).not.toContain("Round");
  const [{ name: label, value }] = (await club.boss.suggestions("/league result set", { match: "" })).slice(-1);
  expect(label).toMatch(/^Matchday 12 · /);
  await club.boss.run("/league result set", { match: label, score: "1-0" });
  expect((await club.league()).games.filter(({ result }) => result).map(({ id }) => `#${id}`)).toEqual([value]);
});

test("a late entry into a full timetable says how much longer the season gets", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C", time: "19:00", courts: "1" });
  expect((await club.boss.run("/league team add", { name: "D" })).text).toContain("adds 3 playing days");
});

test("the opponent in an announced game hears of a withdrawal", async () => {
  const club = await openClub();
  const [, bo, , di] = await club.cup("Ann Bo Cy Di");
  await club.at("2027-01-05T13:00Z");
  const { text } = await club.boss.run("/league team withdraw", { team: "Ann" });
  expect(text).toContain(`${di}: your game against them is off`);
  expect(text).not.toContain(`${bo}`);
});

test("a week is shown as a week, takes proposals by button, and is not chased at night", async () => {
  const club = await openClub();
  const [ann] = await club.cup("Ann Bo", ONLINE);
  expect((await ann.run("/next")).text).toContain("week of 11 January 2027");
  expect((await ann.run("/reschedule", { when: "20 January 20:00" })).text).toContain("after its week has closed");
  await club.at("2027-01-11T12:00Z");
  await club.at("2027-01-16T18:00Z");
  expect((await ann.press(club.posts().at(-1), "Propose a time")).form).toBeDefined();
  await club.at("2027-01-19T08:59Z");
  expect(club.headings()).not.toContain("Results missing");
  await club.at("2027-01-19T09:00Z");
  expect(club.headings()).toContain("Results missing");
});

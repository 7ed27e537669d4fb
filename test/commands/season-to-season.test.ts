import { describe, expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { hasStarted } from "../../src/league/model/fixtures.js";
import { openClub } from "../support/club.js";
import { BOSS, buttonOf, Desk, memberOf } from "../support/desk.js";
import { openOnlineLeague, pingedIn, playerList, postsOf } from "../support/online.js";

async function signUp(count, start, options) {
  const desk = new Desk();
  await desk.create({ start: "2027-01-12", ...options });
  for (const id of range(101, 100 + count)) await desk.must(memberOf(id), "/join");
  await desk.must(BOSS, "/league start", start);
  return desk;
}

describe("a sign-up that closes by itself", () => {
  test.each([
    ["10 Jan 18:00", "2027-01-10T18:00Z"],
    ["10 Jan", "2027-01-10T23:59Z"],
  ])("on %s takes everybody up to then, and starts as chosen", async (when, closing) => {
    const desk = await signUp(3, { when, groups: 2 });
    await desk.at(Date.parse(closing) - 1);
    await desk.must(memberOf(200), "/join");
    expect(hasStarted(desk.league)).toBe(false);
    for (const time of [closing, "2027-01-11T09:00Z"]) await desk.at(time);
    expect(desk.league.games).toHaveLength(2);
    expect(postsOf(desk, "started")).toHaveLength(1);
  });

  test("does so once if the bot was down at that time", async () => {
    const club = await openClub();
    await club.create({ start: "2027-01-12" });
    for (const member of club.members("Ann", "Bo")) await member.run("/join");
    await club.boss.run("/league start", { when: "10 Jan 18:00" });
    await club.restart("2027-01-11T09:00Z");
    await club.restart();
    expect(club.headings().filter((heading) => heading === "The season is planned")).toHaveLength(1);
    expect(await club.dates()).toEqual(["2027-01-12"]);
  });

  test("stays open with too few, and the organiser is told once", async () => {
    const desk = await signUp(1, { when: "10 Jan 18:00" });
    for (const time of ["2027-01-10T18:00Z", "2027-01-11T18:00Z"]) await desk.at(time);
    const notices = postsOf(desk, "start-failed");
    expect(pingedIn(...notices)).toEqual([BOSS.id]);
    await desk.must(memberOf(200), "/join");
    await desk.press(BOSS, buttonOf(notices[0], "start"));
    expect(desk.league.games).toHaveLength(1);
  });

  test("can be kept open after all, and takes no time in the past", async () => {
    const desk = await signUp(2, { when: "10 Jan 18:00" });
    expect((await desk.run(BOSS, "/league start", { when: "2027-01-01 18:00" })).isRefused).toBe(true);
    await desk.must(BOSS, "/league start", { when: "off" });
    await desk.at("2027-01-11T09:00Z");
    expect(hasStarted(desk.league)).toBe(false);
  });

  test.each(["any day", "any day, monthly"])("just as its first window opens keeps that window: %s", async (days) => {
    const desk = await signUp(4, { when: "1 Feb 12:00" }, { days, start: "2027-02-01", time: "12:00" });
    await desk.at("2027-02-01T12:01Z");
    expect(desk.league.matchdays[0].startsAt).toBe(Date.parse("2027-02-01T12:00Z"));
  });
});

describe("a next season that asks who is in again", () => {
  /** Three divisions of three, in which the lower number wins. So 3 and 4 change places, and so do 6 and 7. */
  async function askAgain() {
    const online = await openOnlineLeague({ teams: playerList(9), divisions: 3, promoted: 1 });
    for (const { id, home, away } of online.desk.league.games)
      await online.organise("result set", { match: `#${id}`, score: home < away ? "1-0" : "0-1" });
    expect((await online.organise("next-season", { "sign-up": true })).isRefused).toBe(false);
    return online;
  }

  const divisionsOf = ({ teams }) =>
    [0, 1, 2]
      .map((division) =>
        teams.filter((team) => (team.division ?? 0) === division).map(({ members }) => members[0] - 100),
      )
      .filter(({ length }) => length)
      .map((numbers) => numbers.sort((one, other) => one - other).join(" "))
      .join(" | ");

  test.each([
    ["1 2 3 4 5 6 7 8 9", "1 2 4 | 3 5 7 | 6 8 9"],
    ["11 12 9 8 7 6 5 4 3 2 1", "1 2 4 | 3 5 7 | 6 8 9 11 12"],
    ["11 2 3 4 5 6 7 8 9", "2 3 4 | 5 6 7 | 8 9 11"],
    ["1 2 4 8 9 11 12", "1 2 4 | 8 9 | 11 12"],
    ["1 2 3 4 5 7 9", "1 2 4 | 3 5 7 9"],
    ["1 9", "1 9"],
  ])("with %s has the divisions %s", async (joining, divisions) => {
    const { desk, organise } = await askAgain();
    for (const number of joining.split(" ")) await desk.must(memberOf(100 + Number(number)), "/join");
    expect((await organise("start")).isRefused).toBe(false);
    expect(divisionsOf(desk.league)).toBe(divisions);
  });

  test("has its draw at the start", async () => {
    const { organise } = await openOnlineLeague();
    await organise("end");
    expect((await organise("next-season", { "sign-up": true, draw: true })).content).toContain("order:draw");
  });
});

test("where there is promotion, a late entry starts at the bottom", async () => {
  const { desk, organise } = await openOnlineLeague({ teams: playerList(7), divisions: 2, promoted: 1 });
  await organise("team withdraw", { team: "P1" });
  const reply = await organise("team add", { name: "Late" });
  if (buttonOf(reply, "apply")) await desk.press(BOSS, buttonOf(reply, "apply"));
  expect(desk.league.teams.at(-1)).toMatchObject({ name: "Late", division: 1 });
});

import { describe, expect, test } from "vitest";
import { at, gamesOf, player, postsOf, tournament } from "../support/day.js";
import { BOSS, buttonOf, Desk } from "../support/desk.js";

const NIGHT = { name: "Night", start: "2027-01-09", time: "20:00 every 20 min", "games-per-day": "all" };
const namesOf = ({ league }) => league.teams.map(({ name }) => name);

async function signedUp(count, options) {
  const desk = new Desk();
  await desk.must(BOSS, "/league create", { ...NIGHT, ...options });
  for (let number = 1; number <= count; number++) await desk.must(player(number), "/join", { team: `P${number}` });
  await desk.at(at("19:30"));
  return desk;
}

async function checkingIn(count, options) {
  const desk = await signedUp(count, options);
  const [post] = postsOf(await desk.must(BOSS, "/day check-in"), "sign-up");
  return { desk, post, press: (number) => desk.press(player(number), buttonOf(post, "check-in")) };
}

describe("a check-in", () => {
  test("pings the entries, and the start takes those who pressed, were checked in or came since", async () => {
    const { desk, post, press } = await checkingIn(4);
    expect(post.pings.users).toHaveLength(4);
    expect((await press(1)).content).toContain("**P1** is checked in");
    expect((await press(1)).isRefused).toBe(false);
    await desk.must(BOSS, "/day check-in", { who: "<@103>" });
    await desk.must(player(5), "/join", { team: "P5" });
    expect((await desk.must(BOSS, "/league start")).content).toContain("left out: P2, P4");
    expect([namesOf(desk), desk.league.awaitedAtCheckIn]).toEqual([["P1", "P3", "P5"], undefined]);
    expect((await press(2)).content).toContain("❌");
  });

  test("gives the places of those who did not come to those who wait and did", async () => {
    const { desk, press } = await checkingIn(5, { "max-teams": 3 });
    for (const number of [1, 3, 5]) await press(number);
    await desk.must(BOSS, "/league start");
    expect([namesOf(desk), desk.league.waiting]).toEqual([["P1", "P3", "P5"], []]);
  });

  test("refuses a stranger, and a start with fewer than two, and can be done without", async () => {
    const { desk, press } = await checkingIn(3);
    expect((await press(9)).isRefused).toBe(true);
    await press(1);
    expect((await desk.run(BOSS, "/league start")).content).toContain("Only one entry has checked in");
    await desk.must(BOSS, "/day check-in", { remove: true });
    expect((await press(2)).content).toContain("no check-in open");
    await desk.must(BOSS, "/league start");
    expect(namesOf(desk)).toHaveLength(3);
  });

  test("names the entries that have nobody to press for them, and is refused after the start", async () => {
    const desk = await signedUp(2);
    await desk.must(BOSS, "/league team add", { name: "Guests" });
    expect((await desk.must(BOSS, "/day check-in")).content).toContain("No member is linked to Guests");
    expect((await (await tournament(3)).run(BOSS, "/day check-in")).isRefused).toBe(true);
  });
});

describe("a late start", () => {
  const firstOf = (desk) => `${gamesOf(desk)[0].date} ${gamesOf(desk)[0].time}`;

  test.each([
    [{}, "20:07", "2027-01-09 20:10"],
    [{}, "20:45", "2027-01-09 20:45"],
    [{}, "21:01", "2027-01-16 20:00"],
    [{ days: "sat", time: "20:00", "games-per-day": undefined }, "20:20", "2027-01-09 20:20"],
    [{ system: "knockout" }, "20:20", "2027-01-09 20:20"],
    [{ time: "20:00 when ready" }, "20:33", "2027-01-09 20:33"],
  ])("%j at %s begins on %s", async (options, time, first) => {
    const desk = await signedUp(4, options);
    await desk.at(at(time));
    expect((await desk.must(BOSS, "/league start")).content).not.toContain("⚠️");
    expect(firstOf(desk)).toBe(first);
    expect(postsOf(desk, "games-changed")).toEqual([]);
  });

  test("is tonight for as long as people check in", async () => {
    const { desk, press } = await checkingIn(2);
    await desk.at(at("22:00"));
    for (const number of [1, 2]) await press(number);
    await desk.must(BOSS, "/league start");
    expect(firstOf(desk)).toBe("2027-01-09 22:00");
  });

  test("is tonight too where the league is created for today with its teams", async () => {
    const desk = new Desk(Date.parse(at("20:05")));
    await desk.must(BOSS, "/league create", { ...NIGHT, start: "today", teams: "A, B, C" });
    expect(firstOf(desk)).toBe("2027-01-09 20:05");
  });
});

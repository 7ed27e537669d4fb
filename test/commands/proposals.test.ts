import { describe, expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { timesOf } from "../../src/league/dates/proposals.js";
import { startOf } from "../../src/league/model/times.js";
import { describeTimetable } from "../../src/views/describe/timetable.js";
import { textIn } from "../../src/views/text/index.js";
import { BOSS, buttonOf, memberOf } from "../support/desk.js";
import { kindsOf, openOnlineLeague, pingedIn, playerList, postsOf } from "../support/online.js";

const shortly = (time) => new Date(time).toISOString().slice(5, 16);
const acceptButtonsOf = ({ buttons }) => buttons.filter(({ id }) => id.startsWith("accept:"));

describe("several times", () => {
  test.each([
    ["thu or fri 8pm", "01-07T20:00 01-08T20:00"],
    ["thu 20:00; sat 15:00", "01-07T20:00 01-09T15:00"],
    ["thu 20:00, fri 21:00, sat 15:00", "01-07T20:00 01-08T21:00 01-09T15:00"],
    ["thu 7 or 8pm", "01-07T19:00 01-07T20:00"],
    ["7 or 8 Jan 20:00", "01-07T20:00 01-08T20:00"],
    ["either Thu/Fri 19:30", "01-07T19:30 01-08T19:30"],
    ["Do oder Fr 20 Uhr", "01-07T20:00 01-08T20:00"],
    ["fri 20:00 or thu 20:00 or fri 8pm", "01-07T20:00 01-08T20:00"],
    ["thu 20:00 or fri 20:00 CET", "01-07T19:00 01-08T19:00"],
    ["Thursday, 7 January, 20:00", "01-07T20:00"],
  ])("%s", async (typed, times) => {
    const { desk, propose, home } = await openOnlineLeague();
    const reply = await propose(home, typed);
    expect(timesOf(desk.game(1).proposal).map(shortly).join(" ")).toBe(times);
    expect(acceptButtonsOf(reply)).toHaveLength(times.split(" ").length);
  });

  test.each(["thu or blue", "wed or thu or fri or sat or sun or mon 8pm", "thu 20:00 or 1 Jan 2027 20:00"])(
    "none is proposed if one cannot be: %s",
    async (typed) => {
      const { desk, propose, home } = await openOnlineLeague();
      expect((await propose(home, typed)).isRefused).toBe(true);
      expect(desk.game(1).proposal).toBeUndefined();
    },
  );

  test("the opponent takes one from /next, and the proposer is told", async () => {
    const { desk, propose, home, away } = await openOnlineLeague();
    await propose(home, "thu or fri 8pm");
    expect(acceptButtonsOf(await desk.run(home, "/next"))).toEqual([]);
    const [thursday, friday] = acceptButtonsOf(await desk.run(away, "/next"));
    expect((await desk.press(home, friday.id)).isRefused).toBe(true);
    expect(pingedIn(...(await desk.press(away, friday.id)).posts)).toEqual([home.id]);
    expect((await desk.press(away, thursday.id)).isRefused).toBe(true);
    expect(shortly(startOf(desk.league, desk.game(1)))).toBe("01-08T20:00");
    expect(acceptButtonsOf(await desk.run(away, "/next"))).toEqual([]);
  });

  test("a time that has passed is no longer offered", async () => {
    const { desk, propose, home, away } = await openOnlineLeague();
    const [thursday] = acceptButtonsOf(await propose(home, "thu or fri 8pm"));
    await desk.at("2027-01-08T09:00Z");
    expect(acceptButtonsOf(await desk.run(away, "/next"))).toHaveLength(1);
    expect((await desk.press(away, thursday.id)).isRefused).toBe(true);
  });

  test("an organiser sets one", async () => {
    const { propose } = await openOnlineLeague();
    expect((await propose(BOSS, "thu or fri 8pm")).content).toContain("give just one");
  });
});

describe("pings", () => {
  test("a game's proposals ping three times a day, and a side makes ten", async () => {
    const { propose, home, away, wait } = await openOnlineLeague();
    const replies = [];
    for (const minute of range(10, 20)) replies.push(await propose(home, `sun 20:${minute}`));
    expect(pingedIn(...replies)).toEqual([away.id, away.id, away.id]);
    expect(replies.map(({ isRefused }) => isRefused)).toEqual([...Array(10).fill(false), true]);
    expect(pingedIn(await propose(away, "sun 21:00"))).toEqual([]);
    await wait(24);
    expect(pingedIn(await propose(home, "sun 22:00"))).toEqual([away.id]);
  });

  test("the same one pings once, also after it was declined", async () => {
    const { desk, propose, home, away, wait } = await openOnlineLeague();
    const first = await propose(home, "sun 20:00");
    const again = await propose(home, "sun 20:00");
    expect(again.kind).toBe("private");
    await desk.press(away, buttonOf(first, "decline"));
    await wait(48);
    expect(pingedIn(first, again, await propose(home, "sun 20:00"))).toEqual([away.id]);
    expect(desk.game(1).proposal).toBeDefined();
  });

  test.each([
    ["18 Jan 20:00", false],
    ["19 Jan 20:00", true],
  ])("a game that is put off to %s is told to the organisers: %s", async (when, isTold) => {
    const { agree } = await openOnlineLeague();
    expect(pingedIn(...(await agree(when)).posts).includes(BOSS.id)).toBe(isTold);
  });

  test.each([{}, { days: "thu", time: "20:00" }])(
    "whoever is away has the opponent told, once a day: %o",
    async (options) => {
      const { desk, home, away } = await openOnlineLeague(options);
      const before = desk.league.games;
      const tell = async (unavailable) =>
        pingedIn(...postsOf(await desk.must(home, "/availability", { unavailable }), "away"));
      expect(await tell("1 June")).toEqual([]);
      expect(await tell("6-8 Jan")).toEqual([away.id]);
      await desk.must(home, "/availability", { remove: "6-8 Jan" });
      expect(await tell("7 Jan")).toEqual([]);
      expect((await desk.run(away, "/next")).content).toContain("cannot play");
      expect(desk.league.games).toEqual(before);
    },
  );
});

describe("a no-show", () => {
  test("needs a time", async () => {
    const { desk, report, home } = await openOnlineLeague();
    await desk.at("2027-01-11T12:00Z");
    expect((await report(home, "no show")).content).toMatch(/❌.*\/reschedule/);
  });

  test.each([
    ["19:00", "20:15", true],
    ["19:00", "20:14", false],
    ["19:01", "20:15", false],
    ["19:59", "23:00", false],
  ])("of a game at 20:00, accepted at %s and claimed at %s, counts: %s", async (accepted, claimed, counts) => {
    const { desk, propose, report, home, away } = await openOnlineLeague();
    const proposal = await propose(home, "7 Jan 20:00");
    await desk.at(`2027-01-07T${accepted}Z`);
    await desk.press(away, buttonOf(proposal, "accept"));
    await desk.at(`2027-01-07T${claimed}Z`);
    expect((await report(away, "no show")).isRefused).toBe(!counts);
    expect(desk.game(1).result?.verdict.outcome).toBe(counts ? "away" : undefined);
  });

  test("cannot be had by conceding and correcting that", async () => {
    const { desk, report, home } = await openOnlineLeague();
    await report(home, "forfeit");
    expect((await report(home, "no show")).isRefused).toBe(true);
    expect(desk.game(1).result.verdict.outcome).toBe("away");
  });
});

describe("months", () => {
  const openingsOf = ({ matchdays }) =>
    matchdays.map(({ startsAt, endsAt }) => `${shortly(startsAt)} ${shortly(endsAt)}`);

  test.each([
    ["2027-02-01", ["02-01T12:00 03-01T12:00", "03-01T12:00 04-01T12:00", "04-01T12:00 05-01T12:00"]],
    ["2027-01-31", ["01-31T12:00 02-28T12:00", "02-28T12:00 03-31T12:00", "03-31T12:00 04-30T12:00"]],
  ])("each round has its month, from %s", async (start, windows) => {
    const { desk } = await openOnlineLeague({ days: "any day, monthly", start });
    expect(openingsOf(desk.league)).toEqual(windows);
  });

  test.each([
    "monthly, any day",
    "beliebig, monatlich",
    "A month for each round, from 1 February 2027 at 12:00 (UTC)",
    "Ein Monat je Runde, ab 1. Februar 2027 um 12:00 (UTC)",
  ])("can be typed as %s, and open on the first", async (days) => {
    const { desk } = await openOnlineLeague({ days, start: undefined, time: days.includes(":") ? undefined : "12:00" });
    expect(openingsOf(desk.league)[0]).toBe("02-01T12:00 03-01T12:00");
  });

  test("the timetable gives no time or court that nobody has chosen", async () => {
    const { desk, agree } = await openOnlineLeague({ days: "any day, monthly" });
    await agree("21 Jan 20:00");
    const { rows, courts } = describeTimetable(desk.league, desk.league.matchdays[0], textIn("en"));
    expect([rows.map(({ time }) => time), courts]).toEqual([["Any time", "Thu 21 Jan 20:00"], [""]]);
  });

  test("one month holds all the games, which are played in any order and closed together", async () => {
    const options = { teams: playerList(5), days: "any day, monthly", "games-per-day": "all", deadline: "forfeit" };
    const { desk, sideOf } = await openOnlineLeague(options);
    expect(openingsOf(desk.league)).toEqual(["01-05T12:00 02-05T12:00"]);
    const last = desk.league.games.at(-1).id;
    await desk.must(sideOf("home", last), "/report", { match: `#${last}`, score: "3-0" });
    expect(desk.game(last).result.state).toBe("reported");
    const question = await desk.run(memberOf(101), "/reschedule", { when: "thu 20:00" });
    expect(question.content).toContain("Which game");
    for (const time of ["2027-02-05T12:00Z", "2027-02-07T12:00Z"]) await desk.at(time);
    expect(kindsOf(desk.posts).slice(-2)).toEqual(["overdue-closed", "champion"]);
  });
});

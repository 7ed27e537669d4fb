import { describe, expect, test } from "vitest";
import { BOSS, buttonOf } from "../support/desk.js";
import { kindsOf, openOnlineLeague, pingedIn, postsOf } from "../support/online.js";
import { textOf } from "../support/season.js";

const WEEK_ENDS = "2027-01-12T12:00Z";
const CLOSING = "2027-01-14T12:00Z";

const outcomeOf = ({ result }) => result && (result.verdict?.outcome ?? result.state);

describe("without a deadline", () => {
  test("overdue games are listed, and the organisers hear of them once a round", async () => {
    const { desk, organise, propose, home, away } = await openOnlineLeague();
    await desk.press(away, buttonOf(await propose(home, "15 Jan 20:00"), "accept"));
    expect(textOf(await organise("show"))).not.toContain("Overdue");
    await desk.at("2027-01-13T13:00Z");
    await desk.at("2027-01-17T13:00Z");
    expect(postsOf(desk, "reminder").map((post) => pingedIn(post).includes(BOSS.id))).toEqual([true, false]);
    expect(textOf(await organise("show"))).toMatch(/Overdue.*P4.*P1.*P2.*P3/);
    await desk.at("2027-01-18T13:00Z");
    expect(desk.league.games.filter(({ result }) => result)).toEqual([]);
  });

  test.each([
    ["cancel", "cancelled"],
    ["forfeit", "none"],
  ])("one command closes them all, and undo opens them again: %s", async (action, outcome) => {
    const { desk, organise, report, home } = await openOnlineLeague();
    expect((await organise("result overdue", { action })).content).toMatch(/❌.*has no game whose day or week/);
    await report(home, "2-1");
    await desk.at("2027-01-19T13:00Z");
    const reply = await organise("result overdue", { action });
    expect(reply.content).toContain("3 overdue games");
    expect(desk.league.games.map(outcomeOf)).toEqual(["home", outcome, outcome, outcome, undefined, undefined]);
    expect(pingedIn(...postsOf(reply, "overdue-closed"))).toEqual(["101", "102", "103", "104"]);
    await organise("undo");
    expect(desk.league.games.filter(({ result }) => result)).toHaveLength(1);
  });

  test("a postponed game is not overdue", async () => {
    const { desk, organise } = await openOnlineLeague();
    await organise("move", { match: "#1", when: "postponed" });
    await desk.at("2027-01-13T13:00Z");
    await organise("result overdue", { action: "forfeit" });
    expect([1, 2].map((id) => outcomeOf(desk.game(id)))).toEqual([undefined, "none"]);
  });
});

describe("with a deadline", () => {
  test.each([
    ["cancel", "cancelled"],
    ["forfeit", "none"],
  ])("the sides are warned, and 48 hours later the game is closed, once: %s", async (deadline, outcome) => {
    const { desk, home } = await openOnlineLeague({ deadline });
    await desk.at(WEEK_ENDS);
    const [warning] = postsOf(desk, "reminder");
    expect(warning.content).toContain("48 hours");
    expect(pingedIn(warning)).toEqual(["101", "102", "103", "104", BOSS.id]);
    expect((await desk.run(home, "/next")).content).toContain(`<t:${Date.parse(CLOSING) / 1000}`);
    await desk.at(Date.parse(CLOSING) - 1);
    expect(desk.game(1).result).toBeUndefined();
    for (const time of [CLOSING, "2027-01-15T12:00Z"]) await desk.at(time);
    expect(desk.league.games.map(outcomeOf).filter(Boolean)).toEqual([outcome, outcome]);
    expect(postsOf(desk, "overdue-closed")).toHaveLength(1);
    expect(textOf(await desk.run(home, "/history"))).toMatch(/Matchday (cancelled|closed at the deadline)/);
  });

  test("the 48 hours count from the warning, however late it is, and it pings with reminders off", async () => {
    const { desk, organise, wait } = await openOnlineLeague({ deadline: "forfeit" });
    await organise("settings", { reminders: false, ping: false });
    await desk.at("2027-01-16T12:00Z");
    expect(pingedIn(...postsOf(desk, "reminder"))).toContain("101");
    await wait(47);
    expect(desk.game(1).result).toBeUndefined();
    await wait(1);
    expect(outcomeOf(desk.game(1))).toBe("none");
  });

  test("a result or a new time saves a game", async () => {
    const { desk, agree, sideOf } = await openOnlineLeague({ deadline: "forfeit" });
    await desk.at(WEEK_ENDS);
    await agree("16 Jan 20:00");
    await desk.must(sideOf("home", 2), "/report", { match: "#2", score: "1-0" });
    await desk.at(CLOSING);
    expect([1, 2].map((id) => outcomeOf(desk.game(id)))).toEqual([undefined, "home"]);
    expect(kindsOf(desk.posts)).not.toContain("overdue-closed");
  });

  test.each([
    ["a pause", ({ organise }) => organise("pause").then(() => organise("resume"))],
    ["another deadline", ({ organise }) => organise("settings", { deadline: "cancel" })],
    ["a result that is taken back", ({ report, home }) => report(home, "1-0").then(() => report(home, "undo"))],
  ])("%s brings a new warning, and 48 hours more", async (_, interrupt) => {
    const online = await openOnlineLeague({ deadline: "forfeit" });
    const { desk, wait } = online;
    await desk.at(WEEK_ENDS);
    await wait(24);
    await interrupt(online);
    await wait(0);
    expect(postsOf(desk, "reminder")).toHaveLength(2);
    await desk.at(CLOSING);
    expect(desk.game(1).result).toBeUndefined();
    await wait(24);
    expect(desk.game(1).result).toBeDefined();
  });

  test("switching it off stops the clock", async () => {
    const { desk, organise } = await openOnlineLeague({ deadline: "forfeit" });
    await desk.at(WEEK_ENDS);
    await organise("settings", { deadline: "off" });
    await desk.at(CLOSING);
    expect(desk.game(1).result).toBeUndefined();
  });

  // Each step is a time in January, a side, and what it proposes or presses.
  test.each([
    ["an unanswered proposal wins", "home", [["06T12:00", "home", "8 Jan 20:00"]]],
    ["so does one made after the warning", "away", [["12T13:00", "away", "15 Jan 20:00"]]],
    ["one at the last minute does not", "none", [["13T13:00", "home", "15 Jan 20:00"]]],
    [
      "a refusal is an answer",
      "none",
      [
        ["06T12:00", "home", "8 Jan 20:00"],
        ["07T12:00", "away", "decline"],
      ],
    ],
    [
      "a refusal long after the time is none",
      "home",
      [
        ["06T12:00", "home", "8 Jan 20:00"],
        ["14T11:00", "away", "decline"],
      ],
    ],
    [
      "a proposal that is taken back counts for nothing",
      "none",
      [
        ["06T12:00", "home", "8 Jan 20:00"],
        ["06T12:01", "home", "decline"],
      ],
    ],
    [
      "an unanswered counter-proposal wins",
      "away",
      [
        ["06T12:00", "home", "8 Jan 20:00"],
        ["07T12:00", "away", "9 Jan 20:00"],
      ],
    ],
    [
      "a counter-proposal at the last minute steals nothing",
      "home",
      [
        ["06T12:00", "home", "8 Jan 20:00"],
        ["14T11:00", "away", "15 Jan 20:00"],
      ],
    ],
  ])("%s", async (_, outcome, steps) => {
    const online = await openOnlineLeague({ deadline: "forfeit" });
    const { desk } = online;
    let proposal;
    for (const [time, side, action] of steps) {
      if (time > "12T12") await desk.at(Math.max(desk.now, Date.parse(WEEK_ENDS)));
      await desk.at(`2027-01-${time}Z`);
      const reply = await (action === "decline"
        ? desk.press(online[side], buttonOf(proposal, "decline"))
        : online.propose(online[side], action));
      expect(reply.isRefused).toBe(false);
      proposal = reply;
    }
    for (const time of [WEEK_ENDS, CLOSING]) await desk.at(Math.max(desk.now, Date.parse(time)));
    expect(outcomeOf(desk.game(1))).toBe(outcome);
  });

  test("a cup goes on with those who proposed, and a tie that cannot be cancelled waits", async () => {
    const { desk, propose, home, away, sideOf } = await openOnlineLeague({ system: "knockout", deadline: "forfeit" });
    await propose(away, "8 Jan 20:00");
    await propose(sideOf("home", 2), "8 Jan 20:00", 2);
    for (const time of [WEEK_ENDS, CLOSING]) await desk.at(time);
    const finalists = [sideOf("home", 3), sideOf("away", 3)];
    expect(finalists).toContainEqual(away);
    expect(finalists).not.toContainEqual(home);

    const cancelling = await openOnlineLeague({ system: "knockout", deadline: "cancel" });
    for (const time of [WEEK_ENDS, CLOSING, "2027-01-20T12:00Z"]) await cancelling.desk.at(time);
    expect(cancelling.desk.game(1).result).toBeUndefined();
    expect((await cancelling.organise("result overdue", { action: "cancel" })).content).toContain("need a winner");
  });
});

test("`absent` takes a team's name, and the third forfeit is pointed out once", async () => {
  const { desk, organise } = await openOnlineLeague({ legs: 2 });
  const own = desk.league.games.filter(({ home, away }) => home === 1 || away === 1);
  const stranger = desk.league.teams.find(({ id }) => id !== own[0].home && id !== own[0].away).name;
  expect((await organise("result forfeit", { match: `#${own[0].id}`, absent: stranger })).content).toContain(
    "is not one side",
  );
  const told = [];
  for (const { id, home } of own.slice(0, 4)) {
    const reply = await organise("result forfeit", { match: `#${id}`, absent: "p1" });
    expect(outcomeOf(desk.game(id))).toBe(home === 1 ? "away" : "home");
    told.push(pingedIn(...postsOf(reply, "many-forfeits")));
  }
  expect(told).toEqual([[], [], [BOSS.id], []]);
  expect(textOf(await organise("show"))).toMatch(/Often forfeited: .*P1/);
});

import { expect, test, vi } from "vitest";
import { endOf, startOf } from "../../src/league/model/times.js";
import { PROBLEM_TABLES } from "../../src/views/describe/refusal.js";
import { BOSS, buttonOf } from "../support/desk.js";
import { ANN, BO, DI, openSeason, postIn, teamsOf, textOf, warningsIn } from "../support/season.js";

const HALL = { time: "18:00, 19:00, 20:00", courts: "1" };

test("a cleared result and an undo name both games, and /league show does until the conflict is gone", async () => {
  const { desk, organise, move, play } = await openSeason();
  await play(1, 2);
  expect(warningsIn(await move(3, "5 Jan 20:00"))).toEqual([]);
  const cleared = await organise("result clear", { match: "#1" });
  const named = [
    expect.stringMatching(
      /\*\*Bo\*\* – \*\*Di\*\* \(Round 2, #3\) overlaps with \*\*Di\*\* – \*\*Ann\*\* \(Round 1, #1\)/,
    ),
  ];
  expect([warningsIn(cleared), cleared.content]).toEqual([
    named,
    expect.stringContaining("`/league move match:#3 when:"),
  ]);
  expect(warningsIn(await desk.must(ANN, "/league show"))).toEqual(named);
  expect(warningsIn(await organise("result deduct", { team: "Cy", points: 1, reason: "Late" }))).toEqual([]);
  await move(3, "6 Jan 20:00");
  expect(warningsIn(await organise("show"))).toEqual([]);
  expect(warningsIn(await organise("undo"))).toEqual(named);
});

test("undo is refused where it would put a game on a time that two sides have agreed on since", async () => {
  const { desk, organise, move, when } = await openSeason();
  await move(1, "7 Jan 19:30");
  await move(2, "8 Jan 19:30");
  await organise("holiday", { dates: "12 Jan" });
  const proposal = await desk.must(DI, "/reschedule", { match: "#1", when: "12 Jan 19:30" });
  await desk.press(ANN, buttonOf(proposal, "accept"));
  expect((await desk.run(BOSS, "/league undo")).content).toContain(
    "Di – Ann has been moved since, and another game would land on its time",
  );
  expect(when(3)).toBe("01-19 19:30");
});

test("a reply with more conflicts than it has room for says how many are left", async () => {
  const teams = Array.from({ length: 64 }, (_, index) => `A team with quite a long name ${index}`).join();
  const { organise } = await openSeason({ teams });
  const reply = await organise("move", { round: 2, when: "5 Jan 20:00" });
  const warnings = warningsIn(reply);
  expect([reply.content.length <= 2000, reply.panel.length <= 4096]).toEqual([true, true]);
  expect(warnings.length - 1 + Number(/(\d+) further conflicts/.exec(warnings.at(-1))[1])).toBe(64);
});

test("a holiday shifts no round onto one that was moved", async () => {
  const { organise, when } = await openSeason();
  await organise("move", { round: 3, when: "19 Jan 20:00" });
  expect(warningsIn(await organise("holiday", { dates: "12 Jan" }))).toEqual([]);
  expect([3, 5].map(when)).toEqual(["01-26 19:30", "01-19 20:00"]);
});

test("games that a holiday puts on a chosen time are played later, and return when the holiday goes", async () => {
  const { organise, move, when } = await openSeason();
  await move(1, "26 Jan 19:30");
  const reply = await organise("holiday", { dates: "19 Jan" });
  expect([1, 5, 6].map(when)).toEqual(["01-26 19:30", "02-02 19:30", "02-02 19:30"]);
  expect([warningsIn(reply), reply.content]).toEqual([[], expect.stringContaining("2 games have no room")]);
  expect(postIn(reply, "Changed games").pings.users).toHaveLength(4);
  await organise("holiday", { dates: "19 Jan", remove: true });
  expect([1, 5, 6].map(when)).toEqual(["01-26 19:30", "01-19 19:30", "01-19 19:30"]);
});

test("a late entry gets no game at a chosen time, and none in a hall that is taken", async () => {
  const { desk, organise, move } = await openSeason({ teams: teamsOf(5) });
  for (const team of ["Ann", "Bo", "Cy", "Di", "Ed"])
    await organise("team home", { team, night: "tue 19:30", venue: team < "C" ? "Barn" : team });
  await desk.at("2027-01-05T15:00Z");
  await move("Ann - Bo", "9 Feb 19:30");
  const standing = warningsIn(await organise("show"));
  expect(warningsIn(await organise("team add", { name: "Flo" }))).toEqual([]);
  expect([desk.league.games.length, warningsIn(await organise("show"))]).toEqual([15, standing]);
});

test("a game that only changed its time goes with its day, and one moved to another day stays", async () => {
  const { organise, move, when } = await openSeason();
  await move(6, "19 Jan 21:00");
  await move(5, "26 Jan 15:00");
  await organise("holiday", { dates: "5 Jan" });
  expect([5, 6].map(when)).toEqual(["01-26 15:00", "01-26 21:00"]);
  await organise("settings", { days: "thu" });
  expect([5, 6].map(when)).toEqual(["01-26 15:00", "01-21 21:00"]);
});

test("new times leave tonight's games where they were, and as long", async () => {
  const { desk, organise } = await openSeason({ teams: teamsOf(6), ...HALL });
  await desk.at("2027-01-05T18:05Z");
  const spans = () =>
    desk.league.games.slice(0, 3).map((game) => [startOf(desk.league, game), endOf(desk.league, game)]);
  const tonight = spans();
  for (const time of ["18:00, 18:30, 19:00", "09:00"]) {
    expect(warningsIn(await organise("settings", { time }))).toEqual([]);
    expect(spans()).toEqual(tonight);
  }
});

test("a new time puts no game of a season from the teams' dates into the past", async () => {
  const { desk, organise, when } = await openSeason({ teams: teamsOf(2), days: "by availability", time: "20:00" });
  for (const team of ["Ann", "Bo"]) await desk.must(BOSS, "/availability", { team, home: "11 Jan" });
  await organise("start");
  await desk.at("2027-01-11T19:00Z");
  await organise("settings", { time: "17:00" });
  expect(when(1)).toBe("01-11 20:00");
});

test("a round that was played during a pause stays where it was", async () => {
  const { desk, organise, when, play } = await openSeason();
  await organise("pause");
  await desk.at("2027-01-14T12:00Z");
  await play(1, 2);
  await organise("resume", { postpone: true });
  expect([1, 3].map(when)).toEqual(["01-05 19:30", "01-19 19:30"]);
});

test("a postponed game that was played no longer shows as postponed, until its result goes", async () => {
  const { desk, organise, move, when, play } = await openSeason(HALL);
  await move(1, "postponed");
  await play(1);
  const page = (await organise("export", { what: "page" })).files[0].data.toString();
  expect(`${textOf(await desk.must(ANN, "/fixtures"))} ${page}`).not.toMatch(/postponed|without a date/i);
  await organise("result clear", { match: "#1" });
  expect(when(1)).toBe("postponed");
});

test("a member who is booked by two leagues is named, and only leagues that can do that are read", async () => {
  const { desk, organise } = await openSeason({ teams: teamsOf(2) });
  await desk.create({ name: "Strangers", teams: "<@900>, <@901>" });
  await desk.create({ name: "Later", teams: teamsOf(2), days: "sat" });
  const read = vi.spyOn(desk.store, "get");
  const created = await desk.create({ name: "Pub", teams: "<@101>, <@902>", time: "20:30" });
  expect(warningsIn(created)).toEqual([
    expect.stringMatching(/<@101> is booked twice.*\*\*Cup\*\* · \*\*Bo\*\* – \*\*Ann\*\*/),
  ]);
  const idOf = async (name) => (await desk.store.list("1")).find((league) => league.name === name).id;
  expect(read.mock.calls.map(([{ id }]) => id)).not.toContain(await idOf("Strangers"));
  expect(read.mock.calls.map(([{ id }]) => id)).not.toContain(await idOf("Later"));
  expect(created.pings).toBeUndefined();

  expect(warningsIn(await organise("show", { league: "Cup" }))).toHaveLength(1);
  expect(
    warningsIn(await organise("team link", { league: "Strangers", team: "Member 900", members: `<@${BO.id}>` })),
  ).toHaveLength(1);
  expect(warningsIn(await organise("settings", { league: "Pub", time: "21:30" }))).toEqual([]);
});

test("a second change of rules joins the one that waits for Apply", async () => {
  const { desk, organise } = await openSeason();
  const addRule = (teams) => organise("rules add", { kind: "must-host", teams, rounds: "1" });
  await addRule("Di");
  await addRule("Di");
  const preview = await addRule("Bo");
  expect(preview.content.match(/New: /g)).toHaveLength(2);
  await desk.press(BOSS, buttonOf(preview, "apply"));
  await organise("rules remove", { rule: 1 });
  await desk.press(BOSS, buttonOf(await organise("rules remove", { rule: 2 }), "apply"));
  expect(desk.league.rules).toEqual([]);
});

test("no two refusals share a code, so each is worded with its own facts", async () => {
  const codes = PROBLEM_TABLES.flatMap(({ en }) => Object.keys(en));
  expect(codes.filter((code, index) => codes.indexOf(code) !== index)).toEqual([]);
  const { desk } = await openSeason();
  expect((await desk.run(BOSS, "/league settings", { legs: 2, rounds: 3 })).content).toContain(
    "`rounds` 3 does not go with `legs` 2",
  );
});

test("a weekend's round that was moved to a weekday is named when that day becomes a holiday", async () => {
  const { organise } = await openSeason({ days: "weekends" });
  await organise("move", { round: 2, when: "12 Jan" });
  expect(warningsIn(await organise("holiday", { dates: "12 Jan" })).join()).toContain("a day without play");
});

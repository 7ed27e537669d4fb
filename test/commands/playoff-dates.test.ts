import { expect, test } from "vitest";
import { instantOf } from "../../src/calendar/dates.js";
import { BOSS, buttonOf } from "../support/desk.js";
import { ANN, BO, openSeason, postIn, teamsOf, textOf, warningsIn } from "../support/season.js";

const TABLE = [1, 2, 3, 4, 5, 6];
const PLAYOFFS = [7, 8, 9];

test("the play-offs follow a game that slips behind them, tell the players, and come back with it", async () => {
  const { desk, move, when } = await openSeason({ playoffs: 4 });
  expect((await move(6, "25 Jan 19:00")).posts).toEqual([]);
  const proposal = await desk.must(ANN, "/reschedule", { match: "#6", when: "26 Jan 19:00" });
  expect(warningsIn(proposal)).toEqual(["⚠️ Later rounds need this result, and would move later."]);
  expect(when(7)).toBe("01-26 19:30");

  const accepted = await desk.press(BO, buttonOf(proposal, "accept"));
  expect(PLAYOFFS.map(when)).toEqual(["02-02 19:30", "02-02 19:30", "02-09 19:30"]);
  expect([warningsIn(accepted), postIn(accepted, "new dates").content.match(/Semi-finals|Final/g)]).toEqual([
    [],
    ["Semi-finals", "Semi-finals", "Final"],
  ]);
  await move(6, "20 Jan 19:00");
  expect(PLAYOFFS.map(when)).toEqual(["01-26 19:30", "01-26 19:30", "02-02 19:30"]);
});

test("semi-finals that were announced too late, and move to the same evening, get their threads", async () => {
  const { desk, organise, play, when } = await openSeason({ playoffs: 4 });
  await organise("settings", { threads: true });
  await desk.at("2027-02-02T15:00Z");
  await play(...TABLE);
  await desk.at("2027-02-02T15:01Z");
  expect(when(7)).toBe("02-02 19:30");
  expect(desk.posts.filter(({ content }) => content.includes("Semi-finals have moved"))).toHaveLength(1);
  expect(desk.posts.flatMap(({ subject }) => (subject.kind === "thread" ? [subject.match] : []))).toEqual([7, 8]);
});

test("they come back only with a week's notice", async () => {
  const { desk, move, when, play } = await openSeason({ playoffs: 4 });
  await move(6, "10 Feb 19:00");
  await desk.at("2027-01-22T12:00Z");
  await play(...TABLE);
  expect(PLAYOFFS.map(when)).toEqual(["02-02 19:30", "02-02 19:30", "02-09 19:30"]);
});

test("a semi-final holds up the final, but not the other semi-final", async () => {
  const { move, when } = await openSeason({ playoffs: 4 });
  await move("Game 1", "3 Feb 19:00");
  expect(PLAYOFFS.map(when)).toEqual(["02-03 19:00", "01-26 19:30", "02-09 19:30"]);
});

test("a division's game does not hold up the play-offs of another", async () => {
  const { desk, move, when } = await openSeason({ teams: teamsOf(8), divisions: 2, playoffs: 2 });
  await move("Ann - Bo", "28 Jan 19:00");
  expect(desk.league.games.slice(-2).map(({ id }) => when(id))).toEqual(["02-02 19:30", "01-26 19:30"]);
});

test.for([
  ["move", { match: "Final", when: "25 Jan 21:00" }],
  ["move", { round: 4, when: "25 Jan 21:00" }],
])("a date given by hand stays, with a warning, through every new layout: %j", async ([command, values]) => {
  const { desk, organise, move, when } = await openSeason({ playoffs: 2 });
  await organise(command, values);
  expect(warningsIn(await move(6, "27 Jan 19:00"))).toEqual([
    expect.stringMatching(/Final, #7\) comes too early.*#6\)/),
  ]);
  await organise("playoffs", { teams: 4 });
  await organise("settings", { courts: "2" });
  expect([desk.league.games.at(-1).id, when(7)]).toEqual([7, "01-25 21:00"]);
});

test("a final that only changed its time follows with its day", async () => {
  const { organise, move, when } = await openSeason({ playoffs: 2 });
  await move("Final", "26 Jan 21:00");
  expect(warningsIn(await move(6, "27 Jan 19:00"))).toEqual([]);
  expect(warningsIn(await organise("holiday", { dates: "1 May" }))).toEqual([]);
  expect(when(7)).toBe("02-02 21:00");
});

test("a holiday that puts a home night behind the play-offs moves their weeks", async () => {
  const { organise, when } = await openSeason({ playoffs: 4 });
  for (const team of ["Ann", "Bo", "Cy", "Di"]) await organise("team home", { team, night: "thu 19:45" });
  expect(warningsIn(await organise("holiday", { dates: "21 Jan" }))).toEqual([]);
  expect([6, 7, 9].map(when)).toEqual(["01-28 19:45", "02-02 19:30", "02-09 19:30"]);
  await organise("holiday", { dates: "21 Jan", remove: true });
  expect([6, 7, 9].map(when)).toEqual(["01-21 19:45", "01-26 19:30", "02-02 19:30"]);
});

test("two semi-finals do not land in one hall", async () => {
  const { organise, when, play } = await openSeason({ playoffs: 4 });
  for (const team of ["Ann", "Bo"]) await organise("team home", { team, night: "thu 19:45", venue: "Barn" });
  expect(warningsIn(await play(...TABLE))).toEqual([]);
  expect(PLAYOFFS.map(when)).toEqual(["01-28 19:45", "02-04 19:45", "02-09 19:30"]);
});

test("a tie that had to make way does not go back to a start that has just passed", async () => {
  const { desk, organise, when, play } = await openSeason({ playoffs: 4 });
  for (const team of ["Ann", "Bo"]) await organise("team home", { team, night: "thu 19:45", venue: "Barn" });
  await play(...TABLE);
  await desk.at(instantOf("2027-01-28", "19:50", desk.league.calendar.timezone));
  await play(7);
  await organise("holiday", { dates: "1 March" });
  expect(when(8)).toBe("02-04 19:45");
});

test("with fewer courts, each tie still has one, in the order of the rounds", async () => {
  const { organise, when, play } = await openSeason({ teams: teamsOf(8), rounds: 1, courts: "4", playoffs: 8 });
  for (const id of [1, 2, 3, 4, 5]) await organise("result set", { match: `#${id}`, score: `${id}-0` });
  expect(warningsIn(await organise("settings", { courts: "1" }))).toEqual([]);
  const starts = [6, 7, 8, 9, 10, 11].map(when);
  expect([new Set(starts).size, starts]).toEqual([6, starts.toSorted()]);
  await play(6, 7, 8, 9, 10, 11);
});

test("teams that become known after their tie's day get the next one, but a tournament that runs late goes on", async () => {
  const weekly = await openSeason({ playoffs: 2 });
  await weekly.desk.at("2027-01-27T12:00Z");
  await weekly.play(...TABLE);
  expect(weekly.when(7)).toBe("02-02 19:30");

  const day = await openSeason({
    playoffs: 2,
    days: undefined,
    start: "2027-01-05",
    time: "10:00 every 30 min",
    "games-per-day": "all",
  });
  const planned = day.when(7);
  await day.desk.at("2027-01-05T18:00Z");
  await day.play(...TABLE);
  expect(day.when(7)).toBe(planned);
});

test("a week of the play-offs begins when both sides are known", async () => {
  const { desk, when, play } = await openSeason({ days: "any day", start: "2027-01-05", playoffs: 4 });
  await play(1, 2, 3, 4, 5);
  await desk.at("2027-01-28T12:07:30Z");
  expect(desk.posts.filter(({ content }) => content.includes("📣") && content.includes("Semi-finals"))).toEqual([]);
  expect((await desk.run(BO, "/report", { score: "2-0", match: "round 4" })).content).toContain("not known yet");

  expect(postIn(await play(6), "Semi-finals").content).toContain(
    `played by <t:${Date.parse("2027-02-04T12:07Z") / 1000}`,
  );
  expect([desk.game(7).slot, ...PLAYOFFS.map(when)]).toEqual([
    { kind: "planned" },
    "01-28 12:07",
    "01-28 12:07",
    "02-09 19:30",
  ]);
  await desk.at("2027-02-03T10:00Z");
  await play(7, 8);
  expect(when(9)).toBe("02-03 10:00");
});

test("the organisers are told which games hold up the seeding, after the table and when the play-offs are due", async () => {
  const { desk, move, play } = await openSeason({ playoffs: 2 });
  await play(1, 2, 3, 4);
  await move(5, "postponed");
  const told = () => desk.posts.filter(({ subject }) => subject.kind === "seeding-held-up");
  for (const [time, count] of [
    ["01-19T23:00", 0],
    ["01-20T12:00", 1],
    ["01-25T12:00", 1],
  ]) {
    await desk.at(`2027-${time}Z`);
    expect(told(), time).toHaveLength(count);
  }
  await play(6);
  for (const time of ["01-26T20:00", "02-20T12:00"]) await desk.at(`2027-${time}Z`);
  expect(told().map(({ content, pings }) => [content.match(/#\d+$/gm), pings.users])).toEqual([
    [["#5", "#6"], [BOSS.id]],
    [["#5"], [BOSS.id]],
  ]);
});

test("a team that is through sees its next game in /next, on its page and in its calendar", async () => {
  const { desk, play } = await openSeason({ playoffs: 3 });
  const calendar = async () => (await desk.must(ANN, "/calendar")).files[0].data.toString();
  expect(await calendar()).not.toContain("Final");
  await play(...TABLE);
  expect(textOf(await desk.must(ANN, "/next"))).toMatch(/against \*\*Winner of game 1\*\*\nFinal · <t:1801596600/);
  expect(await calendar()).toMatch(/SEQUENCE:1.*SUMMARY:Ann – Winner of game 1/s);
  const page = (await desk.must(BOSS, "/league export", { what: "page" })).files[0].data.toString();
  expect(/id="team-1">.*?<\/section>/s.exec(page)[0]).toContain("Winner of game 1");
  expect(/id="team-4">.*?<\/section>/s.exec(page)[0]).not.toContain("Winner of game 1");
});

test("`match` takes a tie by what the bot calls it, and asks where several go by one name", async () => {
  const { desk, organise, move, play } = await openSeason({ playoffs: 4 });
  for (const [match, day] of [
    ["final", 10],
    ["Finale", 11],
    ["Winner of game 1 vs Winner of game 2", 12],
  ])
    expect((await move(match, `${day} Feb 19:00`)).content).toContain("**Cup** · Final");
  await play(...TABLE);
  expect((await desk.run(BOSS, "/league result set", { match: "Semi-final", score: "1-0" })).content).toContain(
    "#7 (Ann – Di), #8 (Bo – Cy)",
  );
  expect((await desk.must(BO, "/report", { match: "semi-finals", score: "1-0" })).content).toContain(
    "**Bo** won 1–0 against **Cy**",
  );
  await organise("result set", { match: "Semi-final Di", score: "1-0" });
  expect((await organise("result clear", { match: "Game 2" })).content).toContain("**Bo** – **Cy**");
  expect((await desk.run(BOSS, "/league result set", { match: "Game 4", score: "1-0" })).content).toContain("no game");
});

test("a second leg whose day has passed follows a first leg that gets a new date", async () => {
  const { desk, move, when } = await openSeason({ system: "knockout", legs: 2 });
  await desk.at("2027-01-14T09:00Z");
  expect(warningsIn(await move(1, "15 Jan 19:00"))).toEqual([]);
  expect([3, 4].map(when)).toEqual(["01-19 19:30", "01-12 19:30"]);
});

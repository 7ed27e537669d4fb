import { describe, expect, test } from "vitest";
import { groupBy, range } from "../../src/base/lists.js";
import { seededRandom } from "../../src/base/random.js";
import { localOf } from "../../src/calendar/dates.js";
import { readRuleTimes } from "../../src/formats/typed/calendar/rule-times.js";
import { nameReferees } from "../../src/league/day/referees.js";
import { isMatch } from "../../src/league/model/game.js";
import { isScheduled, startOf } from "../../src/league/model/times.js";
import { layOutOpenGames } from "../../src/league/planning/retiming.js";
import { placeGames } from "../../src/solvers/timetable/timetabler.js";
import { BOSS, buttonOf, Desk, fileOf } from "../support/desk.js";
import { exportTextOf } from "../support/leagues.js";
import { ANN, BO, CY, DI, openSeason, teamsOf, textOf, warningsIn } from "../support/season.js";

const EVENINGS = { teams: teamsOf(6), time: "18:00, 19:00, 20:00", courts: "1" };
const ONE_DAY = { days: undefined, start: "2027-01-09", time: "10:00 every 20 min", "games-per-day": "all" };
const TOURNAMENT = { ...ONE_DAY, teams: teamsOf(8), courts: "2" };

const addRule = (desk, rule) => desk.run(BOSS, "/league rules add", { kind: "not-at", ...rule });
const apply = (desk, reply) => (buttonOf(reply, "apply") ? desk.press(BOSS, buttonOf(reply, "apply")) : reply);
const enforce = async (desk, rule) => expect((await apply(desk, await addRule(desk, rule))).isRefused).toBe(false);

const openGamesOf = ({ league }, ...teams) =>
  league.games.filter((game) => isScheduled(game) && [game.home, game.away].some((team) => teams.includes(team)));
const timesOf = (desk, team) => openGamesOf(desk, team).map((game) => localOf(startOf(desk.league, game), "UTC").time);
const startsOf = ({ league }) => league.games.map((game) => startOf(league, game));

/** Reads the rules afresh. */
function listBrokenRules(desk) {
  return desk.league.rules.filter(({ rule }) => {
    if (rule.kind === "not-at") return timesOf(desk, rule.team).some((time) => rule.times.includes(time));
    const starts = openGamesOf(desk, ...rule.teams).map((game) => startOf(desk.league, game));
    return new Set(starts).size < starts.length;
  });
}

async function playTable({ desk, play }) {
  await play(...desk.league.games.filter((game) => !game.tie && !game.result).map(({ id }) => id));
}

test.each([
  ["18:00", "18:00"],
  ["8pm and 6", "18:00 20:00"],
  ["before 20:00", "18:00 19:00"],
  ["19-23:30", "19:00 20:00"],
  ["ab 20 Uhr", "20:00 23:30 00:30"],
  ["von 23:00 bis 1:00", "23:30 00:30"],
])("the times %s are %s", (typed, times) => {
  expect(readRuleTimes(typed, ["18:00", "19:00", "20:00", "23:30", "00:30"]).join(" ")).toBe(times);
});

test("a rule about times is previewed, applied, listed and taken back", async () => {
  const { desk, organise } = await openSeason(EVENINGS);
  const before = startsOf(desk);
  const preview = await addRule(desk, { teams: "Cy", times: "18:00" });
  expect(preview.content).toMatch(/Cy\*\* cannot play at 18:00.*of 15 games get another time/s);
  expect(startsOf(desk)).toEqual(before);

  const { posts } = await apply(desk, preview);
  expect([...new Set(timesOf(desk, 3))].sort()).toEqual(["19:00", "20:00"]);
  expect(desk.league.matchdays).toHaveLength(5);
  expect(posts[0].content).toContain("New fixtures");
  expect(textOf(await organise("rules list"))).toMatch(/`1` \*\*Cy\*\* cannot play at 18:00\.$/);
  await organise("undo");
  expect([startsOf(desk), desk.league.rules]).toEqual([before, []]);
});

test("a preview says that the season grows, and removing the rule gives the days back", async () => {
  const { desk, organise } = await openSeason(EVENINGS);
  await enforce(desk, { teams: "Ann", times: "before 20:00" });
  const preview = await addRule(desk, { teams: "Bo", times: "before 20:00" });
  expect(warningsIn(preview)).toEqual([expect.stringContaining("The last game then starts on")]);
  await apply(desk, preview);
  expect([desk.league.matchdays.length, listBrokenRules(desk)]).toEqual([9, []]);
  await apply(desk, await organise("rules remove", { rule: 2 }));
  expect([desk.league.matchdays.length, listBrokenRules(desk)]).toEqual([5, []]);
});

test("a wish costs no day, and is listed if it cannot be kept", async () => {
  const { desk, organise } = await openSeason(EVENINGS);
  await enforce(desk, { teams: "Ann", times: "before 20:00" });
  const preview = await addRule(desk, { teams: "Bo", times: "before 20:00", wish: true });
  expect(preview.panel).toMatch(/wishes cannot be kept:\n`2`/);
  await apply(desk, preview);
  expect(desk.league.matchdays).toHaveLength(5);
  expect(textOf(await organise("rules list"))).toContain("(wish) ⚠️ not met");
});

test("a preview goes stale when the times change under it", async () => {
  const { desk, organise } = await openSeason(EVENINGS);
  const preview = await addRule(desk, { teams: "Cy", times: "18:00" });
  await organise("settings", { time: "18:00, 19:30, 21:00" });
  expect((await apply(desk, preview)).isRefused).toBe(true);
  expect(desk.league.rules).toEqual([]);
});

test("what cannot work is refused, with a way out", async () => {
  const refusalOf = async (desk, rule) => {
    const { isRefused, content } = await addRule(desk, rule);
    return isRefused && content;
  };
  const plain = await openSeason();
  expect(await refusalOf(plain.desk, { teams: "Ann", times: "19:30" })).toContain("/league settings time:");
  const { desk } = await openSeason(EVENINGS);
  await enforce(desk, { teams: "Ann", times: "18:00" });
  for (const [rule, words] of [
    [{ teams: "Bo", times: "18:30" }, "Choose from: 18:00, 19:00, 20:00"],
    [{ teams: "Bo", times: "early" }, "before 10:00"],
    [{ teams: "Bo" }, "`times`"],
    [{ teams: "Bo", times: "18:00", rounds: "2" }, "`rounds`"],
    [{ teams: "Ann", times: "from 19:00" }, "Ann no start time at all"],
    [{ teams: "Bo", times: "from 19:00" }, "leave Bo and Ann no start time"],
    [{ kind: "not-together", teams: "Bo" }, "two"],
    [{ kind: "not-together", teams: "Bo, Cy", times: "18:00" }, "`times`"],
  ])
    expect(await refusalOf(desk, rule)).toContain(words);
  const short = await openSeason({ ...ONE_DAY, time: "10:00-11:00 every 20 min", courts: "2" });
  expect(await refusalOf(short.desk, { teams: "Ann", times: "10:00" })).toContain("Play until 11:20");
});

test("a move by hand against a rule is made, with a warning", async () => {
  const { desk, move } = await openSeason({ ...EVENINGS, courts: "3" });
  await enforce(desk, { teams: "Ann", times: "18:00" });
  await enforce(desk, { kind: "not-together", teams: "Bo, Cy" });
  const [ann, bo, cy] = [1, 2, 3].map((team) =>
    openGamesOf(desk, team).find(({ home, away }) => Math.max(home, away) > 3),
  );
  expect(warningsIn(await move(ann.id, "6 January 18:10"))).toEqual([expect.stringContaining("cannot play")]);
  expect(warningsIn(await move(bo.id, "7 January 19:00"))).toEqual([]);
  await desk.rewrite((league) => ({ ...league, language: "de" }));
  const other =
    openGamesOf(desk, 3).find(
      (game) => ![1, 2, bo.home, bo.away].some((team) => [game.home, game.away].includes(team)),
    ) ?? cy;
  expect(warningsIn(await move(other.id, "7 January 19:00"))).toEqual([expect.stringMatching(/zugleich|together/)]);
});

test("new times keep the rules, and a rule whose time has gone says so", async () => {
  const { desk, organise } = await openSeason(EVENINGS);
  await enforce(desk, { teams: "Cy", times: "18:00" });
  await organise("settings", { time: "17:00, 18:00, 19:00" });
  expect([desk.league.matchdays.length, listBrokenRules(desk)]).toEqual([5, []]);
  const reply = await organise("settings", { time: "19:00, 20:00, 21:00" });
  expect(warningsIn(reply)).toEqual([expect.stringContaining("no effect: 1")]);
});

test("a late entry trades slots on the evening rather than add one", async () => {
  const { desk, organise } = await openSeason({ ...EVENINGS, teams: teamsOf(5) });
  for (const teams of ["Ann", "Bo"]) await enforce(desk, { teams, times: teams === "Ann" ? "before 20:00" : "18:00" });
  await organise("team add", { name: "Flo" });
  expect([desk.league.games.length, desk.league.matchdays.length, listBrokenRules(desk)]).toEqual([15, 5, []]);
});

test("play-offs keep the rules once their teams are known, on their own evening", async () => {
  const season = await openSeason({ time: "18:00, 19:00", courts: "1", playoffs: 4 });
  await enforce(season.desk, { teams: "Ann", times: "18:00" });
  await playTable(season);
  expect(openGamesOf(season.desk, 1, 2).map(({ id }) => season.when(id))).toEqual(["01-26 19:00", "01-26 18:00"]);
});

test("a finalist who has to leave early does not send a tournament into the next week", async () => {
  const season = await openSeason({ ...ONE_DAY, courts: "2", playoffs: 2 });
  await enforce(season.desk, { teams: "Ann", times: "from 11:00" });
  await playTable(season);
  expect(season.when(7)).toBe("01-09 11:00");
  expect(textOf(await season.organise("show"))).toContain("one of its teams cannot play");
});

test("in the middle of a tournament, only the games still to come are laid out again", async () => {
  const { desk } = await openSeason(TOURNAMENT);
  await desk.at("2027-01-09T10:45Z");
  const before = startsOf(desk);
  await enforce(desk, { teams: "Di", times: "11:00-12:00" });
  const after = startsOf(desk);
  expect(listBrokenRules(desk)).toEqual([]);
  expect(after.map((start) => Math.min(start, desk.now))).toEqual(before.map((start) => Math.min(start, desk.now)));
  expect(Math.max(...after)).toBe(Math.max(...before));
});

describe("without a preview", () => {
  const RULE = { teams: "Ann", times: "before 20:00" };

  test("a sign-up keeps its rule for the start", async () => {
    const { desk, organise } = await openSeason({ ...EVENINGS, teams: undefined });
    for (const member of [ANN, BO, CY, DI]) await desk.must(member, "/join");
    await enforce(desk, { ...RULE, teams: desk.league.teams[0].name });
    expect(textOf(await organise("rules list"))).toMatch(/19:00\.$/);
    await organise("start");
    expect(timesOf(desk, 1)).toEqual(["20:00", "20:00", "20:00"]);
  });

  test("a draft follows at once, and tells nobody", async () => {
    const desk = new Desk();
    await desk.must(BOSS, "/draft create", { name: "Cup", days: "tue", ...EVENINGS });
    const reply = await addRule(desk, RULE);
    expect([buttonOf(reply, "apply"), reply.posts, [...new Set(timesOf(desk, 1))]]).toEqual([undefined, [], ["20:00"]]);
    await desk.must(BOSS, "/league team add", { name: "Gus" });
    expect([...new Set(timesOf(desk, 1))]).toEqual(["20:00"]);
  });

  test("a cup moves the team's tie, and the later rounds follow", async () => {
    const { desk } = await openSeason({ ...TOURNAMENT, system: "knockout" });
    const reply = await addRule(desk, { teams: "Ann", times: "before 11:00" });
    expect([timesOf(desk, 1), warningsIn(reply).filter((line) => !line.includes("last game"))]).toEqual([
      ["11:00"],
      [],
    ]);
  });
});

test("rules about times go into an export and into the next season", async () => {
  const season = await openSeason(EVENINGS);
  const { desk, organise } = season;
  await enforce(desk, { teams: "Ann", times: "before 20:00" });
  const copy = new Desk();
  await copy.must(BOSS, "/league create", { name: "Copy", file: fileOf(await exportTextOf(desk.league)) });
  expect(copy.league.rules).toEqual(desk.league.rules);
  await playTable(season);
  await desk.at("2027-03-01T09:00Z");
  await organise("next-season");
  expect([desk.league.seasonNumber, timesOf(desk, 1)]).toEqual([2, Array(5).fill("20:00")]);
});

test.each([{ playoffs: 8 }, { system: "knockout" }])(
  "laid out again, %o leaves each game a team to referee",
  async (shape) => {
    const { desk } = await openSeason({ ...TOURNAMENT, courts: "4", ...shape });
    const league = await layOutOpenGames(
      nameReferees(desk.league, "players"),
      async (request) => placeGames(request),
      desk.now,
    );
    const atOnce = [...groupBy(league.games, (game) => startOf(league, game)).values()].map(({ length }) => length);
    expect([Math.max(...atOnce), league.matchdays.length]).toEqual([2, 1]);
  },
);

test.each(range(1, 12))(
  "the rules hold after any changes in which the bot chooses the times (seed %i)",
  async (seed) => {
    const random = seededRandom(seed);
    const pick = (...items) => items[random(items.length)];
    const shape = pick(
      EVENINGS,
      { ...EVENINGS, courts: "2", "games-per-day": "2" },
      { ...ONE_DAY, time: "18:00 every 20 min", courts: "2" },
    );
    const season = await openSeason({ ...shape, teams: teamsOf(5), playoffs: pick(2, 4) });
    const { desk } = season;
    const run = async (command, values) => apply(desk, await desk.run(BOSS, command, values));
    const openGame = () =>
      `#${pick(...desk.league.games.filter((game) => isMatch(game) && !game.result && !game.tie))?.id}`;
    await enforce(desk, { teams: pick("Ann", "Bo"), times: "18:00" });
    await enforce(desk, { kind: "not-together", teams: pick("Ann, Cy", "Bo, Cy, Di") });
    const changes = [
      () => run("/league holiday", { dates: pick("12 January", "19 January") }),
      () => run("/league team add", { name: "Flo" }),
      () => run("/league settings", { courts: pick("1", "2", "3") }),
      () => run("/league settings", { time: pick("17:00 every 20 min", "17:00 every 30 min") }),
      () => run("/league settings", { legs: 2 }),
      () => run("/league move", { match: openGame(), when: "postponed" }).then(() => run("/league rules replan")),
      () => run("/league rules add", { kind: "not-at", teams: "Ed", times: "19:00" }),
      () => run("/venue close", { name: "1", dates: "12 January" }),
      () => run("/league undo"),
    ];
    for (const step of range(1, 6)) {
      await (step < 6 ? pick(...changes)() : playTable(season));
      expect(listBrokenRules(desk), `step ${step}`).toEqual([]);
    }
  },
);

// Each league's own way to count, through the commands.
import { expect, test } from "vitest";
import { resultsOf } from "../../src/league/results/standings.js";
import { tableOf } from "../../src/standings/table.js";
import { BOSS, buttonOf, fileOf } from "../support/desk.js";
import { ANN, DI, openSeason, teamsOf, textOf } from "../support/season.js";

const pointsIn = (league) =>
  tableOf(resultsOf(league))
    .map(({ team, points }) => `${league.teams.find(({ id }) => id === team).name} ${points}`)
    .join(", ");

/** Game 1, Di - Ann, has been played. */
async function afterFirstEvening(options) {
  const season = await openSeason(options);
  await season.desk.at("2027-01-05T22:00Z");
  return { ...season, report: (member, score) => season.desk.run(member, "/report", { match: "#1", score }) };
}

test("tries are asked for, may come after the score is confirmed, and can be disputed", async () => {
  const { desk, report } = await afterFirstEvening({ scoring: "rugby" });
  const bare = await report(ANN, "31-27");
  expect(bare.content).toContain("Without the tries there is no bonus point");
  await desk.press(DI, buttonOf(bare, "confirm"));
  const detailed = await report(ANN, "31-27 (4-3)");
  expect([detailed.content, detailed.pings.users]).toEqual([expect.stringContaining("(tries 4–3)"), [DI.id]]);
  expect(pointsIn(desk.league)).toMatch(/^Ann 5, Di 1/);
  const { posts } = await report(DI, "27-31 (3-3)");
  expect(posts[0].buttons.slice(0, 2).map(({ label }) => label)).toEqual([
    "Ann won 31–27 (4–3)",
    "Ann won 31–27 (3–3)",
  ]);
});

test("tries that would change an organiser's decision are named as not used", async () => {
  const { desk, report, organise } = await afterFirstEvening({ scoring: "rugby" });
  await organise("result set", { match: "#1", score: "27-31" });
  const reply = await report(ANN, "31-27 (4-3)");
  expect([reply.content, desk.game(1).result.verdict.tries]).toEqual([
    expect.stringMatching(/did not add 4–3.*An organiser can[^\n]*$/),
    undefined,
  ]);
});

test("a rugby league's export brings its tries into another league, and into one that has only the scores", async () => {
  const { organise, desk } = await openSeason({ scoring: "rugby" });
  await organise("result set", { match: "#1", score: "Ann 31-27 (4-3)" });
  expect(textOf(await desk.run(ANN, "/standings"))).toContain("1 bonus");
  const csv = String((await organise("export", { what: "fixtures" })).files[0].data);
  await desk.must(BOSS, "/league create", { name: "Copy", file: fileOf(csv), scoring: "rugby", days: "tue" });
  expect(pointsIn(desk.league)).toMatch(/^Ann 5, Di 1/);

  const other = await openSeason({ scoring: "rugby" });
  await other.organise("result set", { match: "#1", score: "27-31" });
  await other.desk.press(BOSS, buttonOf(await other.organise("result import", { file: fileOf(csv) }), "apply"));
  expect(pointsIn(other.desk.league)).toMatch(/^Ann 5, Di 1/);
});

test("a set that the clock ended is the organiser's to enter, and the other side can still dispute it", async () => {
  const { desk, report, organise } = await afterFirstEvening({ scoring: "volleyball" });
  await organise("scoring", { "best-of": 3 });
  expect((await report(DI, "21-15 17-16")).content).toMatch(/^❌.*an organiser can enter it/);
  expect((await desk.run(BOSS, "/league result set", { match: "#1", score: "21-15 52-16" })).isRefused).toBe(true);
  const entered = await organise("result set", { match: "#1", score: "Di 21-15 17-16" });
  expect(entered.content).toMatch(/won 2–0[^$]*17–16 does not end a set/);
  await desk.press(ANN, buttonOf(entered, "dispute"));
  expect(desk.game(1).result.state).toBe("disputed");
});

test("a new total names the results that do not fit it, counts for earlier forfeits, and can be undone", async () => {
  const { desk, organise } = await openSeason({ scoring: "team-match" });
  await organise("result set", { match: "#1", score: "7-2" });
  await organise("result forfeit", { match: "#2", absent: "away" });
  const { content } = await organise("scoring", { points: "score", total: 10 });
  expect(content).toMatch(/add up to 10, a forfeit counts as 10–0[^$]*⚠️.*Di\*\* – \*\*Ann\*\*$/);
  expect(pointsIn(desk.league)).toBe("Bo 10, Di 7, Ann 2, Cy 0");
  await organise("undo");
  expect(pointsIn(desk.league)).toMatch(/^Di 2, Bo 2/);
});

test("a Swiss bye is worth a walkover, also where points come from the score", async () => {
  const { desk, organise } = await openSeason({ teams: teamsOf(5), system: "swiss", scoring: "team-match" });
  await organise("scoring", { points: "score", total: 10 });
  await desk.at("2027-01-05T22:00Z");
  for (const { id } of desk.league.games) await organise("result set", { match: `#${id}`, score: "6-4" });
  expect(tableOf(resultsOf(desk.league)).map(({ points }) => points)).toEqual([10, 6, 6, 4, 4]);
  expect(desk.league.games).toHaveLength(4);
});

test("a forfeited first leg counts as the league says", async () => {
  const { desk, organise } = await openSeason({ system: "knockout", legs: 2 });
  await organise("scoring", { "forfeit-score": "5-0" });
  const [first, second] = desk.league.games.filter(({ tie }) => tie.sources[0].seed === 1);
  await organise("result forfeit", { match: `#${first.id}`, absent: "away" });
  expect((await organise("result set", { match: `#${second.id}`, score: "4-0" })).content).toContain("5–4");
});

test("whoever repeats a score keeps its tries, and a late reporter can add them", async () => {
  const { desk, report, organise } = await afterFirstEvening({ scoring: "rugby" });
  await report(ANN, "31-27");
  await desk.at("2027-01-09T12:00Z");
  await report(ANN, "31-27 (4-3)");
  expect((await report(DI, "27-31")).content).not.toContain("Without the tries");
  await organise("result set", { match: "#1", score: "27-31" });
  expect(pointsIn(desk.league)).toMatch(/^Ann 5, Di 1/);
});

test("a score beside a forfeit is shown where it counts, and gives way to the league's own", async () => {
  const { desk, report, organise } = await afterFirstEvening({ scoring: "team-match" });
  await organise("scoring", { points: "score" });
  expect((await report(ANN, "99-0 w/o")).content).toContain("by forfeit against **Di** (99–0)");
  await organise("scoring", { total: 10 });
  expect(pointsIn(desk.league)).toMatch(/^Ann 10,/);
  await organise("result clear", { match: "#1" });
  expect((await report(DI, "0-1 w/o")).content).toContain("did not use 0–1");
  expect([pointsIn(desk.league).slice(0, 6), desk.game(1).result.verdict.score]).toEqual(["Ann 10", undefined]);
  expect((await desk.run(BOSS, "/league scoring", { "forfeit-score": "15-0" })).isRefused).toBe(true);
});

test.for([
  "6-4 2-1 Di retired",
  "6-4 2-1 (Di ret.)",
  "6:4 2:1 Aufgabe Di",
  "Ann 6-4 2-1 Di ret.",
  "Ann d. Di 6-4 2-1 ret.",
  "Di retired at 4-6 1-2",
  "4-6 1-2 I retired",
])("%s is a win for Ann", async (typed) => {
  const { report } = await afterFirstEvening({ scoring: "tennis" });
  expect((await report(DI, typed)).content).toContain("**Ann** won 2–0 (ret.) against **Di** (6–4, 2–1)");
});

test("whoever is named as retiring loses, also from ahead", async () => {
  const { report } = await afterFirstEvening({ scoring: "tennis" });
  for (const typed of ["6-4 2-1 I retired", "Di 4-6 1-2 Ann ret."])
    expect((await report(ANN, typed)).content).toContain("**Di** won 2–1 (ret.) against **Ann** (4–6, 1–2)");
});

test("a Swiss whose points come from the score has no report file", async () => {
  const { desk } = await openSeason({ system: "swiss", scoring: "rugby" });
  expect((await desk.run(BOSS, "/league export", { what: "trf" })).content).toMatch(/^❌.*what:everything/);
});

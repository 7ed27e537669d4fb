// Points that come from the score, forfeits, and the tie-breaks that go with them.
import { expect, test } from "vitest";
import { readScore, readScoreFor } from "../../src/formats/typed/scores/score.js";
import { readScoringChoices } from "../../src/formats/typed/scores/scoring.js";
import { drawPointsOf, mostPointsOf, winPointsOf } from "../../src/standings/points.js";
import { customised, PRESET_NAMES, PRESETS, scoringSchema } from "../../src/standings/scoring.js";
import { tableOf } from "../../src/standings/table.js";
import { forfeitBy } from "../../src/standings/verdict.js";

const scoringOf = (preset, { total, bestOf, ...typed } = {}) =>
  scoringSchema.parse(customised(PRESETS[preset], { total, bestOf, ...readScoringChoices(typed) }));

/** Games read `A 3-0 B`. */
function rowsOf(scoring, games) {
  const parsed = games.split(", ").map((game) => {
    const score = game.slice(2, -2);
    return {
      home: game[0],
      away: game.at(-1),
      verdict: /\d/.test(score) ? readScoreFor(scoring, score) : readScore(score),
    };
  });
  const teams = [...new Set(parsed.flatMap(({ home, away }) => [home, away]))].sort().reverse();
  return tableOf({ teams, games: parsed, deductions: [], scoring });
}

test.for([
  ["rugby", "31-27 (4-4)", "5 31:27, 2 27:31"],
  ["rugby", "31-24 (3-3)", "4 31:24, 1 24:31"],
  ["rugby", "31-23 (3-4)", "4 31:23, 1 23:31"],
  ["rugby", "31-23", "4 31:23, 0 23:31"],
  ["rugby", "24-24 (4-3)", "3 24:24, 2 24:24"],
  ["rugby", "win", "4 0:0, 0 0:0"],
  ["rugby", "+:-", "4 28:0, 0 0:28"],
  ["rugby", "28-0 (4-0) w/o", "5 28:0, 0 0:28"],
  ["rugby", "+:-", "4 5:0, 0 0:5", { forfeitScore: "0:5" }],
  ["rugby", "31-27 (4-4)", "3 31:27, 2 27:31", { points: "2,1,0" }],
  ["rugby", "31-27 (4-4)", "2 31:27, 0 27:31", { points: "2,1,0 no bonus" }],
  ["rugby", "31-27 (4-4)", "4 31:27, 0 27:31", { points: "no bonus" }],
  ["team-match", "7-3", "7 7:3, 3 3:7", { points: "score" }],
  ["team-match", "7-3", "9 7:3, 3 3:7", { points: "Score + 2" }],
  ["team-match", "5-5", "5 5:5, 5 5:5", { points: "score+2" }],
  ["team-match", "5-5", "6 5:5, 6 5:5", { points: "score+2,1" }],
  ["team-match", "+:-", "12 10:0, 0 0:10", { points: "score+2", total: 10 }],
  ["team-match", "+:-", "8 8:2, 0 2:8", { points: "score", total: 10, forfeitScore: "8-2" }],
  ["team-match", "-:-", "0 0:10, 0 0:10", { points: "score", total: 10 }],
  ["chess", "2.5-1.5", "2.5 2.5:1.5, 1.5 1.5:2.5", { points: "score", total: 4 }],
  ["volleyball", "2-1", "2 2:1, 1 1:2", { points: "sets", total: 3 }],
  ["football", "+:-", "3 0:0, 0 0:0", { forfeitScore: "0-0" }],
  ["ice-hockey", "-:-", "0 0:5, 0 0:5"],
  ["tennis", "+:-", "1 2:0, 0 0:2"],
])("in %s, %s gives %s", ([preset, score, expected, choices]) => {
  const rows = rowsOf(scoringOf(preset, choices), `A ${score} B`).sort((one, other) =>
    one.team.localeCompare(other.team),
  );
  expect(rows.map(({ points, scored, conceded }) => `${points} ${scored}:${conceded}`).join(", ")).toBe(expected);
});

test.for(PRESET_NAMES)("in %s, a double forfeit counts for each side as a single one does for its loser", (preset) => {
  const scoring = { ...PRESETS[preset], tiebreaks: ["goal-difference", "rally-difference", "forfeits"] };
  const games = [
    { home: 1, away: 2, verdict: forfeitBy("away") },
    { home: 3, away: 4, verdict: forfeitBy("both") },
  ];
  const [winner, ...others] = tableOf({ teams: [1, 2, 3, 4], games, deductions: [], scoring });
  expect([winner.team, winner.tiebreaks.forfeits]).toEqual([1, 0]);
  for (const row of others)
    expect({ ...row, team: 2 }).toEqual({ ...others[0], team: 2, position: 2, conceded: winner.scored });
});

test.for([
  ["volleyball", {}, 75],
  ["volleyball", { bestOf: 3 }, 50],
  ["tennis", {}, 12],
  ["table-tennis", {}, 0],
])("a forfeit in %s %j brings %i rallies", ([preset, choices, rallies]) => {
  const rows = rowsOf(scoringOf(preset, { ...choices, tiebreaks: "rally-difference" }), "A +:- B");
  expect(rows.map(({ tiebreaks }) => tiebreaks["rally-difference"] + 0)).toEqual([rallies, 0 - rallies]);
});

test.for([
  ["football", "goals-against", "A 5-3 C, B 1-0 D", "BADC", [0, 3, 1, 5]],
  ["football", "forfeits", "A 9-0 C, A -:+ D, B 1-0 C, B 0-1 D", "DBAC", [0, 0, 1, 0]],
  ["tennis", "rally-difference", "A 6-0 0-6 6-0 C, B 6-1 6-7 6-2 D", "BACD", [8, 6, -6, -8]],
  // A match tie-break is one game.
  ["tennis", "rally-difference", "A 6-4 4-6 10-0 C, B 6-4 4-6 6-4 D", "BACD", [2, 1, -1, -2]],
])("in %s, %s ranks %s as %s", ([preset, tiebreaks, games, order, figures]) => {
  const rows = rowsOf(scoringOf(preset, { tiebreaks }), games);
  expect(rows.map(({ team }) => team).join("")).toBe(order);
  expect(rows.map((row) => row.tiebreaks[tiebreaks])).toEqual(figures);
});

test.for([
  ["73-3", "notTheTotal", { total: 10 }],
  ["6-2", "notTheTotal", { total: 10 }],
  ["win", "pointsNeedScore", { points: "score" }],
])("%s is refused as %s", ([typed, code, choices]) =>
  expect(() => readScoreFor(scoringOf("team-match", choices), typed)).toThrow(code),
);

test("a game that needs a winner may stop at the majority, or take a decider", () => {
  const read = (typed) =>
    readScoreFor(scoringOf("team-match", { total: 10, points: "score" }), typed, { needsWinner: true });
  expect(["6-2", "5-6", "7-3", "win"].map((typed) => read(typed).outcome)).toEqual(["home", "away", "home", "home"]);
  for (const typed of ["5-2", "7-2", "7-6"]) expect(() => read(typed)).toThrow("notTheTotal");
});

test("a total and a series replace each other, and each choice can be taken back", () => {
  const total = scoringOf("volleyball", { total: 3, forfeitScore: "3" });
  expect([total.bestOf, total.total, total.forfeitScore]).toEqual([undefined, 3, [3, 0]]);
  expect(customised(total, { bestOf: 5, ...readScoringChoices({ forfeitScore: "off" }) })).toEqual(PRESETS.volleyball);
  expect(() => scoringOf("volleyball", { total: 3, bestOf: 3 })).toThrow("totalWithBestOf");
  for (const points of ["score+", "score-2", "score+1,2", "score+3,2,1,0", "scorex"])
    expect(() => readScoringChoices({ points })).toThrow("badPoints");
  for (const forfeitScore of ["five", "-5", "5-0-0", "100000"])
    expect(() => readScoringChoices({ forfeitScore })).toThrow("badForfeitScore");
});

test("a bye, a half bye and a game to come are worth what the score can bring", () => {
  const worthOf = (scoring) => [winPointsOf(scoring), drawPointsOf(scoring), mostPointsOf(scoring)];
  expect(worthOf(scoringOf("team-match", { points: "score+2", total: 10 }))).toEqual([12, 5, 12]);
  expect(worthOf(PRESETS.rugby)).toEqual([4, 2, 5]);
  expect(worthOf(PRESETS.football)).toEqual([3, 1, 3]);
});

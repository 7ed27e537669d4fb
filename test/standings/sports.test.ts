import { expect, test } from "vitest";
import { readScore } from "../../src/formats/typed/scores/score.js";
import { checkPossible } from "../../src/standings/possible.js";
import { customised, PRESET_NAMES, PRESETS, scoringSchema } from "../../src/standings/scoring.js";
import { agree, mergeVerdicts, seenFrom } from "../../src/standings/verdict.js";
import { rowText } from "../../src/views/chat/standings.js";
import { ranked, scoringText, tiebreakNotes } from "../../src/views/describe/table.js";
import { tableJson, tableText } from "../../src/views/terminal/table.js";
import { textIn } from "../../src/views/text/index.js";
import { sportWords } from "../../src/views/text/sports.js";

const scoringOf = (preset, choices = {}) => customised(PRESETS[preset], choices);

/** Games read `A 3-0 B`. */
function table(scoring, games, division = undefined) {
  const parsed = games
    .split(", ")
    .map((game) => ({ home: game[0], away: game.at(-1), verdict: readScore(game.slice(2, -2)) }));
  const teams = [...new Set(parsed.flatMap(({ home, away }) => [home, away]))].sort().reverse();
  return ranked("Cup", { teams, games: parsed, deductions: [], scoring }, String, division);
}
const order = ({ rows }) => rows.map(({ team }) => team).join("");
const FOUR_POINTS = { points: { win: 3, narrowWin: 2, narrowLoss: 1, loss: 0, draw: null } };

test.for([
  ["ice-hockey", "4-1", "3-0 points, 4:1"],
  ["ice-hockey", "3-2", "3-0 points, 3:2"],
  ["ice-hockey", "3-2 OT", "2-1 points, 3:2"],
  ["ice-hockey", "2-3 SO", "1-2 points, 2:3"],
  ["ice-hockey", "2-2 (1-3 SO)", "1-2 points, 2:3"],
  ["ice-hockey", "+:-", "3-0 points, 5:0"],
  ["volleyball", "3-1", "3-0 points, 3:1"],
  ["volleyball", "2-3", "1-2 points, 2:3"],
  ["volleyball", "-:+", "0-3 points, 0:3"],
  ["volleyball", "2-1", "2-1 points, 2:1", { bestOf: 3 }],
  ["football", "1-1 (4-3 pens)", "1-1 points, 1:1"],
  ["football", "1-1 (4-3 pens)", "2-1 points, 1:1", FOUR_POINTS],
  ["football", "2-1", "3-0 points, 2:1", FOUR_POINTS],
  ["football", "2-1 aet", "3-0 points, 2:1"],
  ["football", "2-0 w/o", "3-0 points, 2:0"],
  ["win-loss", "1-1 (3-4 pens)", "0-1 points, 1:1"],
  ["win-loss", "+:-", "1-0 points, 2:0", { bestOf: 3 }],
  ["win-loss", "1-0 w/o", "1-0 points, 3:0", { bestOf: 5 }],
  ["team-match", "8:8 (30:28)", "1-1 points, 8:8"],
  ["team-match", "+:-", "2-0 points, 1:0"],
])("in %s, %s gives %s", ([preset, score, expected, choices]) => {
  const { rows } = table(scoringOf(preset, choices), `A ${score} B`);
  const [home, away] = ["A", "B"].map((name) => rows.find(({ team }) => team === name));
  expect(`${home.points}-${away.points} points, ${home.scored}:${home.conceded}`).toBe(expected);
  expect([away.conceded, away.scored]).toEqual([home.scored, home.conceded]);
});

test("wins in regulation come before goal difference in ice hockey", () => {
  const games = "A 1-0 C, A 0-9 D, B 1-0 OT C, B 0-1 SO E, D 1-0 E";
  expect(table(PRESETS["ice-hockey"], games).rows[1]).toMatchObject({
    team: "A",
    points: 3,
    decidedBy: "regulation-wins",
  });
});

test.for([
  ["ice-hockey", "A 4-1 B, A 3-2 OT C, A 2-3 SO D, A +:- E"],
  ["volleyball", "A 3-1 B, A 3-2 C, A 2-3 D, A +:- E"],
])("a table for %s shows the narrow games, so that its points add up", ([preset, games]) => {
  const standings = table(PRESETS[preset], games);
  const [first] = standings.rows;
  expect(JSON.parse(tableJson(standings))[0]).toMatchObject({ points: 9, won: 3, narrow: { won: 1, lost: 1 } });
  expect(rowText(standings, first, textIn("en"))).toContain("3W (1 narrow) 1L (1 narrow)");
  expect(rowText(standings, first, textIn("de"))).toContain("3S (1 knapp) 1N (1 knapp)");
  const printed = tableText(standings, textIn("en"));
  expect(printed).toMatch(/A +4 +3\(1\) +1\(1\)/);
  expect(printed).toContain("A narrow win gives 2 pts, a narrow loss 1 pt");
});

test("a table says nothing of narrow games where there are none, or they count like others", () => {
  const football = table(PRESETS.football, "A 2-1 aet B");
  expect(tableJson(football)).not.toContain("narrow");
  for (const standings of [football, table(PRESETS["ice-hockey"], "A 2-1 B")]) {
    expect(tableText(standings, textIn("en")) + rowText(standings, standings.rows[0], textIn("en"))).not.toContain("(");
  }
});

test("a list that names the points ranks them there, and marks only what was level on its first entry", () => {
  const games = "A 3-2 C, A 3-2 D, B 3-0 C, B 2-3 D, B 2-3 E";
  expect(order(table(PRESETS.volleyball, games))).toBe("BADEC");
  const byWins = table(scoringOf("volleyball", { tiebreaks: ["wins", "points"] }), games);
  expect(order(byWins)).toBe("ABDEC");
  expect(byWins.rows.map(({ decidedBy }) => decidedBy)).toEqual([undefined, "points", "points", "points", undefined]);
  expect(tiebreakNotes(byWins, textIn("en"))).toEqual([
    { mark: 1, text: "Level on number of wins, decided by points" },
  ]);
});

test("ratios are not differences, and rallies count from sets and from totals", () => {
  expect(order(table(scoringOf("football", { tiebreaks: ["goal-ratio"] }), "A 3-1 C, B 9-5 D"))).toBe("ABDC");
  const { rows } = table(PRESETS.volleyball, "A 3:0 / 75:40 C, B 25-20 25-20 25-20 D");
  expect(rows[0]).toMatchObject({ team: "A", decidedBy: "rally-ratio" });
});

test.for([
  ["3-2 OT", "3:2 n.V.", true],
  ["3-2 OT", "win", true],
  ["3-2 OT", "3-2", false],
  ["3-2 OT", "3-2 SO", false],
  ["3-2 SO", "2-2 (2-1 SO)", true],
  ["1-1 (4-3 pens)", "win", true],
  ["1-1 (4-3 pens)", "1-1", false],
  ["1-1 (4-3 pens)", "1-1 (5-3 pens)", false],
  ["3:0 / 75:60", "25-20 25-20 25-20", true],
  ["3:0 / 75:61", "25-20 25-20 25-20", false],
])("%s agrees with %s: %s", ([one, other, expected]) => {
  expect([agree(readScore(one), readScore(other)), agree(readScore(other), readScore(one))]).toEqual([
    expected,
    expected,
  ]);
});

test("two reports that agree give the fuller verdict", () => {
  const full = readScore("1-1 (4-3 pens)");
  expect([mergeVerdicts(readScore("win"), full), mergeVerdicts(full, readScore("win"))]).toEqual([full, full]);
  const sets = readScore("25-20 25-20 25-20");
  expect(mergeVerdicts(readScore("3:0 / 75:60"), sets)).toEqual(sets);
});

test("the other side sees every number turned round", () => {
  expect(seenFrom("away", readScore("1-1 (4-3 pens)"))).toEqual(readScore("1-1 (3-4 pens)"));
  expect(seenFrom("away", readScore("9:7 (33:29)"))).toEqual(readScore("7:9 (29:33)"));
});

test("an even series can end level, and best-of 0 removes the series", () => {
  const scoring = scoringOf("football", { bestOf: 2 });
  for (const score of ["1-1", "2-0"]) expect(() => checkPossible(readScore(score), scoring)).not.toThrow();
  for (const score of ["1-0", "2-1", "0-0"])
    expect(() => checkPossible(readScore(score), scoring)).toThrow("notBestOf");
  expect(customised(scoring, { bestOf: 0 })).toStrictEqual(PRESETS.football);
});

test("only sports with goals speak of goals", () => {
  const tiebreaks = ["goal-difference", "goals-for", "away-goals", "h2h-goal-ratio"];
  const withGoals = (language, word) =>
    PRESET_NAMES.filter((preset) => {
      const scoring = scoringSchema.parse(scoringOf(preset, { tiebreaks }));
      const text = textIn(language);
      return word.test(scoringText(scoring, text) + tableText(table(scoring, "A 3-0 B, C 3-1 D"), text));
    });
  expect([withGoals("en", /goal/i), withGoals("de", /tor/i)]).toEqual(Array(2).fill(["football", "ice-hockey"]));
});

test("a sport has its own words, with their singulars", () => {
  const chess = sportWords(PRESETS.chess, "en");
  expect([chess.entrants(1), chess.entrants(9), chess.court("3"), chess.court("North"), chess.sides.away]).toEqual([
    "1 player",
    "9 players",
    "Board 3",
    "North",
    "Black",
  ]);
  const football = sportWords(PRESETS.football, "de");
  expect([football.courts(1), football.courts(2)]).toEqual(["1 Platz", "2 Plätze"]);
  expect(sportWords(scoringOf("win-loss", { bestOf: 3 }), "en")).toMatchObject({
    unit: "Maps",
    scoreExamples: expect.arrayContaining(["2-1"]),
  });
});

test("divisions are listed one after another, each with its own places", () => {
  const tables = [table(PRESETS.football, "A 1-0 B", "North"), table(PRESETS.football, "C 1-0 D", "South")];
  expect(JSON.parse(tableJson(tables)).map(({ division, position, team }) => division + position + team)).toEqual([
    "North1A",
    "North2B",
    "South1C",
    "South2D",
  ]);
  expect(tableText(tables, textIn("en"))).toMatch(/^North\n.*\n1 +A.*\n2 +B.*\n\nSouth\n/);
  expect(tableJson(table(PRESETS.football, "A 1-0 B"))).not.toContain("division");
});

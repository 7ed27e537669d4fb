// What only tennis and rugby write, typed and in files, and the parts of a score that no sport uses.
import { expect, test } from "vitest";
import { verdictCells } from "../../src/formats/out/csv.js";
import { readScoreFor, readVerdictCells } from "../../src/formats/typed/scores/score.js";
import { findUnusedPairs } from "../../src/formats/typed/scores/unused-parts.js";
import { splitGame } from "../../src/league/results/game-text.js";
import { customised, PRESETS } from "../../src/standings/scoring.js";
import { seenFrom } from "../../src/standings/verdict.js";
import { readFile, reportOf } from "../support/files.js";

const cellsOf = (verdict) => verdictCells(verdict).map((cell) => String(cell ?? ""));
const eachWay = (table) =>
  Object.entries(table).flatMap(([value, ways]) => ways.split(" | ").map((typed) => [typed, value]));

const AS_WRITTEN = eachWay({
  "2 0 6-3 7-6(4)": "6-3 7-6(4) | 6-3, 7-6 (4) | 6:3 7:6(7:4) | 2-0 6-3 7-6(4) | 2:0 (6:3, 7:6(4)) | won 3-6 6-7(4)",
  "1 2 4-6 6-2 [8-10]":
    "4-6 6-2 [8-10] | 4-6, 6-2, (8-10) | 4-6 6-2 0-1(8) | 4-6 6-2 0-1 (8-10) | 1-2 (4-6 6-2 [8-10])",
  "2 1 6-7(10) 7-6(0) [12-10]": "6-7(10-12) 7-6(0) [12-10]",
  "1 0 7-6(4)": "7-6(4)",
  "2 0 6-4 2-1 ret.": "6-4 2-1 ret. | 6-4, 2-1 (ret) | 6:4 2:1 Aufgabe | 2-0 (6-4 2-1 ret.)",
  "2 0 6-4 2-5 ret.": "6-4 2-5 ret.",
  "0 2 4-6 1-2 ret.": "4-6 1-2 ret.",
  "2 1 4-6 2-2 ret.": "won 4-6 2-2 ret.",
  "1 2 6-4 2-1 ret.": "lost 6-4 2-1 ret.",
  "2 0 3-1 ret.": "3-1 ret.",
});

test.for(AS_WRITTEN)("%s is %s, in tennis and under win-loss, and comes back from a file", ([typed, cells]) => {
  for (const preset of ["tennis", "win-loss"]) {
    const verdict = readScoreFor(PRESETS[preset], typed);
    expect(cellsOf(verdict).join(" ")).toBe(cells);
    expect(findUnusedPairs(typed, verdict)).toEqual([]);
    for (const seen of [verdict, seenFrom("away", verdict)]) expect(readVerdictCells(...cellsOf(seen))).toEqual(seen);
  }
  const { fixtures } = readFile(`home;away;score\nAsh;Elm;${typed}\nAsh;Oak;6-0 6-0`, undefined, {
    scoring: PRESETS.tennis,
  });
  expect(cellsOf(fixtures.games[0].verdict).join(" ")).toBe(cells);
});

test("only tennis takes a lone pair for a set, and a deciding 10-8 for a match tie-break", () => {
  const read = (preset) =>
    ["6-3", "6-3 4-6 10-8"].map((typed) => cellsOf(readScoreFor(PRESETS[preset], typed)).join(" ").trim());
  expect(read("tennis")).toEqual(["1 0 6-3", "2 1 6-3 4-6 [10-8]"]);
  expect(read("win-loss")).toEqual(["6 3", "2 1 6-3 4-6 10-8"]);
  expect(readScoreFor(PRESETS["win-loss"], "2-0 1-0 1-0").score).toEqual([3, 0]);
  expect(readScoreFor(customised(PRESETS.tennis, { bestOf: 5 }), "6-4 2-1 ret.").score).toEqual([3, 0]);
});

test.for(
  eachWay({
    "4,3":
      "31-27 (4-3) | 31:27 [4:3] | 31 (4) - 27 (3) | 31-27, tries 4-3 | 31-27 (4-3 tries) | won 27-31 (3-4) | 31-27 (HT 14-10) (4-3)",
  }),
)("%s has the tries %s", ([typed, tries]) =>
  expect(readScoreFor(PRESETS.rugby, typed)).toEqual({
    outcome: "home",
    score: [31, 27],
    tries: tries.split(",").map(Number),
  }),
);

test.for([
  ["tennis", "4-6 2-1 ret.", "unclearRetirement"],
  ["tennis", "6-4 4-6 ret.", "unclearRetirement"],
  ["tennis", "6-5 6-3", "unfinishedSet"],
  ["tennis", "63-2 6-3", "impossibleSet"],
  ["tennis", "6-3 4-6", "noDraws"],
  ["table-tennis", "12-11(4) 11-2 11-2", "badScore"],
  ["football", "2-1 ret.", "badScore"],
  ["rugby", "19-3 (4-0)", "tooManyTries"],
  ["rugby", "31-27 tries", "badScore"],
])("in %s, %s is refused as %s", ([preset, typed, code]) =>
  expect(() => readScoreFor(PRESETS[preset], typed)).toThrow(code),
);

test.for([
  ["football", "31-27 (4-3)", "4,3"],
  ["football", "3-1 (tries 1-0)", "1,0"],
  ["football", "3:2 n.V. (2:2, 1:0)", "2,2,1,0"],
  ["football", "2-2 (1-0 OT)", ""],
  ["football", "4:3 i.E. (1:1)", ""],
  ["rugby", "31-27 (HT 14-10)", "14,10"],
  ["rugby", "31 (4) - 27 (3)", ""],
  ["volleyball", "3:1 / 98:85 (25:20, 23:25, 25:18, 25:22)", ""],
])("in %s, %s leaves “%s” unused", ([preset, typed, unused]) =>
  expect(findUnusedPairs(typed, readScoreFor(PRESETS[preset], typed)).join()).toBe(unused),
);

test.for([
  "home,away,home_score,away_score,home_tries,away_tries | Ash,Elm,31,7,4,1 | Elm,Oak,3,10,,2",
  "Heim;Gast;Ergebnis;Versuche Heim;Versuche Gast | Ash;Elm;31:7;4;1 | Elm;Oak;3:10;0;2",
  "Home tries,Home,Score,Away,Away tries | 4,Ash,31-7,Elm,1 | 0,Elm,3-10,Oak,2",
  "home,away,score | Ash,Elm,31-7 (4-1) | Elm,Oak,3-10 (0-2)",
])("%s has tries in rugby, and names them as not used in football", (rows) => {
  const read = (scoring) => readFile(rows.replaceAll(" | ", "\n"), undefined, { scoring });
  const numbersIn = ({ fixtures }) =>
    fixtures.games.map(({ verdict }) => [verdict.score, verdict.tries ?? []].flat().join());
  expect(numbersIn(read(PRESETS.rugby))).toEqual(["31,7,4,1", "3,10,0,2"]);
  expect(reportOf(read(PRESETS.rugby))).not.toMatch(/passed over|left out/);
  expect(numbersIn(read(PRESETS.football))).toEqual(["31,7", "3,10"]);
  expect(reportOf(read(PRESETS.football))).toMatch(/passed over.*(tries|Versuche)|does not count/);
});

test("in a rugby file, one bracket that cannot be tries shows that all are scores at half-time", () => {
  const file = readFile("home,away,score\nAsh,Elm,40-24 (7-3)\nElm,Oak,31-27 (14-10)", undefined, {
    scoring: PRESETS.rugby,
  });
  expect(file.fixtures.games.map(({ verdict }) => verdict.tries)).toEqual([undefined, undefined]);
  expect(reportOf(file)).toContain("half-time");
});

test("in a file, the winner's column says who has not retired", () => {
  const rows = "home,away,score,winner\nAsh,Elm,4-6 1-2 ret.,Ash\nElm,Oak,4-6 2-1 ret.,Oak";
  const { fixtures } = readFile(rows, undefined, { scoring: PRESETS.tennis });
  expect(fixtures.games.map(({ verdict }) => verdict.score.join())).toEqual(["2,1", "0,2"]);
});

test.for(["6-3 7-6(4)", "6:3 6:4", "4-6 6-2 [8-10]", "6-4 2-1 ret.", "7-6(4)"])(
  "%s is read between the names and after them, in a file of lines and in typed rounds",
  (score) => {
    const expected = readScoreFor(PRESETS.tennis, score);
    for (const line of [`Ash 2 ${score} Elm`, `Ash 2 - Elm ${score}`, `Ash 2 v Elm ${score}`]) {
      const { fixtures } = readFile(`${line}\nOak 6-0 6-0 Fir`, undefined, { scoring: PRESETS.tennis });
      expect([fixtures.teams.slice(0, 2), fixtures.games[0].verdict]).toEqual([["Ash 2", "Elm"], expected]);
      expect(splitGame(line)).toContainEqual({ sides: ["Ash 2", "Elm"], score });
    }
  },
);

test("nobody retires from a match that is over", () => {
  const bestOfThree = customised(PRESETS["win-loss"], { bestOf: 3 });
  expect(() => readScoreFor(bestOfThree, "won 3-6 3-6 ret")).toThrow("impossibleRetirement");
  expect(() => readScoreFor(PRESETS.tennis, "99-0 (ret)")).toThrow("impossibleRetirement");
});

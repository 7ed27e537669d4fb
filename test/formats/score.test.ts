import fc from "fast-check";
import { expect, test } from "vitest";
import { verdictCells } from "../../src/formats/out/csv.js";
import { readScore, readScoreFor, readVerdictCells } from "../../src/formats/typed/scores/score.js";
import { readPoints, readTiebreaks } from "../../src/formats/typed/scores/scoring.js";
import { customised, PRESET_NAMES, PRESETS } from "../../src/standings/scoring.js";
import { forfeitBy, seenFrom, verdictOf, verdictSchema, winnerOf } from "../../src/standings/verdict.js";
import { scoreText } from "../../src/views/describe/numbers.js";
import { explain } from "../../src/views/describe/refusal.js";
import { sportWords } from "../../src/views/text/sports.js";

const cellsOf = (verdict) => verdictCells(verdict).map((cell) => String(cell ?? ""));
const eachWay = (table) =>
  Object.entries(table).flatMap(([value, ways]) => ways.split(" | ").map((typed) => [typed, value]));
const bestOf = (preset, sets) => customised(PRESETS[preset], { bestOf: sets });

function refusalOf(read) {
  try {
    read();
  } catch (error) {
    return error;
  }
}

const READINGS = eachWay({
  "3 2 OT":
    "3-2 OT | 3:2 n.V. | 3:2nV | 3-2 (aet) | 3-2 a.e.t. | 3-2 2OT | 2-2 (3-2 OT) | 2-2 (OT 1-0) | 3:2 n. V. (2:2, 1:0) | 3:2 (1:0, 0:1, 1:1, 1:0) OT | won 2-3 in overtime | 3:2 nach Verlängerung",
  "1 1 3-4 SO":
    "1-1 (3-4 pens) | 1-1 (pens 3-4) | 1-1, 3-4 on penalties | 1-1 aet (3-4p) | 1:1 n.V., 3:4 i.E. | 3:4 i.E. (1:1) | 1-1 pens 3-4 | 1-1 (3-4) | 1 (3) - 1 (4) | 1 (3)-(4) 1 | lost 1-1 (4-3 pens) | 1-1 (0-1) (3-4 pen.)",
  "4 5 SO": "4:5 n.E. | 4-5 SO | 4:5 n.P. | 4-5 (SO) | 4:5 n.P. (2:2, 1:1, 1:1)",
  "3 1 25-20 23-25 25-18 25-22":
    "25-20 23-25 25-18 25-22 | 3-1 25-20 23-25 25-18 25-22 | 3:1 / 98:85 (25:20, 23:25, 25:18, 25:22) | 3:1 [25:20, 23:25, 25:18, 25:22] | 25-20 23-25 25-18 25-22 (3-1)",
  "3 1 total 96-81": "3:1 / 96:81 | 3:1 (96:81) | 3-1 96-81",
  "9 7 total 33-29": "9:7 (33:29) | 9:7 / 33:29",
  "8 8 total 30-28": "8:8 (30:28) | 8:8 / 30:28",
  "1 1 13-6 0-11": "13:6,0 zu 11",
  "2 0 6-4 13-11": "6-4 / 13-11",
  "0.5 0.5": "1/2 | ½ | 0,5 | remis ½-½",
  "0.5 0.5 2-0 TB": "1/2-1/2 (2-0 tb) | ½ (2-0 tiebreak) | 0,5:0,5 (2:0 Stechen)",
  "3 0 forfeit": "3-0 w/o | 3:0 kampflos | 3-0 (w.o.) | won 0-3 by forfeit",
  "+ - forfeit": "won w/o | kampflos gewonnen",
  "1 3": "lost 3-1 | lost 1-3 | We lost 3-1! | 1:3 verloren | wir haben 3 zu 1 verloren | L 1-3",
  "3 1": "won 1-3 | 3-1 win | Sieg 3:1 | 3-1 (HT 1-0)",
  "W L OT": "won in OT",
});

test.for(READINGS)("%s is read and exported as %s", ([typed, cells]) => {
  const verdict = readScore(typed);
  expect(cellsOf(verdict).join(" ").trim()).toBe(cells);
  expect(readVerdictCells(...cellsOf(verdict))).toEqual(verdict);
});

test.for(
  eachWay({
    badScore: "3-1 maybe | OT | won lost | 3-1 (1-0 | P - P | 3-1 total",
    wordDisagrees: "won 2-2 | draw 3-1",
    unclearShootOut: "2-2 pens | 1-1 (4-4 pens) | draw SO",
    unclearForfeit: "w/o | 0-0 w/o",
    setsDisagree: "2-1 (3-0) | 11-7 11-5 (0-2) | 3:0 / 80:60 (25:20, 25:20, 25:20)",
  }),
)("%s is refused as %s", ([typed, code]) => expect(() => readScore(typed)).toThrow(code));

test.for([
  ["2-1 (3-4 pens)", "shootOutAfterWin", PRESETS.football, "1-1 (4-3 pens)"],
  ["2-2", "noDraws", PRESETS["ice-hockey"], "3-2 OT"],
  ["5-2 OT", "notByOneGoal", PRESETS["ice-hockey"], "3-2 OT"],
  ["2-1", "notBestOf", PRESETS.volleyball, "25-20"],
  ["25-24 25-20 25-20", "unfinishedSet", PRESETS.volleyball, "25-20"],
  ["52-20 25-20 25-20", "impossibleSet", PRESETS.volleyball, "25-20"],
  ["25-20 25-20 25-20 20-25", "setAfterEnd", PRESETS.volleyball, "25-20"],
  ["3-2 OT", "overtimeNotUsed", PRESETS.volleyball, "3-1"],
  ["5-0", "notBestOf", bestOf("win-loss", 3), "2-1"],
  ["1-0", "notBestOf", bestOf("win-loss", 3), "2-1"],
  ["½", "fractionalScore", PRESETS.football, "3-1"],
  ["3:1 / 96:81", "setsNotUsed", PRESETS.football, "3-1"],
  ["nine", "badScore", PRESETS["team-match"], "9-7"],
])("%s is refused as %s, with the sport's example", ([typed, code, scoring, example]) => {
  const refusal = refusalOf(() => readScoreFor(scoring, typed));
  expect(refusal.code).toBe(code);
  expect(explain(refusal, "en")).toContain(example);
});

test("a play-off game needs its winner", () => {
  const winner = (preset, typed) => winnerOf(readScoreFor(PRESETS[preset], typed, { needsWinner: true }));
  expect(
    explain(
      refusalOf(() => winner("football", "1-1")),
      "de",
    ),
  ).toContain("1:1 (4:3 i.E.)");
  expect(() => winner("chess", "draw")).toThrow("winnerNeeded");
  expect(() => winner("football", "2-2 aet")).toThrow("winnerNeeded");
  expect(winner("football", "2-2 (4-5)")).toBe("away");
  expect(winner("chess", "1/2-1/2 (1.5-0.5 tb)")).toBe("home");
});

test("every example that is offered is accepted, also as the bot shows it", () => {
  for (const scoring of PRESET_NAMES.flatMap((preset) =>
    [undefined, 0, 1, 2, 3, 4, 7].map((sets) => bestOf(preset, sets)),
  ))
    for (const language of ["en", "de"]) {
      const { scoreExamples, winnerExamples } = sportWords(scoring, language);
      for (const typed of [...scoreExamples, ...winnerExamples]) {
        const verdict = readScoreFor(scoring, typed, { needsWinner: winnerExamples.includes(typed) });
        const shown = scoreText(verdict, language);
        expect(scoreText(readScoreFor(scoring, shown), language)).toBe(shown);
      }
    }
});

test("any verdict comes back from its cells", () => {
  const pair = fc.tuple(fc.nat(30), fc.nat(30));
  const won = pair.filter(([home, away]) => home !== away);
  const shootOut = fc.constantFrom("shoot-out", "tie-break");
  const fromSets = (sets) => {
    const home = sets.filter(([own, other]) => own > other).length;
    return { ...verdictOf([home, sets.length - home]), sets };
  };
  const verdicts = fc.oneof(
    pair.map(verdictOf),
    pair.map((score) => verdictOf(score.map((tally) => tally / 2))),
    pair.map((score) => ({ ...verdictOf(score), decided: "overtime" })),
    won.map((score) => ({ ...verdictOf(score), forfeit: true })),
    fc.tuple(won, shootOut).map(([score, decided]) => ({ ...verdictOf(score), decided })),
    fc
      .tuple(fc.nat(9), won, shootOut)
      .map(([level, own, decided]) => ({ ...verdictOf([level, level]), decided, shootOut: own })),
    fc.tuple(pair, pair).map(([score, rallies]) => ({ ...verdictOf(score), rallies })),
    fc.array(won, { minLength: 2, maxLength: 9 }).map(fromSets),
    fc.constantFrom({ outcome: "home" }, { outcome: "draw" }, forfeitBy("home"), forfeitBy("both")),
  );
  fc.assert(
    fc.property(verdicts, fc.constantFrom("home", "away"), (given, side) => {
      const verdict = verdictSchema.parse(seenFrom(side, given));
      expect(readVerdictCells(...cellsOf(verdict))).toEqual(verdict);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("four points are a win, a narrow win, a narrow loss and a loss", () => {
  expect(readPoints("2,2,1,0")).toEqual({ win: 2, narrowWin: 2, narrowLoss: 1, loss: 0, draw: null });
  for (const typed of ["3,1,2,0", "1,1,1,1", "4,3,2,1,0"]) expect(() => readPoints(typed)).toThrow("badPoints");
});

test("a tie-break can be named in the sport's unit", () => {
  expect(readTiebreaks("wins, points, set ratio, maps-for")).toEqual(["wins", "points", "goal-ratio", "goals-for"]);
});

// Whatever is typed or uploaded is either read or refused in words.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Refusal } from "../../src/base/refusal.js";
import { writeExport } from "../../src/formats/export.js";
import { datedRoundsOf } from "../../src/formats/files/fixture-rounds.js";
import { readFileContent } from "../../src/formats/files/read-file.js";
import { readDateAndTime } from "../../src/formats/typed/date.js";
import { readDateList } from "../../src/formats/typed/date-list.js";
import { readDays } from "../../src/formats/typed/days.js";
import { readPlayedRounds } from "../../src/formats/typed/played-rounds.js";
import { readRounds } from "../../src/formats/typed/rounds.js";
import { readScore } from "../../src/formats/typed/score.js";
import { readTeamList } from "../../src/formats/typed/team-list.js";
import { readDuration, readTime } from "../../src/formats/typed/time.js";
import { readZone } from "../../src/formats/typed/zone.js";
import { verdictSchema } from "../../src/standings/verdict.js";
import { explain } from "../../src/views/refusal.js";
import { leagueOf, NOW } from "../support/leagues.js";

const PIECES =
  `0 1 11 31 2027 99999999999 ½ - – : . , ; / ( ) | " ' @ <@1> <@&2> \n \r \t \0 \ufeff \ud800 🏓 tue weekend every other bis to next in years März pm h win Team __proto__ constructor { } [ ] null`.split(
    " ",
  );
const piece = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom(...PIECES, " ", " ", " ") },
  fc.string({ unit: "binary", maxLength: 3 }),
);
const typed = fc.array(piece, { maxLength: 10 }).map((pieces) => pieces.join(""));

function expectReadOrRefused(read) {
  try {
    read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    for (const language of ["en", "de"])
      expect(explain(error, language)).toMatch(/^(?!.*(undefined|NaN|\[object)).{15,1000}$/);
  }
}

const context = { today: "2027-01-04" };
const league = leagueOf();
const READERS = {
  score: (text) => verdictSchema.parse(readScore(text)),
  days: readDays,
  time: readTime,
  lead: readDuration,
  zone: readZone,
  date: (text) => readDateAndTime(text, context),
  dates: (text) => readDateList(text, context),
  rounds: (text) => readRounds(text, context),
  teams: readTeamList,
  "played rounds": (text) => readPlayedRounds(league, text),
};

test.each(Object.entries(READERS))("the %s reader", (_, read) => {
  fc.assert(
    fc.property(typed, (text) => expectReadOrRefused(() => read(text))),
    { seed: 5, numRuns: 1000 },
  );
  for (const run of PIECES) expectReadOrRefused(() => read(run.repeat(6000).slice(0, 6000)));
});

function readWhole(bytes) {
  const content = readFileContent(bytes);
  if (content.kind === "fixtures") datedRoundsOf(content.fixtures, "UTC", NOW);
}

const SAMPLES = [
  "round,date,time,home,away,home_score,away_score\n1,2027-03-23,19:30,A,B,1,0\n2,24/3/27,,B,C,,\n",
  "Team;Mitglied;Halle\nA;@ann;X\nB;;X\n",
  '{"teams": ["A", "B", 3], "legs": 2, "rules": [{"kind": "rest", "team": "A", "rounds": [1]}], "played": [[{"home": "A", "away": "B"}]]}',
  writeExport(leagueOf({ teams: 3 })),
];

test("the file reader, on damaged files", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), typed), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(
      fc.constantFrom(...SAMPLES),
      edits,
      fc.constantFrom("utf8", "latin1", "utf16le"),
      (sample, changes, encoding) => {
        const text = changes.reduce(
          (file, [at, cut, put]) => file.slice(0, at % file.length) + put + file.slice((at % file.length) + cut),
          sample,
        );
        expectReadOrRefused(() => readWhole(Buffer.from(text, encoding)));
      },
    ),
    { seed: 5, numRuns: 3000 },
  );
});

test("the file reader, on random bytes and on megabytes of one thing", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 200 }), (bytes) => expectReadOrRefused(() => readWhole(Buffer.from(bytes)))),
    { seed: 5, numRuns: 1000 },
  );
  for (const run of [" ", "\n", '"', ",", "[", "a,b\n", `${" ".repeat(19_000)}\n`, `${",".repeat(19_000)}\n`]) {
    for (const start of ["", "home,away\n"])
      expectReadOrRefused(() => readWhole(Buffer.from(start + run.repeat(4e6 / run.length))));
  }
});

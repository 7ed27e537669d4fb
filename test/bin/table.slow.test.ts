import { describe, expect, test } from "vitest";
import { matchday } from "../support/built-program.js";
import { BOSS, Desk } from "../support/desk.js";
import { exportTextOf } from "../support/leagues.js";

const RESULTS = "Heim;Gast;Ergebnis\nA;B;3:0\nB;C;1:0\nC;A;1:0\nC;D;1:1\nA;D;";
const table = (...flags) => matchday(["table", "-", ...flags], { input: RESULTS });

test("as text, naming the tie-break", async () => {
  const { stdout } = await table();
  expect(stdout.split("\n")[2]).toMatch(/^2 {2}A +2 +1 +0 +1 +3:1 +\+2 +3 +WL +\(1\)$/);
  expect(stdout).toContain("(1) Level on points, decided by goal difference");
});

test("as JSON, with custom points, tie-breaks and deductions", async () => {
  const { stdout } = await table(
    "--points",
    "2,1,0",
    "--tiebreaks",
    "away-goals",
    "--deduct",
    "c=1",
    "--deduct",
    "C=1.5",
    "--format",
    "json",
  );
  expect(JSON.parse(stdout).map(({ position, team, points }) => [position, team, points].join(" "))).toEqual([
    "1 A 2",
    "1 B 2",
    "3 D 1",
    "4 C 0.5",
  ]);
});

test("as German CSV, and as a picture", async () => {
  expect((await table("--scoring", "chess", "--format", "csv", "--language", "de")).stdout).toContain(
    '1;C;3;1;1;1;2;2;0;0;"1,5";NSU;',
  );
  expect((await table("--format", "png", "--picture", "crosstable")).bytes.toString("latin1", 1, 4)).toBe("PNG");
});

describe("with divisions", () => {
  const input = "x,y,z,Staffel,Referee\nA,B,3:2,North,Jo\nC,D,0:3,South,Al";
  const divided = (...flags) =>
    matchday(["table", "-", "--columns", "home=x,away=y", "--scoring", "volleyball", ...flags], { input });

  test("each is ranked apart, and standard error says what was read", async () => {
    const { stdout, stderr } = await divided("--format", "json", "--deduct", "D=1");
    expect(
      JSON.parse(stdout).map(({ division, position, team, points }) => `${division} ${position} ${team} ${points}`),
    ).toEqual(["North 1 A 2", "North 2 B 1", "South 1 D 2", "South 2 C 0"]);
    expect(stderr).toMatch(/^Read 4 teams, 2 games, 2 results[^$]*“z” = score[^$]*passed over.*“Referee”/);
  });

  test("so is each of an export", async () => {
    const desk = new Desk();
    await desk.create({ teams: "Ash, Elm, Fir, Oak", divisions: 2 });
    await desk.must(BOSS, "/league result set", { match: "Oak - Fir", score: "2-0" });
    const { stdout } = await matchday(["table", "-", "--format", "json"], { input: await exportTextOf(desk.league) });
    expect(JSON.parse(stdout).map(({ division, position, team }) => `${division}: ${position} ${team}`)).toEqual([
      "Division 1: 1 Ash",
      "Division 1: 1 Elm",
      "Division 2: 1 Oak",
      "Division 2: 2 Fir",
    ]);
  });

  test("CSV lists one after the other, and a picture one below the other", async () => {
    const alone = (game) =>
      matchday(["table", "-", "--scoring", "volleyball", "--format", "png"], { input: `home,away,score\n${game}` });
    const [csv, both, north, south] = await Promise.all([
      divided("--format", "csv"),
      divided("--format", "png"),
      alone("A,B,3:2"),
      alone("C,D,0:3"),
    ]);
    expect(csv.stdout).toMatch(/division\r\n1,A,.*North\r\n2,B,.*North\r\n1,D,.*South\r\n2,C,.*South\r\n$/);
    expect(both.bytes.readUInt32BE(20)).toBe(north.bytes.readUInt32BE(20) + south.bytes.readUInt32BE(20));
  });
});

test.each([
  [["--best-of", "3"], "Line 2:"],
  [["--scoring", "win-loss"], "Line 5: This league has no draws"],
  [["--deduct", "E=1"], "no team “E”"],
  [["--deduct", "A"], "Reds=3"],
])("%j exits with 2", async (flags, cause) => {
  expect(await table(...flags)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});

test("with a point for each rubber, a total and a forfeit's own score", async () => {
  const run = (input) =>
    matchday(["table", "-", "--points", "score+2", "--total", "10", "--forfeit-score", "8-0", "--format", "json"], {
      input,
    });
  const { stdout } = await run("home,away,score\nA,B,7-3\nC,D,+:-");
  expect(JSON.parse(stdout).map(({ team, points }) => team + points)).toEqual(["C10", "A9", "B3", "D0"]);
  expect(await run("home,away,score\nA,B,7-3\nC,D,7-2")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/Line 3.*add up to 10/),
  });
});

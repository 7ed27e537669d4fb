import { expect, test } from "vitest";
import { matchday } from "../support/built-program.js";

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

test.each([
  [["--scoring", "win-loss"], "Line 5: This league has no draws"],
  [["--deduct", "E=1"], "no team “E”"],
  [["--deduct", "A"], "Reds=3"],
])("%j exits with 2", async (flags, cause) => {
  expect(await table(...flags)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});

import ICAL from "ical.js";
import { expect, test } from "vitest";
import { matchday } from "../support/built-program.js";

const plan = (league, ...flags) => matchday(["plan", "-", ...flags], { input: JSON.stringify(league) });
const teams = ["Reds", "Blues", "Greens", "=1+1"];
const DATED = { name: "City", teams, days: "wed", time: "20:30", start: "2027-03-10", timezone: "America/New_York" };

test("as text, with rests and the proven minimum", async () => {
  const { stdout } = await matchday(["plan", "--teams", "A, B, C,"]);
  expect(stdout).toMatch(/^Round 1\n {2}B – C\n {2}Resting: A\n/);
  expect(stdout).toContain("0 breaks, the proven minimum.");
});

test("as JSON, with dates in UTC", async () => {
  const printed = JSON.parse((await plan(DATED, "--format", "json", "--legs", "2")).stdout);
  expect(printed).toMatchObject({ status: "optimal", breaks: 6, lowerBound: 6, brokenWishes: [] });
  expect(printed.rounds.slice(0, 2)).toMatchObject([
    {
      number: 1,
      startsAt: "2027-03-11T01:30:00.000Z",
      matches: [
        { home: "=1+1", away: "Reds" },
        { home: "Blues", away: "Greens" },
      ],
      resting: [],
    },
    { startsAt: "2027-03-18T00:30:00.000Z" },
  ]);
});

test("as CSV, with names that stay text", async () => {
  expect((await plan(DATED, "--format", "csv")).stdout.split("\r\n")[1]).toBe("1,2027-03-10,20:30,'=1+1,Reds,,,,,,,");
});

test("as a calendar, whose events keep their UID when the season moves", async () => {
  const events = async (...flags) =>
    new ICAL.Component(ICAL.parse((await plan(DATED, "--format", "ics", ...flags)).stdout))
      .getAllSubcomponents("vevent")
      .map((event) => new ICAL.Event(event));
  const [before, after] = [await events(), await events("--start", "2027-04-07")];
  expect(new Set(before.map(({ uid }) => uid)).size).toBe(6);
  expect(after.map(({ uid }) => uid)).toEqual(before.map(({ uid }) => uid));
  expect([before[0].startDate.toString(), after[0].startDate.toString()]).toEqual([
    "2027-03-11T01:30:00Z",
    "2027-04-08T00:30:00Z",
  ]);
});

test("as a picture", async () => {
  expect((await plan(DATED, "--format", "png", "--picture", "graph")).bytes.toString("latin1", 1, 4)).toBe("PNG");
});

test("impossible rules exit with 3 and name their conflict", async () => {
  const rules = [
    { kind: "max-run", games: 3 },
    { kind: "shared-venue", teams: ["Reds", "Blues"] },
    ...["Reds", "Blues"].map((team) => ({ kind: "must-host", team, rounds: [3] })),
  ];
  const { code, stdout, stderr } = await plan({ teams, rules }, "--format", "json");
  expect([code, JSON.parse(stdout)]).toEqual([3, { status: "impossible", conflict: [2, 3, 4] }]);
  expect(stderr).toContain("Reds and Blues share a venue, but both must host in round 3");
});

test("no plan in time exits with 4", async () => {
  const { code, stdout } = await plan(
    { teams, rules: [{ kind: "must-host", team: "Reds", rounds: [1, 2] }] },
    "--format",
    "json",
    "--time-limit",
    "0.001",
  );
  expect([code, JSON.parse(stdout)]).toEqual([4, { status: "undecided" }]);
});

test.each([
  [["--teams", "2049"], "the limit is 2048"],
  [["--teams", "Reds, reds"], "“reds” is there twice"],
  [["--teams", "4", "--legs", "5"], "1 … 4"],
  [["--teams", "4", "--format", "ics"], "needs dates"],
  [["--teams", "4", "--format", "xls"], "Allowed choices"],
  [["missing.json"], "no file “missing.json”"],
  [[], "either a file or --teams"],
])("%j exits with 2", async (flags, cause) => {
  expect(await matchday(["plan", ...flags])).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
});

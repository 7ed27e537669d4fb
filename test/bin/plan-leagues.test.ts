// The kinds of league beyond rounds on one day each.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ICAL from "ical.js";
import { describe, expect, test, vi } from "vitest";
import { report } from "../../bin/exit.js";
import { plan as runPlan } from "../../bin/plan.js";
import { fixturesCsv } from "../../src/views/files/downloads.js";
import { matchday } from "../support/built-program.js";
import { Desk } from "../support/desk.js";
import { scratchFolder } from "../support/scratch.js";

vi.mock("../../bin/settings.js", () => ({ readSettings: () => ({ DEFAULT_TIMEZONE: "UTC" }) }));

/** In this process, since starting the program takes longer than most of these plans. */
async function plan(file, flags = {}) {
  const path = join(scratchFolder(), "league");
  writeFileSync(path, typeof file === "string" ? file : JSON.stringify(file));
  const [pieces, messages] = [[], []];
  vi.spyOn(process.stdout, "write").mockImplementation((piece) => pieces.push(Buffer.from(piece)) > 0);
  vi.spyOn(console, "error").mockImplementation((message) => messages.push(message));
  const code = await runPlan(path, { format: "text", language: "en", ...flags }).then(
    () => process.exitCode ?? 0,
    report,
  );
  process.exitCode = undefined;
  vi.restoreAllMocks();
  return { code, stdout: Buffer.concat(pieces).toString(), stderr: messages.join("\n") };
}

const planned = async (file, flags) => JSON.parse((await plan(file, { ...flags, format: "json" })).stdout);
const gamesOf = ({ rounds }) => rounds.flatMap(({ matches }) => matches);
const numbered = (count) => Array.from({ length: count }, (_, index) => `T${index + 1}`);
const season = (rounds) => rounds.split(" | ").map((round) => round.split(" ").map(([home, away]) => ({ home, away })));

const teams = ["A", "B", "C", "D"];
const CUP = {
  teams: numbered(8),
  groups: 2,
  playoffs: 2,
  courts: ["North", "South"],
  time: "10:00 every 25 min",
  duration: "20 min",
  gamesPerDay: "all",
  start: "2019-06-01",
  timezone: "Europe/Berlin",
};
const NIGHTS = `team,venue,home night,time,division,member
A,Hall,Thursday,19:45,One,ann
B,Park,Friday,20:00,One,
C,Hall,Thursday,18:00,Two,
D,School,Monday,19:00,Two,`;
const OFFERS = {
  teams: ["A", "B", "C"],
  legs: 2,
  homeDates: { A: ["2020-03-07", "2020-04-04"], B: ["2020-03-08", "2020-04-18"], C: ["2020-03-21"] },
  unavailable: { B: ["2020-03-21"] },
};

describe("a tournament on one day", () => {
  test("has the same games, times and courts in JSON, CSV and the calendar", async () => {
    const [json, csv, ics] = [
      await planned(CUP),
      await plan(CUP, { format: "csv" }),
      await plan(CUP, { format: "ics" }),
    ];
    const games = [...gamesOf(json), ...gamesOf({ rounds: json.playoffs })];
    expect(new Set(games.map(({ startsAt, court }) => startsAt + court)).size).toBe(13);
    expect(json.playoffs).toMatchObject([
      {
        number: 4,
        name: "Final",
        matches: [{ home: "1st of A", away: "1st of B", startsAt: "2019-06-01T10:30:00.000Z" }],
      },
    ]);
    const rows = csv.stdout.trim().split("\r\n").slice(1);
    expect(
      rows.map((row) => {
        const [, date, time, home, away, , , , court, division] = row.split(",");
        return {
          home,
          away,
          startsAt: new Date(`${date}T${time}+02:00`).toISOString(),
          court,
          division: division || undefined,
        };
      }),
    ).toEqual(games.map(({ id: _id, from: _from, bracket: _bracket, ...game }) => game));
    const events = new ICAL.Component(ICAL.parse(ics.stdout))
      .getAllSubcomponents("vevent")
      .map((one) => new ICAL.Event(one));
    expect(
      events.map((one) => [
        one.summary,
        one.startDate.toJSDate().toISOString(),
        one.location,
        one.duration.toSeconds(),
      ]),
    ).toEqual(games.map(({ home, away, startsAt, court }) => [`${home} – ${away}`, startsAt, court, 20 * 60]));
  });

  test("reads in order of time, and speaks of waits in place of breaks and hosts", async () => {
    const { stdout } = await plan(CUP);
    const times = stdout.match(/^ {2}\d\d:\d\d/gm);
    expect([times.length, times]).toEqual([13, times.toSorted()]);
    expect(stdout).toContain("Nobody plays twice in a row");
    expect(stdout).not.toMatch(/break|home/i);
  });

  test("is a picture and a page", async () => {
    const [png, html] = [
      await plan(CUP, { format: "png", picture: "timetable" }),
      await plan(CUP, { format: "html", name: "<b>Cup" }),
    ];
    expect(png.stdout.slice(1, 4)).toBe("PNG");
    expect(html.stdout).toMatch(/^<!doctype html>[\s\S]*&lt;b&gt;Cup[\s\S]*North/i);
    expect(html.stdout).not.toContain("<b>Cup");
  });
});

test("a cup has no rounds, and says where each side of its games comes from", async () => {
  const json = await planned({ teams: ["A", "B", "C"], system: "Double elimination" });
  expect(json.rounds).toEqual([]);
  expect(gamesOf({ rounds: json.playoffs })).toMatchObject([
    { id: 1, bracket: "main", home: "B", away: "C", from: [{ seed: 2 }, { seed: 3 }] },
    { id: 2, bracket: "main", from: [{ seed: 1 }, { winnerOf: 1 }] },
    { id: 3, bracket: "lower", from: [{ loserOf: 2 }, { loserOf: 1 }] },
    { id: 4, bracket: "final", from: [{ winnerOf: 2 }, { winnerOf: 3 }] },
    { id: 5, bracket: "final", from: [{ winnerOf: 4 }, { loserOf: 4 }], ifNeeded: true },
  ]);
  const ruled = await plan({ teams, system: "knockout", rules: [{ kind: "max-run", games: 2 }] });
  expect([ruled.code, ruled.stderr]).toEqual([2, expect.stringContaining("no use for `rules`")]);
});

test("flags win over the file, and what they replace is named", async () => {
  const divisions = [
    { name: "X", teams: ["A", "B"] },
    { name: "Y", teams: ["C", "D"] },
  ];
  const { stdout, stderr } = await plan({ divisions, courts: 2 }, { groups: "2", courts: "Hall", format: "json" });
  expect(
    gamesOf(JSON.parse(stdout)).map(({ home, away, division, court }) => [
      [home, away].sort().join(""),
      division,
      court,
    ]),
  ).toEqual([
    ["AD", "A", "Hall"],
    ["BC", "B", "Hall"],
  ]);
  expect(stderr).toContain("Not used: the file's own divisions");
});

test("a team file's hosts play on their nights, and share a hall across divisions", async () => {
  const { stdout, stderr } = await plan(NIGHTS, { legs: "2", start: "2021-09-06", format: "json" });
  const { rounds } = JSON.parse(stdout);
  const night = ({ home, startsAt }) => `${home} ${new Date(startsAt).getUTCDay()} ${startsAt.slice(11, 16)}`;
  expect(gamesOf({ rounds }).map(night).sort()).toEqual(["A 4 19:45", "B 5 20:00", "C 4 18:00", "D 1 19:00"]);
  expect(rounds.map(({ matches }) => matches.filter(({ home }) => "AC".includes(home)).length)).toEqual([1, 1]);
  expect(stderr).toContain("Not used: the teams' members");
});

test("a conflict counts the rules as the file does, also where one has lapsed", async () => {
  const file = "team,venue,home night\nA,Park,Mon\nB,Park,Tue\nC,Hall,Thu\nD,Hall,Thu\nE,Hall,Thu\nF,Hall,Thu";
  expect(await planned(file, { legs: "2" })).toEqual({ status: "impossible", conflict: [2] });
});

test("a season from the teams' dates, also past ones, lists the games that found none", async () => {
  const { stdout, stderr } = await plan(OFFERS, { format: "json" });
  const printed = JSON.parse(stdout);
  expect(printed).toMatchObject({ undated: [{ home: "C", away: "B" }] });
  expect(gamesOf(printed)).toHaveLength(5);
  for (const { home, startsAt } of gamesOf(printed)) expect(OFFERS.homeDates[home]).toContain(startsAt.slice(0, 10));
  expect(stderr).toMatch(/1 game has no date:\n {2}C – B: C would have to offer another date/);
});

test("a published season changes as little as it can, and the text lists how", async () => {
  const rules = [{ kind: "venue-unavailable", team: "A", rounds: [1] }];
  const league = { teams, rules, published: season("AB CD | DA BC | AC BD") };
  const [json, text] = [await planned(league), await plan(league)];
  expect(json).toMatchObject({ status: "optimal", changed: 1 });
  expect(text.stdout).toContain("1 of 6 fixtures changes. No plan changes fewer.\n  Round 1: B – A (other host)\n");
});

test("a short season that was published stays as it is", async () => {
  expect(await planned({ teams, rounds: 2, published: season("AB CD | DA BC") })).toMatchObject({ changed: 0 });
});

test("a league too large for Discord still has divisions, a short season and dates", async () => {
  const flags = { divisions: "2", rounds: "2", days: "tue", start: "1999-03-02" };
  const printed = await planned({ teams: numbered(200) }, flags);
  expect(printed.rounds.map(({ matches }) => matches.length)).toEqual([100, 100]);
  expect(gamesOf(printed).at(-1)).toMatchObject({ division: "Division 2", startsAt: "1999-03-09T19:00:00.000Z" });
});

test("names the parts of a file that have no effect", async () => {
  const { code, stderr } = await plan(
    { ...OFFERS, days: "tue", returnAfterDays: 30, curts: 2, rounds: 9, legs: 1 },
    { picture: "graph" },
  );
  expect(code).toBe(0);
  expect(stderr).toMatch(
    /“curts”.*courts[\s\S]*the home dates[\s\S]*cannot play[\s\S]*returnAfterDays[\s\S]*of rounds[\s\S]*--picture/,
  );
});

test.for([
  ["a published season that lacks games", { teams, published: season("AB CD | DA BC") }, {}, /A and C|“A” and “C”/],
  ["a published game across divisions", { teams, divisions: 2, published: season("AC BD") }, {}, /different divisions/],
  [
    "a short season that was published with a pair twice",
    { teams, rounds: 2, published: season("AB CD | BA") },
    {},
    /B and A|“B” and “A”/,
  ],
  ["more teams in the play-offs than there are", { teams }, { playoffs: "8" }, /--playoffs a number up to 4/],
  ["a team without a home date", { ...OFFERS, teams }, {}, /“D” has no home date.*homeDates/],
  ["rules on rounds beside home dates", { ...OFFERS, rules: [{ kind: "max-run", games: 2 }] }, {}, /no fixed rounds/],
  ["a day that is too short", { ...CUP, time: "10:00-12:00 every 25 min" }, {}, /Play until 12:25/],
  ["home nights on common courts", NIGHTS, { courts: "2" }, /courts/],
  ["divisions and groups", { teams }, { divisions: "2", groups: "2" }, /either/],
  ["more teams than places", { teams }, { maxTeams: "3" }, /allows 3/],
  ["a timetable for too many", { teams: numbered(129), courts: 3 }, {}, /up to 128 teams/],
  ["a picture of no timetable", { teams }, { format: "png", picture: "timetable" }, /no timetable/],
  ["a count that is none", { teams }, { playoffs: "" }, /--playoffs/],
])("refuses %s", async ([, file, flags, cause]) => {
  expect(await plan(file, flags)).toMatchObject({ code: 2, stdout: "", stderr: expect.stringMatching(cause) });
});

test.for([
  { teams: "A, B, C, D, E, F, G", legs: 2, days: "sun", time: "10:00, 11:00", courts: "2" },
  { teams: "A, B, C, D, E, F, G, H", groups: 2, playoffs: 4, time: "10:00 every 25 min", "games-per-day": "all" },
  { teams: "A, B, C, D, E, F, G, H, I", divisions: 2, promoted: 1, rounds: 3, days: "any day", time: "18:00" },
])("the program's flags give the fixtures that the same options give in a chat: %j", async (chosen) => {
  const options = { start: "2047-03-03", timezone: "Europe/Vienna", ...chosen };
  const desk = new Desk(Date.parse("2047-01-01"));
  await desk.create({ days: undefined, ...options });
  const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, String(value)]);
  expect((await matchday(["plan", ...flags, "--format", "csv"])).stdout).toBe(await fixturesCsv(desk.league, "en"));
});

describe("rules about times, and referees", () => {
  const evenings = { teams: numbered(6), days: "tue", start: "2027-01-05", time: "18:00, 19:00", courts: 2 };
  const timesOf = (games, team) =>
    games.filter(({ home, away }) => home === team || away === team).map(({ startsAt }) => startsAt.slice(11, 16));

  test("the timetable keeps the rules, and a broken wish is named by its position", async () => {
    const rules = [
      { kind: "not-at", team: "T1", times: ["6pm"] },
      { kind: "not-together", teams: ["T1", "T2"] },
      { kind: "not-at", team: "T2", times: ["18:00"], wish: true },
    ];
    const found = await planned({ ...evenings, rules });
    expect(timesOf(gamesOf(found), "T1")).toEqual(Array(5).fill("19:00"));
    expect(timesOf(gamesOf(found), "T2").filter((time) => time === "18:00")).toHaveLength(4);
    expect(found.brokenWishes).toEqual([3]);
    expect((await plan({ ...evenings, rules })).stdout).toContain("#3 T2 cannot play at 18:00.");
  });

  test("each format names the team that referees, which is not playing", async () => {
    const file = { ...evenings, courts: 3, referees: "players" };
    const games = gamesOf(await planned(file));
    for (const { startsAt, referee } of games) {
      const busy = games.filter((game) => game.startsAt === startsAt).flatMap(({ home, away }) => [home, away]);
      expect(file.teams.filter((team) => !busy.includes(team))).toContain(referee);
    }
    const [{ home, away, referee }] = games;
    expect((await plan(file)).stdout).toContain(`${home} – ${away} (referee: ${referee})`);
    expect((await plan(file, { format: "csv" })).stdout).toMatch(new RegExp(`${home},${away},.*,${referee}\\s`));
  });

  test.each([
    [{ teams, rules: [{ kind: "not-together", teams: ["A", "B"] }] }, "several start times"],
    [{ teams: numbered(200), rules: [{ kind: "not-together", teams: ["T1", "T2"] }] }, "several start times"],
    [{ teams, referees: "players" }, "only referee in a timetable"],
    [{ ...evenings, referees: "Zoe" }, "players"],
    [{ ...evenings, rules: [{ kind: "not-at", team: "T1", times: ["early"] }] }, 'such as "18:00"'],
    [{ ...evenings, rules: [{ kind: "not-at", team: "T1", times: ["17:00"] }] }, "Choose from: 18:00, 19:00"],
    [
      {
        ...evenings,
        rules: [
          { kind: "not-at", team: "T1", times: ["18:00"] },
          { kind: "rest", team: "T1", rounds: [1] },
        ],
      },
      "ule 2",
    ],
  ])("what cannot work is refused (%#)", async (file, words) => {
    const { code, stderr } = await plan(file);
    expect([code, stderr]).toEqual([2, expect.stringContaining(words)]);
  });
});

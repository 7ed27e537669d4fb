// Input at a limit is taken, and input past it is refused with the limit's number. docs/limits.md has the main ones.
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { addDays } from "../../src/calendar/dates.js";
import { readUpload } from "../../src/formats/files/read-upload.js";
import { readCourts } from "../../src/formats/typed/calendar/courts.js";
import { readRounds } from "../../src/formats/typed/rounds.js";
import { readScore } from "../../src/formats/typed/scores/score.js";
import { readPoints } from "../../src/formats/typed/scores/scoring.js";
import { checkedName } from "../../src/league/roster/teams.js";
import { expectRefusal, openClub } from "../support/club.js";
import { readFile, refusalOf, TODAY } from "../support/files.js";

const BLANKS = [
  "\u3164",
  "\u3164 \u3164",
  "\uffa0",
  "\u115f\u1160",
  "\u2800",
  "\u00ad",
  "\u200d\ufe0f",
  "\u0301",
  "\u{e0041}",
];

describe("names", () => {
  test.each(BLANKS.map((blank) => [encodeURIComponent(blank), blank]))("%s is no name", async (_, blank) => {
    expect(await refusalOf(() => checkedName(blank))).toContain("only invisible characters");
    expect(await refusalOf(() => readCourts(`North, ${blank}`))).toContain("as courts");
    expect(await refusalOf(() => readFile(`home,away\nA,B\nA,${blank}`))).toMatch(/^Line 3/);
  });

  test.each(["_", "한", "é", "❤️", "👨‍👩‍👧", "⠁"])("%s is a name", (name) => {
    expect(checkedName(name)).toBe(name);
  });

  test("a flag is said to count as several characters", async () => {
    expect(await refusalOf(() => checkedName("🇩🇪".repeat(33)))).toContain("counts as several");
    expect(await refusalOf(() => checkedName("a".repeat(65)))).not.toContain("counts as several");
  });

  test("a league, its teams and its courts can be named in emoji up to the limit, and it is played", async () => {
    const club = await openClub();
    const [ann, bo] = club.members("Ann", "Bo");
    const [name, home, away] = ["🏆", "🏓", "🎾"].map((emoji) => emoji.repeat(64));
    const courts = `${"🏟".repeat(32)}, B`;
    await club.create({ name, teams: `${home} ${ann}, ${away} ${bo}`, courts, time: "19:30 every 30 min" });
    await club.restart("2027-01-05T20:00Z");
    expect(club.posts()[0].text).toContain(home);
    expect((await ann.run("/report", { score: "3-1" })).text).toContain(away);
    expect((await club.league(name)).teams.map((team) => team.name)).toEqual([home, away]);
    const [choice] = await club.boss.suggestions("/league team rename", { team: "" });
    const [league] = await club.boss.suggestions("/league team rename", { league: "" });
    await club.boss.run("/league team rename", { league: league.value, team: choice.value, name: "Reds" });
    expect((await club.league(name)).teams.map((team) => team.name)).toContain("Reds");
  });

  test("a member who goes by a blank name can still sign up", async () => {
    const club = await openClub();
    const [ghost] = club.members("\u3164");
    await club.create();
    await ghost.run("/join");
    expect((await club.league()).teams).toMatchObject([{ name: `#${ghost.id.slice(-4)}` }]);
  });
});

const dated = (count) =>
  range(1, count).map((day) => `${addDays("2022-01-01", day)},H${day % 60},G${Math.floor(day / 60)},1-0`);
const wide = (count) => `home,away${",".repeat(count - 2)}note\nA,B\nC,D${",".repeat(count - 2)}x`;

test.each([
  ["64 characters", 64, (count) => checkedName("🏓".repeat(count))],
  ["32 characters", 32, (count) => readCourts(`A, ${"🏓".repeat(count)}`)],
  ["above 99999", 99_999, (goals) => readScore(`${goals}-0`)],
  ["more than 9 sets", 9, (count) => readScore("11-5 ".repeat(count))],
  ["1000 points", 1000, (points) => readPoints(`${points},1,0`)],
  ["1024 rounds", 1024, (round) => readRounds(`1-${round}`, { today: "2027-01-04" })],
  ["more than 1000 columns", 1000, (count) => readFile(wide(count))],
  ["over 50000 characters", 50_000, (count) => readFile(`home,away,note\n${"A,B,".padEnd(count, "x")}`)],
  [
    "Line 1503: The file has more than 1500 dates",
    1500,
    (count) => readFile(["date,home,away,score", ",H0,H1,", ...dated(count)].join("\n")),
  ],
])("the limit of “%s” is exact", async (words, limit, read) => {
  expect(await refusalOf(() => read(limit))).toBe("accepted");
  expect(await refusalOf(() => read(limit + 1))).toContain(words);
});

test("more user names than can be looked up are refused before any is", async () => {
  const club = await openClub();
  const rows = range(1, 86).map((team) => `T${team};@a${team} @b${team} @c${team}`);
  expectRefusal(await club.create({ file: Buffer.from(["team;members", ...rows].join("\n")) }), "256 user names");
  expect(club.discord.requests.filter((route) => route.includes("/members"))).toEqual([]);
});

test("the longest wait for a return game that a league file allows can be stored", async () => {
  const club = await openClub();
  const homeDates = { A: ["2027-02-01"], B: ["2027-02-08"] };
  const file = Buffer.from(JSON.stringify({ teams: ["A", "B"], homeDates, returnAfterDays: 730 }));
  await club.boss.run("/league create", { name: "Cup", file });
  expect((await club.league()).calendar.days.returnAfterDays).toBe(730);
});

test.each([
  ["a list of more than 5 MB", () => Buffer.alloc(5 * 2 ** 20 + 1, "A\n")],
  ["the same list, packed", () => gzipSync(Buffer.alloc(5 * 2 ** 20 + 1, "A\n"))],
  ["what unpacks to more than 32 MB", () => gzipSync('{"formatVersion":3}'.padEnd(32 * 2 ** 20 + 1))],
])("%s is refused for its size", async (_, make) => {
  expect(await refusalOf(() => readUpload(make(), TODAY))).toMatch(/larger than 5 MB.*32 MB/);
});

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { expectRefusal, openClub } from "../support/club.js";

const download = async (member, values) => (await member.run("/league export", values)).files[0].data;

test("a team list links its members, and a shared venue is planned around", async () => {
  const club = await openClub();
  const [ann] = club.members("Ann");
  const reply = await club.create({
    file: Buffer.from("Team;Mitglied;Halle\r\nA;ann;Süd\r\nB;nobody;\r\nC;;Süd\r\nD;;\r\nE;;\r\nF;;", "latin1"),
  });
  expect([reply.isPrivate, reply.text]).toEqual([false, expect.stringContaining("no member called nobody")]);
  expect((await club.pairings()).filter((round) => /A-/.test(round) && /C-/.test(round))).toEqual([]);
  expect((await ann.run("/next")).text).toContain("**A**");
});

test("a league file brings its settings, and typed options win", async () => {
  const club = await openClub();
  const file = {
    teams: ["A", "B", "C", "D"],
    legs: 2,
    returnOrder: "rotated",
    days: "fri",
    time: "18:00",
    start: "2027-03-01",
    rules: [{ kind: "must-host", team: "A", rounds: [1] }],
  };
  await club.boss.run("/league create", { name: "Cup", file: Buffer.from(JSON.stringify(file)), days: "sat" });
  expect(await club.league()).toMatchObject({
    stages: [{ legs: 2, returnOrder: "rotated" }],
    calendar: { time: "18:00" },
  });
  expect([(await club.dates())[0], (await club.pairings())[0]]).toEqual(["2027-03-06", expect.stringContaining("A-")]);
});

test("a file that cannot be used imports nothing, and one too large for an export is not even fetched", async () => {
  const club = await openClub();
  expectRefusal(await club.create({ file: Buffer.alloc(32 * 2 ** 20 + 1) }), "larger than 5 MB");
  expect(club.discord.requests.filter((route) => route.includes("/files/"))).toEqual([]);
  expectRefusal(await club.create({ file: Buffer.from("home,away,score\nA,B,1-0\nA,C,lots") }), "Line 3");
  expect((await club.create({ file: Buffer.from("team,venue\nA,X\nB,X\nC,X\nD,"), legs: 2 })).text).toContain(
    "**X** is too small",
  );
  expect(await club.store.list(club.guild.id)).toEqual([]);
});

test("a league comes over in mid-season, and only what is still to come is posted", async () => {
  const club = await openClub();
  const file = "Datum;Heim;Gast;Ergebnis\n23.12.2026;A;B;2:0\n23.12.2026;C;D;1:1\n30.12.2026;A;C;0:1\n30.12.2026;B;D;";
  await club.boss.run("/league create", { name: "Cup", file: Buffer.from(file) });
  expect(await club.dates()).toEqual(["2026-12-23", "2026-12-30", "2027-01-06"]);
  expect((await club.pairings()).slice(0, 2)).toEqual(["A-B C-D", "A-C B-D"]);
  expect((await club.boss.run("/standings")).text).toContain("`1.` **C** · 4 pts");
  await club.at("2027-01-06T13:00Z");
  expect(club.headings()).toEqual(["Round 3 of 3"]);
});

test.each(["en", "de"])(
  "fixtures as CSV keep names as text, and come back in with their results (%s)",
  async (locale) => {
    const club = await openClub();
    const { boss } = club;
    await club.create({ teams: '=1+1, @everyone, Kö"ln, -x', scoring: "win-loss" });
    await boss.run("/league result set", { match: "#1", score: "11-7 9-11 11-5" });
    await boss.run("/league result set", { match: "#2", score: "loss" });
    await boss.run("/league result forfeit", { match: "#3", absent: "both" });
    await boss.run("/league result forfeit", { match: "#4", absent: "home" });
    await boss.run("/league move", { match: "#6", when: "1 March 10:00" });
    boss.locale = locale;
    const csv = await download(boss, { what: "fixtures" });
    for (const file of [csv, await download(boss, { what: "standings" })]) {
      expect(file.toString()).toMatch(/^\ufeff.*\r\n/);
      expect(file.toString()).toMatch(/[,;]'=1\+1[,;]/);
    }

    await club.create({ name: "Copy", file: csv });
    expect((await download(boss, { league: "Copy", what: "fixtures" })).toString()).toBe(csv.toString());
  },
);

test("an export imports into another server whole, and cannot aim posts outside it", async () => {
  const club = await openClub();
  const [ann] = await club.cup("Ann Bo Cy Di");
  await club.at("2027-01-05T20:00Z");
  await ann.run("/report", { score: "3-1" });
  const exported = await download(club.boss);
  const elsewhere = club.discord.world.addGuild();
  club.discord.join(elsewhere);
  const newBoss = club.discord.user(elsewhere, "NewBoss", true);

  // The stored document names the old channel and its posts.
  const stored = await club.league();
  await newBoss.run("/league create", { name: "Cup", file: Buffer.from(JSON.stringify(stored)) });
  expect(await download(newBoss)).toEqual(exported);
  await club.boss.press(await club.boss.run("/league delete"), "Delete");
  await newBoss.run("/league result set", { match: "#2", score: "1-0" });
  await club.at("2027-01-12T12:30Z");
  expect(club.headings(elsewhere.general)).toEqual(["Round 1: results and table", "Round 2 of 3"]);
  expect(club.posts()).toMatchObject([{ message: { edits: 1 } }]);
});

/** What format 1's flags say: the state, and the side that gave the score where that still matters. */
function stateOf({ source, confirmed, disputed }) {
  const settled = confirmed ? "confirmed" : { organiser: "decided", withdrawal: "awarded" }[source];
  return settled ? [settled, undefined] : [disputed ? "disputed" : "reported", source];
}

test("the sample export of format 1 imports whole", async () => {
  const club = await openClub();
  const file = readFileSync("test/samples/export-format-1.json");
  const { season } = JSON.parse(file);
  await club.boss.run("/league create", { name: season.name, file });
  const { season: imported, posted } = JSON.parse(await download(club.boss));
  const { rounds, teams, history, calendar, legs, returnOrder, ...settings } = season;
  const games = rounds.flatMap(({ matches }, index) => matches.map((match) => ({ ...match, round: index + 1 })));

  expect(imported).toMatchObject({ ...settings, stages: [{ legs, returnOrder }] });
  expect(imported.calendar).toEqual({ ...calendar, days: { kind: "weekdays", weekdays: [2], everyWeeks: 1 } });
  expect(imported.teams.map(({ venueId }) => imported.venues.find(({ id }) => id === venueId)?.name)).toEqual(
    teams.map(({ venue }) => venue),
  );
  expect(imported.teams).toMatchObject(
    teams.map(({ personal, venue: _, ...team }) => ({ ...team, ...(personal && { namedAfter: team.members }) })),
  );
  expect(imported.history).toEqual(
    history.map((entry) => ({ ...entry, kind: entry.kind.replace("ruled", "decided") })),
  );
  expect(imported.deductions).toMatchObject([{ team: 5, points: 1, reason: "Late" }]);
  expect(imported.matchdays).toEqual(
    rounds.map(({ date, startsAt, endsAt, movedFrom, notBefore, offRhythm }, index) => ({
      ...{ id: index + 1, round: index + 1, date, startsAt, endsAt, movedFrom },
      restart: notBefore && { on: notBefore, offRhythm },
    })),
  );
  expect(imported.games).toEqual(
    games.map(({ startsAt, reminded: _, result, ...game }) => ({
      ...game,
      stage: 1,
      matchday: game.round,
      slot: startsAt ? { kind: "moved", startsAt } : { kind: "planned" },
      result: result && expect.objectContaining({ verdict: result.verdict, entry: result.entry }),
    })),
  );
  expect(imported.games.flatMap(({ result }) => (result ? [[result.state, result.by ?? result.givenBy]] : []))).toEqual(
    games.flatMap(({ result }) => (result ? [stateOf(result)] : [])),
  );
  expect(posted).toMatchObject({
    announced: { 1: rounds[0].announcedAt, 2: rounds[1].announcedAt },
    recapped: [1],
    reminded: { 4: rounds[1].startsAt },
  });
});

test("every picture comes with alt text and the facts as text, or falls back to the text", async () => {
  const club = await openClub();
  await club.create({ teams: "Reds, Blues, Динамо, 🦊" });
  for (const [command, view] of [
    ["/fixtures", "grid"],
    ["/fixtures", "graph"],
    ["/standings", "standings"],
    ["/standings", "crosstable"],
  ]) {
    const { files, text } = await club.boss.run(command, { view });
    expect([files[0].data.toString("latin1", 1, 4), files[0].alt, text]).toEqual([
      "PNG",
      expect.stringContaining("Cup"),
      expect.stringContaining("Динамо"),
    ]);
  }
  await club.boss.run("/league team rename", { team: "Reds", name: "東京" });
  expect(await club.boss.run("/standings")).toMatchObject({
    files: [],
    text: expect.stringMatching(/cannot draw[^$]*東京/),
  });
});

test("a first leg that comes over in the winter break gets its mirrored return leg", async () => {
  const club = await openClub();
  const file = Buffer.from("home,away,score\nA,B,1-0\nC,D,1-0\nC,A,1-0\nB,D,1-0\nA,D,1-0\nB,C,1-0");
  expect((await club.create({ file, legs: 2, start: "2026-11-03" })).text).toContain("2 legs, mirrored");
  expect((await club.pairings()).slice(3).map((round) => round.split(" ").sort().join(" "))).toEqual([
    "B-A D-C",
    "A-C D-B",
    "C-B D-A",
  ]);
  expect((await club.dates()).slice(2, 4)).toEqual(["2026-11-17", "2027-01-05"]);
});

test("an import goes on in the rhythm of its dates", async () => {
  const club = await openClub();
  const file = Buffer.from("date,home,away\n2026-12-12,A,B\n2026-12-13,C,D\n2026-12-27,C,A\n2026-12-26,B,D");
  await club.boss.run("/league create", { name: "Cup", file });
  expect((await club.league()).calendar.days).toMatchObject({ kind: "weekends", everyWeeks: 2 });
  expect(await club.dates()).toEqual(["2026-12-12", "2026-12-26", "2027-01-09"]);
});

test("annulled games stay out of the fixtures CSV", async () => {
  const club = await openClub();
  await club.create({ teams: "Ann, Bo, Cy, Di" });
  await club.boss.run("/league result set", { match: "Di - Ann", score: "5-0" });
  await club.boss.run("/league team withdraw", { team: "Ann" });
  expect((await download(club.boss, { what: "fixtures" })).toString()).not.toContain("Ann");
});

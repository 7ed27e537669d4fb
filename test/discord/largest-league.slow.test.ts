// The stand-in refuses whatever passes one of Discord's limits, and every test ends by expecting no such refusal.
import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { openClub } from "../support/club.js";
import { playedUpTo } from "../support/leagues.js";

test.each([
  ["en", "*"],
  ["de", "*"],
  ["de", "🏓"],
])("no message passes a limit in the largest league (%s, names of %s)", async (locale, letter) => {
  // As long as a name can be, and twice that once escaped or encoded.
  const longName = (number) => `${letter.repeat(60)}${String(number).padStart(4, "~")}`;
  const club = await openClub();
  const { boss } = club;
  boss.locale = locale;
  const squads = range(0, 127).map((team) =>
    club.members(...range(1, team < 2 ? 25 : 1).map((number) => `m${team}x${number}`)),
  );
  const file = Buffer.from(
    ["team;members", ...squads.map((squad, team) => `${longName(team)};${squad.join(" ")}`)].join("\n"),
  );
  const replies = [await club.create({ name: longName(0), file, legs: 4, days: "daily", start: "2027-01-05" })];
  await club.at("2027-01-05T12:30Z");
  replies.push(
    await squads[0][0].run("/report", { score: "99999-99999" }),
    await squads[1][0].run("/reschedule", { when: "1 March 9:00" }),
  );
  replies.push(await squads[0][0].press(club.posts().at(-1), locale === "en" ? "Report" : "Ergebnis"));
  replies.push(await boss.run("/league move", { match: `${longName(1)} ${longName(2)}`, when: "2 March 10:00" }));
  for (const team of range(0, 7))
    await boss.run("/league result deduct", { team: longName(team), points: 999.5, reason: "*".repeat(200) });
  replies.push(await boss.run("/league move", { round: 1, when: "6 January", following: true }));
  replies.push(
    await boss.run("/league settings", {
      time: "20:00",
      organisers: club.discord.world.addRole(club.guild, "Staff").id,
    }),
  );
  await club.restart("2027-06-01T00:00Z");
  await club.at("2027-06-02T00:00Z");
  for (const command of [
    "/fixtures",
    "/standings",
    "/history",
    "/league show",
    "/league list",
    "/league export",
    "/help",
  ])
    replies.push(await boss.run(command));
  replies.push(
    await squads[0][0].run("/next"),
    await squads[0][0].run("/calendar"),
    await boss.run("/fixtures", { team: longName(5), view: "grid" }),
  );

  expect(replies.map(({ text }) => text).filter((text) => text?.includes("❌"))).toEqual([]);
  expect(replies.find(({ files }) => files?.[0]?.name.endsWith(".json"))).toMatchObject({
    interim: ["deferred"],
    isPrivate: true,
  });
  expect(await boss.suggestions("/league result set", { match: "" })).toHaveLength(25);
  expect((await club.league(longName(0))).delivery.failure).toBeUndefined();
});

const LARGEST = {
  teams: range(1, 128)
    .map((number) => `Team ${number}`)
    .join(", "),
  legs: 4,
  days: "daily",
  courts: "16",
  time: "17:00 every 45 min",
};

test("the export of the largest league comes back in, with every game reported by both sides", async () => {
  const club = await openClub();
  await club.create(LARGEST);
  const played = await club.store.update(await club.league(), (league) => playedUpTo(league, Number.POSITIVE_INFINITY));
  const [file] = (await club.boss.run("/league export")).files;
  expect(file.name).toMatch(/\.json\.gz$/);
  expect((await club.boss.run("/league create", { name: "Copy", file: file.data })).text).not.toContain("❌");
  const { games, history, matchdays } = await club.league("Copy");
  expect([games.length, history.length]).toEqual([32_512, 65_024]);
  expect(
    JSON.stringify([games, history, matchdays]) === JSON.stringify([played.games, played.history, played.matchdays]),
  ).toBe(true);
});

test("of changes to every game of the largest league, the last two can be undone", async () => {
  const club = await openClub();
  await club.create(LARGEST);
  for (const minutes of [50, 55, 60]) await club.boss.run("/league settings", { time: `16:00 every ${minutes} min` });
  expect((await club.league()).undo).toHaveLength(2);
  for (const _ of range(1, 2)) expect((await club.boss.run("/league undo")).text).not.toContain("❌");
  expect((await club.league()).calendar.laterTimes.everyMinutes).toBe(50);
});

test("128 players are split between games into valid messages, and pinged once each", async () => {
  const club = await openClub();
  const players = await club.cup(
    range(1, 128)
      .map((number) => `P${number}`)
      .join(" "),
  );
  await club.at("2027-01-05T12:30Z");
  expect(club.posts().length).toBeGreaterThan(1);
  expect(
    club
      .posts()
      .flatMap(({ pinged }) => pinged)
      .sort(),
  ).toEqual(players.map(({ id }) => id));
  expect(club.posts().flatMap(({ text }) => text.match(/^🏠 <@\d+> vs <@\d+>$/gm) ?? [])).toHaveLength(64);

  for (const { id } of (await club.matchdays())[0].games.slice(1))
    await club.boss.run("/league result set", { match: `#${id}`, score: "10-10" });
  expect(club.posts().flatMap(({ text }) => text.match(/`10–10`/g) ?? [])).toHaveLength(63);
});

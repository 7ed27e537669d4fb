import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { expectRefusal, openClub, stamp } from "../support/club.js";

const numbered = (count) =>
  range(1, count)
    .map((number) => `Team ${number}`)
    .join(", ");

test("the reply shows the season, its quality, the first post and a picture", async () => {
  const club = await openClub();
  const reply = await club.create({ teams: club.members("Ann", "Bo", "Cy", "Di", "Ed", "Flo").join(" ") });

  expect(reply.isPrivate).toBe(false);
  expect(reply.pinged).toEqual([]);
  for (const fact of [
    "6 teams · 5 rounds · 15 games",
    "4 breaks, the proven minimum",
    "Europe/Berlin",
    "Flo vs Ann",
    "Cy vs Bo",
  ]) {
    expect(reply.text).toContain(fact);
  }
  expect(reply.text).toContain(`First post in <#${club.channel.id}>: ${stamp("2027-01-05T12:30Z")}`);
  expect(reply.text).toContain(`**Round 5** · ${stamp("2027-02-02T18:30Z")}`);
  expect(reply.files).toMatchObject([{ name: "cup-grid.png", alt: expect.stringContaining("Season grid of Cup") }]);
});

test("without options it plays weekends at 19:00, and says which zone it assumed", async () => {
  const club = await openClub();
  const first = await club.boss.run("/league create", { name: "One", teams: "A, B" });
  expect(first.text).toContain("assumed the time zone **UTC**");
  expect(first.text).toContain(`First post in <#${club.channel.id}>: ${stamp("2027-01-08T19:00Z")}`);

  club.now += 1000;
  await club.create({ teams: "A, B", timezone: "new york" });
  expect((await club.boss.run("/league create", { name: "Three", teams: "A, B" })).text).toContain(
    "zone **America/New_York**",
  );
});

test("teams can be names, members, roles, and handles that were typed out", async () => {
  const club = await openClub();
  const [ann, bo, cy, di] = club.members("Ann", "Bo", "Cy", "Di");
  const greens = club.discord.world.addRole(club.guild, "Greens", false);
  await club.restart();
  const reply = await club.create({ teams: `Reds ${ann} ${bo}; ${cy}, <@&${greens.id}>, @di, Whites,` });

  expect((await club.league()).teams).toMatchObject([
    { name: "Reds", members: [ann.id, bo.id] },
    { name: "Cy", members: [cy.id] },
    { name: "Greens", roleId: greens.id },
    { name: "Di", members: [di.id] },
    { name: "Whites", members: [] },
  ]);
  expect(reply.text).toContain(`I cannot ping <@&${greens.id}>`);
});

test("two members of the same name are two teams", async () => {
  const club = await openClub();
  await club.cup("Alex Alex");
  expect(await club.pairings()).toEqual(["Alex (2)-Alex"]);
});

test("bad input is refused with its cause, and nothing is stored", async () => {
  const club = await openClub();
  const [ann] = club.members("Ann");
  const cases = [
    [{ teams: "Reds, reds" }, "“reds” is there twice"],
    [{ teams: "Reds,, Blues" }, "A name is empty"],
    [{ teams: "Reds" }, "at least two teams"],
    [{ teams: numbered(129) }, "the limit is 128"],
    [{ teams: `Reds ${ann}, Blues ${ann}` }, "both “Reds” and “Blues”"],
    [{ teams: `<@&${club.guild.id}>, Blues` }, "The role that everyone has"],
    [{ teams: `${"x".repeat(65)}, Blues` }, "longer than 64"],
    [{ name: "\u200b" }, "A name is empty"],
    [{ timezone: "Europe/Berln" }, "Did you mean “Europe/Berlin”?"],
    [{ start: "03/04/2027" }, "2027-04-03 (day first) or 2027-03-04"],
    [{ start: "2026-03-23" }, "in the past"],
    [{ start: "2207-03-23" }, "Check the year"],
    [{ days: "tusday" }, "Did you mean “tuesday”?"],
    [{ time: "25:00" }, "`19:30`"],
    [{ announce: "soon" }, "`6h`"],
  ];
  for (const [options, cause] of cases) expectRefusal(await club.create({ teams: "A, B", ...options }), cause);
  expect(await club.store.list(club.guild.id)).toEqual([]);
});

test("a name is taken whatever its letter case, even by a request at the same moment", async () => {
  const club = await openClub();
  const other = club.discord.user(club.guild, "Other", true);
  const replies = await Promise.all([
    club.create({ teams: "A, B" }),
    other.run("/league create", { name: "CUP", teams: "A, B" }),
  ]);
  expect(replies.filter(({ text }) => text.includes("already has a league"))).toHaveLength(1);
  expect(await club.store.list(club.guild.id)).toHaveLength(1);
});

test("a server has at most 100 leagues, and the list pages through them", async () => {
  const club = await openClub();
  for (const number of range(1, 100)) await club.create({ name: `${"*".repeat(60)}${number}` });
  expectRefusal(await club.create({}), "100 leagues");
  expect((await club.boss.press(await club.boss.run("/league list"), "Next")).buttons[1].label).toMatch(/^Page 2 of/);
  expectRefusal(await club.boss.run("/league show"), "Which league");
  expect(await club.boss.suggestions("/next", { league: "" })).toHaveLength(25);
});

test("it warns at once if it cannot post in the channel", async () => {
  const club = await openClub();
  club.discord.deny(club.channel, "SendMessages", "ReadMessageHistory");
  expect((await club.create({ teams: "A, B" })).text).toMatch(
    /I cannot post in <#\d+>.*Missing: Send Messages, Read Message History/,
  );
});

test("names show as typed, ping nobody and link nowhere", async () => {
  const club = await openClub();
  const reply = await club.create({ name: "_Cup_", teams: "@everyone, **x**, [a](https://b.c), =1+1" });
  await club.at("2027-01-05T12:30Z");
  const shown = [reply, club.posts()[0], await club.boss.run("/standings"), await club.boss.run("/league show")];
  for (const { text, pinged } of shown) {
    for (const name of ["\\_Cup\\_", "\\@everyone", "\\*\\*x\\*\\*", "\\[a\\](https\\://b.c)", "=1+1"])
      expect(text).toContain(name);
    expect(pinged).toEqual([]);
  }
  expectRefusal(await club.boss.run("/next", { team: "**y**" }), "“\\*\\*y\\*\\*”");
});

import { expect, test } from "vitest";
import { expectRefusal, openClub, stamp } from "../support/club.js";

test("only the creator, the named role and managers can change a league", async () => {
  const club = await openClub();
  const [creator, helper, stranger] = club.members("Creator", "Helper", "Stranger");
  const staff = club.discord.world.addRole(club.guild, "Staff");
  helper.roles = [staff];
  await creator.run("/league create", { name: "Cup", teams: "A, B, C, D", organisers: staff.id });
  const before = await club.league();

  const changes = {
    ...Object.fromEntries(
      ["settings", "scoring", "start", "announce", "pause", "resume", "rescue", "export", "next-season", "delete"].map(
        (name) => [`/league ${name}`, {}],
      ),
    ),
    "/league holiday": { dates: "1 March" },
    "/league move": { when: "1 March" },
    "/league team link": { team: "A", members: `${stranger}` },
    "/league team unlink": { team: "A" },
    "/league team rename": { team: "A", name: "Z" },
    "/league team add": { name: "Z" },
    "/league team withdraw": { team: "A" },
    "/league team replace": { team: "A", with: "Z" },
    "/league result set": { match: "#1", score: "1-0" },
    "/league result forfeit": { match: "#1", absent: "home" },
    "/league result clear": { match: "#1" },
    "/league result deduct": { team: "A", points: 1, reason: "x" },
    "/league rules add": { kind: "max-run", number: 2 },
    "/league rules remove": { rule: 1 },
    "/league rules replan": {},
  };
  for (const [command, values] of Object.entries(changes))
    expectRefusal(await stranger.run(command, values), "Only the organisers");
  expect(await club.league()).toEqual(before);
  for (const organiser of [creator, helper, club.boss])
    expect((await organiser.run("/league pause")).text).toContain("is paused");

  const question = await helper.run("/league delete");
  helper.roles = [];
  expectRefusal(await helper.press(question, "Delete"), "Only the organisers");
});

test("deleting takes a confirmation, and its button does no harm twice", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B" });
  await club.boss.press(await club.boss.run("/league delete"), "Cancel");
  expect(await club.league()).toBeDefined();

  const question = await club.boss.run("/league delete");
  await club.restart();
  expect((await club.boss.press(question, "Delete")).text).toContain("is deleted");
  expect(await club.league()).toBeUndefined();
  expectRefusal(await club.boss.press(question, "Delete"), "no longer exists");
});

test("no server sees another's leagues, not even with its buttons", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B" });
  const elsewhere = club.discord.world.addGuild();
  club.discord.join(elsewhere);
  const outsider = club.discord.user(elsewhere, "Outsider", true);

  expectRefusal(await outsider.run("/fixtures", { league: "Cup" }), "no league yet");
  expect(await outsider.suggestions("/fixtures", { league: "" })).toEqual([]);
  expectRefusal(await outsider.press(await club.boss.run("/league delete"), "Delete"), "no longer exists");
  expect(await club.league()).toBeDefined();
});

test("the league may be left out where the channel or the member's team settles it", async () => {
  const club = await openClub();
  const [ann] = await club.cup("Ann Bo Cy Di");
  const second = club.discord.addChannel(club.guild);
  await club.create({ name: "Shield", teams: "X, Y", channel: second.id });

  ann.channel = second;
  expect((await ann.run("/fixtures")).text).toContain("Shield");
  await club.at("2027-01-05T20:00Z");
  expect((await ann.run("/report", { score: "1-0" })).text).toContain("Cup");
  club.boss.channel = club.discord.addChannel(club.guild);
  expectRefusal(await club.boss.run("/league pause"), "Which league", "Cup", "Shield");
  expectRefusal(await ann.run("/standings", { league: "Sheild" }), "Did you mean “Shield”?");
});

test("a holiday moves the later rounds, and removing it brings them back", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D, E, F", days: "sun", start: "2027-12-05" });
  const regular = await club.dates();
  await club.at("2027-12-06T10:00Z");
  await club.boss.run("/league holiday", { dates: "19 December to 2 January" });
  expect(await club.dates()).toEqual(["2027-12-05", "2027-12-12", "2028-01-09", "2028-01-16", "2028-01-23"]);
  await club.boss.run("/league holiday", { dates: "19.12.2027 - 2.1.2028", remove: true });
  expect(await club.dates()).toEqual(regular);
});

test("a list of holidays counts whole or not at all", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D", days: "sun", start: "2027-12-05" });
  expectRefusal(await club.boss.run("/league holiday", { dates: "12.12.2027, 1.1.2020" }), "2020");
  expect(await club.dates()).toEqual(["2027-12-05", "2027-12-12", "2027-12-19"]);
  await club.boss.run("/league holiday", { dates: "12 and 26 December 2027" });
  expect(await club.dates()).toEqual(["2027-12-05", "2027-12-19", "2028-01-02"]);
});

test("cutting a holiday into pieces stops at the limit on holidays", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B" });
  await club.boss.run("/league holiday", { dates: "2028-01-01 to 2028-12-31" });
  const cut = (month) =>
    club.boss.run("/league holiday", { dates: `2, 4, 6, 8, 10, 12, 14, 16, 18, 20.${month}.2028`, remove: true });
  for (let month = 1; month < 10; month++) await cut(month);
  expectRefusal(await cut(10), "100");
  expect((await club.league()).calendar.holidays).toHaveLength(91);
});

test("one round moves alone, or with all that follow, and later changes respect both", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D, E, F" });
  await club.boss.run("/league move", { round: 2, when: "thursday 20:00" });
  await club.boss.run("/league move", { round: 4, when: "2 March", following: true });
  expect(await club.dates()).toEqual(["2027-01-05", "2027-01-14", "2027-01-19", "2027-03-02", "2027-03-09"]);

  await club.boss.run("/league settings", { days: "wed" });
  expect(await club.dates()).toEqual(["2027-01-06", "2027-01-14", "2027-01-20", "2027-03-03", "2027-03-10"]);
  expectRefusal(
    await club.boss.run("/league move", { round: 4, when: "10 January", following: true }),
    "Round 3 is on 2027-01-20",
  );
  expectRefusal(
    await club.boss.run("/league move", { round: 1, when: "20 January" }),
    "Round 3 starts at that very time",
  );
  expectRefusal(await club.boss.run("/league move", { round: 9, when: "20 March" }), "from 1 to 5");
});

test("moving an announced round corrects its post and tells its players", async () => {
  const club = await openClub();
  const players = await club.cup("Ann Bo Cy Di");
  await club.at("2027-01-05T19:00Z");
  await club.boss.run("/league move", { round: 1, when: "12 January", following: true });

  expect(await club.dates()).toEqual(["2027-01-12", "2027-01-19", "2027-01-26"]);
  await club.at("2027-01-12T12:29Z");
  expect(club.headings()).toEqual(["Round 1 of 3", "Round 1 has moved"]);
  expect(club.posts()[0].text).toContain(stamp("2027-01-12T18:30Z"));
  expect(club.posts()[1].pinged.toSorted()).toEqual(players.map(({ id }) => id));

  // Like any game that was moved, its games ping their players ahead of the new start, once.
  await club.at("2027-01-12T12:30Z");
  await club.at("2027-01-12T18:00Z");
  expect(club.headings().slice(2)).toEqual(["Round 1 of 3"]);
});

test("settings change only what is still to come", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D" });
  await club.boss.run("/league settings", { legs: 2, name: "Big Cup" });
  expect(await club.dates("Big Cup")).toHaveLength(6);

  await club.at("2027-01-06T09:00Z");
  await club.boss.run("/league settings", { time: "8pm", timezone: "London" });
  expect((await club.matchdays("Big Cup")).slice(0, 2).map(({ startsAt }) => startsAt)).toEqual(
    ["2027-01-05T18:30Z", "2027-01-12T20:00Z"].map(Date.parse),
  );
  expectRefusal(await club.boss.run("/league settings", { legs: 1 }), "settled");
  expectRefusal(await club.boss.run("/league settings", { start: "1 March" }), "/league move");
});

test("a pause holds posts back, and resuming catches up or postpones", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D, E, F" });
  await club.boss.run("/league pause");
  await club.at("2027-01-14T09:00Z");
  expect(club.posts()).toEqual([]);
  await club.boss.run("/league resume");
  expect(club.headings()).toEqual(["Catching up on rounds 1 to 2"]);

  await club.boss.run("/league pause");
  await club.at("2027-01-28T09:00Z");
  await club.boss.run("/league resume", { postpone: true });
  expect((await club.dates()).slice(2)).toEqual(["2027-02-02", "2027-02-09", "2027-02-16"]);
});

test("a round announced by hand is not announced again at its time", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D" });
  expect((await club.boss.run("/league announce")).text).toContain("Round 1 is announced");
  expectRefusal(await club.boss.run("/league announce", { round: 1 }), "again:true");
  await club.at("2027-01-05T13:00Z");
  expect(club.headings()).toEqual(["Round 1 of 3"]);
  await club.boss.run("/league announce", { again: true });
  expect(club.headings()).toEqual(["Round 1 of 3", "Round 1 of 3"]);
});

test("links and names can change, and posts follow", async () => {
  const club = await openClub();
  const [ann, bo] = club.members("Ann", "Bo");
  const blues = club.discord.world.addRole(club.guild, "Blues");
  bo.roles = [blues];
  await club.create({ teams: "Reds, Blues" });
  await club.boss.run("/league team link", { team: "reds", members: `${ann}` });
  await club.boss.run("/league team link", { team: "Blues", members: `<@&${blues.id}>` });
  await club.at("2027-01-05T12:30Z");
  expect(club.posts().map(({ pinged }) => pinged)).toEqual([[ann.id], [ann.id, blues.id]]);

  expectRefusal(await club.boss.run("/league team rename", { team: "Reds", name: "BLUES" }), "twice");
  expectRefusal(await club.boss.run("/league team rename", { team: "Redz", name: "X" }), "Did you mean “Reds”?");
  await club.boss.run("/league team rename", { team: "Reds", name: "Crimsons" });
  expect(club.posts()[1].text).toContain("Crimsons");
  expect((await bo.run("/next")).text).toContain("at **home** against **Crimsons**");
});

test("no round is laid onto one that was moved by hand", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C" });
  await club.boss.run("/league move", { round: 2, when: "26 January" });
  await club.boss.run("/league holiday", { dates: "19 January" });
  expect(await club.dates()).toEqual(["2027-01-05", "2027-01-26", "2027-02-02"]);
});

test("a round that was played early keeps its date when the playing days change", async () => {
  const club = await openClub();
  const [, bo] = await club.cup("Ann Bo Cy");
  await club.at("2027-01-05T13:00Z");
  await bo.run("/report", { score: "win" });
  await club.boss.run("/league settings", { days: "fri" });
  expect(await club.dates()).toEqual(["2027-01-05", "2027-01-08", "2027-01-15"]);
});

// Edits, pictures and threads: whatever Discord does to them, the season goes on.
import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { HOUR, MINUTE } from "../../src/base/time.js";
import { firstEvening, openClub } from "../support/club.js";
import { FORUM } from "../support/stand-in/world.js";

const DUE = "2027-01-05T12:30Z";
const countRequests = (club, pattern) => club.discord.requests.filter((route) => pattern.test(route)).length;
const EDITS = /^PATCH \/channels/;
const NEW_THREADS = /^POST .*\/threads$/;

test("a published announcement waits for its edit as long as the body says, and nothing waits for it", async () => {
  const { club, ann, bo } = await firstEvening();
  club.discord.refusals.publish(club.posts()[0].message, 3);
  await ann.run("/report", { score: "3-1" });
  await bo.run("/report", { score: "2-0" });
  expect((await club.boss.run("/league announce")).text).toContain("✅");
  await club.at(club.now + 30 * MINUTE);
  expect(club.headings()).toEqual(["Round 1 of 3", "Round 1: results and table", "Round 2 of 3"]);
  expect([countRequests(club, EDITS), club.log.warnings]).toEqual([1, ["Could not edit a post"]]);
  expect((await club.boss.run("/league show")).text).toMatch(/Discord limits edits.*<t:\d+:R>/);

  await club.boss.run("/league result set", { match: "#3", score: "7-7" });
  expect(club.posts()[2].text).toContain("7–7");

  club.discord.world.setClockAhead(HOUR);
  await club.at(club.now + 31 * MINUTE);
  expect(club.posts()[0].text).toMatch(/1–3[^$]*2–0/);
  expect((await club.boss.run("/league show")).text).not.toContain("Discord limits");
});

test.for([503, "lose"])("edits that keep meeting %s hold up no announcement", async (how) => {
  const { club, ann } = await firstEvening();
  await club.boss.run("/league settings", { reminders: false });
  club.discord.interfere = (route) => (EDITS.test(route) ? how : undefined);
  await ann.run("/report", { score: "3-1" });
  for (const minutes of range(-8, 0)) await club.at(Date.parse("2027-01-12T12:30Z") + minutes * MINUTE);
  expect(club.headings()).toEqual(["Round 1 of 3", "Round 2 of 3"]);
  expect(club.log.warnings).toEqual(["Could not edit a post"]);
});

test("an edit whose answer was lost is made good when its result is taken back", async () => {
  const { club } = await firstEvening();
  club.discord.interfere = (route) => (EDITS.test(route) ? "lose" : undefined);
  await club.boss.run("/league result set", { match: "#1", score: "3-1" });
  club.discord.interfere = () => undefined;
  await club.boss.run("/league undo");
  expect(club.posts()[0].text).not.toContain("3–1");
});

test("a result edits only the message that shows its game, also after a restart", async () => {
  const club = await openClub();
  await club.cup(range(1, 128).join(" "));
  await club.at(DUE);
  const { games } = (await club.matchdays())[0];
  await club.boss.run("/league result set", { match: `#${games[0].id}`, score: "3-1" });
  await club.restart();
  await club.boss.run("/league result set", { match: `#${games.at(-1).id}`, score: "3-1" });
  expect(club.posts().map(({ message }) => message.edits)).toEqual([1, 0, 1]);
});

test("in a server that may not upload, replies and posts go without their files, and say so", async () => {
  const club = await openClub();
  club.discord.refusals.serversWithoutUploads.add(club.guild.id);
  const [ann, bo] = club.members("Ann", "Bo");
  bo.locale = "de";
  const created = await club.create({ teams: `${ann}, ${bo}, C, D` });
  expect(created.text).toMatch(/Cup[^$]*No picture, because Discord does not let me upload/);
  expect((await bo.run("/standings")).text).toMatch(/Kein Bild, weil Discord[^$]*Ann/);
  expect((await bo.run("/standings", { share: true })).text).toContain("No picture");
  expect((await club.boss.run("/league export")).text).toMatch(/^⚠️ Discord does not let me upload.*\.json is missing/);

  await club.at(DUE);
  for (const match of ["#1", "#2"]) await club.boss.run("/league result set", { match, score: "1-0" });
  await club.at("2027-01-12T12:30Z");
  expect(club.headings()).toEqual(["Round 1 of 3", "Round 1: results and table", "Round 2 of 3"]);
});

test("a reply that follows a search goes without its picture too", async () => {
  const club = await openClub();
  club.discord.refusals.serversWithoutUploads.add(club.guild.id);
  const created = await club.create({ teams: "A, B, C, D", time: "19:00, 20:00", courts: "1" });
  expect(created).toMatchObject({ isPrivate: false, text: expect.stringContaining("No picture") });
  expect(created.interim).toContain("Done.");
});

test("a reply that Discord turns down altogether leaves a private note, and its change", async () => {
  const { club } = await firstEvening();
  club.discord.interfere = () => {
    club.discord.interfere = () => undefined;
    return 400;
  };
  const reply = await club.boss.run("/league result deduct", { team: "Ann", points: 1, reason: "Rude" });
  expect(reply).toMatchObject({ isPrivate: true, text: expect.stringContaining("would not show my reply") });
  expect((await club.league()).deductions).toHaveLength(1);
});

test("a recap whose upload gets no answer twice goes without its picture", async () => {
  const { club, ann, bo } = await firstEvening();
  let uploads = 0;
  club.discord.interfere = (route, files) =>
    files.length && route.includes("/channels") && ++uploads ? 502 : undefined;
  for (const player of [ann, bo]) await player.run("/report", { score: "1-0" });
  for (const _ of [1, 2]) await club.at(club.now + MINUTE);
  expect([uploads, club.posts().map(({ files }) => files.length)]).toEqual([2, [0, 0]]);
});

async function withThreads(type = undefined) {
  const club = await openClub();
  const channel = club.discord.addChannel(club.guild, type && { type });
  await club.cup("Ann Bo Cy Di", { channel: channel.id });
  await club.boss.run("/league settings", { threads: true });
  return { club, channel, threads: () => club.discord.threads(channel).map((thread) => club.posts(thread).length) };
}

test("while new threads are limited, announcements go on, and the threads follow", async () => {
  const { club, channel, threads } = await withThreads();
  club.discord.refusals.threadsLimitedUntil = Date.now() + 5 * MINUTE;
  await club.at(DUE);
  await club.boss.run("/league announce");
  await club.at(club.now + 4 * MINUTE);
  expect([club.headings(channel), countRequests(club, NEW_THREADS)]).toEqual([["Round 1 of 3", "Round 2 of 3"], 1]);
  expect((await club.boss.run("/league show")).text).toContain("Discord limits new threads");

  club.discord.refusals.threadsLimitedUntil = 0;
  await club.at(club.now + MINUTE);
  expect(threads()).toEqual([1, 1, 1, 1]);
});

test("a thread that may or may not be open holds up no announcement, and is opened once", async () => {
  const { club, channel, threads } = await withThreads();
  club.discord.interfere = (route) => {
    if (NEW_THREADS.test(route)) return "lose";
    return /^GET .*threads/.test(route) && threads().length ? 503 : undefined;
  };
  await club.at(DUE);
  await club.boss.run("/league announce");
  expect([club.headings(channel), threads()]).toEqual([["Round 1 of 3", "Round 2 of 3"], [0]]);

  club.discord.interfere = () => undefined;
  await club.restart();
  expect(threads()).toEqual([1, 1, 1, 1]);
});

test("a server that is full of threads is named as that, and the next announcement tries again", async () => {
  const { club, channel, threads } = await withThreads();
  club.discord.refusals.serversFullOfThreads.add(club.guild.id);
  await club.at(DUE);
  for (const { text } of [club.posts(channel)[1], await club.boss.run("/league show")]) {
    expect(text).toContain("as many active threads as Discord allows");
    expect(text).not.toMatch(/permission|Let me create/);
  }
  club.discord.refusals.serversFullOfThreads.clear();
  await club.boss.run("/league announce");
  expect(threads()).toEqual([1, 1]);
});

test("in a forum, a limit on threads is a limit on posts, and shows as one", async () => {
  const { club, channel } = await withThreads(FORUM);
  club.discord.refusals.threadsLimitedUntil = Date.now() + 5 * MINUTE;
  await club.at(DUE);
  await club.at(club.now + 4 * MINUTE);
  expect(countRequests(club, NEW_THREADS)).toBe(1);
  expect((await club.boss.run("/league show")).text).toContain("Discord limits how much I may post");
  club.discord.refusals.threadsLimitedUntil = 0;
  await club.at(club.now + MINUTE);
  expect(club.posts(channel)).toHaveLength(3);
});

test("/league announce answers although its post hangs, and so do the organiser's other commands", async () => {
  const club = await openClub();
  await club.cup("Ann Bo");
  let release;
  club.discord.afterAnswer = async () => undefined;
  club.discord.interfere = (route) =>
    route.includes("/channels/") ? new Promise((resolve) => (release = resolve)) : undefined;
  expect((await club.boss.run("/league announce")).text).not.toContain("✅");
  expect((await club.boss.run("/league list")).text).toContain("Cup");
  release();
});

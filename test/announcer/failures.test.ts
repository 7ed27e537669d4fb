import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { MINUTE } from "../../src/base/time.js";
import { openClub, stamp } from "../support/club.js";
import { FORUM, THREAD } from "../support/stand-in/world.js";
import { until } from "../support/until.js";

const DUE = "2027-01-05T12:30Z";
const isSend = (route) => /^POST \/channels/.test(route);
const crowd = (count) =>
  range(1, count)
    .map((number) => `P${number}`)
    .join(" ");

/** Interferes with the nth message that is sent from now on. */
function interfereWith(club, nth, how) {
  let sends = 0;
  club.discord.interfere = (route) => (isSend(route) && ++sends === nth ? how : undefined);
}

test("a failing channel is retried with growing pauses, shows its reason, and holds up no other league", async () => {
  const club = await openClub();
  const broken = club.discord.addChannel(club.guild);
  await club.create({ teams: "A, B", channel: broken.id });
  await club.create({ name: "Shield", teams: "A, B" });
  // The cache still shows the permission, so that every attempt is a request.
  broken.denied = ["SendMessages"];
  const attempts = [];
  for (const minute of range(0, 16)) {
    const before = club.discord.requests.length;
    await club.at(Date.parse(DUE) + minute * MINUTE);
    if (club.discord.requests.slice(before).some((route) => route.includes(broken.id))) attempts.push(minute);
  }
  expect(attempts).toEqual([0, 1, 3, 7, 15]);
  expect(club.posts()).toHaveLength(1);
  expect((await club.boss.run("/league show", { league: "Cup" })).text).toMatch(/I lack permissions.*\nFailing since/);

  broken.denied = [];
  await club.at(Date.parse(DUE) + 31 * MINUTE);
  expect(club.posts(broken)).toHaveLength(1);
  expect((await club.boss.run("/league show", { league: "Cup" })).text).not.toContain("⚠️");
});

test("a channel that hangs holds up no other league", async () => {
  const club = await openClub();
  const slow = club.discord.addChannel(club.guild);
  await club.create({ teams: "A, B", channel: slow.id });
  await club.create({ name: "Shield", teams: "A, B", time: "19:31" });
  let release;
  club.discord.interfere = (route) =>
    route.includes(slow.id) ? new Promise((resolve) => (release = resolve)) : undefined;
  for (const minute of [0, 1]) {
    club.now = Date.parse(DUE) + minute * MINUTE;
    await club.bot.announcer.sweep();
  }
  await until(() => club.posts().length && release);
  expect(club.posts(slow)).toEqual([]);
  release();
  await club.bot.announcer.idle();
  expect(club.posts(slow)).toHaveLength(1);
});

test("after its channel is deleted, a league posts in the new one at once", async () => {
  const club = await openClub();
  const doomed = club.discord.addChannel(club.guild);
  await club.create({ teams: "A, B", channel: doomed.id });
  club.discord.deleteChannel(doomed);
  await club.caughtUp();
  await club.at(DUE);
  expect((await club.boss.run("/league show")).text).toContain("it was deleted");
  await club.boss.run("/league settings", { channel: club.channel.id });
  expect(club.headings()).toEqual(["Round 1 of 1"]);
});

const PLACES = {
  "text channel": (club) => club.discord.addChannel(club.guild),
  "archived thread": (club) =>
    club.discord.addChannel(club.guild, {
      type: THREAD,
      parent_id: club.channel.id,
      thread_metadata: { archived: true },
    }),
  "forum that requires a tag": (club) =>
    club.discord.addChannel(club.guild, { type: FORUM, flags: 16, available_tags: [{ id: "7", name: "League" }] }),
};

test.each(
  Object.keys(PLACES).flatMap((place) => [1, 2].flatMap((nth) => ["lose", 503].map((how) => [place, nth, how]))),
)("in a %s, message %i of a round meets %s, and an hour later the round is there once", async (place, nth, how) => {
  const club = await openClub();
  const channel = PLACES[place](club);
  const players = await club.cup(crowd(80), { channel: channel.id });
  interfereWith(club, nth, how);
  await club.at(DUE);
  await club.stop();
  expect(club.posts(channel)).toHaveLength(how === "lose" ? nth : nth - 1);

  club.discord.nonces.clear();
  if (channel.type !== FORUM)
    for (const _ of range(1, 250))
      club.discord.world.store(channel, { content: "chatter" }, { author: players[0].user });
  club.now += 60 * MINUTE;
  await club.start();
  expect(club.headings(channel)).toEqual(["Round 1 of 79 (1/2)", "Round 1 of 79 (2/2)"]);
  expect(club.posts(channel).flatMap(({ pinged }) => pinged)).toHaveLength(80);
});

test("an edit keeps the mentions of open games allowed, and names the others", async () => {
  const club = await openClub();
  const [ann, bo, cy] = await club.cup("Ann Bo Cy Di");
  await club.at(DUE);
  await ann.run("/report", { score: "1-0" });
  expect(club.posts()[0].message.allowed_mentions.users).toEqual([bo.id, cy.id]);
});

test("a post that failed goes out as things stand when it is retried", async () => {
  const club = await openClub();
  await club.cup("Ann Bo Cy Di");
  club.discord.interfere = (route) => (isSend(route) ? 503 : undefined);
  await club.at(DUE);
  await club.boss.run("/league move", { round: 1, when: "21:00" });
  await club.boss.run("/league move", { round: 1, when: "22:00" });
  const other = club.discord.addChannel(club.guild);
  club.discord.interfere = () => undefined;
  await club.boss.run("/league settings", { channel: other.id });
  await club.at("2027-01-05T15:00Z");
  expect(club.posts()).toEqual([]);
  expect(club.posts(other).slice(0, 1)).toMatchObject([
    { text: expect.stringContaining(stamp("2027-01-05T21:00Z")), message: { edits: 0 } },
  ]);
});

test("a round that moves again while its notice is under way gets another", async () => {
  const club = await openClub();
  await club.cup("Ann Bo Cy Di");
  await club.at(DUE);
  interfereWith(club, 1, "lose");
  for (const when of ["wednesday", "thursday"]) await club.boss.run("/league move", { round: 1, when });
  expect(
    club
      .posts()
      .slice(1)
      .map(({ text }) => /<t:\d+:F>/.exec(text)[0]),
  ).toEqual(["2027-01-06T18:30Z", "2027-01-07T18:30Z"].map((iso) => stamp(iso)));
});

test("a message refused in the middle of a round goes out once its cause is renamed", async () => {
  const club = await openClub();
  await club.create({
    teams: range(1, 100)
      .map((number) => `Team ${number}`)
      .join(),
  });
  interfereWith(club, 2, 400);
  await club.at(DUE);
  await club.boss.run("/league team rename", { team: "Team 50", name: "Harmless" });
  expect(club.posts().at(-1)).toMatchObject({ text: expect.stringContaining("Harmless") });
  expect(new Set(club.headings()).size).toBe(club.posts().length);
});

test("a deleted league's post is not taken for that of its namesake", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B" });
  await club.at(DUE);
  await club.boss.press(await club.boss.run("/league delete"), "Delete");
  interfereWith(club, 1, 503);
  await club.create({ teams: "C, D" });
  await club.at(club.now + MINUTE);
  expect(club.headings()).toEqual(["Round 1 of 1", "Round 1 of 1"]);
});

test("a stray 401 does not end all posting", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B" });
  interfereWith(club, 1, 401);
  await club.at(DUE);
  await club.at(club.now + MINUTE);
  expect(club.posts()).toHaveLength(1);
});

test("a hiccup is retried within seconds, without waiting for the next sweep", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B" });
  interfereWith(club, 1, 500);
  await club.at(DUE);
  expect(await until(() => club.posts()[0])).toMatchObject({ text: expect.stringContaining("Round 1") });
});

test("where it cannot read the channel, it waits rather than risk a second post", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B" });
  club.discord.deny(club.channel, "ReadMessageHistory");
  interfereWith(club, 1, "lose");
  await club.at(DUE);
  club.discord.nonces.clear();
  await club.restart("2027-01-05T14:00Z");
  expect(club.posts()).toHaveLength(1);
  expect((await club.boss.run("/league show")).text).toContain("Missing: Read Message History");
});

test("it does not take an unreadable channel for an empty one, even before the gateway tells it", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B" });
  interfereWith(club, 1, "lose");
  await club.at(DUE);
  club.channel.denied = ["ReadMessageHistory"];
  club.discord.nonces.clear();
  await club.at("2027-01-05T14:00Z");
  expect([club.posts().length, (await club.league()).delivery.failure.reason]).toEqual([1, "no-permission"]);
});

test("an archived thread is woken for an edit, and a locked one is reported", async () => {
  const club = await openClub();
  const thread = PLACES["archived thread"](club);
  const [ann] = await club.cup("Ann Bo Cy Di", { channel: thread.id });
  await club.at(DUE);
  thread.thread_metadata.archived = true;
  await ann.run("/report", { score: "1-0" });
  expect(club.posts(thread)[0].text).toContain("`0–1`");

  thread.thread_metadata.locked = true;
  await club.at("2027-01-12T12:30Z");
  expect((await club.boss.run("/league show")).text).toContain("the thread is locked");
});

test("an announcement that someone deleted is left deleted, and the league goes on", async () => {
  const club = await openClub();
  const [ann, bo] = await club.cup("Ann Bo Cy Di");
  await club.at(DUE);
  club.channel.messages.length = 0;
  await ann.run("/report", { score: "1-0" });
  await bo.run("/report", { score: "1-0" });
  expect(club.headings()).toEqual(["Round 1: results and table"]);
});

// A thread for each game.
import { expect, test } from "vitest";
import { MINUTE } from "../../src/base/time.js";
import { expectRefusal, idsOf, labelsOf, openClub, stamp } from "../support/club.js";

const DUE = "2027-01-05T12:30Z";

async function withThreads() {
  const club = await openClub();
  const [ann, bo, cy, di] = await club.cup("Ann Bo Cy Di");
  await club.boss.run("/league settings", { threads: true });
  return { club, threads: () => club.discord.threads(club.channel), ann, bo, cy, di };
}

test("a league opens no threads unless it is asked to", async () => {
  const club = await openClub();
  await club.cup("Ann Bo");
  await club.at(DUE);
  expect([club.headings(), club.discord.threads(club.channel)]).toEqual([["Round 1 of 1"], []]);
});

test("each announced game gets one thread, with both sides in it and buttons that work", async () => {
  const { club, threads, ann, bo, cy, di } = await withThreads();
  await club.at(DUE);
  await club.restart();
  await club.boss.run("/league announce", { again: true });
  expect(threads().map(({ name }) => name)).toEqual([
    expect.stringMatching(/Di.*Ann/),
    expect.stringMatching(/Bo.*Cy/),
  ]);
  const [[first], [second]] = threads().map((thread) => club.posts(thread));
  expect([first.pinged.toSorted(), second.pinged.toSorted()]).toEqual([idsOf(ann, di), idsOf(bo, cy)]);
  expect(labelsOf(first)).toEqual(["Report result", "Propose a time"]);

  expectRefusal(await bo.press(first, "Report"), "Only the two sides");
  await ann.submit(await ann.press(first, "Report"), { score: "3-1" });
  expect(await club.results()).toMatchObject([{ verdict: { score: [1, 3] } }]);
  await cy.press(await bo.submit(await bo.press(second, "Propose"), { when: "thursday 20:00" }), "Accept");
  expect((await bo.run("/next")).text).toContain(stamp("2027-01-07T19:00Z"));
});

test("commands typed in a thread know their game and their league", async () => {
  const { club, threads, ann, bo } = await withThreads();
  await club.create({ name: "Shield", teams: `${ann} ${bo}` });
  await club.at(DUE);
  await club.at("2027-01-12T12:30Z");
  await club.at("2027-01-12T20:00Z");
  for (const member of [ann, club.boss]) member.channel = threads()[0];
  expect((await ann.run("/report", { score: "3-1" })).text).toContain("**Ann** won 3–1 against **Di**");
  club.boss.channel = threads()[1];
  await club.boss.run("/league move", { when: "postponed" });
  expect((await club.league()).games.filter(({ slot }) => slot.kind === "postponed")).toMatchObject([
    { round: 1, home: 2, away: 3 },
  ]);
});

test.each([2, 3].flatMap((nth) => ["lose", 503].map((how) => [nth, how])))(
  "when request %i of an announcement meets %s, a restart leaves each thread there once, with one message",
  async (nth, how) => {
    const { club, threads } = await withThreads();
    let sends = 0;
    club.discord.interfere = (route) => (route.startsWith("POST /channels") && ++sends === nth ? how : undefined);
    await club.at(DUE);
    club.discord.nonces.clear();
    await club.restart("2027-01-05T13:30Z");
    expect(threads().map((thread) => club.posts(thread).length)).toEqual([1, 1]);
  },
);

test("without the permission, the organiser is told once and the posts go on", async () => {
  const { club, threads } = await withThreads();
  await club.boss.run("/league settings", { reminders: false });
  club.discord.deny(club.channel, "CreatePublicThreads");
  await club.caughtUp();
  for (const time of [DUE, "2027-01-12T12:30Z"]) {
    await club.at(time);
    await club.at(club.now + MINUTE);
  }
  expect([club.headings(), threads()]).toEqual([["Round 1 of 3", "No threads for games", "Round 2 of 3"], []]);
  expect(club.posts()[1]).toMatchObject({
    text: expect.stringContaining("Create Public Threads"),
    pinged: [club.boss.id],
  });

  club.discord.deny(club.channel);
  await club.caughtUp();
  await club.at("2027-01-19T12:30Z");
  expect(threads()).toHaveLength(2);
});

test("threads that were given up open in a new channel, for the games still to come", async () => {
  const { club } = await withThreads();
  club.discord.deny(club.channel, "CreatePublicThreads");
  await club.caughtUp();
  for (const time of [DUE, "2027-01-12T12:30Z"]) await club.at(time);
  const other = club.discord.addChannel(club.guild);
  await club.caughtUp();
  await club.boss.run("/league settings", { channel: other.id });
  await club.at(club.now + MINUTE);
  expect(club.discord.threads(other).map(({ name }) => name)).toEqual([
    expect.stringContaining("Round 2"),
    expect.stringContaining("Round 2"),
  ]);
});

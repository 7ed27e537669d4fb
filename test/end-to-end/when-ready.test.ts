// A night that is played when ready, through the real discord.js client, and from nothing but the calls that the bot posts.
import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { MINUTE } from "../../src/base/time.js";
import { openClub } from "../support/club.js";

test("six players check in and play to a champion, and a restart in the middle calls each game once", async () => {
  const club = await openClub();
  const members = club.members(...range(1, 7).map((number) => `P${number}`));
  const players = members.slice(0, 6);
  await club.boss.run("/league create", {
    name: "Night",
    start: "2027-01-08",
    time: "20:00 when ready",
    courts: "2",
    playoffs: 2,
  });
  for (const member of members) await member.run("/join");
  await club.at("2027-01-08T19:45Z");
  await club.boss.run("/day check-in");
  const checkIn = club.posts().at(-1);
  for (const member of players) await member.press(checkIn, "Check in");
  expect(club.posts().at(-1).text).toContain("6 of 7 so far");
  await club.at("2027-01-08T20:04Z");
  await club.boss.run("/league start");

  /** Each call as the numbers of its two players, the better one first. */
  const listCalls = () =>
    club
      .posts()
      .filter(({ text }) => text.includes("Your game is on"))
      .flatMap(({ text, pinged }) =>
        text
          .split("\n")
          .filter((line) => line.startsWith("▸"))
          .map((line) => {
            const called = players.filter(({ id }) => line.includes(`<@${id}>`));
            expect(pinged).toEqual(expect.arrayContaining(called.map(({ id }) => id)));
            return called.map((member) => players.indexOf(member));
          }),
      );

  for (let played = 0; played < 16; played++) {
    const calls = listCalls();
    expect(calls.length - played).toBeGreaterThan(0);
    expect(calls.length - played).toBeLessThanOrEqual(2);
    if (played === 7) {
      await club.restart(new Date(club.now + 50 * MINUTE).toISOString());
      expect(listCalls()).toEqual(calls);
    }
    await club.at(club.now + 14 * MINUTE);
    const [winner, loser] = calls[played];
    const reply = await players[winner].run("/report", { score: `${played + 1}-0` });
    expect(reply.pinged).toEqual([players[loser].id]);
  }

  const everyPair = range(0, 5).flatMap((one) => range(one + 1, 5).map((other) => [one, other]));
  expect(listCalls().slice(0, 15).sort()).toEqual(everyPair);
  expect(listCalls().slice(15)).toEqual([[0, 1]]);
  expect(club.posts().filter(({ text }) => /champion/i.test(text))).toHaveLength(1);
});

// Whole seasons through the real discord.js client.
import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { DAY, HOUR } from "../../src/base/time.js";
import { measure } from "../../src/schedule/measure.js";
import { openClub } from "../support/club.js";
import { expectRoundRobin } from "../support/round-robin.js";

test("18 teams play 34 rounds with restarts in between, and each round is posted once", async () => {
  const club = await openClub();
  const players = await club.cup(range(1, 18).join(" "), { legs: 2 });
  for (const [index, { startsAt }] of (await club.matchdays()).entries()) {
    if (index % 3 === 0) await club.restart(new Date(startsAt - 2 * HOUR).toISOString());
    else await club.at(startsAt - 6 * HOUR);
    if (index % 3 === 1) await club.restart();
    await club.at(startsAt + DAY);
  }

  const announcements = club.posts().filter(({ text }) => text.includes("📣"));
  expect(announcements.map(({ text }) => /Round \d+ of \d+/.exec(text)[0])).toEqual(
    range(1, 34).map((number) => `Round ${number} of 34`),
  );
  const numberOf = (id) => players.findIndex((player) => player.id === id);
  const plan = announcements.map(({ text }) =>
    [...text.matchAll(/<@(\d+)> vs <@(\d+)>/g)].map(([, home, away]) => ({
      home: numberOf(home),
      away: numberOf(away),
    })),
  );
  expectRoundRobin(plan, range(0, 17), 2);
  expect(measure(18, plan)).toMatchObject({ breaks: 48, longestRun: 2 });
});

test("six table tennis players sign up, play five evenings with a dispute and a moved game, and get their ranking", async () => {
  const club = await openClub();
  const players = club.members("Ann", "Bo", "Cy", "Di", "Ed", "Flo");
  await club.create({ scoring: "table-tennis" });
  for (const player of players) await player.press(club.posts()[0], "Join");
  await club.boss.run("/league start");

  for (const [evening, { startsAt, games }] of (await club.matchdays()).entries()) {
    await club.at(startsAt + HOUR / 2);
    const announcement = club.posts().at(-1);
    // Whoever signed up earlier wins.
    const [first, ...others] = games.map(({ home, away }) => [
      players[Math.min(home, away) - 1],
      players[Math.max(home, away) - 1],
    ]);
    for (const [winner] of others)
      await winner.submit(await winner.press(announcement, "Report"), { score: "11-7 9-11 11-5 11-8" });
    const [winner, loser] = first;
    if (evening === 1) {
      await winner.press(await loser.run("/report", { score: "3-0" }), "Dispute");
      await club.boss.run("/league result set", {
        match: `#${games[0].id}`,
        score: games[0].home < games[0].away ? "3-0" : "0-3",
      });
      continue;
    }
    if (evening === 2) {
      await loser.press(await winner.run("/reschedule", { when: "thursday 20:00" }), "Accept");
      await club.restart(new Date(startsAt + 2 * DAY + 2 * HOUR).toISOString());
    }
    await loser.run("/report", { score: "2:3" });
  }

  const evening = (number) => [`Round ${number} of 5`, `Round ${number}: results and table`];
  const [disputedEvening, recapOfIt] = evening(2);
  expect(club.headings().map((heading) => heading.replace(/ \(#\d+\)/, ""))).toEqual([
    ...["Sign-up", ...evening(1), disputedEvening, recapOfIt, "Disputed result in round 2"],
    ...["Round 3 of 5", "A time is agreed", "Coming up", "Round 3: results and table"],
    ...[...evening(4), "Round 5 of 5", "Final ranking"],
  ]);
  const { text, pinged } = club.posts().at(-1);
  expect(pinged).toEqual([players[0].id]);
  expect([...text.matchAll(/`(\d)\.` \*\*(\w+)\*\* · (\d+)/g)].map((row) => row.slice(1).join(" "))).toEqual([
    "1 Ann 10",
    "2 Bo 9",
    "3 Cy 8",
    "4 Di 7",
    "5 Ed 6",
    "6 Flo 5",
  ]);
});

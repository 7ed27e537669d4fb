import { expect, test } from "vitest";
import { eventsOf } from "../support/calendar-events.js";
import { expectRefusal, openClub, stamp } from "../support/club.js";
import { expectRoundRobin } from "../support/round-robin.js";

async function playRounds(club, count) {
  for (const { startsAt, games } of (await club.matchdays()).slice(0, count)) {
    await club.at(startsAt);
    for (const { id } of games) await club.boss.run("/league result set", { match: `#${id}`, score: "1-0" });
  }
}

async function expectComplete(club) {
  const { teams, stages } = await club.league();
  expectRoundRobin(
    (await club.matchdays()).map(({ games }) => games),
    teams.map(({ id }) => id),
    stages[0].legs,
  );
}

test("two captains agree on Thursday: only that game moves, and /next, reminders and calendars follow", async () => {
  const club = await openClub();
  const [ann, bo, cy, di] = await club.cup("Ann Bo Cy Di");
  const before = await eventsOf(club.boss);
  const proposal = await ann.run("/reschedule", { when: "thursday" });
  expect(proposal.pinged).toEqual([di.id]);
  expectRefusal(await ann.press(proposal, "Accept"), "your opponent");
  expectRefusal(await bo.press(proposal, "Accept"), "Only the two sides");
  await club.restart();
  await di.press(proposal, "Accept");
  await di.press(proposal, "Accept");

  expect((await ann.run("/next")).text).toContain(stamp("2027-01-07T18:30Z"));
  expect(await eventsOf(club.boss)).toEqual([
    { ...before[0], sequence: 1, start: Date.parse("2027-01-07T18:30Z") },
    ...before.slice(1),
  ]);
  await club.at("2027-01-05T12:30Z");
  await club.at("2027-01-06T12:00Z");
  await club.at("2027-01-08T18:30Z");
  const [agreed, , ...reminders] = club.posts();
  expect([agreed, ...reminders].map(({ pinged }) => pinged)).toEqual([
    [ann.id],
    [bo.id, cy.id, club.boss.id],
    [di.id, ann.id],
  ]);
});

test("a proposal that was declined or replaced cannot be accepted", async () => {
  const club = await openClub();
  const [ann, bo] = await club.cup("Ann Bo");
  const first = await ann.run("/reschedule", { when: "21:00" });
  const second = await ann.run("/reschedule", { when: "friday 8pm" });
  expectRefusal(await bo.press(first, "Accept"), "no longer stands");
  await bo.press(second, "Decline");
  expectRefusal(await bo.press(second, "Accept"), "no longer stands");
  expectRefusal(await ann.run("/reschedule", { when: "2026-12-01" }), "in the past");
  expect((await club.boss.run("/league move", { match: "Ann Bo", when: "9 January 15:00" })).text).toContain(
    stamp("2027-01-09T14:00Z"),
  );
});

test("a calendar holds the player's own games, with names as typed", async () => {
  const club = await openClub();
  const [ann] = club.members("Ann");
  await club.create({ name: "Cup; A, B", teams: `Reds ${ann}, Blues, Greens, Whites` });
  await club.boss.run("/league team rename", { team: "Whites", name: "a,b;c\\n ü" });
  expect((await eventsOf(ann)).map(({ summary }) => summary)).toEqual([
    "a,b;c\\n ü – Reds",
    "Greens – Reds",
    "Reds – Blues",
  ]);
  expect(await eventsOf(ann, { all: true })).toHaveLength(6);
});

test.each([
  [2, undefined, "count for nobody", 10],
  [3, undefined, "results stand", 15],
  [2, "kept", "results stand", 15],
  [3, "annulled", "count for nobody", 10],
])("a team leaves after %i of 5 games, with results: %s", async (played, choice, outcome, counted) => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D, E, F" });
  await playRounds(club, played);
  expect(
    (await club.boss.run("/league team withdraw", { team: "F", ...(choice && { results: choice }) })).text,
  ).toContain(outcome);

  const own = (await club.league()).games.filter(({ home, away }) => home === 6 || away === 6);
  expect(own.filter(({ result }) => result.verdict.score)).toHaveLength(played);
  expect(own.filter(({ result }) => result.verdict.forfeit)).toHaveLength(counted === 15 ? 5 - played : 0);
  expect((await club.boss.run("/standings")).text).toContain(
    `after ${counted === 15 ? 2 * played + 5 : 2 * played} games`,
  );
});

test.each(["kept", "annulled"])("a replacement takes over a withdrawn team's place (%s)", async (results) => {
  const club = await openClub();
  const [gus] = club.members("Gus");
  await club.create({ teams: "A, B, C, D, E, F" });
  const before = await club.pairings();
  await playRounds(club, 1);
  await club.boss.run("/league team withdraw", { team: "F", results });
  await club.boss.run("/league team replace", { team: "F", with: `${gus}` });

  await expectComplete(club);
  expect(await club.pairings()).toHaveLength(before.length);
  expect((await gus.run("/next")).text).toContain("Round 2");
  expect((await gus.run("/standings")).text).toContain("**Gus** · 3 pts");
});

test("a sixth team takes the rests after round 2, with two catch-up games, and no fixture moves", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D, E" });
  await playRounds(club, 2);
  const before = await club.pairings();
  expect((await club.boss.run("/league team add", { name: "F" })).text).toContain("2 catch-up rounds");

  const after = await club.pairings();
  expect(after.map((round) => round.replace(/ ?(F-\w|\w-F)/, ""))).toEqual([...before, "", ""]);
  expect(after.map((round) => round.includes("F"))).toEqual([false, false, true, true, true, true, true]);
  await expectComplete(club);
});

test.each([
  [6, 1],
  [6, 2],
  [40, 1],
])("a late entry to %i teams over %i leg(s) re-plans what is not announced, after a preview", async (count, legs) => {
  const club = await openClub();
  await club.create({ teams: Array.from({ length: count }, (_, index) => `T${index}`).join(), legs });
  await playRounds(club, 2);
  const before = await club.pairings();
  const preview = await club.boss.run("/league team add", { name: "New" });
  expect(await club.pairings()).toEqual(before);

  await club.boss.press(preview, "Apply");
  expect((await club.pairings()).slice(0, 2)).toEqual(before.slice(0, 2));
  await expectComplete(club);
});

test.each([
  ["A, B, C, D, E", ["A", "B"]],
  ["A, B, C, D, E, F", []],
])("a late entrant to %s did not rest in the rounds before it came", async (teams, restedBefore) => {
  const club = await openClub();
  await club.create({ teams });
  await playRounds(club, 2);
  const reply = await club.boss.run("/league team add", { name: "New" });
  if (restedBefore.length === 0) await club.boss.press(reply, "Apply");
  const restingIn = async (round) => /Resting: (.*)/.exec((await club.boss.run("/fixtures", { round })).text)?.[1];
  expect([await restingIn(1), await restingIn(2)].filter(Boolean)).toEqual(restedBefore);
  const { text } = await club.boss.run("/fixtures", { team: "New" });
  expect(text).toContain("Round 3");
  expect(text).not.toMatch(/Round [12]\b/);
});

test("a team that enters between a round's post and its start rests in that round", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D, E" });
  await club.at("2027-01-05T12:30Z");
  await club.boss.run("/league team add", { name: "New" });
  expect((await club.boss.run("/fixtures", { round: 1 })).text).toContain("Resting: A, New");
});

test("a late entry is offered a plan in which no return game comes before the first leg is complete", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D, E, F", legs: 2 });
  await playRounds(club, 2);
  // With rounds announced, Apply takes the plan with the fewest changes.
  await club.boss.press(await club.boss.run("/league team add", { name: "G" }), "Keep the legs apart instead");
  const pairs = (await club.pairings())
    .flatMap((round) => round.split(" "))
    .map((game) => game.split("-").sort().join(""));
  expect(new Set(pairs.slice(0, 21)).size).toBe(21);
  expect((await club.boss.run("/league show")).text).not.toContain("mirrored");
});

test("a game's own time warns of a holiday and a closed venue, and a round that lands on it makes way", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D" });
  await club.boss.press(
    await club.boss.run("/league rules add", { kind: "venue-unavailable", teams: "D", rounds: "12 to 14 January" }),
    "Apply",
  );
  expect((await club.boss.run("/league move", { match: "D - A", when: "13 January" })).text).toContain(
    "venue is unavailable",
  );
  await club.boss.run("/league move", { match: "D - A", when: "26 January" });
  expect((await club.boss.run("/league holiday", { dates: "19 January" })).text).toContain(
    "2 games have no room on their days",
  );
  expect((await club.boss.run("/league holiday", { dates: "26 January" })).text).toContain(
    "**D** – **A** (Round 1, #1) falls on a day without play",
  );
});

test("the reply says so when a newcomer ends a rest rule", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D, E" });
  await club.boss.press(await club.boss.run("/league rules add", { kind: "rest", teams: "A", rounds: "1" }), "Apply");
  expect((await club.boss.run("/league team add", { name: "F" })).text).toContain("now have no effect: 1");
});

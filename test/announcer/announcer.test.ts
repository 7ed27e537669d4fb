import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { DAY, MINUTE } from "../../src/base/time.js";
import { openClub, stamp } from "../support/club.js";

const DUE = "2027-01-05T12:30Z";

test("a round is posted at its time, once, with a ping for exactly its players", async () => {
  const club = await openClub();
  const [ann, bo, cy, di] = await club.cup("Ann Bo Cy Di");
  await club.at("2027-01-05T12:29Z");
  expect(club.posts()).toEqual([]);
  await club.at(DUE);
  await club.restart();
  await club.at("2027-01-05T12:31Z");

  const [post, ...others] = club.posts();
  expect(others).toEqual([]);
  expect(post.text).toContain(stamp("2027-01-05T18:30Z"));
  expect(post.text).toContain(`🏠 ${di} vs ${ann}\n🏠 ${bo} vs ${cy}`);
  expect(post.pinged).toEqual([di.id, ann.id, bo.id, cy.id]);
  expect(post.message).toMatchObject({ enforce_nonce: true, nonce: expect.any(String) });
});

test.each([
  ["2027-03-28", "2027-03-28T01:30Z"],
  ["2027-10-31", "2027-10-31T00:30Z"],
])("a round at 02:30 in Berlin on %s gets one post, at %s", async (start, expected) => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D", days: "sun", time: "02:30", start, announce: "0" });
  for (const quarter of range(-8, 12)) {
    await club.at(Date.parse(expected) + quarter * 15 * MINUTE);
    expect(club.posts()).toHaveLength(quarter < 0 ? 0 : 1);
  }
  expect(club.posts()[0].text).toContain(stamp(expected));
});

test("one missed round is posted at start-up, and several fold into one catch-up", async () => {
  const club = await openClub();
  await club.cup("Ann Bo Cy Di Ed Flo");
  await club.boss.run("/league settings", { reminders: false });
  await club.restart("2027-01-07T09:00Z");
  await club.restart("2027-01-26T13:00Z");
  await club.at("2027-02-02T13:00Z");

  expect(club.headings()).toEqual(["Round 1 of 5", "Catching up on rounds 2 to 4", "Round 5 of 5"]);
  expect(club.posts()[1].text.match(/🏠/g)).toHaveLength(9);
  expect(club.posts()[1].pinged).toHaveLength(6);
});

test("a minute with nothing due reads no league", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B" });
  await club.restart();
  const before = club.reads;
  await club.at(club.now + MINUTE);
  expect(club.reads).toBe(before);
  await club.at(DUE);
  expect(club.reads).toBe(before + 1);
});

test("leagues go 30 days after the bot is removed, unless it returns, and never for an outage", async () => {
  const club = await openClub();
  const [removed, returning, unreachable] = range(1, 3).map(() => club.discord.world.addGuild());
  for (const guild of [removed, returning, unreachable]) {
    club.discord.join(guild);
    await club.discord.user(guild, "Boss", true).run("/league create", { name: "Cup", teams: "A, B" });
  }
  // Removed while the bot is down, which sends no event.
  club.discord.world.guilds.delete(removed.id);
  await club.restart();
  club.discord.leave(returning);
  club.discord.leave(unreachable, true);
  await club.caughtUp();
  await club.sweep();

  await club.at(club.now + 30 * DAY - 1);
  expect(await club.league("Cup", removed)).toBeDefined();
  club.discord.join(returning);
  await club.caughtUp();
  await club.at(club.now + 1);
  expect(await club.league("Cup", removed)).toBeUndefined();
  await club.at(club.now + 100 * DAY);
  expect([(await club.league("Cup", returning)).removedAt, (await club.league("Cup", unreachable)).removedAt]).toEqual([
    undefined,
    undefined,
  ]);
  expect(club.headings(returning.general)[0]).toBe("Round 1 of 1");
});

// Discord turns the host away, or a part of Discord is down.
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { MINUTE } from "../../src/base/time.js";
import { firstEvening, openClub } from "../support/club.js";
import { openFrontEnd } from "../support/stand-in/front-end.js";
import { until } from "../support/until.js";

const DUE = "2027-01-05T12:30Z";
const DEDUCTION = { team: "Ann", points: 2, reason: "Late" };
const BANS = [
  ["a 429 without Retry-After", 429, undefined],
  ["a 429 for 23 hours", 429, 23 * 3600],
  ["an HTML 403", 403, undefined],
];

/** Sends a command that gets no answer, and waits until the bot has given up on it. */
async function tryInVain(club, member, command, values) {
  void member.run(command, values);
  const before = club.answered;
  await until(() => club.answered > before);
  club.answered = before;
}

test.for(BANS)("under %s, a deduction that is tried until it is answered counts once", async ([, status, seconds]) => {
  const { club } = await firstEvening();
  const before = await club.league();
  const ban = club.discord.refusals.banAddress(status, seconds);
  await tryInVain(club, club.boss, "/league result deduct", DEDUCTION);
  void club.boss.run("/league result deduct", DEDUCTION);
  await sleep(1600);
  expect(await club.league()).toEqual(before);
  expect(ban.refused).toBeLessThanOrEqual(4);

  club.discord.refusals.liftBan();
  expect((await club.boss.run("/league result deduct", DEDUCTION)).text).toContain("Late");
  expect((await club.league()).deductions).toHaveLength(1);
  expect(club.log.warnings).toEqual([expect.stringContaining("banned this host's address")]);
});

test("an undo whose answer comes too late is taken back, and stays back after a restart", async () => {
  const { club } = await firstEvening();
  await club.boss.run("/league result deduct", DEDUCTION);
  club.discord.interfere = (route) => void (route.endsWith("/callback") && club.discord.expireInteractions());
  await tryInVain(club, club.boss, "/league undo");
  await club.restart();
  expect(await club.league()).toMatchObject({ deductions: [{ reason: "Late" }], undo: [{ action: "deduction" }] });
});

test("a change stands if its answer may have been seen before the ban began", async () => {
  const { club } = await firstEvening();
  club.discord.interfere = () => club.discord.refusals.banAddress(429, 3600) && "lose";
  expect((await club.boss.run("/league result deduct", DEDUCTION)).text).toContain("Late");
  expect((await club.league()).deductions).toHaveLength(1);
});

test("a change stands if another has been made on top of it", async () => {
  const { club, ann } = await firstEvening();
  club.discord.interfere = async () => {
    club.discord.interfere = () => undefined;
    club.discord.expireInteractions();
    await ann.run("/report", { score: "3-1" });
  };
  void club.boss.run("/league result deduct", DEDUCTION);
  await until(() => club.answered === 3);
  expect([(await club.results()).length, (await club.league()).deductions.length]).toEqual([1, 1]);
});

test("a post that meets a ban costs one request, names the ban, and goes out once it is over", async () => {
  const club = await openClub();
  await club.cup("Ann Bo Cy Di");
  club.discord.deny(club.channel, "ReadMessageHistory");
  await club.caughtUp();
  const ban = club.discord.refusals.banAddress(429, 23 * 3600);
  for (const minutes of [0, 1, 2]) await club.at(Date.parse(DUE) + minutes * MINUTE);
  expect([ban.refused, (await club.league()).delivery.failure.reason]).toEqual([1, "banned"]);

  club.discord.refusals.liftBan();
  club.bot.afterClockJump();
  await club.at("2027-01-05T15:00Z");
  expect([club.headings(), (await club.league()).delivery.failure]).toEqual([["Round 1 of 3"], undefined]);
});

test.for([429, 403])("a login that meets a ban (%i) says so once, and waits it out", async (status) => {
  let ban;
  const { member, log } = await openFrontEnd(undefined, ({ refusals }) => {
    ban = refusals.banAddress(status);
    void until(() => ban.refused === 2).then(() => refusals.liftBan());
  });
  expect([(await member.run("/try")).text, ban.refused]).toEqual(["Fine", 2]);
  expect(log.warnings).toEqual([expect.stringContaining("banned this host's address")]);
});

test("where the address for resuming answers 503, it connects afresh and says so once", async () => {
  const { discord, member, log } = await openFrontEnd();
  discord.gateway.isResumeDown = true;
  discord.gateway.drop();
  await until(() => discord.gateway.logins === 2);
  expect((await member.run("/try")).text).toBe("Fine");
  expect(discord.gateway.attempts).toEqual(["/", "/resume", "/resume", "/"]);
  expect(log.warnings).toEqual(["Cannot reach the gateway; trying again"]);
});

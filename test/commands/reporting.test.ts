// Which game a report lands on, and what a side can still do about it.
import { expect, test } from "vitest";
import { expectRefusal, firstEvening, labelsOf, openClub } from "../support/club.js";

const roundsWithResults = async (club, name) =>
  (await club.league(name)).games.flatMap(({ round, result }) => (result ? [round] : []));

test("a bare report books no game that is not announced, until the player picks it", async () => {
  const club = await openClub();
  const [ann, bo] = await club.cup("Ann Bo Cy Di");
  const question = await ann.run("/report", { score: "3:1" });
  expect([question.isPrivate, labelsOf(question)]).toEqual([true, [expect.stringContaining("Di – Ann")]]);
  expectRefusal(await bo.press(question, "Round 1"), "Only the two sides");
  expect(await club.results()).toEqual([]);

  await club.restart();
  const reply = await ann.press(question, "Round 1");
  expect([reply.isPrivate, reply.text]).toEqual([false, expect.stringContaining("**Ann** won 3–1 against **Di**")]);
});

test("a late report lands on the one game that has begun, although the next is announced", async () => {
  const { club, ann } = await firstEvening();
  await club.at("2027-01-12T13:00Z");
  await ann.run("/report", { score: "3-1" });
  expect(await roundsWithResults(club)).toEqual([1]);
});

test("with two open games that have begun, it asks", async () => {
  const { club, ann } = await firstEvening();
  await club.at("2027-01-12T20:00Z");
  const question = await ann.run("/report", { score: "3-1" });
  expect(labelsOf(question)).toEqual([expect.stringContaining("Round 1"), expect.stringContaining("Round 2")]);
  expect(await club.results()).toEqual([]);
  await ann.press(question, "Round 2");
  expect(await roundsWithResults(club)).toEqual([2]);
});

test("a report passes over a postponed game", async () => {
  const { club, ann } = await firstEvening();
  await club.boss.run("/league move", { match: "Di - Ann", when: "postponed" });
  await club.at("2027-01-12T20:00Z");
  await ann.run("/report", { score: "3-1" });
  expect(await roundsWithResults(club)).toEqual([2]);
});

test("naming the opponent does not book the return game, where the first has a result", async () => {
  const { club, ann } = await firstEvening({ legs: 2 });
  await ann.run("/report", { score: "3-1" });
  const question = await ann.run("/report", { score: "2-1", match: "Di" });
  expect(labelsOf(question)).toEqual([expect.stringContaining("Round 1"), expect.stringContaining("Round 4")]);
  expect((await ann.press(question, "Round 1")).text).toContain("Corrected");
  expect(await roundsWithResults(club)).toEqual([1]);
});

test("a report for last season's final game does not slip into the new season", async () => {
  const club = await openClub();
  const [ann, bo] = await club.cup("Ann Bo");
  await club.at("2027-01-05T21:00Z");
  await ann.run("/report", { score: "3-1" });
  await club.boss.run("/league next-season");
  await bo.press(await bo.run("/report", { score: "1-3" }), "Cup · ");
  expect([await club.results(), await club.results("Cup (2)")]).toMatchObject([[{ state: "confirmed" }], []]);
});

test.each([
  ["0-1", "I won", "away"],
  ["1-0", "I lost", "home"],
])("Black's %s in chess is asked about", async (score, answer, outcome) => {
  const { club, ann, bo } = await firstEvening({ scoring: "chess" });
  const question = await ann.run("/report", { score });
  expect(await club.results()).toEqual([]);
  await ann.press(question, answer);
  await bo.run("/report", { score: "1-0" });
  expect(await club.results()).toMatchObject([{ verdict: { outcome } }, { verdict: { outcome: "home" } }]);
});

test("Correct is the reporter's alone, and the other side is pinged again and can dispute", async () => {
  const { club, ann, bo, di } = await firstEvening();
  const report = await ann.run("/report", { score: "31-1" });
  expectRefusal(await di.press(report, "Correct"), "no report of yours");
  expectRefusal(await bo.press(report, "Correct"), "Only the two sides");
  const corrected = await ann.submit(await ann.press(report, "Correct"), { score: "3-1" });
  expect([corrected.text, corrected.pinged]).toEqual([expect.stringContaining("Corrected"), [di.id]]);
  await di.press(corrected, "Dispute");
  expect(await club.results()).toMatchObject([{ state: "disputed", verdict: { score: [1, 3] } }]);
});

test("score:undo opens the game again, in the announcement too, and tells the other side", async () => {
  const { club, ann, di } = await firstEvening();
  await ann.run("/report", { score: "3-1" });
  expectRefusal(await di.run("/report", { score: "undo" }), "no report of yours");
  const reply = await ann.run("/report", { score: "undo" });
  expect([reply.text, reply.pinged]).toEqual([expect.stringContaining("is open again"), [di.id]]);
  expect(await club.results()).toEqual([]);
  expect(club.posts()[0].text).not.toContain("1–3");
});

test.each([
  ["48 hours have passed", ({ club }) => club.at("2027-01-07T20:01Z")],
  ["the other side has confirmed it", ({ di }) => di.run("/report", { score: "1-3" })],
  ["an organiser has decided", ({ club }) => club.boss.run("/league result set", { match: "Di Ann", score: "1-3" })],
])("once %s, a report cannot be taken back, and a form left open only disputes it", async (_, settle) => {
  const evening = await firstEvening();
  const { club, ann } = evening;
  const report = await ann.run("/report", { score: "3-1" });
  const form = await ann.press(report, "Correct");
  await settle(evening);

  expectRefusal(await ann.run("/report", { score: "undo" }), "no report of yours");
  expectRefusal(await ann.press(report, "Correct"), "no report of yours");
  expectRefusal(await ann.submit(form, { score: "undo" }), "no report of yours");
  await ann.submit(form, { score: "9-0" });
  expect(await club.results()).toMatchObject([{ state: "disputed", verdict: { score: [1, 3] } }]);
});

test("a loss against a team that has since withdrawn cannot be taken back", async () => {
  const { club, ann } = await firstEvening();
  await ann.run("/report", { score: "1-3" });
  await club.boss.run("/league team withdraw", { team: "Di", results: "kept" });
  expectRefusal(await ann.run("/report", { score: "undo", match: "#1" }), "“Di” has withdrawn");
  expect((await club.results())[0]).toMatchObject({ state: "reported" });
});

test("the accused cannot end a dispute, except by accepting the other side's score", async () => {
  const { club, ann, di } = await firstEvening();
  await ann.run("/report", { score: "3-1" });
  await di.run("/report", { score: "3-2" });
  for (const score of ["3-1", "4-1", "undo"]) await ann.run("/report", { score, match: "Di" });
  expect(await club.results()).toMatchObject([{ state: "disputed", verdict: { score: [1, 3] } }]);
  expect(club.headings().filter((heading) => heading.includes("Disputed"))).toHaveLength(1);

  expect((await ann.run("/report", { score: "2-3", match: "Di" })).text).toContain("the dispute is over");
  expect(await club.results()).toMatchObject([{ state: "confirmed", verdict: { score: [3, 2] } }]);
});

test("a player can concede before the game, but claim a no-show only once it has begun", async () => {
  const club = await openClub();
  const [ann, bo, cy] = await club.cup("Ann Bo Cy Di");
  await club.at("2027-01-05T13:00Z");
  expect((await ann.run("/report", { score: "forfeit" })).text).toContain("**Di** won by forfeit against **Ann**");
  expectRefusal(await bo.run("/report", { score: "no show" }), "has not begun");

  await club.at("2027-01-05T19:00Z");
  const claim = await bo.run("/report", { score: "no show" });
  expect([claim.text, claim.pinged]).toEqual([expect.stringContaining("**Bo** won by forfeit"), [cy.id]]);
  await cy.press(claim, "Dispute");
  expect(await club.results()).toMatchObject([{ state: "reported" }, { state: "disputed" }]);
});

test("only an organiser cancels a game, which then takes no report and counts for nobody", async () => {
  const { club, ann, bo } = await firstEvening();
  expectRefusal(await ann.run("/report", { score: "cancelled" }), "Only an organiser");
  expectRefusal(await club.boss.run("/report", { score: "forfeit", match: "Di - Ann" }), "Only a side");
  await club.boss.run("/league result set", { match: "Di - Ann", score: "cancelled" });
  expectRefusal(await ann.run("/report", { score: "3-1", match: "Di" }), "is cancelled");
  await bo.run("/report", { score: "1-0" });
  expect(club.headings().at(-1)).toBe("Round 1: results and table");
  expect((await ann.run("/standings")).text).toContain("after 1 game");
});

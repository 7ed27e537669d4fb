import { expect, test } from "vitest";
import { expectRefusal, firstEvening, openClub, stamp } from "../support/club.js";

test("the away player's 3-1 is their win, and the announcement shows it", async () => {
  const { club, ann, di } = await firstEvening();
  const reply = await ann.run("/report", { score: "3-1" });
  expect(reply.text).toContain("**Ann** won 3–1 against **Di**");
  expect(reply.pinged).toEqual([di.id]);
  expect(await club.results()).toMatchObject([{ verdict: { outcome: "away", score: [1, 3] } }]);
  expect(club.posts()[0].text).toContain("**Di** `1–3` **Ann**");
});

test.each([
  ["1-3", "confirmed"],
  ["loss", "confirmed"],
  ["3-1", "disputed"],
])("two reports at the same moment, 3-1 and %s, make one result", async (score, state) => {
  const { club, ann, di } = await firstEvening();
  await Promise.all([ann.run("/report", { score: "3-1" }), di.run("/report", { score })]);
  expect(await club.results()).toMatchObject([{ state }]);
});

test("a second report never slips on to another game", async () => {
  const { club, ann, di } = await firstEvening({ days: "daily", announce: "2d", start: "2027-01-05" });
  await ann.run("/report", { score: "3-1" });
  expect((await ann.run("/report", { score: "3-1" })).text).toContain("on record already");
  await di.run("/report", { score: "1-3" });
  expect((await di.run("/report", { score: "1-3" })).text).toContain("on record already");
  expect((await ann.run("/report", { score: "0-2" })).text).toContain("Which game");
  expect(await club.results()).toHaveLength(1);

  await club.at("2027-01-06T20:00Z");
  expect((await ann.run("/report", { score: "0-2" })).text).toContain("**Cy** won 2–0");
});

test("a player corrects their own report by naming the game, which retires the old button", async () => {
  const { ann, di } = await firstEvening();
  const first = await ann.run("/report", { score: "31-1" });
  const [{ value: match, name }] = await ann.suggestions("/report", { match: "di" });
  expect(name).toBe("Round 1: Di – Ann (1–31)");
  expect((await ann.run("/report", { score: "3-1", match })).text).toContain("Corrected");
  expectRefusal(await di.press(first, "Dispute"), "has changed since");
});

test("only the two sides and organisers report, and an organiser's score reads home first", async () => {
  const { club, bo } = await firstEvening();
  expectRefusal(await bo.run("/report", { score: "3-1", match: "Di - Ann" }), "Only the two sides");
  expectRefusal(await club.members("Guest")[0].press(club.posts()[0], "Report"), "no team");
  for (const command of ["/report", "/league result set"])
    expectRefusal(await club.boss.run(command, { score: "3-1", match: "Ann - Di" }), "That game is Di – Ann");
  expect((await club.boss.run("/report", { score: "3-1", match: "Di Ann" })).text).toContain("**Di** won 3–1");
});

test("a rest takes no score and earns no points", async () => {
  const club = await openClub();
  const [ann] = await club.cup("Ann Bo Cy");
  await club.at("2027-01-05T20:00Z");
  expectRefusal(await ann.run("/report", { score: "3-0" }), "rests in round 1");
  expectRefusal(await ann.press(club.posts()[0], "Report"), "rests in round 1");
  expect((await ann.run("/standings")).text).toContain("**Ann** · 0 pts");
});

test("an impossible score is refused with a good one", async () => {
  const { club, ann } = await firstEvening({ scoring: "table-tennis" });
  for (const score of ["2-2", "draw", "-1-3", "½-½", "lots"])
    expectRefusal(await ann.run("/report", { score }), "`3-1`");
  expectRefusal(await ann.run("/report", { score: "11-10 11-5 11-3" }), "cannot end 11-10");
  expect(await club.results()).toEqual([]);
});

test("a dispute reaches the organisers once, counts meanwhile, and ends with their word", async () => {
  const { club, ann, bo, di } = await firstEvening();
  const report = await ann.run("/report", { score: "3-1" });
  expectRefusal(await bo.press(report, "Dispute"), "Only the two sides");
  expectRefusal(await ann.press(report, "Dispute"), "Your own side");
  await di.press(report, "Dispute");
  await di.press(report, "Dispute");

  const notices = club.posts().filter(({ text }) => text.includes("Disputed result"));
  expect(notices.map(({ pinged }) => pinged)).toEqual([[club.boss.id]]);
  expect((await bo.run("/standings")).text).toContain("**Ann** · 3 pts");
  expectRefusal(await di.press(notices[0], "Result stands"), "Only the organisers");
  await club.boss.press(notices[0], "Result stands");
  expect(club.posts()[0].text).not.toContain("disputed");
});

test("organisers correct, clear, award forfeits and deduct, and the history keeps it all", async () => {
  const { club, ann } = await firstEvening();
  const { boss } = club;
  await ann.run("/report", { score: "3-1" });
  await boss.run("/league result set", { match: "Di - Ann", score: "2:2" });
  await boss.run("/league result clear", { match: "Di - Ann" });
  expect((await boss.run("/league result forfeit", { match: "Di - Ann", absent: "away" })).text).toContain(
    "**Di** won by forfeit",
  );
  await boss.run("/league result forfeit", { match: "Bo - Cy", absent: "both" });
  await boss.run("/league result deduct", { team: "Di", points: 1, reason: "late *again*" });

  const table = (await ann.run("/standings")).text;
  for (const row of ["**Di** · 2 pts", "**Bo** · 0 pts", "**Cy** · 0 pts", "adjusted by -1"])
    expect(table).toContain(row);
  const history = (await ann.run("/history")).text;
  expect(history.match(/<t:\d+:f> · <@\d+>/g)).toHaveLength(5);
  expect(history).toContain("late \\*again\\*");
  expect((await ann.run("/history", { match: "Di" })).text).toContain(
    `${stamp("2027-01-05T20:00Z", "f")} · ${ann} reported`,
  );
});

test("custom points and tie-breaks apply to the results so far", async () => {
  const { club, ann, bo } = await firstEvening();
  await ann.run("/report", { score: "1-0" });
  await bo.run("/report", { score: "5-0" });
  await club.boss.run("/league scoring", { points: "2,1,0", tiebreaks: "away-goals, wins" });
  const { text } = await ann.run("/standings");
  expect(text).toContain("`1.` **Ann** · 2 pts ¹");
  expect(text).toContain("¹ Level on points, decided by away goals");
  expectRefusal(await club.boss.run("/league scoring", { tiebreaks: "goal-diference" }), "“goal-difference”");
});

test("one reminder goes to those whose result is overdue", async () => {
  const { club, ann, bo, cy } = await firstEvening();
  await ann.run("/report", { score: "3-1" });
  await club.at("2027-01-06T10:59Z");
  expect(club.posts()).toHaveLength(1);
  await club.at("2027-01-06T11:00Z");
  await club.restart("2027-01-09T11:00Z");
  expect(club.headings()).toEqual(["Round 1 of 3", "Results missing"]);
  expect(club.posts()[1].pinged).toEqual([bo.id, cy.id, club.boss.id]);
});

test("live results, reminders, recaps and the champion can each be turned off", async () => {
  const club = await openClub();
  const [ann] = await club.cup("Ann Bo");
  await club.boss.run("/league settings", {
    ping: false,
    "live-results": false,
    reminders: false,
    recaps: false,
    champion: false,
  });
  await club.at("2027-01-05T20:00Z");
  await club.at("2027-01-09T20:00Z");
  await ann.run("/report", { score: "1-0" });
  expect(club.posts()).toMatchObject([{ pinged: [], text: expect.not.stringContaining("0–1") }]);
});

test("the champion waits for an open dispute, and the ranking follows a later correction", async () => {
  const club = await openClub();
  const [ann, bo, cy] = await club.cup("Ann Bo Cy");
  await ann.run("/report", { score: "1-0", match: "Bo" });
  await cy.press(await ann.run("/report", { score: "1-0", match: "Cy" }), "Dispute");
  await bo.run("/report", { score: "1-0", match: "Cy" });
  expect(club.headings()).not.toContain("Final ranking");

  await cy.run("/report", { score: "0-1", match: "Ann" });
  expect(club.posts().at(-1).text).toContain(`The champion is ${ann}`);
  await club.boss.run("/league result set", { match: "Ann Bo", score: "0-9" });
  expect(club.headings().filter((heading) => heading === "Final ranking")).toHaveLength(1);
  expect(club.posts().at(-1).text).toContain(`The champion is ${bo}`);
});

test("the next season does not open on the evening of the final", async () => {
  const club = await openClub();
  const [ann] = await club.cup("Ann Bo");
  await club.at("2027-01-05T13:00Z");
  await ann.run("/report", { score: "win" });
  await club.boss.run("/league next-season");
  expect(await club.dates("Cup (2)")).toEqual(["2027-01-12"]);
});

test("a finished league starts its next season, and the old one stays readable", async () => {
  const club = await openClub();
  const [ann] = await club.cup("Ann Bo", { scoring: "chess" });
  expectRefusal(await club.boss.run("/league next-season"), "is not over");
  await club.at("2027-01-05T20:00Z");
  await ann.run("/report", { score: "win" });
  await club.boss.run("/league next-season", { start: "1 March" });
  expectRefusal(await club.boss.run("/league next-season", { league: "Cup" }), "already has a league");
  expectRefusal(await club.boss.run("/league next-season"), "“Cup (2)” is not over");

  expect(await club.dates("Cup (2)")).toEqual(["2027-03-02"]);
  expect((await ann.run("/next")).text).toMatch(/Cup \(2\).*\n.*with \*\*White\*\*/);
  expect((await ann.run("/standings", { league: "Cup" })).text).toContain("**Ann** · 1 pt");
});

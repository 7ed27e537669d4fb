// Games that have times of their own, and the posts that follow them.
import { expect, test } from "vitest";
import { MINUTE } from "../../src/base/time.js";
import { eventsOf } from "../support/calendar-events.js";
import { expectRefusal, firstEvening, idsOf, openClub, stamp } from "../support/club.js";

/** Expects a post with this heading at that minute, and none in the minute before. */
async function expectPostAt(club, iso, heading) {
  await club.at(Date.parse(iso) - MINUTE);
  const before = club.posts().length;
  await club.at(iso);
  expect(club.headings().slice(before)).toEqual([expect.stringContaining(heading)]);
}

test("with home nights, each game is on its host's night and in its hall, and a week has one post", async () => {
  const club = await openClub();
  const [ann] = await club.cup("Ann Bo Cy Di", { days: "mon", start: "2027-01-11" });
  await club.boss.run("/league team home", { team: "Di", night: "thu 19:45", venue: "Old Hall" });
  await club.boss.run("/league team home", { team: "Bo", night: "mon 20:00" });
  const [monday, thursday] = ["2027-01-11T19:00Z", "2027-01-14T18:45Z"];
  const { text } = await ann.run("/next");
  for (const fact of [stamp(thursday), "Old Hall"]) expect(text).toContain(fact);
  expect((await eventsOf(ann))[0]).toMatchObject({ start: Date.parse(thursday), location: "Old Hall" });

  await expectPostAt(club, "2027-01-10T19:00Z", "Round 1 of 3");
  await club.boss.run("/league settings", { reminders: false });
  await club.at(thursday);
  expect(club.posts()).toHaveLength(1);
  expect(club.posts()[0].text).toMatch(new RegExp(`${Date.parse(monday) / 1000}[^$]*${Date.parse(thursday) / 1000}`));
});

test("a team file brings home nights, and a timetable takes none", async () => {
  const club = await openClub();
  await club.boss.run("/league create", {
    name: "District",
    start: "2027-01-11",
    file: Buffer.from("team,home night,time\nA,wed,19:00\nB,fri,20:15"),
    legs: 2,
  });
  expect((await eventsOf(club.boss)).map(({ summary, start }) => [summary, new Date(start).toISOString()])).toEqual([
    ["B – A", "2027-01-15T20:15:00.000Z"],
    ["A – B", "2027-01-20T19:00:00.000Z"],
  ]);
  await club.create({ teams: "A, B, C, D", time: "19:00, 20:00", courts: "1" });
  expectRefusal(await club.boss.run("/league team home", { league: "Cup", team: "A", night: "thu" }), "timetable");
});

test("two days before a week closes, the sides with neither a time nor a result are pinged, once", async () => {
  const club = await openClub();
  const [, bo, cy, di, ed, flo] = await club.cup("Ann Bo Cy Di Ed Flo", { days: "any day", start: "2027-01-05" });
  await club.at("2027-01-06T12:00Z");
  expect((await club.pairings())[0]).toBe("Flo-Ann Bo-Ed Di-Cy");
  await flo.run("/report", { score: "2-0" });
  await ed.press(await bo.run("/reschedule", { when: "11 January 3pm EST" }), "Accept");
  expect((await bo.run("/next")).text).toContain(stamp("2027-01-11T20:00Z"));

  await expectPostAt(club, "2027-01-10T18:30Z", "Round 1 closes soon");
  expect(club.pingedBy("closes soon")).toEqual(idsOf(cy, di));
  await club.restart("2027-01-11T18:30Z");
  expect(club.headings().filter((heading) => heading.includes("closes soon"))).toHaveLength(1);
  expect(club.pingedBy("Coming up")).toEqual(idsOf(bo, ed));
});

test.each([
  [{ time: "10:00" }, "2027-01-04T19:00Z"],
  [{ time: "13:00" }, "2027-01-05T06:00Z"],
  [{ time: "10:00", announce: "6h" }, "2027-01-05T03:00Z"],
])("the night is spared unless an organiser chose the lead: %o is announced at %s", async (options, iso) => {
  const club = await openClub();
  await club.create({ teams: "A, B", ...options });
  await expectPostAt(club, iso, "Round 1");
});

test("a game that is brought forward pings its players ahead of it, before its round's post", async () => {
  const club = await openClub();
  const [ann, , cy] = await club.cup("Ann Bo Cy Di");
  await club.boss.run("/league settings", { reminders: false });
  await cy.press(await ann.run("/reschedule", { match: "Cy", when: "9 January 10:00" }), "Accept");
  await expectPostAt(club, "2027-01-08T19:00Z", "Coming up");
  expect(club.pingedBy("Coming up")).toEqual(idsOf(ann, cy));
});

test("a postponed game is not chased, holds back no recap, is listed, and can get a date again", async () => {
  const { club, ann, bo, di } = await firstEvening();
  expectRefusal(await club.boss.run("/league move", { round: 1, when: "postponed" }), "Only a single game");
  await club.boss.run("/league move", { match: "Di - Ann", when: "postponed" });
  await bo.run("/report", { score: "1-0" });
  await club.at("2027-01-09T12:00Z");
  expect(club.headings()).toEqual(["Round 1 of 3", "Round 1: results and table"]);
  expect((await club.boss.run("/league show")).text).toMatch(/Postponed.*Di.*Ann/i);

  expectRefusal(await ann.run("/reschedule", { when: "10 January 15:00" }), "postponed game against Di");
  await di.press(await ann.run("/reschedule", { match: "Di", when: "10 January 15:00" }), "Accept");
  await expectPostAt(club, "2027-01-10T08:00Z", "Coming up");
  expect((await club.boss.run("/league show")).text).not.toMatch(/Postponed/i);
});

test("rain takes all of an announced day's games along, tells the players, and announces them again", async () => {
  const club = await openClub();
  const players = await club.cup("Ann Bo Cy Di");
  await club.boss.run("/league move", { match: "Di - Ann", when: "5 January 21:00" });
  await club.at("2027-01-05T15:00Z");
  await club.boss.run("/league holiday", { dates: "today" });
  expect(club.pingedBy("has moved")).toEqual(idsOf(...players));
  const days = (await eventsOf(club.boss)).map(({ start }) => new Date(start).getUTCDate());
  expect(days).toEqual([12, 12, 19, 19, 26, 26]);

  await expectPostAt(club, "2027-01-12T12:30Z", "Round 1 of 3");
  expect(club.pingedBy("Round 1 of 3")).toEqual(idsOf(...players));
  expect(club.headings()).not.toContain("Results missing");
});

test("a game moves neither onto a taken court nor into another game of its team", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D, E, F, G, H", time: "19:00, 20:00", courts: "North, South" });
  const events = await eventsOf(club.boss);
  const teamsIn = ({ summary }) => summary.split(" – ");
  const atSeven = events.filter(({ start }) => start === Date.parse("2027-01-05T18:00Z"));
  const busy = atSeven.flatMap(teamsIn);
  const later = events.slice(4);
  const free = later.find((event) => teamsIn(event).every((team) => !busy.includes(team)));
  const move = ({ summary }, when) => club.boss.run("/league move", { match: summary, when });

  expectRefusal(await move(free, "5 January 19:00"), "is taken");
  await move(atSeven[1], "postponed");
  const clashing = later.find((event) => teamsIn(event).some((team) => teamsIn(atSeven[0]).includes(team)));
  expectRefusal(await move(clashing, "5 January 18:30"), atSeven[0].summary);
  await move(free, "5 January 19:00");
  expect((await eventsOf(club.boss)).find(({ uid }) => uid === free.uid)).toMatchObject({
    start: atSeven[1].start,
    location: atSeven[1].location,
  });
});

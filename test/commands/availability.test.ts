// A season from the teams' own dates.
import { expect, test } from "vitest";
import { eventsOf } from "../support/calendar-events.js";
import { expectRefusal, idsOf, openClub } from "../support/club.js";

async function askingForDates(names) {
  const club = await openClub();
  const players = await club.cup(names, { days: "by availability", start: "2027-01-11", legs: 2 });
  return { club, players };
}

const datesOf = async (member) =>
  (await eventsOf(member, { all: true })).map(
    ({ summary, start }) => `${new Date(start).toISOString().slice(5, 10)} ${summary}`,
  );

test("a team gives, reads and removes its own dates, and no other team's", async () => {
  const { club, players } = await askingForDates("Ann Bo");
  const [ann, bo] = players;
  await ann.run("/availability", { home: "16 January, 23 January, 6 February", unavailable: "1-3 March" });
  await ann.run("/availability", { remove: "23 January, 2 March" });
  expectRefusal(await bo.run("/availability", { team: "Ann", remove: "16 January" }), "Only the members of “Ann”");
  expectRefusal(await ann.run("/availability", { home: "30 January, soonish" }), "soonish");
  expect((await club.league()).teams[0]).toMatchObject({
    homeDates: ["2027-01-16", "2027-02-06"],
    unavailable: ["2027-03-01", "2027-03-03"],
  });
  expect((await ann.run("/availability")).text).toMatch(/Can host on 2 dates[^$]*Cannot play on 2 dates/);
});

test("the organiser sees who has not answered, has just those reminded, and cannot start without them", async () => {
  const { club, players } = await askingForDates("Ann Bo Cy");
  const [ann, bo, cy] = players;
  await ann.run("/availability", { home: "every other saturday" });
  const answers = await club.boss.run("/availability");
  expect(answers.text).toMatch(/No dates yet from: \W*Bo\W*Cy/);
  expectRefusal(await ann.press(answers, "Remind"), "Only the organisers");
  await club.boss.press(answers, "Remind");
  expect(club.pingedBy("Your dates")).toEqual(idsOf(bo, cy));
  expectRefusal(await club.boss.run("/league start"), "“Bo” has no home date");
});

test("games fall on dates that suit both, are posted by the week, and /reschedule suggests the others", async () => {
  const { club, players } = await askingForDates("Ann Bo");
  const [ann, bo] = players;
  await ann.run("/availability", { home: "16 January, 23 January", unavailable: "11 March" });
  await bo.run("/availability", { home: "4 March, 11 March", unavailable: "16 January" });
  await club.boss.run("/league start");
  expect(await datesOf(ann)).toEqual(["01-23 Ann – Bo", "03-04 Bo – Ann"]);
  const isAnnouncement = ({ text }) => text.includes("📣");
  await club.at("2027-01-18T12:00Z");
  expect(club.posts().filter(isAnnouncement)).toEqual([]);
  await club.at("2027-01-22T18:30Z");
  expect(club.posts().filter(isAnnouncement)).toHaveLength(1);

  expect((await bo.run("/reschedule")).text).toContain("No date suits both sides");
  await ann.run("/availability", { home: "30 January, 6 February" });
  await bo.run("/availability", { unavailable: "30 January" });
  const suggestions = await bo.run("/reschedule");
  expect(suggestions.buttons).toMatchObject([{ label: expect.stringContaining("6 Feb") }]);
  await ann.press(await bo.press(suggestions, suggestions.buttons[0].label), "Accept");
  expect(await datesOf(ann)).toEqual(["02-06 Ann – Bo", "03-04 Bo – Ann"]);
});

test("a game without a date is postponed, with the team to ask, until a new date and a replan place it", async () => {
  const { club, players } = await askingForDates("Ann Bo");
  const [ann, bo] = players;
  await ann.run("/availability", { home: "16 January" });
  await bo.run("/availability", { home: "4 March", unavailable: "16 January" });
  expect((await club.boss.run("/league start")).text).toMatch(/1 game has no date[^$]*: \W*Bo\W* would have to offer/);
  expect(await datesOf(ann)).toEqual(["03-04 Bo – Ann"]);

  await ann.run("/availability", { home: "23 January" });
  await club.boss.run("/league rules replan");
  expect((await datesOf(ann)).toSorted()).toEqual(["01-23 Ann – Bo", "03-04 Bo – Ann"]);
});

test("a league with playing days of its own asks for no dates", async () => {
  const club = await openClub();
  const [ann] = await club.cup("Ann Bo");
  expectRefusal(await ann.run("/availability", { home: "16 January" }), "`/reschedule`");
});

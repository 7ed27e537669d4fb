import { expect, test } from "vitest";
import { qualityOf } from "../../src/league/planning/quality.js";
import { unmetRules } from "../../src/league/planning/request.js";
import { nameNextSeason } from "../../src/league/stages/season-name.js";
import { BOSS, buttonOf, Desk } from "../support/desk.js";
import { openSeason, teamsOf, textOf } from "../support/season.js";

const timesHosted = ({ games }, home, away) => games.filter((game) => game.home === home && game.away === away).length;

/** Ends the season and makes the next. Gives the games of pairs in which the same side hosts more often again. */
async function playAgain({ desk, organise }, options = {}) {
  await organise("end");
  const last = desk.league;
  const reply = await organise("next-season", options);
  const hostsMore = (league, { home, away }) => timesHosted(league, home, away) > timesHosted(league, away, home);
  return { reply, repeated: desk.league.games.filter((game) => hostsMore(last, game) && hostsMore(desk.league, game)) };
}

test.each([
  { teams: teamsOf(4) },
  { teams: teamsOf(7) },
  { teams: teamsOf(6), legs: 3 },
  { teams: teamsOf(8), rounds: 3 },
  { teams: teamsOf(8), groups: 2 },
  { teams: teamsOf(8), divisions: 2, promoted: 1 },
])("the next season has the other hosts and the fewest breaks: %o", async (options) => {
  const season = await openSeason(options);
  const { reply, repeated } = await playAgain(season);
  expect(repeated).toEqual([]);
  expect(qualityOf(season.desk.league).unbeatable).toBe(true);
  expect(reply.content).toContain("have the other host.");
});

test.each([6, 7])("hosts change also when one of %i teams has left", async (count) => {
  const season = await openSeason({ teams: teamsOf(count) });
  await season.organise("team withdraw", { team: "Bo" });
  expect((await playAgain(season)).repeated).toEqual([]);
  expect(season.desk.league.games).toHaveLength(((count - 1) * (count - 2)) / 2);
});

test("a team that goes down keeps the rule about its hall", async () => {
  const season = await openSeason({ teams: teamsOf(8), divisions: 2, promoted: 1, start: "2027-02-02" });
  const { desk, organise } = season;
  await desk.press(BOSS, buttonOf(await organise("rules add", { kind: "shared-venue", teams: "Di, Gus" }), "apply"));
  expect((await playAgain(season)).repeated).toEqual([]);
  expect(desk.league.rules).toHaveLength(1);
  expect(unmetRules(desk.league, desk.now)).toEqual([]);
});

test("two legs and a draw say nothing of hosts", async () => {
  expect((await playAgain(await openSeason({ legs: 2 }))).reply.content).not.toContain("other host");
  expect((await playAgain(await openSeason(), { draw: true })).reply.content).not.toContain("other host");
});

test("the reply says that there are no holidays, unless some are still to come", async () => {
  expect(textOf((await playAgain(await openSeason())).reply)).toContain("no holidays yet. `/league holiday`");
  const season = await openSeason();
  await season.organise("holiday", { dates: "1 May 2027" });
  expect(textOf((await playAgain(season)).reply)).not.toContain("no holidays");
});

test.each([
  ["Season 1", "Season 2"],
  ["Rift S9", "Rift S10"],
  ["Rift s01", "Rift s02"],
  ["Under 12 Saison 3", "Under 12 Saison 4"],
  ["2nd Season", "3rd Season"],
  ["3. Saison", "4. Saison"],
  ["Season IV", "Season V"],
  ["Cup #3", "Cup #4"],
  ["District 2026/27", "District 2027/28"],
  ["Season 2026-2027", "Season 2027-2028"],
  ["Saison 26/27", "Saison 27/28"],
  ["Division 1 Winter 2026", "Division 1 Winter 2027"],
  ["Season 4 2026", "Season 5 2027"],
  ["Season 4 2027", "Season 5 2027"],
  ["Season 2 (2)", "Season 3"],
  ...["Cup", "Under 12", "Division 1", "Born 2012", "U11/12", "CS2", "Men's 1", "Kreisklasse 3", "Over 25-30"].map(
    (name) => [name, `${name} (2)`],
  ),
])("after %s comes %s", (name, next) => {
  expect(nameNextSeason({ name, seasonNumber: 1, calendar: { start: "2026-09-01" } }, "2027-03-01", [])).toBe(next);
});

test("another league's name does not block the next season, but asking twice is refused", async () => {
  const desk = new Desk();
  for (const name of ["Season 2", "Season 1"]) await desk.create({ name, teams: "A, B" });
  await desk.must(BOSS, "/league end", { league: "Season 1" });
  await desk.must(BOSS, "/league next-season", { league: "Season 1" });
  expect(desk.league.name).toBe("Season 2 (2)");
  expect((await desk.run(BOSS, "/league next-season", { league: "Season 1" })).content).toContain("already has");
});

test("a hall keeps only the closures that are still to come", async () => {
  const season = await openSeason();
  const { desk, organise } = season;
  await organise("team home", { team: "Ann", night: "tue", venue: "Barn" });
  await desk.press(
    BOSS,
    (await desk.must(BOSS, "/venue close", { name: "Barn", dates: "2027-01-19, 2027-06-01" })).buttons[0].id,
  );
  await playAgain(season, { start: "2027-03-02" });
  expect(desk.league.venues).toMatchObject([{ closed: [{ from: "2027-06-01" }] }]);
});

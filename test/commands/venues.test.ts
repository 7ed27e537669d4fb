import { describe, expect, test } from "vitest";
import { groupBy } from "../../src/base/lists.js";
import { findConflicts } from "../../src/league/dates/conflicts.js";
import { courtOf, dateOf, startOf } from "../../src/league/model/times.js";
import { venueOfGame } from "../../src/league/venues/venues.js";
import { BOSS, buttonOf, Desk, fileOf } from "../support/desk.js";
import { ANN, openSeason, textOf, warningsIn } from "../support/season.js";

const create = (desk, options, ...rows) =>
  desk.run(BOSS, "/league create", {
    name: "Cup",
    legs: 2,
    days: "tue",
    time: "19:30",
    file: fileOf(...rows),
    ...options,
  });

const mostAtOnceIn = (league, name) => {
  const there = league.games.filter((game) => venueOfGame(league, game)?.name === name);
  return Math.max(...[...groupBy(there, (game) => startOf(league, game)).values()].map(({ length }) => length));
};

const placesOf = (league) =>
  league.games.map((game) => `${game.id} ${game.home} ${startOf(league, game)} ${courtOf(game)}`);
const changedSince = (before, { league }) => placesOf(league).filter((place) => !placesOf(before).includes(place));

/** Each team has a hall of its name. With two legs, #7 to #12 are the return games of #1 to #6. */
async function openHalls(options) {
  const season = await openSeason(options);
  for (const team of ["Ann", "Bo", "Cy", "Di"]) await season.organise("team home", { team, venue: `${team}'s Hall` });
  const close = (values) => season.desk.must(BOSS, "/venue close", values);
  return { ...season, close, apply: (preview) => season.desk.press(BOSS, buttonOf(preview, "apply")) };
}

describe("a team file", () => {
  const OTHERS = ["E,Mill,,", "F,Inn,,"];

  test("gives a hall its address and capacity from any row, and its teams share it without a rule", async () => {
    const desk = new Desk();
    await create(
      desk,
      {},
      "team,venue,address,capacity",
      "A,Barn,,",
      'B,barn,"1 High St, Ely",',
      "C,Barn,,2",
      "D,BARN.,,",
      ...OTHERS,
    );
    expect(desk.league.venues[0]).toMatchObject({ name: "Barn", address: "1 High St, Ely", capacity: 2 });
    expect([desk.league.rules, mostAtOnceIn(desk.league, "Barn")]).toEqual([[], 2]);
  });

  test("has its closed days kept free from the first plan on", async () => {
    const desk = new Desk();
    await create(desk, {}, "team,venue,closed", "A,Barn,5 Jan 2027", "B,Mill,12 Jan 2027", "C,Inn,", "D,Hut,");
    expect(desk.league.venues.map(({ closed }) => closed?.[0].from)).toEqual([
      "2027-01-05",
      "2027-01-12",
      undefined,
      undefined,
    ]);
    expect(findConflicts(desk.league, desk.now)).toEqual([]);
    expect(desk.league.games.map(({ slot }) => slot.kind)).not.toContain("displaced");
  });

  test.each([
    [["A,Barn,,", "B,Barn,,", "C,Barn,,", "D,Hut,,"], /Barn.* is too small.*A capacity of 2 would do/s],
    [["A,Barn,,two", "B,Hut,,"], /Line 2.*no capacity for Barn/],
    [["A,Barn,,1", "B,Barn,,2"], /Line 3.*Barn has the capacity 1/],
    [[`A,Barn,${"Lane ".repeat(31)},`, "B,Hut,,"], /Line 2.*address of Barn/],
  ])("is refused by the hall's name, and nothing is stored: %j", async (rows, message) => {
    const desk = new Desk();
    const reply = await create(desk, {}, "team,venue,address,capacity", ...rows, ...OTHERS);
    expect(textOf(reply)).toMatch(message);
    expect(desk.league).toBeUndefined();
  });

  test("lets any number of teams share a hall on different nights", async () => {
    const desk = new Desk();
    await create(desk, { days: undefined }, "team,venue,night", "A,Barn,mon", "B,Barn,tue", "C,Barn,wed", "D,Barn,wed");
    expect(mostAtOnceIn(desk.league, "Barn")).toBe(1);
  });
});

test("an export of the fixtures brings its venues into a new league", async () => {
  const { desk, organise } = await openHalls({ legs: 2 });
  await desk.must(BOSS, "/venue move", { match: "#3", name: "Cy's Hall" });
  const venuesOf = (league) => league.games.map((game) => venueOfGame(league, game).name);
  const before = venuesOf(desk.league);
  const [{ data }] = (await organise("export", { what: "fixtures" })).files;
  await desk.must(BOSS, "/league create", { name: "Copy", file: fileOf(String(data)) });
  expect(venuesOf(desk.league)).toEqual(before);
});

describe("closing a hall", () => {
  test("previews, then changes one game of an announced day, tells its teams, and can be undone", async () => {
    const { desk, close, apply, organise } = await openHalls();
    await desk.at("2027-01-05T15:00Z");
    const before = desk.league;
    const preview = await close({ name: "di's", dates: "5 Jan" });
    expect([changedSince(before, desk), preview.posts]).toEqual([[], []]);

    const { posts } = await apply(preview);
    expect(changedSince(before, desk)).toHaveLength(1);
    expect([desk.game(1).home, dateOf(desk.league, desk.game(1))]).toEqual([before.games[0].away, "2027-01-05"]);
    expect(posts.map(({ pings }) => pings.users.toSorted())).toEqual([["101", "104"]]);
    await organise("undo");
    expect([changedSince(before, desk), desk.league.venues]).toEqual([[], before.venues]);
  });

  test("changes the return game's host too, so that each side still hosts once", async () => {
    const { desk, close, apply } = await openHalls({ legs: 2 });
    const before = desk.league;
    await apply(await close({ name: "Di's Hall", dates: "5 Jan" }));
    expect(changedSince(before, desk)).toHaveLength(2);
    expect(new Set(desk.league.games.map(({ home, away }) => `${home} ${away}`)).size).toBe(12);
    expect(findConflicts(desk.league, desk.now)).toEqual([]);
  });

  test("changes the host of a return game that has no date", async () => {
    const { desk, close, move, when } = await openHalls({ legs: 2 });
    await move(7, "postponed");
    const { buttons } = await close({ name: "Di's Hall", dates: "5 Jan" });
    await desk.press(BOSS, buttons.find(({ label }) => label === "Change hosts instead").id);
    expect([desk.game(1).home, desk.game(7).home, when(7)]).toEqual([1, 4, "postponed"]);
  });

  test("takes another night where the return game has been played", async () => {
    const { desk, close, apply, play, when } = await openHalls({ legs: 2 });
    await play(1, 2, 3, 4, 5, 6);
    const { id, home } = desk.game(7);
    const name = `${desk.league.teams.find((team) => team.id === home).name}'s Hall`;
    await apply(await close({ name, dates: "26 Jan" }));
    expect([desk.game(id).home, when(id)]).toEqual([home, "02-16 19:30"]);
  });

  test("leaves a game off its holiday when the league's time changes", async () => {
    const { desk, close, apply, organise } = await openHalls({ legs: 2 });
    await organise("team home", { team: "Di", night: "thu" });
    await organise("holiday", { dates: "7 Jan" });
    await apply(await close({ name: "Di's Hall", dates: dateOf(desk.league, desk.game(1)) }));
    await organise("settings", { time: "09:00" });
    expect(findConflicts(desk.league, desk.now)).toEqual([]);
  });

  test("postpones a game whose host has offered no date on which the league's hall is open", async () => {
    const { desk, organise, when } = await openSeason({ teams: "Ann, Bo", days: "by availability" });
    await desk.must(BOSS, "/availability", { team: "Ann", home: "9 Jan, 16 Jan" });
    await desk.must(BOSS, "/availability", { team: "Bo", home: "23 Jan" });
    await organise("start");
    await desk.must(BOSS, "/venue set", { name: "Barn" });
    await desk.press(
      BOSS,
      buttonOf(await desk.must(BOSS, "/venue close", { name: "Barn", dates: "9 to 23 Jan" }), "apply"),
    );
    expect(when(1)).toBe("postponed");
  });

  test("does not bring a game forward to tonight", async () => {
    const teams = "Ann (hosts mon 19:30, Barn), Bo (hosts thu 19:30, Dome)";
    const { desk, when } = await openSeason({ teams, days: undefined, start: "2027-01-04" });
    await desk.press(BOSS, buttonOf(await desk.must(BOSS, "/venue close", { name: "Dome", dates: "7 Jan" }), "apply"));
    expect(when(1)).toBe("01-14 19:30");
  });

  test("tells once of a game for which no date is left", async () => {
    const { desk } = await openSeason({ teams: "Ann, Bo", days: "9 Jan" });
    await desk.must(BOSS, "/venue set", { name: "Dome" });
    const preview = await desk.must(BOSS, "/venue close", { name: "Dome", dates: "9 Jan" });
    expect((await desk.press(BOSS, buttonOf(preview, "apply"))).posts).toHaveLength(1);
  });

  test("is not applied once it would move other games than it showed", async () => {
    const { desk, close, apply, move } = await openHalls();
    const preview = await close({ name: "Di's Hall", dates: "5 Jan" });
    await move(1, "6 Jan 20:00");
    expect((await apply(preview)).isRefused).toBe(true);
    expect(desk.league.venues.some(({ closed }) => closed)).toBe(false);
  });

  test.each([
    [{ name: "Pavilion", dates: "5 Jan" }, /no venue “Pavilion”.*Ann's Hall/],
    [{ name: "Di's Hall", dates: "2026-12-01" }, /in the past/],
    [{ name: "Di's Hall", dates: "5 Jan", remove: true }, /Di's Hall is not closed/],
  ])("refuses %j", async (values, message) => {
    const { desk } = await openHalls();
    const before = desk.league;
    expect((await desk.run(BOSS, "/venue close", values)).content).toMatch(message);
    expect(desk.league).toBe(before);
  });

  test("moves a court's games to a free court, and a chosen time only where no court is free", async () => {
    const { desk, move, when } = await openSeason({ time: "19:00, 20:00", courts: "North, South" });
    const close = async (name) =>
      desk.press(BOSS, buttonOf(await desk.must(BOSS, "/venue close", { name, dates: "7 Jan" }), "apply"));
    await move(1, "7 Jan 18:00");
    const court = courtOf(desk.game(1));
    await close(["North", "South"][court]);
    expect([when(1), courtOf(desk.game(1))]).toEqual(["01-07 18:00", 1 - court]);
    await close(["North", "South"][1 - court]);
    expect(when(1) > "01-08").toBe(true);
    expect(findConflicts(desk.league, desk.now)).toEqual([]);
  });
});

describe("one game", () => {
  test("changes hosts with its return game, and a new plan leaves both alone", async () => {
    const { desk, organise, apply } = await openHalls({ legs: 2 });
    const sidesOf = () => [3, 9].map((id) => [desk.game(id).round, desk.game(id).home]);
    const [[, first], [, second]] = sidesOf();
    await desk.must(BOSS, "/venue swap", { match: "#3" });
    const swapped = [
      [2, second],
      [5, first],
    ];
    expect(sidesOf()).toEqual(swapped);
    await apply(await organise("rules add", { kind: "max-run", number: 3 }));
    await apply(await organise("rules replan"));
    expect(sidesOf()).toEqual(swapped);
  });

  test("takes a date that its new host has offered", async () => {
    const { desk, organise, when } = await openSeason({ teams: "Ann, Bo", legs: 2, days: "by availability" });
    await desk.must(BOSS, "/availability", { team: "Ann", home: "11 Jan" });
    await desk.must(BOSS, "/availability", { team: "Bo", home: "29 Jan" });
    await organise("start");
    await desk.must(BOSS, "/venue swap", { match: "#1" });
    expect([1, 2].map((id) => [desk.game(id).home, when(id)])).toEqual([
      [2, "01-29 19:30"],
      [1, "01-11 19:30"],
    ]);
  });

  test("is played elsewhere with its host and time, and a hall that is then full is named", async () => {
    const { desk } = await openHalls();
    const before = desk.league;
    const reply = await desk.must(BOSS, "/venue move", { match: "#1", name: "Bo's Hall" });
    expect([changedSince(before, desk), venueOfGame(desk.league, desk.game(1)).name]).toEqual([[], "Bo's Hall"]);
    expect(warningsIn(reply).join()).toMatch(/#\d\).*needs the same venue as.*#\d\)/);
    expect((await desk.run(BOSS, "/venue move", { match: "#1", name: "Bos Hal" })).content).toContain("Did you mean");
  });
});

test.each([{}, { time: "19:00, 20:00", courts: "2" }])(
  "the address reaches /next, the calendar and the page (%o)",
  async (options) => {
    const { desk, organise } = await openSeason(options);
    await desk.must(BOSS, "/venue set", { name: "Town Hall", address: "1 Market Sq <b>@everyone" });
    const next = await desk.must(ANN, "/next");
    expect(textOf(next)).toContain("1 Market Sq");
    expect(textOf(next)).toContain("\\@everyone");
    expect(String((await desk.must(ANN, "/calendar")).files[0].data)).toMatch(/^LOCATION:.*Town Hall.*1 Market Sq/m);
    expect(String((await organise("export", { what: "page" })).files[0].data)).toContain("1 Market Sq &lt;b");
  },
);

test("a hall's booking list has its games and no others, in chat and as a file", async () => {
  const { desk, organise } = await openHalls({ legs: 2 });
  const list = textOf(await desk.must(ANN, "/fixtures", { venue: "Di's Hall" }));
  expect(list.match(/ vs /g)).toHaveLength(3);
  const [{ data }] = (await organise("export", { what: "fixtures", venue: "Di's Hall" })).files;
  const rows = String(data).trim().split("\r\n").slice(1);
  expect(rows.map((row) => row.split(",")[3])).toEqual(["Di", "Di", "Di"]);
});

test("blocked dates may include days without play, but not only such days", async () => {
  const { desk, organise } = await openSeason();
  const rule = { kind: "venue-unavailable", teams: "Di" };
  await desk.press(BOSS, buttonOf(await organise("rules add", { ...rule, rounds: "5 Jan, 7 Jan, 3 March" }), "apply"));
  expect(desk.league.games.filter(({ round }) => round === 1).map(({ home }) => home)).not.toContain(4);
  expect((await desk.run(BOSS, "/league rules add", { ...rule, rounds: "7 Jan" })).isRefused).toBe(true);
});

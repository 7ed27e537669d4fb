// Titles, games and ratings over several seasons.
import { expect, test, vi } from "vitest";
import { readExport } from "../../src/formats/export.js";
import { MAX_PAST_TEAMS } from "../../src/league/model/records.js";
import { findBalance, rankAllTime, sumUpSeasons } from "../../src/league/records/all-time.js";
import { BOSS, buttonOf, Desk, memberOf } from "../support/desk.js";
import { exportTextOf } from "../support/leagues.js";
import { ANN, openSeason, textOf } from "../support/season.js";

const rowsIn = (league) =>
  rankAllTime(league).map(
    ({ name, elo, titles, won, drawn, lost }) => `${name} ${elo} ${titles} ${won}-${drawn}-${lost}`,
  );

/** In S1, Owls have beaten Foxes. */
async function openSeasons(teams = "Owls <@101>, Foxes <@102>") {
  const desk = new Desk();
  await desk.create({ name: "S1", teams });
  const organise = (command, values) => desk.must(BOSS, `/league ${command}`, { league: desk.league.name, ...values });
  const set = (score, league = desk.league.name) => organise("result set", { league, match: "#1", score });
  await set("0-2");
  const goOn = (name, more) => organise("next-season", { name, ...more });
  return { desk, organise, set, goOn };
}

test("seasons add up, and neither the table nor /next reads an earlier league", async () => {
  const { desk, set, goOn } = await openSeasons();
  await goOn("S2");
  await set("1-1");
  await goOn("S3");
  const read = vi.spyOn(desk.store, "get");
  const [table, next] = [await desk.run(ANN, "/standings", { view: "all-time" }), await desk.run(ANN, "/next")];
  expect(new Set(read.mock.calls.map(([{ id }]) => id))).toEqual(new Set([desk.league.id]));
  // The second title is shared.
  expect(textOf(table)).toMatch(
    /3 seasons[^$]*Owls\*\* · Elo 1515 🏆🏆\n.*2 played · 1W 1D 0L\n.*Foxes\*\* · Elo 1485 🏆\n/,
  );
  expect(next.content).toContain("So far against Foxes: 1W 1D 0L");
  expect(findBalance(desk.league, 2, 1)).toEqual({ won: 0, drawn: 1, lost: 1 });
  expect(rowsIn(readExport(JSON.parse(await exportTextOf(desk.league))))).toEqual(rowsIn(desk.league));
});

test("a forfeit is a game, but moves no rating, and a title waits for the end", async () => {
  const { desk, organise } = await openSeason();
  await organise("result forfeit", { match: "#1", absent: "home" });
  await organise("result forfeit", { match: "#2", absent: "both" });
  await organise("result set", { match: "#3", score: "1-1 (4-3 pens)" });
  expect(rowsIn(desk.league)).toEqual(["Ann 1500 0 1-0-0", "Bo 1500 0 0-1-1", "Cy 1500 0 0-0-1", "Di 1500 0 0-1-1"]);
  expect(findBalance(desk.league, 2, 3)).toEqual({ won: 0, drawn: 0, lost: 0 });
  expect((await desk.run(ANN, "/next")).content).not.toContain("So far");
});

test("ratings follow the order of play, and a play-off's winner has the title", async () => {
  const { desk, organise, play } = await openSeason({ playoffs: 2 });
  await play(1, 2, 3, 4, 5, 6);
  await organise("result set", { match: "#7", score: "1-1 (3-4 pens)" });
  // Worked out apart from the code, with K = 32.
  expect(rowsIn(desk.league)).toEqual(["Bo 1532 1 3-0-1", "Ann 1529 0 3-0-1", "Cy 1485 0 1-0-2", "Di 1453 0 0-0-3"]);
});

test("a late correction, and its undo, reach every later season, drafts too", async () => {
  const { desk, organise, set, goOn } = await openSeasons();
  await goOn("S2");
  await set("Owls 1-0");
  await desk.must(BOSS, "/draft next-season", { league: "S2", name: "S3" });
  expect(rowsIn(desk.league)).toEqual(["Owls 1531 2 2-0-0", "Foxes 1469 0 0-0-2"]);
  await set("Foxes 2-0", "S1");
  expect(rowsIn(desk.league)).toEqual(["Owls 1501 1 1-0-1", "Foxes 1499 1 1-0-1"]);
  await organise("undo", { league: "S1" });
  expect(rowsIn(desk.league)[0]).toBe("Owls 1531 2 2-0-0");
});

test("a record follows a new name, is not inherited with a place, and waits for a team that returns", async () => {
  const { desk, organise, set, goOn } = await openSeasons();
  await goOn("S2");
  await organise("team rename", { team: "Foxes", name: "Wolves" });
  await organise("team replace", { team: "Wolves", with: "Wolves" });
  await organise("team replace", { team: "Owls", with: "Hares" });
  expect(rowsIn(desk.league)).toEqual(["Owls 1516 1 1-0-0", "Hares 1500 0 0-0-0", "Wolves 1484 0 0-0-1"]);
  expect(textOf(await desk.run(ANN, "/standings", { league: "S2", view: "all-time" }))).toContain("not in this season");
  await set("Wolves 1-0");
  await goOn("S3");
  await organise("team replace", { team: "Hares", with: "owls" });
  expect(rowsIn(desk.league)).toEqual(["owls 1516 1 1-0-0", "Wolves 1501 1 1-0-1", "Hares 1483 0 0-0-1"]);
  expect(findBalance(desk.league, 1, 2)).toEqual({ won: 1, drawn: 0, lost: 0 });
});

test("records outlast the league that they come from, and /forget-me reaches a player who has left", async () => {
  const { desk, organise, goOn } = await openSeasons("<@101> <@102>");
  await goOn("S2");
  await desk.press(BOSS, buttonOf(await organise("delete", { league: "S1" }), "delete"));
  await organise("team replace", { team: "Member 101", with: "Member 101" });
  expect(rowsIn(desk.league).slice(0, 2)).toEqual(["Member 101 1516 1 1-0-0", "Member 101 1500 0 0-0-0"]);
  await desk.press(memberOf(101), "forget");
  expect([rowsIn(desk.league)[0], JSON.stringify(desk.league.past).includes("101")]).toEqual([
    "Former player 1 1516 1 1-0-0",
    false,
  ]);
});

test("a league that was stored without records gets those of its earlier seasons with the next", async () => {
  const { desk, set, goOn } = await openSeasons();
  await goOn("S2");
  await desk.rewrite((league) => ({
    ...league,
    past: undefined,
    teams: league.teams.map((team) => ({ ...team, recordKey: undefined })),
  }));
  await set("Owls 1-0");
  expect((await desk.run(ANN, "/standings", { league: "S2", view: "all-time" })).content).toContain(
    "earlier seasons are added",
  );
  await goOn("S3");
  expect([desk.league.past.seasons, rowsIn(desk.league)[0]]).toEqual([2, "Owls 1531 2 2-0-0"]);
});

test("beyond the limit, the teams that left with the least to show are dropped, with their meetings", async () => {
  const { desk } = await openSeasons();
  const record = (_, index) => ({
    key: `9.${index}`,
    name: `T${index}`,
    titles: 0,
    won: index,
    drawn: 0,
    lost: 0,
    elo: 1500,
  });
  const teams = Array.from({ length: MAX_PAST_TEAMS }, record);
  const past = sumUpSeasons({
    ...desk.league,
    past: {
      seasons: 9,
      teams,
      meetings: [
        [0, 5, 1, 0, 0],
        [4, 5, 2, 0, 0],
      ],
    },
  });
  const met = past.meetings.map(([one, other, won]) => `${past.teams[one].name} ${past.teams[other].name} ${won}`);
  expect([past.teams.length, past.teams[0].name, met]).toEqual([MAX_PAST_TEAMS, "T2", ["T4 T5 2", "Owls Foxes 1"]]);
});

// Results that others rest on: who advances, who is crowned, and who goes up and down.
import { expect, test } from "vitest";
import { titlesOf } from "../../src/league/stages/ending.js";
import { exchangeOf } from "../../src/league/stages/promotion.js";
import { BOSS, buttonOf } from "../support/desk.js";
import { ANN, BO, CY, DI, openSeason, postIn, teamsOf, textOf, warningsIn } from "../support/season.js";

const TABLE = [1, 2, 3, 4, 5, 6];
const championsOf = ({ league }) => titlesOf(league).flatMap(({ champions }) => champions.map(({ name }) => name));
const teamsIn = (desk, id) => [desk.game(id).home, desk.game(id).away];

test("a player cannot take back a result that a later game rests on, but can until then", async () => {
  const { desk, organise, play } = await openSeason({ playoffs: 2 });
  await desk.at("2027-01-19T22:00Z");
  const report = (score) => desk.run(DI, "/report", { match: "#5", score });
  await report("0-2");
  expect((await report("undo")).isRefused).toBe(false);
  await report("0-2");
  await play(1, 2, 3, 4, 6);
  expect((await report("undo")).content).toContain("Ann – Bo is set by this result");
  expect(teamsIn(desk, 7)).toEqual([1, 2]);
  await organise("result clear", { match: "#5" });
  expect(teamsIn(desk, 7)).toEqual([undefined, undefined]);
});

test.for([
  ["2-0", true],
  ["1-2", false],
])("a semi-final's loser claims %s, which holds the final: %s", async ([claim, holds]) => {
  const { desk, play } = await openSeason({ playoffs: 3 });
  await play(...TABLE);
  await desk.at("2027-02-02T20:00Z");
  await desk.must(BO, "/report", { match: "#7", score: "2-0" });
  const disputed = await desk.must(CY, "/report", { match: "#7", score: claim });
  expect(teamsIn(desk, 8)).toEqual(holds ? [undefined, undefined] : [1, 2]);
  for (const member of [ANN, BO, CY])
    expect(/on hold until .* dispute/.test(textOf(await desk.must(member, "/next")))).toBe(holds);
  expect(textOf(await desk.must(DI, "/next"))).not.toContain("dispute");
  await desk.press(BOSS, buttonOf(postIn(disputed, "Disputed"), "uphold"));
  expect(teamsIn(desk, 8)).toEqual([1, 2]);
});

test("a dispute in the table holds only the ties whose seeds it could change", async () => {
  const { desk, play } = await openSeason({ playoffs: 3 });
  await play(...TABLE);
  await desk.must(DI, "/report", { match: "#1", score: "1-2" });
  expect(teamsIn(desk, 7)).toEqual([2, 3]);
  await desk.must(DI, "/report", { match: "#5", score: "2-0" });
  expect([teamsIn(desk, 7), desk.game(8).tie.sources[0].team]).toEqual([[undefined, undefined], 1]);
  expect(textOf(await desk.must(BO, "/next"))).toContain("dispute about **Di** – **Cy**");
});

test("a team that is out is never crowned, and nobody is without a result", async () => {
  const unplayed = await openSeason();
  expect(postIn(await unplayed.organise("end"), "Final ranking").content).toContain("without a champion");
  expect(textOf(await unplayed.desk.must(ANN, "/fixtures")).match(/cancelled/g)).toHaveLength(6);
  expect(textOf(await unplayed.desk.must(ANN, "/fixtures", { team: "Ann" })).match(/cancelled/g)).toHaveLength(3);

  const { desk, organise, play } = await openSeason({ playoffs: 4 });
  await play(...TABLE);
  await organise("result set", { match: "#7", score: "0-1" });
  await organise("end");
  expect(championsOf(desk)).toEqual(["Bo"]);
});

test("the final's winner is crowned, also where its semi-final was corrected and the final was kept", async () => {
  const { desk, organise, play } = await openSeason({ playoffs: 3 });
  await play(...TABLE, 7);
  await organise("result set", { match: "#8", score: "0-1" });
  const corrected = await organise("result set", { match: "#7", score: "0-1" });
  const keep = postIn(corrected, "need a decision").buttons.find(({ id }) => id.endsWith(":keep"));
  await desk.press(BOSS, keep.id);
  expect(championsOf(desk)).toEqual(["Bo"]);
});

test.for([0, 2])(
  "a finished season with %i in its play-offs keeps its champion when that team leaves",
  async (playoffs) => {
    const { desk, organise, play } = await openSeason({ playoffs });
    await play(...TABLE, ...(playoffs ? [7] : []));
    await organise("team withdraw", { team: "Ann" });
    expect(championsOf(desk)).toEqual(["Ann"]);
    await organise("undo");
    await organise("team withdraw", { team: "Ann", results: "annulled" });
    expect(championsOf(desk)).toEqual(playoffs ? [] : ["Bo"]);
  },
);

test("a longer series leaves old forfeits as they counted", async () => {
  const { desk, organise } = await openSeason({ scoring: "win-loss" });
  await organise("scoring", { "best-of": 5 });
  await organise("result forfeit", { match: "#1", absent: "away" });
  await organise("scoring", { "best-of": 7 });
  await organise("result forfeit", { match: "#2", absent: "away" });
  expect(textOf(await desk.must(ANN, "/standings"))).toMatch(/Bo.*\n.*4:0.*\n.*Di.*\n.*3:0/);
});

test("groups of different sizes are compared per game, not by totals", async () => {
  // Of a group of four and a group of three, three teams play off: the better runner-up joins the winners.
  const { desk, organise } = await openSeason({ teams: teamsOf(7), groups: 2, playoffs: 3 });
  const sizeOf = ({ division }) => desk.league.teams.filter((team) => team.division === division).length;
  const [large, small] = [4, 3].map((size) =>
    desk.league.teams.filter((team) => sizeOf(team) === size).map(({ id }) => id),
  );
  for (const { id, home, away } of desk.league.games.filter(({ tie }) => !tie)) {
    // In the large group the runner-up wins once and draws once: 4 points of 3 games, against 3 points of 2.
    const isDraw = [home, away].every((team) => [large[1], large[2]].includes(team));
    const margin = [home, away].includes(large[1]) ? 3 : 1;
    await organise("result set", {
      match: `#${id}`,
      score: isDraw ? "0-0" : home < away ? `${margin}-0` : `0-${margin}`,
    });
  }
  expect(desk.league.seeding.seeds[0][2]).toBe(small[1]);
});

const DIVISIONS = { teams: teamsOf(8), divisions: 2, promoted: 1 };
const idOf = ({ league }, ...teams) =>
  league.games.find(({ home, away }) => teams.includes(home) && teams.includes(away)).id;
const allBut = ({ league }, ...ids) => league.games.map(({ id }) => id).filter((id) => !ids.includes(id));

test("a team that has withdrawn is the one that goes down", async () => {
  const { desk, organise, play } = await openSeason(DIVISIONS);
  await play(...allBut(desk));
  expect(exchangeOf(desk.league, 0).down).toEqual([4]);
  await organise("team withdraw", { team: "Bo" });
  expect(exchangeOf(desk.league, 0).down).toEqual([]);
  await organise("next-season");
  expect(desk.league.teams.filter(({ division }) => division === 0).map(({ name }) => name)).toEqual([
    "Ann",
    "Cy",
    "Di",
    "Ed",
  ]);
});

test("the next season names the results that could change who goes up or down, and a late one is told", async () => {
  const { desk, organise, play } = await openSeason(DIVISIONS);
  const [top, bottom, disputed] = [idOf(desk, 1, 2), idOf(desk, 3, 4), idOf(desk, 5, 6)];
  await play(...allBut(desk, top, bottom));
  await desk.at("2027-02-01T12:00Z");
  await desk.must({ ...ANN, id: "106" }, "/report", { match: `#${disputed}`, score: "2-0" });
  expect(warningsIn(await organise("next-season")).filter((line) => line.includes("up or down"))).toEqual([
    expect.stringMatching(/have no result.*: \*\*Di\*\* – \*\*Cy\*\*\.$/),
    expect.stringMatching(/are disputed.*: \*\*Ed\*\* – \*\*Flo\*\*\.$/),
  ]);
  expect((await desk.run(BOSS, "/league end")).content).toContain("Which league do you mean?");

  const enter = (id, score) => organise("result set", { league: "Cup", match: `#${id}`, score });
  expect(postIn(await enter(top, "0-2"), "Other teams")).toBeUndefined();
  const late = await enter(bottom, "2-0");
  expect(postIn(late, "Other teams")).toMatchObject({
    content: expect.stringContaining("Down: **Cy**"),
    pings: { users: [BOSS.id] },
  });
  expect(buttonOf(late, "undo")).toBeDefined();
});

test("two teams exchange their divisions until they have played, also in an announced round of two", async () => {
  const { desk, organise, play } = await openSeason({ divisions: 2, promoted: 1, legs: 2 });
  await organise("announce");
  const swap = (team, to, other) => desk.run(BOSS, "/division move", { team, to, swap: other });
  expect((await swap("Bo", "2", "Ann")).content).toContain("“Ann” does not play in Division 2");
  expect((await swap("Cy", "2", "Di")).content).toContain("“Cy” plays in Division 2 already");
  expect(postIn(await swap("Bo", "2", "Cy"), "Changed games").pings.users).toHaveLength(4);
  expect(desk.league.games.map(({ home, away }) => [home, away].sort().join())).toEqual(["1,3", "2,4", "1,3", "2,4"]);
  await play(1);
  expect((await swap("Bo", "1", "Cy")).content).toContain("“Cy” has played already");
});

test("the page rests no late entrant before it entered", async () => {
  const { desk, organise } = await openSeason({ teams: teamsOf(5) });
  await desk.at("2027-01-13T12:00Z");
  await organise("team add", { name: "Wrens" });
  const page = (await organise("export", { what: "page" })).files[0].data.toString();
  const text = page.replace(/<[^>]*>/g, " ").replace(/\s+/g, " ");
  expect(text).toContain("Resting: Ann");
  expect(text).not.toMatch(/Resting: \w+ ?, Wrens/);
});

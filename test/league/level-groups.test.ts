import { expect, test } from "vitest";
import { matchesOf, teamById, tiesOf } from "../../src/league/model/fixtures.js";
import { BOSS, Desk } from "../support/desk.js";
import { teamList } from "./random-season.js";

// Every other group is won by wider margins, so some teams are level across groups and some are not.
test.each([
  { groups: 3, playoffs: 6 },
  { groups: 3, playoffs: 8 },
  { groups: 5, playoffs: 10 },
  { groups: 7, playoffs: 21 },
])("$playoffs teams of $groups groups keep their opponents as the play-offs go on", async (shape) => {
  const desk = new Desk();
  await desk.create({ teams: teamList(3 * shape.groups), ...shape });
  const nextGame = () => matchesOf(desk.league).find(({ result }) => !result);
  while (nextGame()) {
    const { id, home, away } = nextGame();
    const known = tiesOf(desk.league).flatMap((tie) =>
      tie.home ? [{ id: tie.id, home: tie.home, away: tie.away }] : [],
    );
    const seeds = desk.league.seeding.seeds.flat();
    const margin = 1 + (teamById(desk.league, home).division % 2);
    await desk.must(BOSS, "/league result set", {
      match: `#${id}`,
      score: home < away ? `${margin}-0` : `0-${margin}`,
    });
    expect(known.map((tie) => desk.game(tie.id))).toMatchObject(known);
    if (seeds.length) expect(desk.league.seeding.seeds.flat()).toEqual(seeds);
    expect(desk.league.seeding.question).toBeUndefined();
  }
  expect(desk.league.games.at(-1).result).toBeDefined();
});

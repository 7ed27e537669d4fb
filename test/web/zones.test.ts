// The signs in a table, which the page, the pictures and the chat share.
import { expect, test } from "vitest";
import { tablesOfLeague } from "../../src/views/describe/league-tables.js";
import { textIn } from "../../src/views/text/index.js";
import { openSeason, teamsOf } from "../support/season.js";

/** Each row as its place and its zone. */
const zonesIn = ({ league }) =>
  tablesOfLeague(league, textIn("en")).map(({ rows, zones }) =>
    rows.map(({ position, team }) => `${position}${zones?.get(team) ?? ""}`).join(" "),
  );

test.each([
  [1, ["1 1 3 3", "1 1 3 3"]],
  [2, ["1 1 3down 3down", "1up 1up 3 3"]],
])("with %i going up, level teams have the same arrow or none", async (promoted, zones) => {
  const { desk, organise } = await openSeason({ teams: teamsOf(8), divisions: 2, promoted });
  for (const { id } of desk.league.games.filter(({ round }) => round === 1))
    await organise("result set", { match: `#${id}`, score: "1-0" });
  expect(zonesIn(desk)).toEqual(zones);
});

test("teams that are level across the line to the play-offs have no star until a result parts them", async () => {
  const { desk, organise } = await openSeason({ playoffs: 2 });
  await organise("result set", { match: "#1", score: "1-0" });
  expect(zonesIn(desk)).toEqual(["1playoff 2 2 4"]);
  await organise("result set", { match: "#2", score: "1-0" });
  expect(zonesIn(desk)).toEqual(["1playoff 1playoff 3 3"]);
});

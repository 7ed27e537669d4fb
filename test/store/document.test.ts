// A change is checked only where it differs from the league before it.
import { expect, test } from "vitest";
import { checkDocument } from "../../src/store/document.js";
import { leagueOf } from "../support/leagues.js";

const before = await checkDocument(leagueOf({ teams: 40, legs: 2 }));
const flawOf = (games) =>
  checkDocument({ ...before, games }, before).then(
    () => "accepted",
    ({ issues: [{ path, message }] }) => path.join(".") || message,
  );

test.each([0, 499, 500, 1559])("a bad change to game %i is refused by its place", async (index) => {
  expect(await flawOf(before.games.with(index, { ...before.games[index], round: "one" }))).toContain(`games.${index}`);
});

test("a gap is refused, and so are sound games that do not fit together", async () => {
  expect(await flawOf([...before.games])).toBe("accepted");
  expect(await flawOf([...before.games, undefined])).toContain("games.1560");
  expect(await flawOf(before.games.with(1, before.games[0]))).toContain(`game ${before.games[0].id}`);
});

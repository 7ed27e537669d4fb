// The fault run is worth only what its audit would notice.
import { expect, test } from "vitest";
import { leagueOf } from "../support/leagues.js";
import { changeFindings, postFindings } from "./audit.js";

function findingsFor(...titles) {
  const discord = { posts: () => titles.map((title) => ({ text: `### 📣 Cup · ${title}\n…` })) };
  return postFindings(discord, { deleted: [] }, leagueOf(), Date.parse("2027-01-20"));
}

test("a clean channel has no findings", () => {
  expect(findingsFor("Round 1 of 5 (1/2)", "Round 1 of 5 (2/2)", "Catching up on rounds 2 to 3")).toEqual([]);
});

test("a doubled, missing or torn post is found", () => {
  expect(findingsFor("Round 1 of 5", "Catching up on rounds 1 to 2")).toEqual([
    "Cup: round 1 was posted twice",
    "Cup: round 3 was never posted",
  ]);
  expect(findingsFor("Catching up on rounds 1 to 3 (1/2)")).toEqual([
    expect.stringContaining("message missing or doubled"),
  ]);
});

test("a lost change is found", () => {
  expect(changeFindings({ reasons: ["late"], scores: new Map([[1, "1-0"]]) }, leagueOf())).toHaveLength(2);
});

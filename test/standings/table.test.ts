import { expect, test } from "vitest";
import { readScore } from "../../src/formats/typed/scores/score.js";
import { PRESETS } from "../../src/standings/scoring.js";
import { tableOf } from "../../src/standings/table.js";

/** Games read `A 3-0 B`; `+:-` is a forfeit by the away side. */
function table(games, scoring = {}, deductions = []) {
  const parsed = games
    .split(", ")
    .map((game) => ({ home: game[0], away: game.at(-1), verdict: readScore(game.slice(2, -2)) }));
  const teams = [...new Set(parsed.flatMap(({ home, away }) => [home, away]))].sort().reverse();
  return tableOf({ teams, games: parsed, deductions, scoring: { ...PRESETS.football, ...scoring } });
}
const order = (...given) =>
  table(...given)
    .map(({ position, team }) => position + team)
    .join(" ");

test("a circle of wins is decided by goal difference, and the table says so", () => {
  const games = "A 3-0 B, B 1-0 C, C 1-0 A, A 1-0 D, B 1-0 D, C 1-0 D";
  expect(order(games)).toBe("1A 2C 3B 4D");
  expect(table(games).map(({ decidedBy }) => decidedBy)).toEqual([...Array(3).fill("goal-difference"), undefined]);
  expect(table(games)[0]).toMatchObject({
    played: 3,
    won: 2,
    drawn: 0,
    lost: 1,
    scored: 4,
    conceded: 1,
    points: 6,
    form: ["win", "loss", "win"],
  });
});

test("teams level on everything share a place, and the next is skipped", () => {
  expect(order("A 1-1 B, A 1-0 C, B 1-0 C")).toBe("1B 1A 3C");
});

test("a forfeit counts in head-to-head", () => {
  expect(order("B -:+ A, B 9-0 C, C 0-0 D", { tiebreaks: ["h2h-points"] })).toBe("1A 2B 3D 3C");
});

test("a double forfeit gives nobody anything, even where a loss earns a point", () => {
  expect(table("A -:- B", PRESETS["table-tennis"])).toMatchObject(
    Array(2).fill({ points: 0, won: 0, drawn: 0, scored: 0 }),
  );
  expect(table("A +:- B, A 3-2 C", PRESETS["table-tennis"]).map(({ team, points }) => team + points)).toEqual([
    "A4",
    "C1",
    "B0",
  ]);
});

test("neighbouring head-to-head entries share a mini-table, unless a smaller group restarts", () => {
  // A circle in which A leads on difference (+2) and B and C are level (-1). C scored more in it, but B beat C.
  const games = "A 3-0 B, B 2-0 C, C 5-4 A";
  const tiebreaks = ["h2h-points", "h2h-goal-difference", "h2h-goals-for"];
  expect(order(games, { tiebreaks })).toBe("1A 2C 3B");
  expect(order(games, { tiebreaks, h2hRestart: true })).toBe("1A 2B 3C");
});

test("a head-to-head entry after another kind counts only the teams still level", () => {
  expect(order("A 3-0 B, B 2-0 C, C 5-4 A", { tiebreaks: ["h2h-points", "goal-difference", "h2h-goals-for"] })).toBe(
    "1A 2B 3C",
  );
});

test("table tennis goes on to the ratio of rallies", () => {
  const games = "A 11-1 11-1 11-1 B, B 11-9 11-9 11-9 C, C 11-9 11-9 11-9 A";
  expect(order(games, PRESETS["table-tennis"])).toBe("1A 2C 3B");
  expect(table(games, PRESETS["table-tennis"])[0].decidedBy).toBe("h2h-rally-ratio");
});

test("Sonneborn-Berger prefers the win over the stronger opponent", () => {
  const rows = table("A 1-0 C, B 1-0 D, C ½-½ E", PRESETS.chess);
  expect(rows.slice(0, 2)).toMatchObject([{ team: "A", points: 1, decidedBy: "sonneborn-berger" }, { team: "B" }]);
});

test("deductions come off the points before any tie-break", () => {
  expect(table("A 1-0 B", {}, [{ team: "A", points: 4 }])).toMatchObject([
    { team: "B" },
    { team: "A", points: -1, deducted: 4 },
  ]);
});

test("points such as 0.1 that add up to the same are level", () => {
  expect(
    order("A 1-0 B, C 0-0 D, C 0-0 E, C 0-0 F", { points: { win: 0.3, draw: 0.1, loss: 0 }, tiebreaks: [] }),
  ).toMatch(/^1C 1A/);
});

// The fault run is worth only what its audit would notice.

import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { unpairAfter } from "../../src/league/systems/swiss/rounds.js";
import { recapPost } from "../../src/views/posts/wrap-up.js";
import { textIn } from "../../src/views/text/index.js";
import { leagueOf, NOW } from "../support/leagues.js";
import { openSeason } from "../support/season.js";
import { changeFindings, dueWorkFindings, pairingFindings, postFindings } from "./audit.js";
import { newsIn } from "./news.js";

const CHANNEL = {};
const THIRD_ROUND = Date.parse("2027-01-20");

function findingsFor(texts, { league = leagueOf(), now = THIRD_ROUND, threads = [], ...played } = {}) {
  const discord = {
    posts: (place) => (place === CHANNEL ? texts.map((text) => ({ text })) : []),
    threads: () => threads.map((name) => ({ name })),
  };
  return postFindings(discord, { channel: CHANNEL, deleted: [], ...played }, league, now);
}

const announced = (...titles) => titles.map((title) => `### 📣 Cup · ${title}\n…`);

/** Two teams, whose one game is announced and still to come. */
function duel({ threads = false, result, tallies } = {}) {
  const league = leagueOf({ teams: 2 });
  return {
    ...league,
    games: [{ ...league.games[0], home: 1, away: 2, result, tallies }],
    posting: { ...league.posting, threads },
    delivery: { posted: { announced: { 1: NOW } } },
  };
}

test("a clean channel has no findings", () => {
  expect(findingsFor(announced("Round 1 of 5 (1/2)", "Round 1 of 5 (2/2)", "Catching up on rounds 2 to 3"))).toEqual(
    [],
  );
});

test("a doubled, missing or torn post is found", () => {
  expect(findingsFor(announced("Round 1 of 5", "Catching up on rounds 1 to 2"))).toEqual([
    "Cup: announcement 1 was posted too often",
    "Cup: announcement 3 was never posted",
  ]);
  expect(findingsFor(announced("Catching up on rounds 1 to 3 (1/2)"))).toEqual([
    expect.stringContaining("message missing or doubled"),
  ]);
});

test("an announcement may come once more for each move of its round", () => {
  const [all, again, moved] = [
    ...announced("Catching up on rounds 1 to 3", "Round 3 of 5"),
    "### 📅 Cup · Round 3 has moved\n<t:1>",
  ];
  expect(findingsFor([all, moved, again])).toEqual([]);
  expect(findingsFor([all, moved, again, again])).toEqual(["Cup: announcement 3 was posted too often"]);
});

test("a thread that is missing, written to twice or opened twice is found", () => {
  const given = { league: duel({ threads: true }), now: NOW };
  const first = "### 🧵 Cup · Round 1\nTeam 1 vs Team 2";
  const name = "Team 1 – Team 2 · Round 1 · Cup";
  expect(findingsFor([first], { ...given, threads: [name] })).toEqual([]);
  expect(findingsFor([], given)).toEqual(["Cup: the thread of Round 1, Team 1 - Team 2 was never posted"]);
  expect(findingsFor([first, first], given)).toEqual([expect.stringContaining("too often")]);
  expect(findingsFor([first], { ...given, threads: [name, name] })).toEqual([expect.stringContaining("opened twice")]);
  expect(findingsFor([], { ...given, threadsBarredUntil: NOW })).toEqual([
    "Cup: No threads for games was never posted",
  ]);
});

test("a notice that lapsed with its channel excuses the thread only of a game that had begun", () => {
  const findingsAfterMove = (at) =>
    findingsFor([], { league: duel({ threads: true }), now: NOW, threadsBarredUntil: THIRD_ROUND, noticeLapsedAt: at });
  expect([NOW, THIRD_ROUND].map((at) => findingsAfterMove(at).length)).toEqual([1, 0]);
});

test("the champion's post stands in only for the recaps of days completed after the last recap", () => {
  const league = leagueOf({ teams: 4 });
  const findingsWith = (entries) =>
    findingsFor(
      [...announced("Catching up on rounds 1 to 3"), "### 📊 Cup · Round 2: results", "### 🏆 Cup · Final ranking"],
      {
        league: {
          ...league,
          games: league.games.map((game) => ({ ...game, result: { entry: entries[game.round - 1] } })),
        },
      },
    );
  expect(findingsWith([2, 1, 3])).toEqual([]);
  expect(findingsWith([1, 2, 3])).toEqual(["Cup: recap 1 was never posted"]);
});

test("a recap's title names every round of a long run, and always the last", () => {
  const league = leagueOf({ teams: 8, legs: 4 });
  const titleOf = (ids) => recapPost(league, ids, textIn("en")).title;
  expect([range(1, 10), [1, 2], [1, 3, 4, 5], range(1, 14).map((half) => 2 * half)].map(titleOf)).toEqual(
    ["1–10", "1, 2", "1, 3–5", "2, 4, 6, 8, 10, …, 28"].map((rounds) => `Rounds ${rounds}: results and table`),
  );
  const told = newsIn({ icon: "📊", title: titleOf([1, 3, 4, 5]) }, league);
  expect(told).toEqual(["recap 1", "recap 3", "recap 4", "recap 5"]);
});

test("an undo that is told never or twice is found, and so is a missing champion", () => {
  const given = { league: duel(), now: NOW, undone: new Map([[1, true]]) };
  const notice = "### ↩️ Cup · A change was taken back\nTeam 1 vs Team 2 · Round 1";
  expect([0, 1, 2].map((times) => findingsFor(Array(times).fill(notice), given).length)).toEqual([1, 0, 1]);
  expect(findingsFor(announced("Round 1 of 1"), { league: duel({ result: { entry: 0 } }) })).toEqual([
    "Cup: Final ranking was never posted",
  ]);
});

test("a lost change and a lost undo are found, and so are players without their result", () => {
  const result = { verdict: { score: [1, 0] } };
  const league = { ...duel({ result, tallies: { home: [{ count: 1 }] } }), deductions: [{ reason: "late" }] };
  const findings = (reason, stands, score) =>
    changeFindings({ reasons: new Map([[reason, stands]]), scores: new Map([[1, score]]) }, league);
  expect(findings("late", true, "1-0")).toEqual([]);
  expect(findings("rude", true, "2-0")).toHaveLength(2);
  expect(findings("late", false, false)).toHaveLength(2);
  for (const game of [{ result }, { tallies: league.games[0].tallies }])
    expect(changeFindings({ reasons: [], scores: [] }, { ...duel(game), deductions: [] })).toHaveLength(1);
});

test("a timed start or a deadline that is missed, early or carried out twice is found", () => {
  const closing = { kind: "decided", byBot: true, match: 1, at: THIRD_ROUND };
  const closed = (...history) => ({ ...duel({ result: { entry: 0 } }), history });
  const findings = (league, startsAt = NOW) => dueWorkFindings({ startsAt }, league, THIRD_ROUND).join();
  expect(findings(closed(closing))).toBe("");
  expect(findings(closed(closing, closing))).toContain("closed twice");
  expect(findings(closed({ ...closing, at: NOW }))).toContain("closed too early");
  expect(findings(duel())).toContain("never warned of or closed");
  expect(findings({ ...duel(), games: [] })).toContain("never started");
  expect(findings(closed(closing), THIRD_ROUND)).toContain("started too early");

  const told = [
    "🏁 Cup · The season is planned",
    "⏰ Cup · …\nRound 1: Team 1, Team 2",
    "🔒 Cup · …\nRound 1: Team 1, Team 2",
  ];
  const findingsOf = (posts) =>
    findingsFor(
      [...posts, "🏆 Cup · Final ranking"].map((post) => `### ${post}`),
      { league: closed(closing), now: NOW, startsAt: NOW },
    );
  expect([[], told, [...told, ...told]].map((posts) => findingsOf(posts).length)).toEqual([3, 0, 3]);
});

test("a Swiss round that is missing, paired twice or paired wrongly is found", async () => {
  const { desk, play } = await openSeason({ system: "swiss" });
  await play(1, 2);
  const { league } = desk;
  const swapSides = (game) => (game.id === 3 ? { ...game, home: game.away, away: game.home } : game);
  expect(pairingFindings(league)).toEqual([]);
  expect(pairingFindings({ ...league, nextId: { game: 7 } })).toEqual(["Cup: a round was paired twice"]);
  expect(pairingFindings({ ...league, games: league.games.map(swapSides) })).toEqual([
    "Cup: round 2 has other pairs than the rules give",
  ]);
  expect(pairingFindings(unpairAfter(league, 1))).toContain("Cup: round 2 was never paired");
  expect(findingsFor(announced("Round 1 of 2", "Round 1 of 2"), { league })).toEqual([
    "Cup: Round 1 of 2 was posted too often",
    "Cup: Round 2 of 2 was never posted",
  ]);
});

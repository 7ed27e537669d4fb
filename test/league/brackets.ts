// Random play-offs: results in any order, corrections, withdrawals, and either answer to what the bot then asks.
import fc from "fast-check";
import { expect } from "vitest";
import { DAY } from "../../src/base/time.js";
import { matchesOf, tiesOf } from "../../src/league/model/fixtures.js";
import { advancePlayoffs } from "../../src/league/stages/advancing.js";
import { titlesOf } from "../../src/league/stages/ending.js";
import { BOSS, Desk } from "../support/desk.js";
import { expectUndoable, pick, teamList } from "./random-season.js";

/** Small scores leave teams level. A play-off game needs its winner. */
function enterResult(desk, game, number) {
  const [home, away] = [number % 5, (number >> 3) % 5];
  const shootOut = game.tie && home === away ? pick([" (4-3 pens)", " (3-4 pens)"], number >> 6) : "";
  return desk.must(BOSS, "/league result set", { match: `#${game.id}`, score: `${home}-${away}${shootOut}` });
}

/** Presses a button of the latest question. Lots are not drawn, as no seed could repeat that. */
async function answer(desk, number) {
  const question = desk.posts.findLast(({ subject }) => subject.kind === "playoff-question");
  const buttons = question.buttons.filter(({ id }) => !id.endsWith(":draw"));
  const reply = await desk.press(BOSS, pick(buttons, number).id);
  expect(reply.isRefused, reply.content).toBe(false);
}

const openGames = ({ league }) => matchesOf(league).filter(({ result }) => !result);

async function playOn(desk, number) {
  if (desk.league.seeding?.question) return answer(desk, number);
  return openGames(desk).length && enterResult(desk, pick(openGames(desk), number), number);
}

/** Every other time one of the play-offs, which would be too few among the table's. */
function playedGame({ league }, number) {
  const played = league.games.filter(({ result }) => result);
  const ties = played.filter(({ tie }) => tie);
  return pick(number % 2 && ties.length ? ties : played, number >> 1);
}

const UPSETS = {
  correct: (desk, number) => playedGame(desk, number) && enterResult(desk, playedGame(desk, number), number >> 2),
  clear: (desk, number) => desk.run(BOSS, "/league result clear", { match: `#${playedGame(desk, number)?.id}` }),
  withdraw: (desk, number) =>
    desk.run(BOSS, "/league team withdraw", {
      team: pick(desk.league.teams, number).name,
      results: pick([undefined, "kept", "annulled"], number >> 7),
    }),
  deduct: (desk, number) =>
    desk.run(BOSS, "/league result deduct", { team: pick(desk.league.teams, number).name, points: 3, reason: "Late" }),
  undo: (desk) => desk.run(BOSS, "/league undo"),
  wait: (desk, number) => desk.at(desk.now + (1 + (number % 15)) * DAY),
};

/** A team's games have to lie on one path to the final. */
function expectNobodyTwice(league) {
  const ties = tiesOf(league);
  const pathFrom = (id) => {
    const next = ties.find(({ tie }) => tie.sources.some(({ winnerOf }) => winnerOf === id));
    return next ? [id, ...pathFrom(next.id)] : [id];
  };
  for (const { id, name } of league.teams) {
    const own = ties.filter(({ home, away }) => home === id || away === id).map((game) => game.id);
    if (own.length) expect(pathFrom(own[0]), name).toEqual(expect.arrayContaining(own));
  }
}

/** Otherwise the next change of any kind would give games other teams. */
function expectAtRest({ league, now }) {
  const pairingsOf = (season) => tiesOf(season).map(({ id, home, away }) => `#${id} ${home}-${away}`);
  expect(pairingsOf(advancePlayoffs(league, now))).toEqual(pairingsOf(league));
}

function expectOneChampionEach(desk) {
  const { league, posts } = desk;
  expect(league.games.filter(({ result }) => !result)).toEqual([]);
  expect(posts.some(({ subject }) => subject.kind === "champion")).toBe(true);
  const isIn = (id) => [undefined, "afterwards"].includes(league.teams.find((team) => team.id === id).withdrawn);
  for (const bracket of new Set(tiesOf(league).map(({ tie }) => tie.division))) {
    const ties = tiesOf(league).filter(({ tie }) => tie.division === bracket);
    const champions = titlesOf(league)
      .filter(({ division = 0 }) => division === bracket)
      .flatMap((title) => title.champions.map(({ id }) => id));
    const { home, away, result } = ties.at(-1);
    const [first, second] = result.verdict.shootOut ?? result.verdict.score ?? [];
    const winner = { home, away }[result.verdict.forfeit ? result.verdict.outcome : first > second ? "home" : "away"];
    // Everybody else is out, so a winner that left before the end leaves no champion.
    expect(champions).toEqual(winner && isIn(winner) ? [winner] : []);
  }
}

/** The table is kept to a few rounds, so that large brackets are quick to reach. */
function optionsFor(qualifiers, spare, shape) {
  if (shape === "table") return { teams: teamList(qualifiers + spare), rounds: Math.min(2, qualifiers + spare - 1) };
  if (shape === "divisions") return { teams: teamList(2 * (qualifiers + spare)), divisions: 2, rounds: 1 };
  const groups = Math.max(2, Math.ceil(qualifiers / (2 + (spare % 2))));
  return { teams: teamList(3 * groups + (spare >> 1)), groups };
}

/** `at` is how far into the season an upset comes, in hundredths of its games. */
const upsets = fc.array(
  fc.record({
    kind: fc.constantFrom(...Object.keys(UPSETS), "correct", "withdraw"),
    at: fc.noBias(fc.integer({ min: 20, max: 110 })),
    number: fc.noBias(fc.nat(9999)),
  }),
  { maxLength: 14, size: "max" },
);

export const soundBrackets = (qualifierCounts) =>
  fc.asyncProperty(
    qualifierCounts,
    fc.nat(3),
    fc.constantFrom("table", "groups", "divisions"),
    fc.noShrink(fc.array(fc.noBias(fc.nat(9999)), { minLength: 23, maxLength: 23 })),
    upsets,
    async (qualifiers, spare, shape, luck, planned) => {
      const desk = new Desk();
      await desk.create({
        playoffs: qualifiers,
        ...optionsFor(qualifiers, spare, qualifiers > 32 && shape === "divisions" ? "table" : shape),
      });
      const gameCount = desk.league.games.length;
      const ahead = planned.toSorted((one, other) => one.at - other.at);
      for (let step = 0; ahead.length || openGames(desk).length || desk.league.seeding?.question; step++) {
        expect(step, "the season has to end").toBeLessThan(20 * gameCount + 200);
        const before = desk.league;
        const upset = ahead[0]?.at <= (100 * step) / gameCount && ahead.shift();
        if (upset) await UPSETS[upset.kind](desk, upset.number);
        else await playOn(desk, pick(luck, step) + step);
        expectNobodyTwice(desk.league);
        if (upset || before.seeding?.question) expectAtRest(desk);
        if (upset) await expectUndoable(desk, before);
      }
      expectOneChampionEach(desk);
    },
  );

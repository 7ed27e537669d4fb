// Random cups of every shape, on their own or after a table, judged by counting who has lost to whom.
import fc from "fast-check";
import { expect } from "vitest";
import { DAY } from "../../src/base/time.js";
import { matchesOf, tiesOf } from "../../src/league/model/fixtures.js";
import { advancePlayoffs } from "../../src/league/stages/advancing.js";
import { titlesOf } from "../../src/league/stages/ending.js";
import { listFinalPlaces } from "../../src/league/stages/places.js";
import { BOSS, Desk } from "../support/desk.js";
import { expectUndoable, pick, teamList } from "./random-season.js";

const organise = (desk, command, values) => desk.run(BOSS, `/league ${command}`, values);
const openGames = ({ league }) => matchesOf(league).filter(({ result }) => !result);
const playedTies = ({ league }) => tiesOf(league).filter(({ result }) => result?.state === "decided");

/** Tries a score, and where the tie needs them penalties too. A first leg that would leave its tie level gets another goal. */
async function enterResult(desk, { id }, number) {
  const [home, away] = [number % 3, (number >> 2) % 3];
  const shootOut = pick(["(4-3 pens)", "(3-4 pens)"], number >> 4);
  for (const score of [`${home}-${away}`, `${home}-${away} ${shootOut}`, `${home + 1}-${away}`])
    if (!(await organise(desk, "result set", { match: `#${id}`, score })).isRefused) return;
  throw new Error(`game ${id} takes no result`);
}

async function answer(desk, number, mayKeep) {
  const question = desk.posts.findLast(({ subject }) => subject.kind === "playoff-question");
  const buttons = question.buttons.filter(({ id }) => !id.endsWith(":draw") && (mayKeep || !id.endsWith(":keep")));
  const reply = await desk.press(BOSS, pick(buttons, number).id);
  expect(reply.isRefused, reply.content).toBe(false);
}

const UPSETS = {
  correct: (desk, number) => playedTies(desk).length && enterResult(desk, pick(playedTies(desk), number), number >> 3),
  clear: (desk, number) => organise(desk, "result clear", { match: `#${pick(playedTies(desk), number)?.id}` }),
  forfeit: (desk, number) =>
    organise(desk, "result forfeit", {
      match: `#${pick(matchesOf(desk.league), number)?.id}`,
      absent: pick(["home", "away", "both"], number >> 5),
    }),
  withdraw: (desk, number) => organise(desk, "team withdraw", { team: pick(desk.league.teams, number).name }),
  undo: (desk) => organise(desk, "undo"),
  wait: (desk, number) => desk.at(desk.now + (1 + (number % 15)) * DAY),
};

/** Each tie with its two teams and its winner, who is missing where both stayed away. */
function listDuels(league) {
  const ties = tiesOf(league).filter(({ home }) => home);
  const goalsOf = ({ home, result: { verdict } }, team) => {
    const side = home === team ? 0 : 1;
    return verdict.score?.[side] ?? (verdict.outcome === ["home", "away"][side] ? 3 : 0);
  };
  return ties
    .filter(({ tie }) => tie.leg?.number !== 1)
    .map((last) => {
      const legs = ties.filter(({ id }) => id === last.id || id === last.tie.leg?.other);
      const teams = [last.home, last.away];
      const walkover = [last, legs.find(({ result }) => result.state === "awarded")].find(
        (leg) => leg?.result.verdict.forfeit,
      );
      const [home, away] = teams.map((team) => legs.reduce((sum, leg) => sum + goalsOf(leg, team), 0));
      const [first, second] = home === away ? (last.result.verdict.shootOut ?? []) : [home, away];
      const winner = walkover ? walkover[walkover.result.verdict.outcome] : teams[first > second ? 0 : 1];
      return { teams, winner, bracket: last.tie.bracket };
    });
}

function expectEverybodyOutButOne(league, lives) {
  const duels = listDuels(league).filter(({ bracket }) => bracket !== "third-place");
  const forTitle = duels.filter(({ bracket }) => bracket !== "consolation");
  const champions = titlesOf(league).flatMap((title) => title.champions.map(({ id }) => id));
  const entrants = league.seeding.seeds[0].slice(0, league.stages.at(-1).qualifiers);
  const stillIn = entrants.filter((team) => {
    const lost = forTitle.filter(({ teams, winner }) => teams.includes(team) && winner !== team);
    expect(lost.length, `losses of team ${team}`).toBeLessThanOrEqual(lives);
    const hasLeft = league.teams.some(({ id, withdrawn }) => id === team && withdrawn && withdrawn !== "afterwards");
    // Whoever stays away together with the opponent is out at once.
    return lost.length < lives && lost.every(({ winner }) => winner) && !hasLeft;
  });
  expect(champions).toEqual(stillIn);
  expect(champions.length).toBeLessThan(2);
}

function expectNobodyInTwoGames({ league }) {
  const next = matchesOf(league).filter(({ result, tie }) => tie && !result && tie.leg?.number !== 1);
  const teams = next.filter(({ id }) => !isBehind(league, id)).flatMap(({ home, away }) => [home, away]);
  expect(new Set(teams).size).toBe(teams.length);
  for (const { id, withdrawn } of league.teams) if (withdrawn) expect(teams).not.toContain(id);
}

/** A game whose result was cleared, although later ones have their teams from it. */
const isBehind = (league, id) =>
  tiesOf(league).some(({ tie }) =>
    tie.sources.some(({ winnerOf, loserOf, team }) => (winnerOf ?? loserOf) === id && team),
  );

function expectAPlaceForEach(league) {
  const [{ places }] = listFinalPlaces(league);
  const counting = league.teams.filter(({ withdrawn }) => withdrawn !== "annulled").map(({ id }) => id);
  expect(places.map(({ team }) => team)).toEqual(expect.arrayContaining(counting));
  expect(new Set(places.map(({ team }) => team)).size).toBe(places.length);
  for (const { champions } of titlesOf(league))
    expect(places.filter(({ position }) => position === 1)).toEqual([{ position: 1, team: champions[0].id }]);
}

const shapes = fc.oneof(
  fc.record({ system: fc.constant("knockout"), legs: fc.constantFrom(1, 2), "third-place": fc.boolean() }),
  fc.record({ system: fc.constant("double-elimination") }),
);

/** `at` is how far into the cup an upset comes, in hundredths of its games. */
const upsets = fc.array(
  fc.record({
    kind: fc.constantFrom(...Object.keys(UPSETS), "correct"),
    at: fc.noBias(fc.nat(110)),
    number: fc.noBias(fc.nat(9999)),
  }),
  { maxLength: 10, size: "max" },
);

async function openCup(count, others, shape) {
  const desk = new Desk();
  const possible = { ...shape, ...(count < 4 && { "third-place": undefined }), ...(count < 3 && { legs: undefined }) };
  await desk.create({
    teams: teamList(count + others),
    ...(others ? { playoffs: count, rounds: 1 } : { system: "knockout" }),
  });
  await desk.must(BOSS, "/league playoffs", { ...possible, consolation: others > 1 || undefined });
  for (const game of matchesOf(desk.league).filter(({ tie }) => !tie))
    await organise(desk, "result set", { match: `#${game.id}`, score: `${game.id}-0` });
  return desk;
}

/** With `others`, so many teams of a table miss the play-offs. What the organisers keep after a correction has no right count of losses. */
export const soundCups = (teamCounts) =>
  fc.asyncProperty(
    teamCounts,
    fc.constantFrom(0, 0, 0, 1, 3, 4),
    shapes,
    fc.constantFrom(false, false, true),
    fc.noShrink(fc.array(fc.noBias(fc.nat(9999)), { minLength: 23, maxLength: 23 })),
    upsets,
    async (count, others, shape, mayKeep, luck, planned) => {
      const desk = await openCup(count, Math.min(others, 128 - count), shape);
      const gameCount = tiesOf(desk.league).length;
      const ahead = planned.toSorted((one, other) => one.at - other.at);
      for (let step = 0; ahead.length || openGames(desk).length || desk.league.seeding.question; step++) {
        expect(step, "the cup has to end").toBeLessThan(20 * gameCount + 200);
        const before = desk.league;
        const number = pick(luck, step) + step;
        const upset = ahead[0]?.at <= (100 * step) / gameCount && ahead.shift();
        if (upset) await UPSETS[upset.kind](desk, upset.number);
        else if (before.seeding.question) await answer(desk, number, mayKeep);
        else if (openGames(desk).length) await enterResult(desk, pick(openGames(desk), number), number);
        expectNobodyInTwoGames(desk);
        if (!upset && !before.seeding.question) continue;
        expect(advancePlayoffs(desk.league, desk.now).games).toEqual(desk.league.games);
        await expectUndoable(desk, before);
      }
      const { league, posts } = desk;
      expect(league.games.filter(({ result }) => !result)).toEqual([]);
      expect(posts.some(({ subject }) => subject.kind === "champion")).toBe(true);
      expectAPlaceForEach(league);
      if (league.seeding.kept.length === 0)
        expectEverybodyOutButOne(league, league.stages.at(-1).system === "knockout" ? 1 : 2);
    },
  );

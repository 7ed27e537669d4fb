// Random seasons, with everything that can happen on the way.
import fc from "fast-check";
import { expect } from "vitest";
import { groupBy } from "../../src/base/lists.js";
import { readExport } from "../../src/formats/export.js";
import { foundIn } from "../../src/league/planning/create.js";
import { resultsOf } from "../../src/league/results/standings.js";
import { tableOf } from "../../src/standings/table.js";
import { Desk } from "../support/desk.js";
import { exportTextOf } from "../support/leagues.js";
import { expectRoundRobin } from "../support/round-robin.js";
import { eventsOf, expectUndoable, letHappen, seenOf, teamList } from "./random-season.js";

const scoresOf = ({ games }) =>
  new Map(games.flatMap(({ id, result }) => (result?.verdict?.score ? [[id, result.verdict.score]] : [])));

export function expectEveryPairMeets(league) {
  const teams = league.teams.filter(({ withdrawn }) => withdrawn !== "annulled").map(({ id }) => id);
  const counted = league.games.filter(({ home, away, tie }) => !tie && teams.includes(home) && teams.includes(away));
  expectRoundRobin([...groupBy(counted, ({ round }) => round).values()], teams, league.stages[0].legs);
}

function pointsByHand(league) {
  const { win, draw, loss } = league.scoring.points;
  const hasLeft = (id) => league.teams.find((team) => team.id === id).withdrawn;
  const points = new Map(league.teams.filter(({ id }) => hasLeft(id) !== "annulled").map(({ id }) => [id, 0]));
  const add = (team, more) => points.has(team) && points.set(team, points.get(team) + more);
  const scores = scoresOf(league);
  for (const { id, home, away } of league.games.filter((game) => points.has(game.home) && points.has(game.away))) {
    const [first, second] = scores.get(id) ?? [];
    for (const [team, opponent, lead] of [
      [home, away, first - second],
      [away, home, second - first],
    ]) {
      if (scores.has(id)) add(team, lead > 0 ? win : lead < 0 ? loss : draw);
      else if (hasLeft(opponent) && !hasLeft(team)) add(team, win);
    }
  }
  for (const deduction of league.deductions) add(deduction.team, -deduction.points);
  return points;
}

/** Only the game that an event is about may get another score. `undone` is the game of the step that was taken back. */
function expectScoresKept(league, { kind, before, game, score, reply }, undone) {
  const expected = scoresOf(before);
  const scores = scoresOf(league);
  if (reply && !reply.isRefused) {
    const couldChange = before.games.find(({ id }) => id === game.id).result?.state;
    const isTaken =
      !couldChange || (["reported", "disputed"].includes(couldChange) && `${scores.get(game.id)}` === `${score}`);
    if (kind === "decide" || (kind === "report" && isTaken)) expected.set(game.id, score);
    if (kind === "clear") expected.delete(game.id);
  }
  if (undone?.score) expected.set(undone.id, undone.score);
  else if (undone) expected.delete(undone.id);
  expect(scores).toEqual(expected);
}

async function expectExportComesBack(league) {
  const exported = await exportTextOf(league);
  const { posted, ...season } = readExport(JSON.parse(exported));
  const imported = foundIn(season, { guildId: "8", channelId: "9", createdAt: 0 }, posted);
  expect(await exportTextOf(imported)).toBe(exported);
  expect(seenOf(imported)).toEqual(seenOf(league));
}

const KINDS = [
  ...["wait", "wait", "report", "report", "report", "agree", "decide", "decide", "clear", "deduct", "scoring", "days"],
  ...["moveGame", "postpone", "moveRound", "moveRemaining", "holiday", "endHoliday", "withdraw", "withdraw", "replace"],
  ...["undo", "undo", "undo", "describe", "close", "swap", "elsewhere"],
];

/** `entry` is the event by which teams arrive. */
export const soundSeasons = (entry) =>
  fc.asyncProperty(
    fc.integer({ min: 3, max: 6 }),
    fc.integer({ min: 1, max: 2 }),
    eventsOf([...KINDS, entry], 30),
    async (teams, legs, events) => {
      const desk = new Desk();
      await desk.create({ teams: teamList(teams), legs, timezone: "Europe/Berlin" });
      const replacedScores = new Map();
      // The league before each change, back to the last thing that happened and cannot be taken back.
      let trail = [];
      for (const event of events) {
        const happened = await letHappen(desk, event);
        const { before, game, reply } = happened;
        const { league } = desk;
        const added = league.undo.find(({ id }) => before.undo.every((step) => step.id !== id));
        const undone =
          event.kind === "undo" && before.undo.find(({ id }) => league.undo.every((step) => step.id !== id));

        if (added?.action === "result")
          replacedScores.set(added.id, { id: game.id, score: scoresOf(before).get(game.id) });
        expectScoresKept(league, { ...event, ...happened }, replacedScores.get(undone?.id));
        expectEveryPairMeets(league);
        expect(new Map(tableOf(resultsOf(league)).map((row) => [row.team, row.points]))).toEqual(pointsByHand(league));

        await expectUndoable(desk, before);
        if (added) trail = [...trail, before].slice(-10);
        else if (event.kind === "undo" && trail.length)
          expect(seenOf(league), reply.content).toEqual(seenOf(trail.pop()));
        else if (!reply?.isRefused) trail = [];
      }
      await expectExportComesBack(desk.league);
    },
  );

import { groupBy, itemAt, range } from "../../../base/lists.js";
import { allowanceAt, type Random } from "../../../base/random.js";
import type { Pairing, Plan } from "../../../schedule/plan.js";
import type { PlanRequest } from "../request.js";
import { pairIndex, pinsOf } from "../rounds.js";

/** Temperatures are in breaks. */
const HOT = 0.6;
const COLD = 0.1;
const STEPS_PER_PAIR = 300;
const MAX_STEPS = 1_000_000;

interface Game extends Pairing {
  settled: boolean;
  /** The game before and the game after, for each of its two teams. */
  neighbours: { team: number; game: Game }[];
}

/** Chooses the sides of a completion's open games: a pair takes turns, and who starts is annealed for few breaks. */
export function withFewBreaks(request: PlanRequest, plan: Plan, random: Random): Plan {
  const rounds = gamesWithNeighbours(request, plan);
  const given = [...pinsOf(request), ...(request.published?.flat() ?? [])];
  const bound = new Set(given.map(({ home, away }) => pairIndex(home, away, request.teamCount)));
  const meetings = groupBy(rounds.flat(), ({ home, away }) => pairIndex(home, away, request.teamCount));
  for (const [pair, games] of meetings) (bound.has(pair) ? evenOut : takeTurns)(games);
  const open = [...meetings.values()].filter((games) => games.every(({ settled }) => !settled));
  const steps = Math.min(MAX_STEPS, STEPS_PER_PAIR * open.length);
  for (let step = 0; step < steps; step++) {
    const games = itemAt(open, random(open.length));
    const before = breaksAround(games);
    games.forEach(swapSide);
    if (breaksAround(games) - before > allowanceAt(HOT + ((COLD - HOT) * step) / steps, random))
      games.forEach(swapSide);
  }
  return rounds.map((games) => games.map(({ home, away }) => ({ home, away })));
}

function gamesWithNeighbours(request: PlanRequest, plan: Plan): Game[][] {
  const { teamCount, played = [] } = request;
  const pins = new Map(pinsOf(request).map((pin) => [`${pin.round} ${pairIndex(pin.home, pin.away, teamCount)}`, pin]));
  const latest = range(1, teamCount).map((): Game | undefined => undefined);
  return plan.map((games, index) =>
    games.map((pairing) => {
      const pin = pins.get(`${index + 1} ${pairIndex(pairing.home, pairing.away, teamCount)}`);
      const { home, away } = pin ?? pairing;
      const game: Game = { home, away, settled: index < played.length || pin !== undefined, neighbours: [] };
      for (const team of [home, away]) {
        const before = latest[team];
        before?.neighbours.push({ team, game });
        if (before) game.neighbours.push({ team, game: before });
        latest[team] = game;
      }
      return game;
    }),
  );
}

function swapSide(game: Game): void {
  [game.home, game.away] = [game.away, game.home];
}

function takeTurns(meetings: Game[]): void {
  for (const [index, game] of meetings.entries()) {
    if (!game.settled && game.home === meetings[index - 1]?.home) swapSide(game);
  }
}

function evenOut(meetings: Game[]): void {
  const decided = meetings.filter(({ settled }) => settled);
  for (const game of meetings.filter(({ settled }) => !settled)) {
    if (2 * decided.filter(({ home }) => home === game.home).length > decided.length) swapSide(game);
    decided.push(game);
  }
}

function breaksAround(games: Game[]): number {
  let breaks = 0;
  for (const { home, neighbours } of games) {
    for (const { team, game } of neighbours) if ((home === team) === (game.home === team)) breaks++;
  }
  return breaks;
}

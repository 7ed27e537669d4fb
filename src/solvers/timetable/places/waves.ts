import { itemAt, minBy, range } from "../../../base/lists.js";
import type { Pairing } from "../../../schedule/plan.js";
import { countGamesByTeam } from "../groups.js";

export interface Game extends Pairing {
  /** The game's position in the season, round after round. */
  id: number;
  /** The start times that rules deny it. */
  banned?: ReadonlySet<number>;
  /** The rules that it falls under, of those which let only one game start at a time. */
  apart?: readonly number[];
}

/** Games that share no team, and so could all start at once. */
export type Wave = Game[];

export const areKeptApart = ({ apart }: Game, other: Game): boolean =>
  !!apart && !!other.apart && apart.some((rule) => other.apart?.includes(rule));

/** A wave with room left looks this far ahead for games. Further on, it would only tear the rounds apart. */
const LOOK_AHEAD = 16;

function gamesByTeam(wave: Wave): Map<number, Game> {
  const games = new Map<number, Game>();
  for (const game of wave) games.set(game.home, game).set(game.away, game);
  return games;
}

/** Two waves together form chains of games. Follows the chain from a team that has no game in the second wave. */
function followChain(end: number, byTeam: Map<number, Game>[]): Game[] {
  const chain: Game[] = [];
  let team = end;
  for (let game = itemAt(byTeam, 0).get(team); game; game = itemAt(byTeam, chain.length % 2).get(team)) {
    chain.push(game);
    team = game.home === team ? game.away : game.home;
  }
  return chain;
}

function exchange(from: Wave, to: Wave, moving: Set<Game>): void {
  const [leaving, returning] = [from.filter((game) => moving.has(game)), to.filter((game) => moving.has(game))];
  from.splice(0, from.length, ...returning, ...from.filter((game) => !moving.has(game)));
  to.splice(0, to.length, ...to.filter((game) => !moving.has(game)), ...leaving);
}

/** Finds the chains that begin and end in `from`. If such a chain changes waves, `to` gains one game. */
function findChains(from: Wave, to: Wave): Game[][] {
  const byTeam = [gamesByTeam(from), gamesByTeam(to)];
  const seen = new Set<Game>();
  const chains: Game[][] = [];
  for (const first of from) {
    const end = [first.home, first.away].find((team) => !itemAt(byTeam, 1).has(team));
    if (end === undefined || seen.has(first)) continue;
    const chain = followChain(end, byTeam);
    for (const game of chain) seen.add(game);
    if (chain.length % 2 === 1) chains.push(chain);
  }
  return chains.sort((one, other) => one.length - other.length);
}

/** Makes `to` larger by up to `count` games of `from`, disturbing as few as it can. It succeeds while `from` is larger. */
function shiftGames(from: Wave, to: Wave, count: number): void {
  if (count <= 0 || from.length === 0) return;
  exchange(from, to, new Set(findChains(from, to).slice(0, count).flat()));
}

/** Puts the game into a wave where its host is free, after moving the guest's game there and its chain elsewhere. */
function insertGame(game: Game, waves: Wave[]): boolean {
  const freeFor = (team: number): Wave[] =>
    waves.filter((wave) => wave.every(({ home, away }) => home !== team && away !== team)).reverse();
  const guestsWaves = freeFor(game.away);
  for (const one of freeFor(game.home)) {
    for (const other of guestsWaves) {
      const chain = followChain(game.away, [gamesByTeam(one), gamesByTeam(other)]);
      if (chain.some(({ home, away }) => home === game.home || away === game.home)) continue;
      exchange(one, other, new Set(chain));
      one.push(game);
      return true;
    }
  }
  return false;
}

/** Moves the last waves' games into gaps in the earlier waves, until only `fewest` waves are left or a game fails. */
function dissolveLastWaves(source: Wave[], fewest: number): Wave[] {
  let waves = source;
  while (waves.length > fewest) {
    const earlier = waves.slice(0, -1).map((wave) => [...wave]);
    if (!itemAt(waves, earlier.length).every((game) => insertGame(game, earlier))) break;
    waves = earlier;
  }
  return waves;
}

type Room = (wave: number) => number;

/** Fills wave after wave from the front of the queue, so that the order holds as far as it can. */
function fillInOrder(source: Wave[], roomIn: Room): Wave[] {
  const queue = source.map((wave) => [...wave]).reverse();
  const waves: Wave[] = [];
  while (queue.length > 0) {
    const wave: Wave = [];
    const room = roomIn(waves.length);
    for (const next of queue.slice(-LOOK_AHEAD).reverse()) shiftGames(next, wave, room - wave.length);
    queue.push(...queue.splice(-LOOK_AHEAD).filter((rest) => rest.length > 0));
    waves.push(wave);
  }
  return waves;
}

/** Keeps each wave where it is, and hands what it has no room for to the nearest wave that has. */
function spreadOverflow(source: Wave[], count: number, roomIn: Room): Wave[] {
  const waves = range(0, count - 1).map((index) => [...(source[index] ?? [])]);
  const spareIn = (index: number): number => roomIn(index) - itemAt(waves, index).length;
  for (const [index, wave] of waves.entries()) {
    while (spareIn(index) < 0) {
      const open = range(0, count - 1).filter((other) => spareIn(other) > 0);
      const nearest = minBy(open, (other) => Math.abs(other - index)) as number;
      // Rooms differ by one at most, so an overfull wave is larger than an open one.
      shiftGames(wave, itemAt(waves, nearest), Math.min(-spareIn(index), spareIn(nearest)));
    }
  }
  return waves;
}

/** Regroups the games into as few waves as it can, each within its room and the earlier ones full. */
export function packWaves(source: Wave[], roomIn: Room): Wave[] {
  const games = source.flat();
  let fewest = 0;
  for (let left = games.length; left > 0; fewest++) left -= roomIn(fewest);
  fewest = Math.max(fewest, ...countGamesByTeam(games).values());
  const filled = dissolveLastWaves(
    source.filter((wave) => wave.length > 0),
    fewest,
  );
  const count = Math.max(fewest, filled.length);
  const inOrder = fillInOrder(filled, roomIn);
  if (inOrder.length <= count) return inOrder;
  const spread = spreadOverflow(filled, count, roomIn);
  for (const [index, wave] of spread.entries()) {
    for (const later of spread.slice(index + 1, index + LOOK_AHEAD))
      shiftGames(later, wave, roomIn(index) - wave.length);
  }
  return spread.slice(0, spread.findLastIndex((wave) => wave.length > 0) + 1);
}

/** Splits games into waves. They make a single wave unless a team plays twice among them. */
export function splitIntoWaves(games: Game[]): Wave[] {
  const waves: { games: Wave; teams: Set<number> }[] = [{ games: [], teams: new Set() }];
  for (const game of games) {
    const free = waves.findIndex(({ teams }) => !teams.has(game.home) && !teams.has(game.away));
    if (free < 0) waves.push({ games: [], teams: new Set() });
    const wave = itemAt(waves, free < 0 ? waves.length - 1 : free);
    wave.games.push(game);
    wave.teams.add(game.home).add(game.away);
  }
  return waves.map((wave) => wave.games);
}

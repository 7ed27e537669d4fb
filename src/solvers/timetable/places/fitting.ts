// Finds start times that keep the rules. Every placed game is valid at all times, and the others wait. A waiting game takes
// a free place, or else the place where it pushes out the fewest games, which then wait in turn.

import { itemAt, range } from "../../../base/lists.js";
import type { Random } from "../../../base/random.js";
import type { DayShape } from "./squeeze.js";
import { areKeptApart, type Game, type Wave } from "./waves.js";

/** How many games and start times a search may still look at. Several searches can draw on one effort. */
export interface Effort {
  left: number;
}

export interface Fit {
  /** A wave for each start time up to the day's last game. Some may be empty. */
  days: Wave[][];
  waiting: Game[];
}

/** One push in this many goes to any time at all, which leads out of dead ends. */
const WILD_PUSH_EVERY = 50;

/** When so many games in a row find no free place, the days are full, and trying all would take quadratic time. */
const MAX_FAILURES_IN_A_ROW = 200;

const plays = ({ home, away }: Game, team: number): boolean => home === team || away === team;

export const clash = (game: Game, other: Game): boolean =>
  plays(other, game.home) || plays(other, game.away) || areKeptApart(game, other);

const trimmed = (waves: Wave[]): Wave[] =>
  waves.slice(0, waves.findLastIndex((wave) => wave.length > 0) + 1).map((wave) => [...wave]);

class Fitting {
  readonly waiting: Game[] = [];
  private readonly days: Wave[][];
  /** For each day, each team's games. */
  private readonly loads: Map<number, Game[]>[];

  constructor(
    source: Wave[][],
    private readonly shape: DayShape,
    private readonly effort: Effort,
    private readonly random: Random,
  ) {
    this.days = source.map(() => range(1, shape.times).map((): Wave => []));
    this.loads = source.map(() => new Map());
    for (const [day, waves] of source.entries()) {
      for (const [time, wave] of waves.entries()) {
        for (const game of wave) {
          if (time < shape.times && this.isFree(game, day, time)) this.enter(game, day, time);
          else this.waiting.push(game);
        }
      }
    }
  }

  snapshot(): Fit {
    return { days: this.days.map(trimmed), waiting: [...this.waiting] };
  }

  /** Gives the game the first free place, if there is one. */
  placeFreely(game: Game): boolean {
    for (let day = 0; day < this.days.length; day++) {
      this.effort.left--;
      if (this.isBusy(game.home, day) || this.isBusy(game.away, day)) continue;
      for (let time = 0; time < this.shape.times; time++) {
        if (!this.isFree(game, day, time)) continue;
        this.enter(game, day, time);
        return true;
      }
    }
    return false;
  }

  /** Places the game where it pushes out the fewest others. It goes on waiting if all times are denied it. */
  push(game: Game): void {
    const isWild = this.random(WILD_PUSH_EVERY) === 0;
    let best: { day: number; time: number; rivals: Game[] } | undefined;
    let equals = 0;
    for (let day = 0; day < this.days.length; day++) {
      for (let time = 0; time < this.shape.times; time++) {
        if (game.banned?.has(time)) continue;
        const rivals = this.findRivals(game, day, time);
        const excess = best && !isWild ? rivals.length - best.rivals.length : 0;
        if (excess < 0) equals = 0;
        if (excess <= 0 && this.random(++equals) === 0) best = { day, time, rivals };
      }
    }
    this.waiting.push(...(best?.rivals ?? [game]));
    if (!best) return;
    for (const rival of best.rivals) this.remove(rival, best.day);
    this.enter(game, best.day, best.time);
  }

  private isBusy(team: number, day: number): boolean {
    return this.gamesOf(team, day).length >= this.shape.gamesPerTeam;
  }

  private isFree(game: Game, day: number, time: number): boolean {
    const wave = itemAt(itemAt(this.days, day), time);
    this.effort.left--;
    if (wave.length >= this.shape.courts || game.banned?.has(time)) return false;
    this.effort.left -= wave.length;
    return !wave.some((other) => clash(game, other));
  }

  /** Games that would make room by leaving. Where any of several would do, chance picks one. */
  private findRivals(game: Game, day: number, time: number): Game[] {
    const wave = itemAt(itemAt(this.days, day), time);
    this.effort.left -= 4 + wave.length;
    const rivals = wave.filter((other) => clash(game, other));
    for (const team of [game.home, game.away]) {
      if (!this.isBusy(team, day) || rivals.some((rival) => plays(rival, team))) continue;
      const own = this.gamesOf(team, day);
      rivals.push(itemAt(own, this.random(own.length)));
    }
    if (wave.length >= this.shape.courts && !rivals.some((rival) => wave.includes(rival)))
      rivals.push(itemAt(wave, this.random(wave.length)));
    return rivals;
  }

  private gamesOf(team: number, day: number): Game[] {
    const loads = itemAt(this.loads, day);
    return loads.get(team) ?? (loads.set(team, []).get(team) as Game[]);
  }

  private enter(game: Game, day: number, time: number): void {
    itemAt(itemAt(this.days, day), time).push(game);
    for (const team of [game.home, game.away]) this.gamesOf(team, day).push(game);
  }

  private remove(game: Game, day: number): void {
    const wave = itemAt(this.days, day).find((games) => games.includes(game)) ?? [];
    for (const games of [wave, this.gamesOf(game.home, day), this.gamesOf(game.away, day)])
      games.splice(games.indexOf(game), 1);
  }
}

/**
 * Makes the days keep the rules within this shape, and adds the waiting games. It returns the state in which the fewest
 * games wait. Free places are taken even when no effort is left.
 */
export function fit({ days, waiting: extra }: Fit, shape: DayShape, effort: Effort, random: Random): Fit {
  const fitting = new Fitting(days, shape, effort, random);
  const { waiting } = fitting;
  let failures = 0;
  for (const game of [...waiting.splice(0), ...extra]) {
    failures = failures < MAX_FAILURES_IN_A_ROW && fitting.placeFreely(game) ? 0 : failures + 1;
    if (failures > 0) waiting.push(game);
  }
  let best = fitting.snapshot();
  while (waiting.length > 0 && effort.left-- > 0) {
    const game = itemAt(waiting.splice(random(waiting.length), 1), 0);
    if (!fitting.placeFreely(game)) fitting.push(game);
    if (waiting.length < best.waiting.length) best = fitting.snapshot();
  }
  return best;
}

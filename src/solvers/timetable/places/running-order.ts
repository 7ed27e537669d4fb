import { itemAt, range } from "../../../base/lists.js";
import type { Random } from "../../../base/random.js";
import { add, at, largest } from "../numbers.js";
import type { Game, Wave } from "./waves.js";

const NONE = -1;
const BANNED = -2;

/**
 * The games of one day by start time, and the gaps between each team's games: 1 is back to back.
 * Every change keeps the day valid.
 */
export class RunningOrder {
  /** For each length of gap, how many gaps have that length. */
  readonly gaps: Int32Array;
  /** For each length of gap, what such a gap costs. */
  readonly prices: Int32Array;
  readonly timeOf: Int32Array;
  readonly times: number;
  private readonly games: Game[];
  private readonly home: Int32Array;
  private readonly away: Int32Array;
  /** The game of each team at each time, or `NONE`. */
  private readonly gameAt: Int32Array;
  /** For each rule that keeps games apart, its game at each time, or `NONE`. */
  private readonly apartAt: Int32Array;
  private readonly hasRules: boolean;
  private readonly sizes: Int32Array;
  /** The games that the proposed change moves between the times `one` and `other`. */
  private readonly moving: Int32Array;
  private movingCount = 0;
  /** Proposals are numbered, and each game notes the last one that moved it. */
  private readonly movingIn: Int32Array;
  private proposal = 0;
  /** Triples of a team, the time it leaves and the time it takes. */
  private readonly ends = new Int32Array(12);
  private endCount = 0;
  private one = 0;
  private other = 0;

  constructor(
    waves: Wave[],
    private readonly courts: number,
  ) {
    this.games = waves.flat();
    this.times = waves.length;
    const teams = [...new Set(this.games.flatMap(({ home, away }) => [home, away]))];
    const numbers = new Map(teams.map((team, number) => [team, number]));
    this.home = Int32Array.from(this.games, ({ home }) => numbers.get(home) as number);
    this.away = Int32Array.from(this.games, ({ away }) => numbers.get(away) as number);
    this.timeOf = Int32Array.from(waves.flatMap((wave, time) => wave.map(() => time)));
    this.sizes = Int32Array.from(waves, (wave) => wave.length);
    this.gameAt = new Int32Array(teams.length * this.times).fill(NONE);
    this.hasRules = this.games.some(({ banned, apart }) => banned ?? apart);
    const ruleCount = largest(this.games.map(({ apart = [] }) => Math.max(-1, ...apart) + 1));
    this.apartAt = new Int32Array(ruleCount * this.times).fill(NONE);
    for (const [game, time] of this.timeOf.entries()) this.enter(game, time, game);
    this.moving = new Int32Array(teams.length);
    this.movingIn = new Int32Array(this.games.length);
    this.gaps = new Int32Array(this.times + 1);
    this.prices = new Int32Array(this.times + 1);
    for (const [cell, game] of this.gameAt.entries()) {
      const time = cell % this.times;
      if (game !== NONE) add(this.gaps, this.gapBefore(cell - time, time, NONE), 1);
    }
  }

  get backToBack(): number {
    return at(this.gaps, 1);
  }

  get longestWait(): number {
    let gap = this.times;
    while (gap > 1 && at(this.gaps, gap) === 0) gap--;
    return gap - 1;
  }

  wavesOf(timeOf: Int32Array): Wave[] {
    const waves = range(1, this.times).map((): Wave => []);
    for (const [index, game] of this.games.entries()) waves[at(timeOf, index)]?.push(game);
    return waves;
  }

  /**
   * Proposes to move a game to another time. The games in its way take its old time, and so on along the chain, so
   * only the teams at the chain's ends notice. Returns what that would add to the cost.
   */
  propose(game: number, time: number, random: Random): number {
    this.one = at(this.timeOf, game);
    this.other = time;
    this.proposal++;
    this.movingCount = this.endCount = 0;
    let gain = this.followChain(game);
    const obstacle = this.findObstacle();
    if (obstacle === BANNED) return Infinity;
    if (obstacle !== NONE || this.overflows(gain)) {
      const partner = obstacle === NONE ? this.pickGameAt(gain > 0 ? time : this.one, random) : obstacle;
      if (partner === NONE) return Infinity;
      gain += this.followChain(partner);
      if (this.overflows(gain) || this.findObstacle() !== NONE) return Infinity;
    }
    let change = 0;
    for (let end = 0; end < this.endCount; end += 3) {
      const row = at(this.ends, end) * this.times;
      const from = at(this.ends, end + 1);
      change += this.priceOfGame(row, at(this.ends, end + 2), from) - this.priceOfGame(row, from, from);
    }
    return change;
  }

  accept(): void {
    for (let end = 0; end < this.endCount; end += 3) {
      const row = at(this.ends, end) * this.times;
      const from = at(this.ends, end + 1);
      this.countGaps(row, from, from, -1);
      this.countGaps(row, at(this.ends, end + 2), from, 1);
    }
    for (let index = 0; index < this.movingCount; index++) {
      const game = at(this.moving, index);
      this.enter(game, at(this.timeOf, game), NONE);
    }
    for (let index = 0; index < this.movingCount; index++) {
      const game = at(this.moving, index);
      const time = this.one + this.other - at(this.timeOf, game);
      add(this.sizes, at(this.timeOf, game), -1);
      add(this.sizes, time, 1);
      this.timeOf[game] = time;
      this.enter(game, time, game);
    }
  }

  private overflows(gain: number): boolean {
    return at(this.sizes, this.other) + gain > this.courts || at(this.sizes, this.one) - gain > this.courts;
  }

  /** What the rules have against the proposed change: a game that would have to move as well, `BANNED`, or `NONE`. */
  private findObstacle(): number {
    for (let index = 0; this.hasRules && index < this.movingCount; index++) {
      const game = at(this.moving, index);
      const { banned, apart } = itemAt(this.games, game);
      const time = this.one + this.other - at(this.timeOf, game);
      if (banned?.has(time)) return BANNED;
      if (!apart) continue;
      for (const rule of apart) {
        const rival = at(this.apartAt, rule * this.times + time);
        if (rival !== NONE && !this.isMoving(rival)) return rival;
      }
    }
    return NONE;
  }

  private isMoving(game: number): boolean {
    return at(this.movingIn, game) === this.proposal;
  }

  private move(game: number): void {
    this.moving[this.movingCount++] = game;
    this.movingIn[game] = this.proposal;
  }

  /** Returns how many more games the time `other` would have. */
  private followChain(first: number): number {
    const start = at(this.timeOf, first);
    let gain = start === this.one ? 1 : -1;
    this.move(first);
    for (let end = 0; end < 2; end++) {
      let team = at(end ? this.away : this.home, first);
      let time = start;
      for (;;) {
        const opposite = this.one + this.other - time;
        const game = at(this.gameAt, team * this.times + opposite);
        if (game === first) return gain;
        if (game === NONE) break;
        this.move(game);
        gain += opposite === this.one ? 1 : -1;
        team = at(this.home, game) + at(this.away, game) - team;
        time = opposite;
      }
      this.ends[this.endCount++] = team;
      this.ends[this.endCount++] = time;
      this.ends[this.endCount++] = this.one + this.other - time;
    }
    return gain;
  }

  /** A game at this time that is not moving yet, or `NONE`. */
  private pickGameAt(time: number, random: Random): number {
    const teamCount = this.moving.length;
    let game = NONE;
    while (game === NONE) game = at(this.gameAt, random(teamCount) * this.times + time);
    return this.isMoving(game) ? NONE : game;
  }

  /** What a game at this time adds to a team's costs, as if it had none at the time `skipped`. */
  private priceOfGame(row: number, time: number, skipped: number): number {
    const before = this.gapBefore(row, time, skipped);
    const after = this.gapAfter(row, time, skipped);
    return at(this.prices, before) + at(this.prices, after) - (before && after && at(this.prices, before + after));
  }

  private countGaps(row: number, time: number, skipped: number, sign: number): void {
    const before = this.gapBefore(row, time, skipped);
    const after = this.gapAfter(row, time, skipped);
    add(this.gaps, before, sign);
    add(this.gaps, after, sign);
    if (before && after) add(this.gaps, before + after, -sign);
  }

  /** The gap since the team's previous game, or zero if there is none. */
  private gapBefore(row: number, time: number, skipped: number): number {
    for (let earlier = time - 1; earlier >= 0; earlier--) {
      if (at(this.gameAt, row + earlier) !== NONE && earlier !== skipped) return time - earlier;
    }
    return 0;
  }

  private gapAfter(row: number, time: number, skipped: number): number {
    for (let later = time + 1; later < this.times; later++) {
      if (at(this.gameAt, row + later) !== NONE && later !== skipped) return later - time;
    }
    return 0;
  }

  private enter(game: number, time: number, entry: number): void {
    this.gameAt[at(this.home, game) * this.times + time] = entry;
    this.gameAt[at(this.away, game) * this.times + time] = entry;
    if (this.apartAt.length === 0) return;
    for (const rule of itemAt(this.games, game).apart ?? []) this.apartAt[rule * this.times + time] = entry;
  }
}

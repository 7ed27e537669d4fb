import { countBits } from "../../../base/bits.js";
import { itemAt, minBy, range } from "../../../base/lists.js";
import type { Plan } from "../../../schedule/plan.js";
import { type Division, delaysOf, hasFixedGames, withDelay } from "../divisions/division.js";
import { leagueRoundOf, ownRoundOf } from "../divisions/timing.js";
import { pinsOf } from "../rounds.js";
import type { Rule } from "../rules/kinds.js";
import { AWAY, HOME, NOBODY, RESTS, type Season } from "../rules/season.js";
import { Seating } from "./seating.js";

/** One team's breaks, its published games that have the other host now, and how uneven its home count is. */
export interface Flaws {
  breaks: number;
  changes: number;
  uneven: number;
}

/** The games of the seats, and the division as its delay makes it. */
interface Grid {
  timed: Division;
  /** `sides` and `opponents` have a cell for each seat and own round. */
  sides: Int8Array;
  opponents: Int32Array;
  /** For each seat, `words` numbers with a bit for each open round of the league in which the seat hosts. */
  hosting: Int32Array;
}

/** One division's season of any shape, in which teams change seats and pairs swap their sides. */
export class Board extends Seating implements Season {
  readonly roundCount: number;
  readonly firstOpenRound: number;
  /** False once people know any games, because two teams that swap seats swap all their games. */
  readonly canReseat: boolean;
  /** How many numbers hold a bit for each of the league's rounds. */
  readonly words: number;
  private grid: Grid;
  /** `locked` and `promised` have a cell for each seat and round. */
  private readonly locked: Uint8Array;
  /** The published side of each game that has kept its round. */
  private readonly promised: Int8Array;
  private readonly grids = new Map<Plan, Grid[]>();

  constructor(
    readonly division: Division,
    plan: Plan,
    delay: number,
  ) {
    super(division.teamCount);
    this.roundCount = plan.length;
    this.firstOpenRound = division.firstOpenRound ?? 1;
    this.canReseat = !hasFixedGames(division) && !division.published?.length;
    const cells = this.teamCount * this.roundCount;
    this.locked = new Uint8Array(cells);
    this.promised = new Int8Array(cells);
    this.words = Math.ceil(leagueRoundOf(this.roundCount, withDelay(division, Math.max(...delaysOf(division)))) / 32);
    this.grid = this.gridOf(plan, delay);
    for (const [index, games] of plan.entries()) {
      if (index < (division.played?.length ?? 0)) for (const { home, away } of games) this.lock(home, away, index + 1);
      for (const { home, away } of division.published?.[index] ?? []) {
        if (this.opponent(home, index + 1) !== away) continue;
        this.promised[this.cell(home, index + 1)] = HOME;
        this.promised[this.cell(away, index + 1)] = AWAY;
      }
    }
    for (const { home, away, round } of pinsOf(division)) this.lock(home, away, round);
  }

  get delay(): number {
    return this.grid.timed.timing.delay;
  }

  /** The division's rules in its own rounds, which change with the delay. */
  get rules(): Rule<number>[] {
    return this.grid.timed.rules;
  }

  /** The own round that falls together with a round of another board, or else a round beyond the end. */
  roundBeside(other: Board, round: number): number {
    return ownRoundOf(leagueRoundOf(round, other.grid.timed), this.grid.timed) ?? this.roundCount + 1;
  }

  /**
   * Changes to another plan and delay. The teams, in the order given, each take the free seat that hosts most nearly when
   * they did. Any other team takes the seat of its own number. Returns a function that undoes it.
   */
  startAnew(plan: Plan, delay: number, teams: number[]): () => void {
    const { grid: before, words } = this;
    const seats = this.seats.slice();
    const grids = this.grids.get(plan) ?? [];
    this.grids.set(plan, grids);
    grids[delay] ??= this.gridOf(plan, delay);
    this.grid = grids[delay];
    const { hosting } = this.grid;
    const free = new Set(teams);
    for (const team of range(0, this.teamCount - 1)) if (!free.has(team)) this.swapSeats(team, this.teamIn(team));
    for (const team of teams) {
      const former = itemAt(seats, team) * words;
      const distanceTo = (seat: number): number => {
        let rounds = 0;
        for (let word = 0; word < words; word++)
          rounds += countBits((hosting[seat * words + word] ?? 0) & ~(before.hosting[former + word] ?? 0));
        return rounds;
      };
      const seat = minBy(free, distanceTo) ?? 0;
      free.delete(seat);
      this.swapSeats(team, this.teamIn(seat));
    }
    return () => {
      this.grid = before;
      for (const [team, seat] of seats.entries()) this.swapSeats(team, this.teamIn(seat));
    };
  }

  side(team: number, round: number): number {
    return round > this.roundCount ? RESTS : (this.grid.sides[this.cell(team, round)] ?? RESTS);
  }

  opponent(team: number, round: number): number {
    const seat = round > this.roundCount ? NOBODY : (this.grid.opponents[this.cell(team, round)] ?? NOBODY);
    return seat === NOBODY ? NOBODY : this.teamIn(seat);
  }

  /** A bit for each open round of the league in which the team hosts, among the 32 rounds from round `32 * word + 1` on. */
  homeBits(team: number, word: number): number {
    return word < this.words ? (this.grid.hosting[this.seatOf(team) * this.words + word] ?? 0) : 0;
  }

  flawsOf(team: number): Flaws {
    const { promised } = this;
    const { sides } = this.grid;
    const first = this.cell(team, 1);
    let breaks = 0;
    let changes = 0;
    let surplus = 0;
    let previous = RESTS;
    for (let cell = first, end = first + this.roundCount; cell < end; cell++) {
      const side = sides[cell] ?? RESTS;
      if (side === RESTS) continue;
      if (side === previous) breaks++;
      if (promised[cell] === -side) changes++;
      surplus += side;
      previous = side;
    }
    return { breaks, changes, uneven: this.division.shortRounds ? Math.abs(surplus) >> 1 : 0 };
  }

  /**
   * Swaps the hosts in all games of a pair; a second call undoes that. Refuses if one of the games is played or pinned,
   * or if one team was published as host two times more than the other.
   */
  swapSides(one: number, other: number): boolean {
    const first = this.cell(one, 1);
    const seat = this.seats[other];
    let surplus = 0;
    for (let cell = first; cell < first + this.roundCount; cell++) {
      if (this.grid.opponents[cell] !== seat) continue;
      if (this.locked[cell]) return false;
      surplus += this.grid.sides[cell] ?? 0;
    }
    if (Math.abs(surplus) > 1) return false;
    for (let round = 1; round <= this.roundCount; round++) {
      if (this.grid.opponents[first + round - 1] !== seat) continue;
      const side = this.side(one, round);
      this.setSide(this.grid, this.seatOf(one), round, -side);
      this.setSide(this.grid, this.seatOf(other), round, side);
    }
    return true;
  }

  /** Returns a function that builds the present plan. Most snapshots are soon outdone, and so are never built. */
  snapshot(): () => Plan {
    const [teams, sides, opponents] = [this.teams.slice(), this.grid.sides.slice(), this.grid.opponents];
    return () =>
      range(0, this.roundCount - 1).map((round) =>
        [...teams].flatMap((home, seat) => {
          const cell = seat * this.roundCount + round;
          return sides[cell] === HOME ? [{ home, away: itemAt(teams, itemAt(opponents, cell)) }] : [];
        }),
      );
  }

  private cell(team: number, round: number): number {
    return this.seatOf(team) * this.roundCount + round - 1;
  }

  private lock(home: number, away: number, round: number): void {
    this.locked[this.cell(home, round)] = this.locked[this.cell(away, round)] = 1;
  }

  private gridOf(plan: Plan, delay: number): Grid {
    const cells = this.teamCount * this.roundCount;
    const grid = {
      timed: withDelay(this.division, delay),
      sides: new Int8Array(cells),
      opponents: new Int32Array(cells).fill(NOBODY),
      hosting: new Int32Array(this.teamCount * this.words),
    };
    for (const [index, games] of plan.entries()) {
      for (const { home, away } of games) {
        grid.opponents[home * this.roundCount + index] = away;
        grid.opponents[away * this.roundCount + index] = home;
        this.setSide(grid, home, index + 1, HOME);
        this.setSide(grid, away, index + 1, AWAY);
      }
    }
    return grid;
  }

  private setSide({ timed, sides, hosting }: Grid, seat: number, round: number, side: number): void {
    sides[seat * this.roundCount + round - 1] = side;
    if (round < this.firstOpenRound) return;
    const index = leagueRoundOf(round, timed) - 1;
    const word = seat * this.words + (index >> 5);
    const bit = 1 << (index & 31);
    const bits = hosting[word] ?? 0;
    hosting[word] = side === HOME ? bits | bit : bits & ~bit;
  }
}

import { itemAt, range } from "../../../base/lists.js";
import type { Plan } from "../../../schedule/plan.js";
import { type Division, hasFixedGames } from "../divisions/division.js";
import { pinsOf } from "../rounds.js";
import { AWAY, HOME, NOBODY, RESTS, type Season } from "../rules/season.js";
import { Seating } from "./seating.js";

/** One team's breaks, its published games that have the other host now, and how uneven its home count is. */
export interface Flaws {
  breaks: number;
  changes: number;
  uneven: number;
}

/** One division's season of any shape, in which teams change seats and pairs swap their sides. */
export class Board extends Seating implements Season {
  readonly roundCount: number;
  readonly firstOpenRound: number;
  /** False once people know any games, because two teams that swap seats swap all their games. */
  readonly canReseat: boolean;
  /** `sides`, `opponents`, `locked` and `promised` have a cell for each seat and round. */
  private readonly sides: Int8Array;
  private readonly opponents: Int32Array;
  private readonly locked: Uint8Array;
  /** The published side of each game that has kept its round. */
  private readonly promised: Int8Array;
  /** For each seat, `words` numbers with a bit for each open round in which the seat hosts. */
  private readonly hosting: Int32Array;
  private readonly words: number;

  constructor(
    readonly division: Division,
    plan: Plan,
  ) {
    super(division.teamCount);
    this.roundCount = plan.length;
    this.firstOpenRound = division.firstOpenRound ?? 1;
    this.canReseat = !hasFixedGames(division) && !division.published?.length;
    const cells = this.teamCount * this.roundCount;
    this.sides = new Int8Array(cells);
    this.opponents = new Int32Array(cells).fill(NOBODY);
    this.locked = new Uint8Array(cells);
    this.promised = new Int8Array(cells);
    this.words = Math.ceil(this.roundCount / 32);
    this.hosting = new Int32Array(this.teamCount * this.words);
    for (const [index, games] of plan.entries()) {
      const settled = index < (division.played?.length ?? 0);
      for (const { home, away } of games) {
        this.opponents[this.cell(home, index + 1)] = away;
        this.opponents[this.cell(away, index + 1)] = home;
        this.setSide(home, index + 1, HOME);
        this.setSide(away, index + 1, AWAY);
        if (settled) this.lock(home, away, index + 1);
      }
      for (const { home, away } of division.published?.[index] ?? []) {
        if (this.opponent(home, index + 1) !== away) continue;
        this.promised[this.cell(home, index + 1)] = HOME;
        this.promised[this.cell(away, index + 1)] = AWAY;
      }
    }
    for (const { home, away, round } of pinsOf(division)) this.lock(home, away, round);
  }

  side(team: number, round: number): number {
    return round > this.roundCount ? RESTS : (this.sides[this.cell(team, round)] ?? RESTS);
  }

  opponent(team: number, round: number): number {
    const seat = round > this.roundCount ? NOBODY : (this.opponents[this.cell(team, round)] ?? NOBODY);
    return seat === NOBODY ? NOBODY : this.teamIn(seat);
  }

  /** A bit for each open round in which the team hosts, among the 32 rounds from round `32 * word + 1` on. */
  homeBits(team: number, word: number): number {
    return word < this.words ? (this.hosting[this.seatOf(team) * this.words + word] ?? 0) : 0;
  }

  flawsOf(team: number): Flaws {
    const { sides, promised } = this;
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
      if (this.opponents[cell] !== seat) continue;
      if (this.locked[cell]) return false;
      surplus += this.sides[cell] ?? 0;
    }
    if (Math.abs(surplus) > 1) return false;
    for (let round = 1; round <= this.roundCount; round++) {
      if (this.opponents[first + round - 1] !== seat) continue;
      const side = this.side(one, round);
      this.setSide(one, round, -side);
      this.setSide(other, round, side);
    }
    return true;
  }

  /** Returns a function that builds the present plan. Most snapshots are soon outdone, and so are never built. */
  snapshot(): () => Plan {
    const [teams, sides] = [this.teams.slice(), this.sides.slice()];
    return () =>
      range(0, this.roundCount - 1).map((round) =>
        [...teams].flatMap((home, seat) => {
          const cell = seat * this.roundCount + round;
          return sides[cell] === HOME ? [{ home, away: itemAt(teams, itemAt(this.opponents, cell)) }] : [];
        }),
      );
  }

  private cell(team: number, round: number): number {
    return this.seatOf(team) * this.roundCount + round - 1;
  }

  private lock(home: number, away: number, round: number): void {
    this.locked[this.cell(home, round)] = this.locked[this.cell(away, round)] = 1;
  }

  private setSide(team: number, round: number, side: number): void {
    this.sides[this.cell(team, round)] = side;
    if (round < this.firstOpenRound) return;
    const word = this.seatOf(team) * this.words + ((round - 1) >> 5);
    const bit = 1 << ((round - 1) & 31);
    const bits = this.hosting[word] ?? 0;
    this.hosting[word] = side === HOME ? bits | bit : bits & ~bit;
  }
}

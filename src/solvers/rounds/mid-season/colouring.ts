import { itemAt, range } from "../../../base/lists.js";
import type { Random } from "../../../base/random.js";
import type { Pairing, Plan } from "../../../schedule/plan.js";
import { NOBODY } from "../rules/season.js";

/** A game that can get a round needs only a few evictions, so this limit ends only hopeless searches. */
const MAX_EVICTIONS = 5000;

/** Games spread over rounds so that nobody plays twice in one: an edge colouring. Rounds count from 0. */
export class Colouring {
  protected readonly opponents: Int32Array;
  private readonly locked: Uint8Array;

  constructor(
    readonly teamCount: number,
    readonly roundCount: number,
  ) {
    this.opponents = new Int32Array(teamCount * roundCount).fill(NOBODY);
    this.locked = new Uint8Array(teamCount * roundCount);
  }

  copyLocks(source: Colouring): void {
    this.locked.set(source.locked);
  }

  opponent(team: number, round: number): number {
    return this.opponents[team * this.roundCount + round] ?? NOBODY;
  }

  isFree(team: number, round: number): boolean {
    return this.opponent(team, round) === NOBODY;
  }

  isLocked(team: number, round: number): boolean {
    return this.locked[team * this.roundCount + round] === 1;
  }

  freeRounds(team: number): number[] {
    const free: number[] = [];
    for (let round = 0; round < this.roundCount; round++) if (this.isFree(team, round)) free.push(round);
    return free;
  }

  /** Puts a game into a round, unless one of its teams already plays then. */
  place(one: number, other: number, round: number): boolean {
    if (!this.isFree(one, round) || !this.isFree(other, round)) return false;
    this.set(one, round, other);
    this.set(other, round, one);
    return true;
  }

  /** Takes out the team's game, and returns its opponent. */
  remove(team: number, round: number): number {
    const opponent = this.opponent(team, round);
    this.set(team, round, NOBODY);
    this.set(opponent, round, NOBODY);
    return opponent;
  }

  /** Puts a game into a round, and keeps later games from moving it. */
  lock(one: number, other: number, round: number): void {
    this.place(one, other, round);
    for (const team of [one, other]) this.locked[team * this.roundCount + round] = 1;
  }

  /** Finds the game a round, moving others as needed. After a failure the colouring lacks one game. */
  insert(first: number, second: number, random: Random): boolean {
    let [one, other] = [first, second];
    for (let evictions = 0; evictions < MAX_EVICTIONS; evictions++) {
      if (random(2)) [one, other] = [other, one];
      const [ours, theirs] = [this.freeRounds(one), this.freeRounds(other)];
      if (ours.length === 0 || theirs.length === 0) return false;
      if (ours.some((round) => this.place(one, other, round))) return true;
      const round = itemAt(ours, random(ours.length));
      this.swapChain(other, round, itemAt(theirs, random(theirs.length)));
      if (this.place(one, other, round)) return true;
      // Evict another game, and look for a round for the evicted game instead.
      const open = this.freeRounds(one);
      const target = itemAt(open, random(open.length));
      const evicted = this.opponent(other, target);
      if (this.isLocked(other, target)) continue;
      if (evicted === NOBODY) return this.place(one, other, target);
      this.remove(other, target);
      this.place(one, other, target);
      one = evicted;
    }
    return false;
  }

  /** The games of each round. `isHost` is asked about both teams of a game, and must choose one of them. */
  toPlan(isHost: (game: Pairing, round: number) => boolean): Plan {
    return range(0, this.roundCount - 1).map((round) =>
      range(0, this.teamCount - 1)
        .map((home) => ({ home, away: this.opponent(home, round) }))
        .filter((game) => game.away !== NOBODY && isHost(game, round)),
    );
  }

  private set(team: number, round: number, opponent: number): void {
    this.opponents[team * this.roundCount + round] = opponent;
  }

  /** Frees `busy` for the team by exchanging the two rounds along the chain of games that starts with it (Kempe). */
  private swapChain(start: number, busy: number, free: number): void {
    const chain: number[] = [];
    for (let team = start; team !== NOBODY; ) {
      const round = chain.length % 2 ? free : busy;
      if (this.isLocked(team, round)) return;
      chain.push(team);
      team = this.opponent(team, round);
    }
    for (const team of chain) {
      const opponent = this.opponent(team, busy);
      this.set(team, busy, this.opponent(team, free));
      this.set(team, free, opponent);
    }
  }
}

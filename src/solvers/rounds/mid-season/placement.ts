import { itemAt, range } from "../../../base/lists.js";
import type { Plan } from "../../../schedule/plan.js";
import { type FixedGame, pairKey } from "../rounds.js";
import { NOBODY } from "../rules/season.js";
import { Colouring } from "./colouring.js";

type Pair = [number, number];

/** Pairings on their way into rounds, compared with the rounds in which they are wanted. Rounds count from 0. */
export class Placement {
  private constructor(
    readonly rounds: Colouring,
    readonly wanted: Colouring,
    /** The games that have no round. */
    readonly waiting: Pair[],
    /** How many games have left their wanted round since the start. */
    public moved: number,
  ) {}

  /** The pinned games, and the wanted ones that fit beside them. The other `meetings` wait. */
  static of(
    teamCount: number,
    wanted: Plan,
    pins: FixedGame[],
    meetings: (one: number, other: number) => number,
  ): Placement {
    const placement = new Placement(
      new Colouring(teamCount, wanted.length),
      new Colouring(teamCount, wanted.length),
      [],
      0,
    );
    const placed = new Int32Array(teamCount * teamCount);
    const left = (one: number, other: number): number =>
      meetings(one, other) - itemAt(placed, pairKey(one, other, teamCount));
    const place = (one: number, other: number, round: number): boolean => {
      if (round >= wanted.length || left(one, other) <= 0 || !placement.rounds.place(one, other, round)) return false;
      const pair = pairKey(one, other, teamCount);
      placed[pair] = itemAt(placed, pair) + 1;
      return true;
    };
    for (const { home, away, round } of pins)
      if (place(home, away, round - 1)) placement.rounds.lock(home, away, round - 1);
    for (const [round, games] of wanted.entries()) {
      for (const { home, away } of games) {
        placement.wanted.place(home, away, round);
        place(home, away, round);
      }
    }
    for (const one of range(0, teamCount - 1)) {
      for (const other of range(0, one - 1))
        for (const _ of range(1, left(one, other))) placement.waiting.push([one, other]);
    }
    return placement;
  }

  get teamCount(): number {
    return this.rounds.teamCount;
  }

  get roundCount(): number {
    return this.rounds.roundCount;
  }

  copy(): Placement {
    return new Placement(this.rounds.copy(), this.wanted, [...this.waiting], this.moved);
  }

  isFree(team: number, round: number): boolean {
    return this.rounds.opponent(team, round) === NOBODY;
  }

  /** Whether the team has a game in this round, and it is the wanted one. */
  isAsWanted(team: number, round: number): boolean {
    return !this.isFree(team, round) && this.rounds.opponent(team, round) === this.wanted.opponent(team, round);
  }

  /** Whether the two can be given a game in this round, by taking out whatever is in the way. */
  mayTake(one: number, other: number, round: number): boolean {
    const { rounds } = this;
    return !rounds.isLocked(one, round) && !rounds.isLocked(other, round) && rounds.opponent(one, round) !== other;
  }

  /** What giving the two a game in this round adds to `moved`. */
  costOf(one: number, other: number, round: number): number {
    const returns = this.wanted.opponent(one, round) === other;
    return Number(this.isAsWanted(one, round)) + Number(this.isAsWanted(other, round)) - Number(returns);
  }

  /** Sends the team's game, if it has one, to the end of the waiting list. */
  takeOut(team: number, round: number): void {
    if (this.isFree(team, round)) return;
    if (this.isAsWanted(team, round)) this.moved++;
    this.waiting.push([team, this.rounds.remove(team, round)]);
  }

  /** Puts a waiting game into a round, and takes out the games in its way. Returns how to undo that. */
  putIn(index: number, round: number): () => void {
    const { waiting } = this;
    const [one, other] = itemAt(waiting, index);
    waiting[index] = itemAt(waiting, waiting.length - 1);
    waiting.pop();
    const length = waiting.length;
    this.takeOut(one, round);
    this.takeOut(other, round);
    this.place([one, other], round);
    return () => {
      const displaced = waiting.splice(length);
      this.takeOut(one, round);
      for (const pair of displaced) this.place(pair, round);
    };
  }

  private place([one, other]: Pair, round: number): void {
    this.rounds.place(one, other, round);
    if (this.isAsWanted(one, round)) this.moved--;
  }
}

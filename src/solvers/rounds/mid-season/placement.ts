import { itemAt, range } from "../../../base/lists.js";
import type { Plan } from "../../../schedule/plan.js";
import { type FixedGame, pairIndex } from "../rounds.js";
import { Colouring } from "./colouring.js";

type Pair = [number, number];

/** Games on their way into rounds, compared with the rounds in which they are wanted. Rounds count from 0. */
export class Placement extends Colouring {
  /** The games that have no round. */
  readonly waiting: Pair[] = [];
  /** How many games have left their wanted round since the start. */
  moved = 0;

  private constructor(readonly wanted: Colouring) {
    super(wanted.teamCount, wanted.roundCount);
  }

  /** Places the pinned games, and the wanted games that fit beside them. All other `meetings` wait for a round. */
  static of(
    teamCount: number,
    wanted: Plan,
    pins: FixedGame[],
    meetings: (one: number, other: number) => number,
  ): Placement {
    const placement = new Placement(new Colouring(teamCount, wanted.length));
    const placed = new Int32Array(teamCount * teamCount);
    const left = (one: number, other: number): number =>
      meetings(one, other) - itemAt(placed, pairIndex(one, other, teamCount));
    const place = (one: number, other: number, round: number): boolean => {
      if (round >= wanted.length || left(one, other) <= 0 || !placement.place(one, other, round)) return false;
      const pair = pairIndex(one, other, teamCount);
      placed[pair] = itemAt(placed, pair) + 1;
      return true;
    };
    for (const { home, away, round } of pins) if (place(home, away, round - 1)) placement.lock(home, away, round - 1);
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

  copy(): Placement {
    const copy = new Placement(this.wanted);
    copy.opponents.set(this.opponents);
    copy.copyLocks(this);
    for (const pair of this.waiting) copy.waiting.push(pair);
    copy.moved = this.moved;
    return copy;
  }

  /** Whether the team has a game in this round, and it is the wanted one. */
  isAsWanted(team: number, round: number): boolean {
    return !this.isFree(team, round) && this.opponent(team, round) === this.wanted.opponent(team, round);
  }

  /** Whether two teams can get a game in this round if the games in their way are taken out. */
  mayTake(one: number, other: number, round: number): boolean {
    return !this.isLocked(one, round) && !this.isLocked(other, round) && this.opponent(one, round) !== other;
  }

  /** How much a game of the two teams in this round would add to `moved`. */
  costOf(one: number, other: number, round: number): number {
    const returns = this.wanted.opponent(one, round) === other;
    return Number(this.isAsWanted(one, round)) + Number(this.isAsWanted(other, round)) - Number(returns);
  }

  /** Sends the team's game, if it has one, to the end of the waiting list. */
  takeOut(team: number, round: number): void {
    if (this.isFree(team, round)) return;
    if (this.isAsWanted(team, round)) this.moved++;
    this.waiting.push([team, this.remove(team, round)]);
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
    this.settle([one, other], round);
    return () => {
      const displaced = waiting.splice(length);
      this.takeOut(one, round);
      for (const pair of displaced) this.settle(pair, round);
    };
  }

  private settle([one, other]: Pair, round: number): void {
    this.place(one, other, round);
    if (this.isAsWanted(one, round)) this.moved--;
  }
}

import { type Bits, hasBit, lowestBit } from "../../../base/bits.js";
import { range } from "../../../base/lists.js";
import { withReturnLegs } from "../../../schedule/legs.js";
import type { Plan, SeasonShape } from "../../../schedule/plan.js";
import { Seating } from "../annealing/seating.js";
import { pairIndex } from "../rounds.js";
import { Chances } from "./chances.js";
import { Patterns } from "./patterns.js";

/** For each pair of seats, the slots in which the patterns let it meet, and a guess at one of those slots. */
interface Meetings {
  chances: Chances;
  guesses: Int8Array;
}

/** A regular season in which each team has a seat and each seat a pattern, while who meets when is only guessed. */
export class Layout extends Seating {
  readonly patterns: Patterns;
  private meetings: Meetings;
  private formerMeetings: Meetings;

  constructor(
    readonly shape: SeasonShape,
    plan: Plan,
  ) {
    super(shape.teamCount);
    const { teamCount } = shape;
    this.patterns = new Patterns(shape, plan);
    const blank = (): Meetings => ({ chances: new Chances(this.patterns), guesses: new Int8Array(teamCount ** 2) });
    this.meetings = blank();
    this.formerMeetings = blank();
    this.meetings.chances.reset();
    for (const [slot, games] of plan.slice(0, this.patterns.slotCount).entries())
      for (const { home, away } of games) this.meetings.guesses[this.pairOf(home, away)] = slot;
  }

  get chances(): Chances {
    return this.meetings.chances;
  }

  /** One number for two seats, in either order. */
  pairOf(one: number, other: number): number {
    return pairIndex(one, other, this.teamCount);
  }

  guessedSlot(one: number, other: number): number {
    return this.meetings.guesses[this.pairOf(one, other)] ?? 0;
  }

  /** Updates the meetings after the patterns have changed. If no pairings can fit, it changes nothing and is false. */
  followPatterns(): boolean {
    const { chances, guesses } = this.formerMeetings;
    if (!chances.reset()) return false;
    this.guessWithin(chances, guesses);
    this.swapWithFormerMeetings();
    return true;
  }

  /** Undoes `followPatterns`, if called right after it. */
  swapWithFormerMeetings(): void {
    [this.meetings, this.formerMeetings] = [this.formerMeetings, this.meetings];
  }

  /** Takes complete pairings, which leave each pair one slot, as the new guesses. */
  adopt(pairings: Chances): void {
    this.guessWithin(pairings, this.meetings.guesses);
  }

  /** The plan is a valid round robin only right after `adopt`. */
  toPlan(): Plan {
    const { patterns, shape } = this;
    const leg: Plan = range(1, patterns.slotCount).map(() => []);
    for (const [home, host] of this.seats.entries()) {
      for (const [away, guest] of this.seats.entries()) {
        const slot = this.guessedSlot(host, guest);
        if (host !== guest && hasBit(patterns.homeOf(host), slot)) leg[slot]?.push({ home, away });
      }
    }
    return withReturnLegs(leg, shape.legs, shape.returnOrder);
  }

  private guessWithin(chances: Chances, guesses: Int8Array): void {
    for (let one = 0; one < this.teamCount; one++)
      for (let other = 0; other < one; other++)
        guesses[this.pairOf(one, other)] = nearestIn(chances.of(one, other), this.guessedSlot(one, other));
  }
}

function nearestIn(slots: Bits, slot: number): number {
  const later = slots >>> slot;
  const earlier = slots << (31 - slot);
  const ahead = later ? lowestBit(later) : Number.POSITIVE_INFINITY;
  const behind = earlier ? Math.clz32(earlier) : Number.POSITIVE_INFINITY;
  return ahead <= behind ? slot + ahead : slot - behind;
}

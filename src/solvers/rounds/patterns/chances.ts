import { type Bits, bitsBelow, hasSeveralBits, lowestBit } from "../../../base/bits.js";
import { growGroup } from "./groups.js";
import type { Patterns } from "./patterns.js";

/**
 * For each two seats, the slots in which they may still meet. A step that returns false has found that no pairings fit,
 * and leaves the table of no use.
 */
export class Chances {
  /** The seat at which the last contradiction showed. */
  stuckSeat = 0;
  private readonly table: Int32Array;
  private readonly seatCount: number;

  constructor(readonly patterns: Patterns) {
    this.seatCount = patterns.seatCount;
    this.table = new Int32Array(this.seatCount ** 2);
  }

  of(one: number, other: number): Bits {
    return this.table[one * this.seatCount + other] ?? 0;
  }

  copyFrom(other: Chances): this {
    this.table.set(other.table);
    return this;
  }

  /** Starts again from the patterns as they are now. */
  reset(): boolean {
    const { patterns, seatCount } = this;
    for (let one = 0; one < seatCount; one++)
      for (let other = 0; other < one; other++) if (!this.set(one, other, patterns.opposite(one, other))) return false;
    return this.drawConclusions(bitsBelow(seatCount));
  }

  /** A group with no game to spare must play among itself wherever it can. This check is slow and adds little. */
  keepFullGroupsTogether(): boolean {
    const { patterns, seatCount } = this;
    const keepWithin = (group: Bits, member: number, spare: Bits): boolean => {
      for (let outsiders = bitsBelow(seatCount) & ~group; outsiders; outsiders &= outsiders - 1) {
        const outsider = lowestBit(outsiders);
        if (!this.set(member, outsider, this.of(member, outsider) & spare)) return false;
      }
      return true;
    };
    for (let seat = 0; seat < seatCount; seat++) if (!growGroup(patterns, seat, keepWithin)) return false;
    return this.drawConclusions(bitsBelow(seatCount));
  }

  restrict(one: number, other: number, slots: Bits): boolean {
    return this.set(one, other, this.of(one, other) & slots) && this.drawConclusions((1 << one) | (1 << other));
  }

  private set(one: number, other: number, slots: Bits): boolean {
    this.table[one * this.seatCount + other] = slots;
    this.table[other * this.seatCount + one] = slots;
    return slots !== 0;
  }

  /**
   * Reasons as in a sudoku. A slot that one opponent needs is closed to the others, and a slot that only one opponent
   * can fill goes to that opponent.
   */
  private drawConclusions(changedSeats: Bits): boolean {
    const { seatCount, table } = this;
    for (let waiting = changedSeats, seat = -1; waiting; ) {
      // Going round the seats takes far fewer visits than always starting from the first.
      seat = lowestBit(waiting & ~bitsBelow(seat + 1) || waiting);
      waiting &= ~(1 << seat);
      this.stuckSeat = seat;
      let once = 0;
      let twice = 0;
      let taken = 0;
      for (let other = 0; other < seatCount; other++) {
        const slots = table[seat * seatCount + other] ?? 0;
        twice |= once & slots;
        once |= slots;
        if (hasSeveralBits(slots)) continue;
        if (taken & slots) return false;
        taken |= slots;
      }
      if (once !== this.patterns.playsIn(seat)) return false;
      for (let other = 0; other < seatCount; other++) {
        const slots = table[seat * seatCount + other] ?? 0;
        if (!hasSeveralBits(slots)) continue;
        const own = slots & ~twice;
        const left = own || slots & ~taken;
        if (left === slots && !own) continue;
        if (hasSeveralBits(own) || !this.set(seat, other, left)) return false;
        waiting |= (1 << seat) | (1 << other);
      }
    }
    return true;
  }
}

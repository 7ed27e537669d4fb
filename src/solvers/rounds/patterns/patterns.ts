import { type Bits, bitsBelow, countBits, hasBit } from "../../../base/bits.js";
import { type Plan, roundsPerLeg, type SeasonShape } from "../../../schedule/plan.js";

/** For each seat, the slots of the first leg in which it hosts and those in which it visits. Slots count from 0 here. */
export class Patterns {
  readonly seatCount: number;
  readonly slotCount: number;
  readonly home: Int32Array;
  readonly away: Int32Array;
  readonly allSlots: Bits;
  private readonly rotates: boolean;

  constructor(
    private readonly shape: SeasonShape,
    plan: Plan,
  ) {
    this.seatCount = shape.teamCount;
    this.slotCount = roundsPerLeg(shape.teamCount);
    this.allSlots = bitsBelow(this.slotCount);
    this.rotates = shape.returnOrder === "rotated";
    this.home = new Int32Array(this.seatCount);
    this.away = new Int32Array(this.seatCount);
    for (const [slot, games] of plan.slice(0, this.slotCount).entries()) {
      for (const { home, away } of games) {
        this.home[home] = this.homeOf(home) | (1 << slot);
        this.away[away] = this.awayOf(away) | (1 << slot);
      }
    }
  }

  homeOf(seat: number): Bits {
    return this.home[seat] ?? 0;
  }

  awayOf(seat: number): Bits {
    return this.away[seat] ?? 0;
  }

  playsIn(seat: number): Bits {
    return this.homeOf(seat) | this.awayOf(seat);
  }

  /** The slots in which one of the two hosts and the other visits. */
  opposite(one: number, other: number): Bits {
    return (this.homeOf(one) & this.awayOf(other)) | (this.awayOf(one) & this.homeOf(other));
  }

  /** The slots in which the seat does not simply change side: its first, its breaks, and those at its rest. */
  seamsOf(seat: number): Bits {
    const home = this.homeOf(seat);
    const away = this.awayOf(seat);
    return ~(((home << 1) & away) | ((away << 1) & home)) & this.allSlots;
  }

  /** Swaps home and away in slots in which the seat plays. A second call undoes the first. */
  swapSides(seat: number, slots: Bits): void {
    this.home[seat] = this.homeOf(seat) ^ slots;
    this.away[seat] = this.awayOf(seat) ^ slots;
  }

  /** The seat's breaks over the whole season. */
  breaksOf(seat: number): number {
    const lastGame = this.seatCount - 2;
    let breaks = 0;
    let previous = -1;
    for (let leg = 0; leg < this.shape.legs; leg++) {
      const hosted = this.hostedGames(seat, leg);
      breaks += countBits(~(hosted ^ (hosted >>> 1)) & bitsBelow(lastGame)) + Number((hosted & 1) === previous);
      previous = (hosted >>> lastGame) & 1;
    }
    return breaks;
  }

  /** How many games of the season follow `limit` other games of the team on the same side. */
  gamesInRunsBeyond(limit: number): number {
    let games = 0;
    for (let seat = 0; seat < this.seatCount; seat++) {
      let run = 0;
      let wasHome = false;
      for (let leg = 0; leg < this.shape.legs; leg++) {
        const hosted = this.hostedGames(seat, leg);
        for (let game = 0; game < this.seatCount - 1; game++) {
          run = hasBit(hosted, game) === wasHome ? run + 1 : 1;
          wasHome = hasBit(hosted, game);
          if (run > limit) games++;
        }
      }
    }
    return games;
  }

  /** A hash of all patterns. */
  digest(): number {
    return this.home.reduce((digest, slots) => Math.imul(digest ^ slots, 0x9e3779b1) ^ (digest >>> 15), 0);
  }

  /** A bit for each game of a leg, set where the seat hosts. A rest gets no bit, because breaks skip it. */
  private hostedGames(seat: number, leg: number): Bits {
    const home = this.inOrderOf(leg, leg % 2 ? this.awayOf(seat) : this.homeOf(seat));
    const beforeRest = this.inOrderOf(leg, ~this.playsIn(seat) & this.allSlots) - 1;
    return (home & beforeRest) | ((home >>> 1) & ~beforeRest);
  }

  private inOrderOf(leg: number, slots: Bits): Bits {
    if (!this.rotates) return slots;
    const shift = leg % this.slotCount;
    return ((slots >>> shift) | (slots << (this.slotCount - shift))) & this.allSlots;
  }
}

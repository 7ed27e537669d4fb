import { type Bits, bitsBelow, randomBit } from "../../../base/bits.js";
import { allowanceAt, type Random } from "../../../base/random.js";
import { growGroup } from "./groups.js";
import type { Layout } from "./layout.js";
import type { Penalties } from "./penalties.js";

/** The temperature and all costs of the walk are measured in breaks per leg. */
const TEMPERATURE = 0.19;
/** What each break costs extra while the layout has no fewer breaks than the plan to beat. */
const SURCHARGE = 0.5;
/** What it is worth to leave patterns for which no pairings were found. */
const ESCAPE = 1;
/** A trade that is further beyond its allowance than this seldom mends enough to pay, and is seldom weighed. */
const LONG_SHOT = 3;

/** How often each kind of move or choice is made, in percent. */
const SHARES = {
  seats: 60,
  twoSeatSwaps: 18,
  furtherTrade: 25,
  tradeWithSeats: 20,
  unevenSeat: 40,
  edgeAtSeam: 75,
  oneSlot: 17,
  longShot: 12,
};
const MOST_TRADES = 3;

/** The moves on a layout: teams swap seats, or seats trade their sides in a stretch of slots. */
export class PatternWalk {
  breaks = 0;
  breaksToBeat = Number.POSITIVE_INFINITY;
  /** Whether the patterns at hand were given up. */
  isStranded = false;
  /** Digests of patterns that no pairings seem to fit. */
  private readonly givenUp = new Set<number>();
  private readonly breaksBySeat: Int32Array;
  /** The trades of the move at hand, two entries each. */
  private readonly tradedSeats = new Int32Array(2 * MOST_TRADES);
  private readonly tradedSlots = new Int32Array(2 * MOST_TRADES);
  private tradedCount = 0;
  /** The seats that have more breaks than the best seat. */
  private unevenSeats: Bits = 0;

  constructor(
    private readonly layout: Layout,
    private readonly penalties: Penalties,
    private readonly random: Random,
  ) {
    this.breaksBySeat = new Int32Array(layout.patterns.seatCount);
    this.countBreaks();
  }

  step(): void {
    this.penalties.beginMove();
    if (this.happens(SHARES.seats)) this.trySeats();
    else this.tryTrades();
  }

  giveUpPatterns(): void {
    this.givenUp.add(this.layout.patterns.digest());
    this.isStranded = true;
  }

  private happens(percent: number): boolean {
    return this.random(100) < percent;
  }

  private trySeats(): void {
    const { layout, penalties, random } = this;
    const { teamCount } = layout.shape;
    const one = penalties.pickTeam(random);
    const other = random(teamCount);
    let third = one;
    let fourth = one;
    if (this.happens(SHARES.twoSeatSwaps)) {
      const partner = random(2) ? penalties.pickPartner(one, random) : one;
      // Neighbouring seats have opposite sides, so two teams that share a venue have to move together.
      const neighbour = (layout.seatOf(other) + (random(2) ? 1 : teamCount - 1)) % teamCount;
      third = partner === one ? other : partner;
      fourth = partner === one ? random(teamCount) : layout.teamIn(neighbour);
    }
    layout.swapSeats(one, other);
    layout.swapSeats(third, fourth);
    penalties.markTeam(one);
    penalties.markTeam(other);
    if (third !== fourth) {
      penalties.markTeam(third);
      penalties.markTeam(fourth);
    }
    if (penalties.spend(allowanceAt(TEMPERATURE, random)) >= 0) {
      penalties.keepMove();
      return;
    }
    layout.swapSeats(third, fourth);
    layout.swapSeats(one, other);
  }

  private tryTrades(): void {
    const { layout, penalties, random } = this;
    const { patterns } = layout;
    const one = layout.teamIn(this.pickSeat(layout.seatOf(penalties.pickTeam(random))));
    let seat = layout.seatOf(one);
    let other = this.pickSeat(random(patterns.seatCount));
    // A trade cannot move a rest. Swapping seats and trading all other slots moves a stretch together with its rests.
    const withSeats = this.happens(SHARES.tradeWithSeats);
    const stretch = this.pickStretch(seat, other);
    this.tradedCount = 0;
    if (!stretch || !this.trade(seat, other, withSeats ? ~stretch : stretch)) return;
    const partner = withSeats ? layout.teamIn(other) : one;
    while (this.tradedCount < 2 * MOST_TRADES && this.happens(SHARES.furtherTrade)) {
      if (random(2)) seat = other;
      other = this.pickSeat(random(patterns.seatCount));
      if (!this.trade(seat, other, this.pickStretch(seat, other))) break;
    }
    layout.swapSeats(one, partner);
    if (this.keepTradesIfWorthIt()) return;
    layout.swapSeats(one, partner);
    for (let index = 0; index < this.tradedCount; index++)
      patterns.swapSides(this.tradedSeats[index] ?? 0, this.tradedSlots[index] ?? 0);
  }

  /** Only a trade of a seat that has breaks can save any. */
  private pickSeat(otherwise: number): number {
    return this.unevenSeats && this.happens(SHARES.unevenSeat) ? randomBit(this.unevenSeats, this.random) : otherwise;
  }

  /** A stretch that begins or ends where a pattern has a seam moves a break, and adds none. */
  private pickStretch(one: number, other: number): Bits {
    const edge = this.pickEdge(one, other);
    const otherEdge = this.happens(SHARES.oneSlot) ? edge + (this.random(2) ? 1 : -1) : this.pickEdge(one, other);
    return otherEdge < 0 ? 0 : bitsBelow(edge) ^ bitsBelow(otherEdge);
  }

  private pickEdge(one: number, other: number): number {
    const { random } = this;
    const { patterns } = this.layout;
    if (this.happens(SHARES.edgeAtSeam)) return randomBit(patterns.seamsOf(random(2) ? one : other), random);
    return random(2) ? random(patterns.slotCount + 1) : random(2) * patterns.slotCount;
  }

  /** Two seats trade only slots in which they are on opposite sides, so every slot keeps its number of hosts. */
  private trade(one: number, other: number, stretch: Bits): boolean {
    const { patterns } = this.layout;
    const slots = stretch & patterns.opposite(one, other);
    if (!slots) return false;
    for (let turn = 0; turn < 2; turn++) {
      const seat = turn ? other : one;
      patterns.swapSides(seat, slots);
      this.tradedSeats[this.tradedCount] = seat;
      this.tradedSlots[this.tradedCount++] = slots;
    }
    return true;
  }

  /** The cheapest checks come first, since nearly all trades fail. */
  private keepTradesIfWorthIt(): boolean {
    const { layout, penalties, random } = this;
    const breaks = this.breaksAfterTrades();
    const added = (this.priceOf(breaks) - this.priceOf(this.breaks)) / layout.shape.legs;
    let left = allowanceAt(TEMPERATURE, random) - added + (this.isStranded ? ESCAPE : 0);
    if (left < 0 && (penalties.allHold || (left < -LONG_SHOT && !this.happens(SHARES.longShot)))) return false;
    for (let index = 0; index < this.tradedCount; index++)
      penalties.markSidesOf(layout.teamIn(this.tradedSeats[index] ?? 0));
    penalties.markAllSides();
    left = penalties.spend(left);
    if (left < 0) return false;

    const { patterns } = layout;
    const seats = this.tradedSeats.subarray(0, this.tradedCount);
    const digest = patterns.digest();
    if (this.givenUp.has(digest) || !seats.every((seat) => growGroup(patterns, seat)) || !layout.followPatterns()) {
      this.givenUp.add(digest);
      return false;
    }
    penalties.markMeetings();
    if (penalties.spend(left) < 0) {
      layout.swapWithFormerMeetings();
      return false;
    }
    penalties.keepMove();
    this.countBreaks();
    this.isStranded = false;
    return true;
  }

  private countBreaks(): void {
    const { breaksBySeat } = this;
    for (const seat of breaksBySeat.keys()) breaksBySeat[seat] = this.layout.patterns.breaksOf(seat);
    const fewest = Math.min(...breaksBySeat);
    this.breaks = breaksBySeat.reduce((sum, breaks) => sum + breaks, 0);
    this.unevenSeats = breaksBySeat.reduce((seats, breaks, seat) => seats | (Number(breaks > fewest) << seat), 0);
  }

  private breaksAfterTrades(): number {
    let { breaks } = this;
    let counted = 0;
    for (let index = 0; index < this.tradedCount; index++) {
      const seat = this.tradedSeats[index] ?? 0;
      if (counted & (1 << seat)) continue;
      counted |= 1 << seat;
      breaks += this.layout.patterns.breaksOf(seat) - (this.breaksBySeat[seat] ?? 0);
    }
    return breaks;
  }

  private priceOf(breaks: number): number {
    return breaks + SURCHARGE * Math.max(0, breaks - this.breaksToBeat + 1);
  }
}

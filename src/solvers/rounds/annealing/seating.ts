import { itemAt, range } from "../../../base/lists.js";
import { withReturnLegs } from "../../../schedule/legs.js";
import { type Plan, roundsPerLeg, type SeasonShape } from "../../../schedule/plan.js";
import { regularRoundCount, sourceOf } from "../rounds.js";
import { AWAY, HOME, NOBODY, RESTS, type Season } from "../rules/season.js";
import { swapSeatsIn } from "./seats.js";

/** A regular season whose pairings stay as they are, while teams change seats in it and games change side. */
export class Seating implements Season {
  readonly teamCount: number;
  readonly roundCount: number;
  readonly slotCount: number;
  private readonly seats: Int32Array;
  private readonly teams: Int32Array;
  /** By seat and slot of the first leg. */
  private readonly sides: Int8Array;
  private readonly opponents: Int32Array;
  /** By round. */
  private readonly slots: Int32Array;
  private readonly signs: Int8Array;

  constructor(
    private readonly shape: SeasonShape,
    plan: Plan,
    readonly firstOpenRound = 1,
  ) {
    this.teamCount = shape.teamCount;
    this.roundCount = regularRoundCount(shape);
    this.slotCount = roundsPerLeg(shape.teamCount);
    this.seats = Int32Array.from(range(0, shape.teamCount - 1));
    this.teams = this.seats.slice();
    const sources = range(1, this.roundCount).map((round) => sourceOf(round, shape));
    this.slots = Int32Array.from(sources, ({ slot }) => slot - 1);
    this.signs = Int8Array.from(sources, ({ swaps }) => (swaps ? -1 : 1));
    this.sides = new Int8Array(this.teamCount * this.slotCount);
    this.opponents = new Int32Array(this.sides.length).fill(NOBODY);
    for (const [slot, games] of plan.slice(0, this.slotCount).entries()) {
      for (const { home, away } of games) {
        this.sides[home * this.slotCount + slot] = HOME;
        this.sides[away * this.slotCount + slot] = AWAY;
        this.opponents[home * this.slotCount + slot] = away;
        this.opponents[away * this.slotCount + slot] = home;
      }
    }
  }

  private cell(team: number, round: number): number {
    return (this.seats[team] ?? 0) * this.slotCount + (this.slots[round - 1] ?? 0);
  }

  side(team: number, round: number): number {
    return round > this.roundCount ? RESTS : (this.sides[this.cell(team, round)] ?? 0) * (this.signs[round - 1] ?? 0);
  }

  opponent(team: number, round: number): number {
    const seat = round > this.roundCount ? NOBODY : (this.opponents[this.cell(team, round)] ?? NOBODY);
    return seat === NOBODY ? NOBODY : (this.teams[seat] ?? NOBODY);
  }

  breaksOf(team: number): number {
    const row = (this.seats[team] ?? 0) * this.slotCount;
    let breaks = 0;
    let previous = RESTS;
    for (let index = 0; index < this.roundCount; index++) {
      const side = (this.sides[row + (this.slots[index] ?? 0)] ?? 0) * (this.signs[index] ?? 0);
      if (side === RESTS) continue;
      if (side === previous) breaks++;
      previous = side;
    }
    return breaks;
  }

  neighbourOf(team: number, side: 1 | -1): number {
    return itemAt(this.teams, (itemAt(this.seats, team) + side + this.teamCount) % this.teamCount);
  }

  /** Doing it twice undoes it. */
  swapSeats(one: number, other: number): void {
    swapSeatsIn(this.seats, this.teams, one, other);
  }

  /** In every leg. Doing it twice undoes it. */
  swapSide(team: number, round: number): void {
    const cell = this.cell(team, round);
    const opposite = this.cell(this.opponent(team, round), round);
    this.sides[opposite] = this.sides[cell] ?? 0;
    this.sides[cell] = -(this.sides[cell] ?? 0);
  }

  toPlan(): Plan {
    const leg = range(1, this.slotCount).map((round) =>
      [...this.teams]
        .filter((team) => this.side(team, round) === HOME)
        .map((home) => ({ home, away: this.opponent(home, round) })),
    );
    return withReturnLegs(leg, this.shape.legs, this.shape.returnOrder);
  }
}

/** A seat is a team's number in a fixed plan. Two teams that swap seats swap all their games. */
export class Seating {
  /** Each team's seat, and each seat's team. */
  protected readonly seats: Int32Array;
  protected readonly teams: Int32Array;

  constructor(readonly teamCount: number) {
    this.seats = Int32Array.from({ length: teamCount }, (_, team) => team);
    this.teams = this.seats.slice();
  }

  seatOf(team: number): number {
    return this.seats[team] ?? 0;
  }

  teamIn(seat: number): number {
    return this.teams[seat] ?? 0;
  }

  /** Takes two teams. A second call undoes the first. */
  swapSeats(one: number, other: number): void {
    const seat = this.seatOf(one);
    const otherSeat = this.seatOf(other);
    this.seats[one] = otherSeat;
    this.seats[other] = seat;
    this.teams[otherSeat] = one;
    this.teams[seat] = other;
  }
}

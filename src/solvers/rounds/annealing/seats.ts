/** `seats` holds each team's seat, and `teams` each seat's team. Doing it twice undoes it. */
export function swapSeatsIn(seats: Int32Array, teams: Int32Array, one: number, other: number): void {
  const seat = seats[one] ?? 0;
  const otherSeat = seats[other] ?? 0;
  seats[one] = otherSeat;
  seats[other] = seat;
  teams[otherSeat] = one;
  teams[seat] = other;
}

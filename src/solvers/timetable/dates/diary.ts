import { groupBy, itemAt } from "../../../base/lists.js";
import { type Pairing, pairKey, swapped } from "../../../schedule/plan.js";
import { at } from "../numbers.js";
import type { AvailabilityRequest } from "../request.js";
import { BusyCells } from "./busy-cells.js";
import { ADDED_CROWDING, bitOf, FORBIDDEN, REACH } from "./crowding.js";
import { type FreeDay, listVenueMates } from "./free-days.js";

export const NONE = -1;
/** Returned in place of a game where several games stand in the way. */
export const SEVERAL = -2;

/** Numbers the days from `REACH` on and shortens long gaps, so that a date in a far year costs no memory. */
function numberDays(days: number[]): Map<number, number> {
  const numbers = new Map<number, number>();
  let [previous, number] = [-Infinity, -1];
  for (const day of [...new Set(days)].sort((one, other) => one - other)) {
    number += Math.min(day - previous, REACH + 1);
    numbers.set(day, number);
    previous = day;
  }
  return numbers;
}

/** Games and their days, always within the rules. An `option` is a day and a host that a game could have. */
export class Diary {
  /** For each game, the index of its first option. Its options end where the next game's begin. */
  readonly firstOption: Int32Array;
  readonly dayOf: Int32Array;
  readonly hostOf: Int32Array;
  readonly isSwapped: Int32Array;
  /** For each game, the option that it has, or `NONE`. */
  readonly chosen: Int32Array;
  /** What the games add to the crowding of the fixed ones. */
  crowding = 0;
  undated: number;
  swaps = 0;
  /** A cell is a team and a day. */
  private readonly hostCell: Int32Array;
  private readonly guestCell: Int32Array;
  private readonly busy: BusyCells;
  private readonly gameIn: Int32Array;
  /** For each game, the next game of the same pair. The last one leads back to the first. */
  private readonly nextMeeting: Int32Array;
  private readonly venueMates: number[][];
  private readonly sharesVenues: boolean;
  private readonly dayCount: number;
  private readonly returnAfterDays: number;

  constructor(request: AvailabilityRequest, freeDaysOf: (game: Pairing) => FreeDay[]) {
    const { games, fixed = [], teamCount } = request;
    const numbers = numberDays([...request.homeDays.flat(), ...fixed.map(({ day }) => day)]);
    this.dayCount = ([...numbers.values()].at(-1) ?? 0) + REACH + 1;
    const cellOf = (team: number, day: number): number => team * this.dayCount + (numbers.get(day) as number);
    const hostingsOf = (game: Pairing): Pairing[] => (request.swappable ? [game, swapped(game)] : [game]);
    const options = games.map((game) =>
      hostingsOf(game).map((hosting) => Int32Array.from(freeDaysOf(hosting), ({ day }) => day)),
    );
    const count = options.flat().reduce((sum, days) => sum + days.length, 0);
    this.firstOption = new Int32Array(games.length + 1);
    this.dayOf = new Int32Array(count);
    this.hostOf = new Int32Array(count);
    this.isSwapped = new Int32Array(count);
    this.hostCell = new Int32Array(count);
    this.guestCell = new Int32Array(count);
    let option = 0;
    for (const [index, game] of games.entries()) {
      for (const [isSwapped, { home, away }] of hostingsOf(game).entries()) {
        for (const day of itemAt(itemAt(options, index), isSwapped)) {
          this.dayOf[option] = day;
          this.hostOf[option] = home;
          this.isSwapped[option] = isSwapped;
          this.hostCell[option] = cellOf(home, day);
          this.guestCell[option++] = cellOf(away, day);
        }
      }
      this.firstOption[index + 1] = option;
    }
    this.chosen = new Int32Array(games.length).fill(NONE);
    this.undated = games.length;
    this.busy = new BusyCells(teamCount * this.dayCount);
    this.gameIn = new Int32Array(teamCount * this.dayCount).fill(NONE);
    for (const cell of new Set(fixed.flatMap(({ home, away, day }) => [cellOf(home, day), cellOf(away, day)]))) {
      this.mark(cell, NONE);
    }
    this.nextMeeting = new Int32Array(games.length);
    for (const ring of groupBy(games.keys(), (game) => pairKey(itemAt(games, game))).values()) {
      for (const [index, game] of ring.entries()) this.nextMeeting[game] = itemAt(ring, (index + 1) % ring.length);
    }
    this.venueMates = listVenueMates(request);
    this.sharesVenues = this.venueMates.some((mates) => mates.length > 0);
    this.returnAfterDays = request.returnAfterDays;
  }

  /** The game must be undated, and nothing may block the option. */
  put(game: number, option: number): void {
    this.crowding += this.crowdingAt(option, 0);
    this.mark(at(this.hostCell, option), game);
    this.mark(at(this.guestCell, option), game);
    this.chosen[game] = option;
    this.swaps += at(this.isSwapped, option);
    this.undated--;
  }

  remove(game: number): void {
    const option = at(this.chosen, game);
    this.mark(at(this.hostCell, option), NONE);
    this.mark(at(this.guestCell, option), NONE);
    this.crowding -= this.crowdingAt(option, 0);
    this.chosen[game] = NONE;
    this.swaps -= at(this.isSwapped, option);
    this.undated++;
  }

  /** An option's crowding if the games on its day leave. A third game in four days gives `FORBIDDEN` or more. */
  crowdingOf(option: number): number {
    return this.crowdingAt(option, bitOf(0));
  }

  /** The game that blocks an option, by its day or as a return game that is too near. Else `NONE` or `SEVERAL`. */
  blockerOf(game: number, option: number): number {
    let blocker = at(this.gameIn, at(this.hostCell, option));
    const guests = at(this.gameIn, at(this.guestCell, option));
    if (guests !== NONE) {
      if (blocker !== NONE && blocker !== guests) return SEVERAL;
      blocker = guests;
    }
    for (let other = at(this.nextMeeting, game); other !== game; other = at(this.nextMeeting, other)) {
      if (other === blocker || !this.isTooNear(other, option)) continue;
      if (blocker !== NONE) return SEVERAL;
      blocker = other;
    }
    if (!this.sharesVenues) return blocker;
    for (const mate of this.venueMates[at(this.hostOf, option)] as number[]) {
      const other = this.hostedBy(mate, option);
      if (other === NONE || other === blocker) continue;
      if (blocker !== NONE) return SEVERAL;
      blocker = other;
    }
    return blocker;
  }

  /** Any game that has to leave before an undated game can take the option, or `NONE`. */
  anyBlockerOf(game: number, option: number, laterFirst: boolean): number {
    const host = at(this.hostCell, option);
    const guest = at(this.guestCell, option);
    if (at(this.gameIn, host) !== NONE) return at(this.gameIn, host);
    if (at(this.gameIn, guest) !== NONE) return at(this.gameIn, guest);
    for (let other = at(this.nextMeeting, game); other !== game; other = at(this.nextMeeting, other)) {
      if (this.isTooNear(other, option)) return other;
    }
    for (const mate of this.venueMates[at(this.hostOf, option)] as number[]) {
      if (this.hostedBy(mate, option) !== NONE) return this.hostedBy(mate, option);
    }
    return this.neighbourOf(option, FORBIDDEN, laterFirst);
  }

  /** If the option crowds one of its teams by at least `crowding`, a nearby game of that team. Else `NONE`. */
  neighbourOf(option: number, crowding: number, laterFirst: boolean): number {
    const hosts = this.neighbourAround(at(this.hostCell, option), crowding, laterFirst);
    return hosts === NONE ? this.neighbourAround(at(this.guestCell, option), crowding, laterFirst) : hosts;
  }

  private neighbourAround(cell: number, crowding: number, laterFirst: boolean): number {
    if (at(ADDED_CROWDING, this.busy.weekAround(cell)) < crowding) return NONE;
    for (let offset = -REACH; offset <= REACH; offset++) {
      const game = at(this.gameIn, laterFirst ? cell - offset : cell + offset);
      if (game !== NONE) return game;
    }
    return NONE;
  }

  private isTooNear(meeting: number, option: number): boolean {
    const taken = at(this.chosen, meeting);
    return taken !== NONE && Math.abs(at(this.dayOf, taken) - at(this.dayOf, option)) < this.returnAfterDays;
  }

  private hostedBy(team: number, option: number): number {
    const game = at(this.gameIn, at(this.hostCell, option) + (team - at(this.hostOf, option)) * this.dayCount);
    return game !== NONE && at(this.hostOf, at(this.chosen, game)) === team ? game : NONE;
  }

  private crowdingAt(option: number, ignored: number): number {
    const host = this.busy.weekAround(at(this.hostCell, option)) & ~ignored;
    const guest = this.busy.weekAround(at(this.guestCell, option)) & ~ignored;
    return at(ADDED_CROWDING, host) + at(ADDED_CROWDING, guest);
  }

  private mark(cell: number, game: number): void {
    this.gameIn[cell] = game;
    this.busy.toggle(cell);
  }
}

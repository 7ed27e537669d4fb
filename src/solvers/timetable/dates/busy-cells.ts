import { at } from "../numbers.js";
import { bitOf, REACH } from "./crowding.js";

/** A word covers 2⁴ cells and repeats the cells within reach before and after, so that any week lies in one word. */
const SHIFT = 4;
const WEEK = bitOf(REACH + 1) - 1;

/** The days on which teams play. A cell is a team and a day, and the days of a team are neighbours. */
export class BusyCells {
  private readonly words: Int32Array;

  constructor(count: number) {
    this.words = new Int32Array((count >> SHIFT) + 1);
  }

  toggle(cell: number): void {
    const { words } = this;
    for (let word = (cell - REACH) >> SHIFT; word <= (cell + REACH) >> SHIFT; word++) {
      words[word] = at(words, word) ^ bitOf(cell - (word << SHIFT));
    }
  }

  weekAround(cell: number): number {
    return (at(this.words, cell >> SHIFT) >> (cell & ((1 << SHIFT) - 1))) & WEEK;
  }
}

import { allowanceAt, type Random } from "../../../base/random.js";
import { at } from "../numbers.js";
import { FORBIDDEN } from "./crowding.js";
import { type Diary, NONE, SEVERAL } from "./diary.js";

/** The price of a game without a day: more than the crowding that any chain of moves adds to date it. */
const UNDATED = 100;
/** The price of swapping a game's sides. It is slight, so a planned host stays only where that costs no crowding. */
const SWAP = 1 / 8;
/** The most games that one move pushes on. Longer chains cost more than they find. */
const CHAIN = 6;
/** Options whose costs differ by less than this are chosen by chance, so that chains do not repeat. */
const NOISE = 2;
/** A chain may overdraw its budget by this much, since a later step may win that back. */
const SLACK = 1;
/** A free option is worth this much more than one that pushes another game out. */
const FREE = 10;
/** One in this many hopeless moves is tried all the same, so that every season can be reached. */
const BOLD = 6;
/** How often to draw for a game in trouble before any game will do. */
const DRAWS = 3;

/** Simulated annealing. A move puts a game on another day, and the games that it pushes out look for days in turn. */
export class DateSearch {
  /** Options looked at so far: the measure of effort. */
  work = 0;
  best: { chosen: Int32Array; undated: number; crowding: number; swaps: number };
  /** Each changed game, followed by the option that it had, so that a move can be taken back. */
  private readonly trail: number[] = [];
  private trailLength = 0;
  /** Games that the move has pushed out. */
  private readonly waiting: number[] = [];
  private waitingCount = 0;
  /** For each game, the last move that placed it, so that a chain does not push its own games out again. */
  private readonly movedIn: Int32Array;
  private move = 0;

  constructor(
    private readonly diary: Diary,
    private readonly random: Random,
  ) {
    this.movedIn = new Int32Array(diary.chosen.length).fill(NONE);
    const optionCount = (game: number): number => at(diary.firstOption, game + 1) - at(diary.firstOption, game);
    for (const game of [...diary.chosen.keys()].sort((one, other) => optionCount(one) - optionCount(other))) {
      const option = this.findOption(game, UNDATED, false);
      if (option !== NONE) diary.put(game, option);
    }
    this.best = this.snapshot();
  }

  /** Tries one move. */
  step(temperature: number): void {
    const { diary, random } = this;
    const game = this.pickGame();
    const first = at(diary.firstOption, game);
    const count = at(diary.firstOption, game + 1) - first;
    const option = first + random(count);
    const old = at(diary.chosen, game);
    this.work += 2;
    if (count === 0 || option === old) return;
    const allowance = allowanceAt(temperature, random);
    // Most moves are hopeless, and seeing that first spares making them.
    const isHopeless =
      old !== NONE &&
      (diary.crowdingOf(option) - diary.crowdingOf(old) > allowance + SLACK ||
        diary.blockerOf(game, option) === SEVERAL);
    if (isHopeless && random(BOLD) > 0) return;
    const limit = this.cost() + allowance;
    this.move++;
    this.trailLength = this.waitingCount = 0;
    if (old !== NONE) this.change(game, NONE);
    this.force(game, option, isHopeless && random(2) === 0);
    for (let length = 0; this.waitingCount > 0; length++) {
      const budget = limit - this.cost() + UNDATED * this.waitingCount;
      if (budget + SLACK < 0) break;
      const next = this.waiting[--this.waitingCount] as number;
      const found = this.findOption(next, budget, length < CHAIN);
      if (found === NONE) continue;
      this.force(next, found, diary.crowdingOf(found) > budget && diary.blockerOf(next, found) === NONE);
    }
    if (this.cost() > limit) this.takeBack();
    else if (this.isBest()) this.best = this.snapshot();
  }

  returnToBest(): void {
    const { diary } = this;
    for (const [game, option] of diary.chosen.entries()) if (option !== NONE) diary.remove(game);
    for (const [game, option] of this.best.chosen.entries()) if (option !== NONE) diary.put(game, option);
  }

  /** Prefers games that are undated or crowded. */
  private pickGame(): number {
    const { diary } = this;
    for (let draws = 1; ; draws++) {
      const game = this.random(diary.chosen.length);
      const option = at(diary.chosen, game);
      if (draws >= DRAWS || option === NONE || diary.crowdingOf(option) > 0) return game;
    }
  }

  /** Moves take turns in which of two neighbours they push out. */
  private get laterFirst(): boolean {
    return this.move % 2 === 0;
  }

  private cost(): number {
    return this.diary.crowding + UNDATED * this.diary.undated + SWAP * this.diary.swaps;
  }

  private isBest(): boolean {
    const { diary, best } = this;
    return (diary.undated - best.undated || diary.crowding - best.crowding || diary.swaps - best.swaps) < 0;
  }

  private snapshot(): DateSearch["best"] {
    const { chosen, undated, crowding, swaps } = this.diary;
    return { chosen: chosen.slice(), undated, crowding, swaps };
  }

  /**
   * A free option within the budget ends the chain. Failing that, it goes on where pushing a game out costs least:
   * one that blocks the option, or else one that would crowd it.
   */
  private findOption(game: number, budget: number, mayPush: boolean): number {
    const { diary } = this;
    const first = at(diary.firstOption, game);
    const end = at(diary.firstOption, game + 1);
    let found = NONE;
    let lowest = Infinity;
    for (let option = first; option < end; option++) {
      const crowding = diary.crowdingOf(option);
      if (crowding >= FORBIDDEN) continue;
      const blocker = diary.blockerOf(game, option);
      let cost = crowding + at(diary.isSwapped, option) * SWAP;
      if (blocker === NONE && cost <= budget) cost -= FREE;
      else {
        if (!mayPush || blocker === SEVERAL) continue;
        const pushed = blocker === NONE ? diary.neighbourOf(option, 1, this.laterFirst) : blocker;
        if (pushed === NONE || at(this.movedIn, pushed) === this.move) continue;
        cost = (blocker === NONE ? 0 : cost) - diary.crowdingOf(at(diary.chosen, pushed));
      }
      if (cost > budget + SLACK || cost >= lowest) continue;
      cost += (this.random(1024) * NOISE) / 1024;
      if (cost < lowest) {
        lowest = cost;
        found = option;
      }
    }
    this.work += end - first;
    return found;
  }

  /** Pushes out whatever is in the way, and if asked also the games that would crowd it. */
  private force(game: number, option: number, clearsNeighbours: boolean): void {
    for (;;) {
      let blocker = this.diary.anyBlockerOf(game, option, this.laterFirst);
      if (blocker === NONE && clearsNeighbours) blocker = this.diary.neighbourOf(option, 1, this.laterFirst);
      if (blocker === NONE) break;
      this.change(blocker, NONE);
      this.waiting[this.waitingCount++] = blocker;
    }
    this.change(game, option);
    this.movedIn[game] = this.move;
  }

  private change(game: number, option: number): void {
    this.trail[this.trailLength++] = game;
    this.trail[this.trailLength++] = at(this.diary.chosen, game);
    this.set(game, option);
  }

  private takeBack(): void {
    for (let index = this.trailLength - 2; index >= 0; index -= 2) {
      this.set(this.trail[index] as number, this.trail[index + 1] as number);
    }
  }

  private set(game: number, option: number): void {
    if (option === NONE) this.diary.remove(game);
    else this.diary.put(game, option);
    this.work += 3;
  }
}

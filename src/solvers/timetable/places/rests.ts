import { itemAt } from "../../../base/lists.js";
import { allowanceAt, type Random } from "../../../base/random.js";
import { at } from "../numbers.js";
import { boundRests, type Rests } from "./rest-bounds.js";
import { RunningOrder } from "./running-order.js";
import type { Wave } from "./waves.js";

/** The temperatures at which a run starts and ends, on the scale of the prices below. */
const HOTTEST = 3;
const COLDEST = 0.8;
const BACK_TO_BACK_PRICE = 10;
/** Prices for each start time of waiting beyond the aim. Runs take turns, since no one price suits all sizes. */
const WAIT_PRICES = [1, 5, 10];
/** Shorter runs do not cool slowly enough; many runs of this length beat one long run. */
const STEPS_PER_GAME_AND_RUN = 2000;
/** One move in this many may go to any time of the day. The others stay near, where more of them succeed. */
const FAR_MOVE_EVERY = 4;

export const compareRests = (one: Rests, other: Rests): number =>
  one.backToBack - other.backToBack || one.longestWait - other.longestWait;

class RestSearch {
  best: Rests & { waves: () => Wave[] };

  constructor(
    waves: Wave[],
    private readonly courts: number,
    private readonly bound: Rests,
    private readonly random: Random,
  ) {
    const { backToBack, longestWait } = new RunningOrder(waves, courts);
    this.best = { backToBack, longestWait, waves: () => waves };
  }

  get isProven(): boolean {
    return compareRests(this.best, this.bound) <= 0;
  }

  /** Waits up to `allowedWait` cost nothing. That allowance shrinks whenever the search meets it. */
  anneal(steps: number, allowedWait: number, waitPrice: number): void {
    const { random } = this;
    const order = new RunningOrder(this.best.waves(), this.courts);
    const { times, timeOf } = order;
    const reprice = (): void => {
      order.prices.set(order.prices.map((_, gap) => Math.max(0, gap - 1 - allowedWait) * waitPrice));
      order.prices[1] = BACK_TO_BACK_PRICE;
    };
    reprice();
    let temperature = HOTTEST;
    for (let step = 0; step < steps; step++) {
      if (step % 256 === 0) temperature = HOTTEST * (COLDEST / HOTTEST) ** (step / steps);
      const game = random(timeOf.length);
      const from = at(timeOf, game);
      const distance = 1 + random(1 + (allowedWait >> 1));
      const time = step % FAR_MOVE_EVERY === 0 ? random(times) : from + (random(2) ? distance : -distance);
      if (time < 0 || time >= times || time === from) continue;
      const change = order.propose(game, time, random);
      if (change > 0 && change > allowanceAt(temperature, random)) continue;
      order.accept();
      if (order.backToBack > this.best.backToBack || compareRests(order, this.best) >= 0) continue;
      const kept = timeOf.slice();
      this.best = { backToBack: order.backToBack, longestWait: order.longestWait, waves: () => order.wavesOf(kept) };
      if (this.isProven) return;
      if (order.backToBack <= this.bound.backToBack && order.longestWait <= allowedWait) {
        allowedWait = order.longestWait - 1;
        reprice();
      }
    }
  }
}

/** Reorders one day's games within its start times: the fewest back to back, then the shortest longest wait. */
export function improveRests(waves: Wave[], courts: number, steps: number, random: Random): Rests & { waves: Wave[] } {
  const games = waves.flat();
  const bound = boundRests(games, waves.length, courts);
  const search = new RestSearch(waves, courts, bound, random);
  const runs = Math.max(WAIT_PRICES.length, Math.floor(steps / (games.length * STEPS_PER_GAME_AND_RUN)));
  for (let run = 0; run < runs && !search.isProven; run++) {
    const { backToBack, longestWait } = search.best;
    const turn = run % WAIT_PRICES.length;
    const aimsAtWaits = turn > 0 || backToBack <= bound.backToBack;
    const allowedWait = Math.max(bound.longestWait, aimsAtWaits ? longestWait - 1 : longestWait);
    search.anneal(steps / runs, allowedWait, itemAt(WAIT_PRICES, turn));
  }
  return { ...search.best, waves: search.best.waves() };
}

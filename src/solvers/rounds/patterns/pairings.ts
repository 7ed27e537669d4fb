// Finds who meets when under a layout's patterns, by a short backtracking search.
import { countBits, hasBit, hasSeveralBits, randomBit } from "../../../base/bits.js";
import type { Random } from "../../../base/random.js";
import { Chances } from "./chances.js";
import { type Demand, type PairDemand, pairsAmong } from "./demands.js";
import type { Layout } from "./layout.js";

/** This many take a few milliseconds. Trying other patterns is cheaper than searching longer. */
const MOST_DEAD_ENDS = 60;
/** A demand with no more slots than this to choose from may well be why a search failed. */
const FEW_SLOTS = 3;

/** If no pairings are found and no demand is blamed, the patterns themselves are at fault. */
export type Pairings = { found: Chances } | { blamed: PairDemand | undefined };

export function findPairings(layout: Layout, demands: Demand[], random: Random): Pairings {
  const seatsOf = ([one, other]: [number, number]): [number, number] => [layout.seatOf(one), layout.seatOf(other)];
  const choiceOf = ({ teams, slots }: PairDemand): number => countBits(layout.chances.of(...seatsOf(teams)) & slots);
  const unsettled = demands
    .filter((demand) => demand.about === "pair")
    .filter(({ teams, slots }) => layout.chances.of(...seatsOf(teams)) & ~slots)
    .sort((one, other) => choiceOf(other) - choiceOf(one));
  const demanded = copyOf(layout.chances);
  if (!demanded.keepFullGroupsTogether()) return { blamed: undefined };
  const blamed = unsettled.find(({ teams, slots }) => !demanded.restrict(...seatsOf(teams), slots));
  if (blamed) return { blamed };

  const guessed = demands.flatMap(({ about, teams }) => (about === "guesses" ? pairsAmong(teams).map(seatsOf) : []));
  const asGuessed = guessed.reduce((chances, seats) => {
    const fixed = copyOf(chances);
    return fixed.restrict(...seats, 1 << layout.guessedSlot(...seats)) ? fixed : chances;
  }, copyOf(demanded));
  const found = search(asGuessed, layout, random) ?? search(demanded, layout, random);
  if (found) return { found };
  const suspects = unsettled.filter((demand) => choiceOf(demand) <= FEW_SLOTS);
  return { blamed: random(2) ? suspects[random(suspects.length)] : undefined };
}

const copyOf = (chances: Chances): Chances => new Chances(chances.patterns).copyFrom(chances);

/** Tries the guessed slot first, and turns first to the seats at which it has been stuck before. */
function search(start: Chances, layout: Layout, random: Random): Chances | undefined {
  const timesStuck = new Int32Array(start.patterns.seatCount);
  const trials: Chances[] = [];
  let deadEnds = 0;
  const restrict = (chances: Chances, [one, other]: [number, number], slots: number): boolean => {
    if (chances.restrict(one, other, slots)) return true;
    timesStuck[chances.stuckSeat] = (timesStuck[chances.stuckSeat] ?? 0) + 1;
    deadEnds++;
    return false;
  };
  const descend = (chances: Chances, depth: number): Chances | undefined => {
    while (deadEnds < MOST_DEAD_ENDS) {
      const pair = hardestPair(chances, timesStuck);
      if (!pair) return chances;
      const slots = chances.of(...pair);
      const guess = layout.guessedSlot(...pair);
      const slot = hasBit(slots, guess) ? guess : randomBit(slots, random);
      trials[depth] ??= new Chances(start.patterns);
      const trial = trials[depth].copyFrom(chances);
      const found = restrict(trial, pair, 1 << slot) && descend(trial, depth + 1);
      if (found) return found;
      if (!restrict(chances, pair, ~(1 << slot))) break;
    }
    return undefined;
  };
  return descend(start, 0);
}

function hardestPair(chances: Chances, timesStuck: Int32Array): [number, number] | undefined {
  let hardest: [number, number] | undefined;
  let leastRoom = Number.POSITIVE_INFINITY;
  for (let one = 0; one < timesStuck.length; one++) {
    for (let other = 0; other < one; other++) {
      const slots = chances.of(one, other);
      if (!hasSeveralBits(slots)) continue;
      const room = countBits(slots) / (2 + (timesStuck[one] ?? 0) + (timesStuck[other] ?? 0));
      if (room >= leastRoom) continue;
      leastRoom = room;
      hardest = [one, other];
    }
  }
  return hardest;
}

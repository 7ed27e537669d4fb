import { itemAt } from "../../../base/lists.js";
import { allowanceAt, type Random } from "../../../base/random.js";
import type { Placement } from "./placement.js";

/** Temperatures are in moved games. They climb while games wait, since a tight season closes only after many moves. */
const COLD = 0.2;
const HOT = 1;
const STEPS_TO_HEAT_PER_GAME = 1000;
const GAMES_PER_SHAKE = 6;

/**
 * Gives every waiting game a round, and anneals for few moved games. A waiting game takes the place of another, which
 * then waits, until one finds a round that both its teams have free. Returns the best complete placement that it met.
 */
export function placeWaitingGames(placement: Placement, steps: number, random: Random): Placement | undefined {
  const stepsToHeat = STEPS_TO_HEAT_PER_GAME * placement.waiting.length;
  let best: Placement | undefined;
  let lastComplete = 0;
  for (let step = 0; step <= steps; step++) {
    if (placement.waiting.length > 0) {
      tryMove(placement, COLD + (HOT - COLD) * (((step - lastComplete) / stepsToHeat) % 1), random);
      continue;
    }
    lastComplete = step;
    if (!best || placement.moved < best.moved) best = placement.copy();
    if (placement.moved <= 0) break;
    shake(placement, random);
  }
  return best;
}

function tryMove(placement: Placement, temperature: number, random: Random): void {
  const index = random(placement.waiting.length);
  const [one, other] = itemAt(placement.waiting, index);
  const round = pickRound(placement, one, other, random);
  if (!placement.mayTake(one, other, round)) return;
  const inTheWay = Number(!placement.isFree(one, round)) + Number(!placement.isFree(other, round));
  if (placement.costOf(one, other, round) + inTheWay - 1 <= allowanceAt(temperature, random))
    placement.putIn(index, round);
}

/** Mostly picks a round in which one team is free or in which the game is wanted, and now and then any round. */
function pickRound(placement: Placement, one: number, other: number, random: Random): number {
  let picked = random(placement.roundCount);
  if (random(4) === 0) return picked;
  const team = random(2) ? one : other;
  const opponent = one + other - team;
  let seen = 0;
  for (let round = 0; round < placement.roundCount; round++) {
    const isFree = placement.isFree(team, round);
    if (isFree && placement.isFree(opponent, round) && random(4)) return round;
    if ((isFree || placement.wanted.opponent(team, round) === opponent) && random(++seen) === 0) picked = round;
  }
  return picked;
}

/** Takes out a few games that are not where they are wanted. */
function shake(placement: Placement, random: Random): void {
  const { teamCount, roundCount } = placement;
  for (let tries = 0; tries < teamCount * roundCount && placement.waiting.length < GAMES_PER_SHAKE; tries++) {
    const [team, round] = [random(teamCount), random(roundCount)];
    if (!placement.isLocked(team, round) && !placement.isAsWanted(team, round)) placement.takeOut(team, round);
  }
}

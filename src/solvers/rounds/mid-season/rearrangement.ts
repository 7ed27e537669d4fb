import { itemAt } from "../../../base/lists.js";
import { allowanceAt, type Random } from "../../../base/random.js";
import type { Draft } from "./draft.js";

/** In moved games. The temperature climbs while games wait, since a tight season closes only after many have moved. */
const COLD = 0.2;
const HOT = 1;
const STEPS_TO_HEAT_PER_GAME = 1000;
const GAMES_PER_SHAKE = 6;

/**
 * Gives every waiting game a round, and anneals for few moved games. A waiting game takes the place of another, which
 * then waits, until one finds a round that both its teams have free. Returns the best complete draft that it met.
 */
export function placeWaitingGames(draft: Draft, steps: number, random: Random): Draft | undefined {
  const stepsToHeat = STEPS_TO_HEAT_PER_GAME * draft.waiting.length;
  let best: Draft | undefined;
  let lastComplete = 0;
  for (let step = 0; step <= steps; step++) {
    if (draft.waiting.length > 0) {
      tryMove(draft, COLD + (HOT - COLD) * (((step - lastComplete) / stepsToHeat) % 1), random);
      continue;
    }
    lastComplete = step;
    if (!best || draft.moved < best.moved) best = draft.copy();
    if (draft.moved <= 0) break;
    shake(draft, random);
  }
  return best;
}

function tryMove(draft: Draft, temperature: number, random: Random): void {
  const index = random(draft.waiting.length);
  const [one, other] = itemAt(draft.waiting, index);
  const round = pickRound(draft, one, other, random);
  if (!draft.mayTake(one, other, round)) return;
  const inTheWay = Number(!draft.isFree(one, round)) + Number(!draft.isFree(other, round));
  if (draft.costOf(one, other, round) + inTheWay - 1 <= allowanceAt(temperature, random)) draft.putIn(index, round);
}

/** Mostly a round that one of the two has free or that is wanted for them, and now and then any. */
function pickRound(draft: Draft, one: number, other: number, random: Random): number {
  let picked = random(draft.roundCount);
  if (random(4) === 0) return picked;
  const team = random(2) ? one : other;
  const opponent = one + other - team;
  let seen = 0;
  for (let round = 0; round < draft.roundCount; round++) {
    const isFree = draft.isFree(team, round);
    if (isFree && draft.isFree(opponent, round) && random(4)) return round;
    if ((isFree || draft.wanted.opponent(team, round) === opponent) && random(++seen) === 0) picked = round;
  }
  return picked;
}

/** Takes out a few games that are not where they are wanted. */
function shake(draft: Draft, random: Random): void {
  const { teamCount, roundCount } = draft;
  for (let tries = 0; tries < teamCount * roundCount && draft.waiting.length < GAMES_PER_SHAKE; tries++) {
    const [team, round] = [random(teamCount), random(roundCount)];
    if (!draft.rounds.isLocked(team, round) && !draft.isAsWanted(team, round)) draft.takeOut(team, round);
  }
}

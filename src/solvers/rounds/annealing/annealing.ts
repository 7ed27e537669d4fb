import { seededRandom } from "../../../base/random.js";
import { fewestBreaks } from "../../../schedule/measure.js";
import type { Plan } from "../../../schedule/plan.js";
import type { PlanRequest } from "../request.js";
import { Walk } from "./walk.js";

interface Schedule {
  /** At the start and at the end, in broken rules. */
  temperature: [number, number];
  /** What a break in every leg weighs against a broken rule, at the start and at the end. */
  breakWeight: [number, number];
  /** What each further violation adds to a rule that is already broken. */
  slope: number;
}

const SCHEDULES = {
  /** Breaks are dear at first, so that changing seats is tried before changing sides. */
  seat: { temperature: [0.3, 0.12], breakWeight: [1, 0.3], slope: 0.05 },
  /** Swaps sides until the rules hold, whatever that costs. */
  repair: { temperature: [0.15, 0.02], breakWeight: [0.15, 0.02], slope: 0.7 },
  /** Mends the last few rules of a good seating, too cold to lose it. */
  settle: { temperature: [0.08, 0.03], breakWeight: [0.24, 0.1], slope: 0.8 },
  /** Stays close to a plan that is already good. */
  adjust: { temperature: [0.2, 0.04], breakWeight: [0.25, 0.1], slope: 0.3 },
} satisfies Record<string, Schedule>;

export interface AnnealingOptions {
  aim: keyof typeof SCHEDULES;
  steps: number;
  seed: number;
  /** Only change seats, as leagues traditionally do. */
  keepSides?: boolean;
}

/**
 * The best season met while seating the teams in the pairings of `start` and swapping sides. It may break rules, but
 * it comes fast at any size and is often optimal.
 */
export function annealedPlan(
  request: PlanRequest,
  start: Plan,
  { aim, steps, seed, keepSides }: AnnealingOptions,
): Plan {
  const schedule: Schedule = SCHEDULES[aim];
  const walk = new Walk(request, start, schedule.slope, seededRandom(seed));
  const floor = fewestBreaks(request);
  let best = { plan: start, score: walk.score() };
  for (let step = 0; step < steps && best.score > floor; step++) {
    const temperature = between(schedule.temperature, step / steps);
    const moved =
      keepSides || step % 2
        ? walk.trySeats(temperature)
        : walk.trySide(temperature, between(schedule.breakWeight, step / steps) / request.legs);
    if (moved && walk.score() < best.score) best = { plan: walk.seating.toPlan(), score: walk.score() };
  }
  return best.plan;
}

function between([first, last]: [number, number], progress: number): number {
  return first + (last - first) * progress;
}

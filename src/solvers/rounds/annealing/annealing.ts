import { itemAt } from "../../../base/lists.js";
import type { Random } from "../../../base/random.js";
import type { Plan } from "../../../schedule/plan.js";
import { type Cluster, fewestClusterBreaks, oneTable, type Seasons, tableSeason } from "../divisions/cluster.js";
import type { PlanRequest } from "../request.js";
import { Walk } from "./walk.js";

interface Schedule {
  /** The temperature at the start and at the end, measured in broken rules. */
  temperature: [number, number];
  /** What a break in every leg weighs against a broken rule, first and last. If missing, only seats change. */
  breakWeight?: [number, number];
  /** What each further violation adds to a rule that is already broken. */
  slope: number;
  /** Where sides change, one move in this many changes seats instead. By default 4. */
  seatsEvery?: number;
}

const SCHEDULES = {
  /** Only changes seats, as league offices do, which keeps every division at its fewest breaks. */
  seat: { temperature: [0.3, 0.1], slope: 0.05 },
  /** Also swaps sides, and makes breaks cheaper until the rules hold. */
  trade: { temperature: [0.25, 0.03], breakWeight: [0.4, 0.1], slope: 0.6 },
  /** For one table. Breaks are dear at first, so that changing seats is tried before changing sides. */
  seatThenSwap: { temperature: [0.3, 0.12], breakWeight: [1, 0.3], slope: 0.05, seatsEvery: 2 },
  /** For one table. Mends the last few rules of a good seating, and is too cold to lose that seating. */
  settle: { temperature: [0.08, 0.03], breakWeight: [0.24, 0.1], slope: 0.8, seatsEvery: 2 },
  /** For one table. Stays close to a plan that is already good. */
  adjust: { temperature: [0.2, 0.04], breakWeight: [0.25, 0.1], slope: 0.3, seatsEvery: 2 },
  /** For one table. Swaps sides until the rules hold, but minds breaks, since the solver starts from the result. */
  mend: { temperature: [0.15, 0.02], breakWeight: [0.15, 0.02], slope: 0.7, seatsEvery: 2 },
  /** Swaps sides until the rules hold, whatever that costs. */
  repair: { temperature: [0.15, 0.01], breakWeight: [0.05, 0.01], slope: 0.8 },
} satisfies Record<string, Schedule>;

/** The steps of one pass over a cluster. Even the longest pass takes only a fraction of a second. */
const STEPS_PER_TEAM = 1500;
const MOST_STEPS = 200_000;
/** Another delay or another form of the canonical plan moves a whole division, and takes as long as many steps. */
const STEPS_PER_NEW_START = 50;

export function stepsFor({ divisions }: Cluster): number {
  return Math.min(MOST_STEPS, STEPS_PER_TEAM * divisions.reduce((sum, { teamCount }) => sum + teamCount, 0));
}

export interface AnnealingOptions {
  aim: keyof typeof SCHEDULES;
  steps: number;
  random: Random;
  /** Ends at the first plans that keep every rule. */
  anyWillDo?: boolean;
  /** The plans that a blank division may take instead of the canonical ones, by its id. */
  repertoire?: ReadonlyMap<number, Plan[]>;
}

/** Simulated annealing from `start`. Returns the best plans that it met, which may still break rules. */
export function annealed(
  cluster: Cluster,
  start: Seasons,
  { aim, steps, random, anyWillDo, repertoire }: AnnealingOptions,
): Seasons {
  const { temperature, breakWeight, slope, seatsEvery = 4 }: Schedule = SCHEDULES[aim];
  const walk = new Walk(cluster, start, slope, random, repertoire);
  const legs = cluster.divisions[0]?.legs ?? 1;
  const floor = breakWeight || repertoire?.size ? fewestClusterBreaks(cluster) : Number.POSITIVE_INFINITY;
  const brokenNow = (): number => walk.brokenRules * 1000 + walk.brokenWishes;
  let best = { seasons: walk.snapshot(), broken: brokenNow(), cost: walk.cost };
  for (let step = 0; step < steps && (best.broken > 0 || (best.cost > floor && !anyWillDo)); step++) {
    const heat = between(temperature, step / steps);
    const moved =
      breakWeight && step % seatsEvery
        ? walk.trySides(heat, between(breakWeight, step / steps) / legs)
        : !breakWeight && !cluster.isOneTable && step % STEPS_PER_NEW_START === 0
          ? walk.tryNewStart(heat)
          : walk.trySeats(heat);
    if (moved && (brokenNow() - best.broken || walk.cost - best.cost) < 0) {
      best = { seasons: walk.snapshot(), broken: brokenNow(), cost: walk.cost };
    }
  }
  return best.seasons();
}

/** Anneals one table. The result may break rules, and may lack pinned games. */
export function annealedTable(request: PlanRequest, start: Plan, options: AnnealingOptions): Plan {
  return itemAt(annealed(oneTable(request), tableSeason(start), options).plans, 0);
}

function between([first, last]: [number, number], progress: number): number {
  return first + (last - first) * progress;
}

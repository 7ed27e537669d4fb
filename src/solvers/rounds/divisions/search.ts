// Plans linked divisions, or a short season, in one thread. Each turn has three steps:
// 1. Annealing chooses each division's delay, whether to swap all its sides, and its teams' seats in the canonical
//    plan. If that keeps every rule, each division has its fewest breaks and the plan is optimal. That is the usual
//    case.
// 2. A division that the canonical plan cannot serve is also planned alone (`repertoire.ts`).
// 3. Where the cluster fits the solver, clingo proves a plan or a conflict. Beyond that size it replans a few rounds of
//    a few divisions at a time, and looks for conflicts in the home patterns and within each division.
import { itemAt } from "../../../base/lists.js";
import { type Random, seededRandom } from "../../../base/random.js";
import type { Plan } from "../../../schedule/plan.js";
import { annealed, stepsFor } from "../annealing/annealing.js";
import { completedPlan } from "../mid-season/completion.js";
import { findPlainConflict, findPlanOrConflict } from "../search/conflict.js";
import { proveCluster } from "../search/prover.js";
import type { SearchRecord } from "../search/record.js";
import { WindowPlanner } from "../search/windows.js";
import { MAX_PLANNED_TEAMS } from "../validate.js";
import { needlessRests } from "./check.js";
import type { Cluster, Seasons } from "./cluster.js";
import { isShort } from "./division.js";
import { Repertoire } from "./repertoire.js";
import { completedShortPlan } from "./short-completion.js";
import { blankPlans, isBlank, knownPlan } from "./starts.js";

/** Seating is cheap and keeps the fewest breaks, so it gets several tries in each turn. */
const SEATINGS_PER_TURN = 3;
/** The solver's limit on conflicts doubles with each turn, up to a number that no time limit reaches. */
const FIRST_CONFLICTS = 4000;
const MOST_CONFLICTS = 2 ** 30;
const WINDOWS_PER_TURN = 6;
/** A short season is seldom proven, so its search does not wait for that. */
const TURNS_FOR_SHORT_SEASON = 2;

/**
 * Takes turns between annealing and the solver until the best plans, or a conflict, are proven. It never reads a clock.
 * A division that has no season in `starts` gets a known, a blank or a constructed one.
 */
export async function searchCluster(record: SearchRecord, starts: (Plan | undefined)[] = []): Promise<void> {
  const { cluster } = record;
  const random = seededRandom(0);
  const repertoire = new Repertoire(cluster, random);
  record.consider(startOf(cluster, starts, repertoire, 0, random));
  const windows = new WindowPlanner(record, random);
  const lastTurn = cluster.divisions.every(isShort) ? TURNS_FOR_SHORT_SEASON : Number.POSITIVE_INFINITY;
  const seatings = cluster.divisions.some(isBlank) ? SEATINGS_PER_TURN : 1;
  for (let turn = 0; !record.isProven && (turn < lastTurn || !record.best); turn++) {
    const conflicts = Math.min(MOST_CONFLICTS, FIRST_CONFLICTS * 2 ** turn);
    let seated: Seasons = record.closest;
    for (let variant = turn * seatings; variant < (turn + 1) * seatings; variant++) {
      seated = seat(record, startOf(cluster, starts, repertoire, variant, random), repertoire, random);
      if (record.isProven) return;
      if (variant === 0 && !record.best && hasModel(record) && (await findPlainConflict(record))) return;
      repertoire.extend();
    }
    swapSides(record, seated, random);
    if (record.isProven || !hasModel(record)) continue;

    await repertoire.raiseBound(record, conflicts);
    if (!record.best && (await findPlanOrConflict(record, conflicts))) return;
    if (!record.isProven && repertoire.plans.size > 0) await windows.replanDivisions();
    await proveCluster(record, conflicts);
    if (cluster.divisions.some(({ teamCount }) => teamCount > MAX_PLANNED_TEAMS)) continue;
    for (let window = 0; window < WINDOWS_PER_TURN && !record.isProven; window++) await windows.replanWindow();
  }
}

/** A valid season for each division. A season that nobody has seen yet differs from one variant to the next. */
function startOf(
  cluster: Cluster,
  starts: (Plan | undefined)[],
  repertoire: Repertoire,
  variant: number,
  random: Random,
): Seasons {
  const plans = cluster.divisions.map((division, index) => {
    const known = starts[index] ?? knownPlan(division);
    if (known && (variant === 0 || !isBlank(division))) return known;
    const found = repertoire.plans.get(division.id);
    if (found) return itemAt(found, random(found.length));
    if (isBlank(division)) return itemAt(blankPlans(division), 0);
    return isShort(division) ? completedShortPlan(division, random) : completedPlan(division, variant);
  });
  return { plans, delays: cluster.divisions.map(({ timing }) => timing.delay) };
}

/** Whether the solver can plan the cluster. Its short seasons have only full rounds, which played games can rule out. */
function hasModel({ cluster, closest }: SearchRecord): boolean {
  return cluster.divisions.every(
    (one, index) => !isShort(one) || needlessRests(one, itemAt(closest.plans, index)) === 0,
  );
}

function seat(record: SearchRecord, start: Seasons, { plans }: Repertoire, random: Random): Seasons {
  const { cluster } = record;
  const steps = cluster.divisions.some(isBlank) ? stepsFor(cluster) : 0;
  return record.consider(annealed(cluster, start, { aim: "seat", steps, random, repertoire: plans }));
}

function swapSides(record: SearchRecord, start: Seasons, random: Random): void {
  const { cluster } = record;
  let seasons = start;
  for (const aim of ["trade", "repair"] as const) {
    if (record.isProven) return;
    const candidate = record.consider(annealed(cluster, seasons, { aim, steps: stepsFor(cluster), random }));
    if (candidate.broken.length === 0) return;
    seasons = candidate;
  }
}

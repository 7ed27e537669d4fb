// A pattern says in which rounds of the first leg a team hosts, and the patterns alone decide the breaks. With few
// breaks they also leave hardly any choice of pairings, so moving single games gets nowhere. This search works the
// other way round:
// 1. Annealing swaps two teams' patterns, whole or for a stretch of rounds (`walk.ts`, priced by `penalties.ts`).
// 2. A move is refused if the patterns plainly allow no pairings (`groups.ts`, `chances.ts`).
// 3. Only where all rules seem to hold with fewer breaks than before does `pairings.ts` look for the pairings.
import { seededRandom } from "../../../base/random.js";
import { plainPlan } from "../../../schedule/canonical.js";
import { type Plan, swapped } from "../../../schedule/plan.js";
import type { PlanRequest } from "../request.js";
import { isCompletion, pinsOf } from "../rounds.js";
import { demandsOf } from "./demands.js";
import { Layout } from "./layout.js";
import { findPairings } from "./pairings.js";
import { Penalties } from "./penalties.js";
import { PatternWalk } from "./walk.js";

const STEPS_PER_REWEIGHING = 2000;
/** A search for pairings takes about as long as this many steps. */
const STEPS_PER_PAIRING = 10_000;

interface PatternSearch {
  seed: number;
  steps: number;
  /** Plans with this many breaks or more are of no interest. */
  breaksToBeat?: number;
}

/** The search moves any game, so it suits only a regular season of which nothing is settled. */
export function suitsPatternSearch(request: PlanRequest): boolean {
  const { published, firstOpenRound = 1 } = request;
  return !published && !isCompletion(request) && firstOpenRound === 1 && pinsOf(request).length === 0;
}

/**
 * Plans that keep every rule and wish, each with fewer breaks than the last. Their pairings need not be those of the
 * canonical plan.
 */
export function* plansFromPatterns(
  request: PlanRequest,
  { seed, steps, breaksToBeat }: PatternSearch,
): Generator<Plan> {
  const random = seededRandom(seed);
  // The canonical plan and its opposite have different patterns, and no short walk leads from one to the other.
  const start = plainPlan(request).map((games) => (seed % 2 ? games.map(swapped) : games));
  const layout = new Layout(request, start);
  const demands = request.rules.flatMap((rule) => demandsOf(rule, layout));
  const penalties = new Penalties(demands, request.teamCount);
  const walk = new PatternWalk(layout, penalties, random);
  walk.breaksToBeat = breaksToBeat ?? walk.breaksToBeat;
  for (let step = 0; step < steps; step++) {
    if (step % STEPS_PER_REWEIGHING === 0) penalties.reweigh();
    walk.step();
    if (!penalties.allHold || walk.isStranded || walk.breaks >= walk.breaksToBeat) continue;

    step += STEPS_PER_PAIRING;
    const pairings = findPairings(layout, demands, random);
    if ("found" in pairings) layout.adopt(pairings.found);
    else if (pairings.blamed) {
      const { doubted, teams } = pairings.blamed;
      doubted.add(layout.pairOf(layout.seatOf(teams[0]), layout.seatOf(teams[1])));
    } else walk.giveUpPatterns();
    penalties.recount();
    if (!("found" in pairings && penalties.allHold)) continue;

    walk.breaksToBeat = walk.breaks;
    for (const demand of demands) if (demand.about === "pair") demand.doubted.clear();
    yield layout.toPlan();
  }
}

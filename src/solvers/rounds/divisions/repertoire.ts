// The canonical plan cannot meet every rule: only one pair with opposite patterns meets in its first round, for instance.
// So each division is also planned alone, which gives the annealing other plans to seat its teams in, and a bound.
import { itemAt } from "../../../base/lists.js";
import type { Random } from "../../../base/random.js";
import { measure } from "../../../schedule/measure.js";
import { type Plan, swapped } from "../../../schedule/plan.js";
import { annealed, stepsFor } from "../annealing/annealing.js";
import { plansFromPatterns, suitsPatternSearch } from "../patterns/pattern-search.js";
import { readsSides } from "../rules/kinds.js";
import { NO_COST } from "../search/findings.js";
import { proveCluster } from "../search/prover.js";
import { SearchRecord } from "../search/record.js";
import { TEAMS_TO_PLAN_WHOLE } from "../search/windows.js";
import { type Cluster, withDivisions } from "./cluster.js";
import { type Division, fewestBreaksOf, isShort, withDelay } from "./division.js";
import { blankPlans } from "./starts.js";

/** For one search. Each turn adds a few, so none has to be long. */
const PATTERN_STEPS = 200_000;

/** What is known of one division on its own. */
interface Alone {
  record: SearchRecord;
  /** Whether the canonical plans can keep its rules. */
  isCanonical: boolean;
}

export class Repertoire {
  /** By the divisions' ids. A division without an entry has only the canonical plans. */
  readonly plans = new Map<number, Plan[]>();
  private readonly known = new Map<Division, Alone>();

  constructor(
    private readonly cluster: Cluster,
    private readonly random: Random,
  ) {}

  /** Looks for more plans, for the divisions of which nothing is settled. */
  extend(): void {
    for (const division of this.cluster.divisions.filter((one) => !isShort(one) && suitsPatternSearch(one))) {
      const alone = this.known.get(division) ?? this.seatAlone(division);
      this.known.set(division, alone);
      // A rule about meetings ties teams to a few seats, which may not suit the halls that they share.
      const isRigid = division.rules.some(({ kind }) => !readsSides(kind));
      if (isRigid || !alone.isCanonical) this.searchPatterns(division, alone);
    }
  }

  /** Raises the cluster's bound to the sum of what its divisions need alone. */
  async raiseBound(whole: SearchRecord, conflicts: number): Promise<void> {
    let breaks = 0;
    for (const division of this.cluster.divisions) {
      const alone = this.known.get(division);
      if (alone && !alone.record.isProven && division.teamCount <= TEAMS_TO_PLAN_WHOLE) {
        await proveCluster(alone.record, conflicts);
        for (const plan of alone.record.best?.plans ?? []) this.add(division, alone, plan);
      }
      const bound = alone?.record.findings.bound;
      breaks += bound?.wishes === 0 ? bound.breaks : fewestBreaksOf(division);
    }
    whole.raiseBound({ ...NO_COST, breaks });
  }

  private add(division: Division, { isCanonical }: Alone, plan: Plan): void {
    const before = this.plans.get(division.id) ?? (isCanonical ? blankPlans(division) : []);
    this.plans.set(division.id, [...before, plan, plan.map((games) => games.map(swapped))]);
  }

  private seatAlone(division: Division): Alone {
    const part = withDivisions(this.cluster, [division]);
    const record = new SearchRecord(part);
    const start = { plans: blankPlans(division).slice(0, 1), delays: [division.timing.delay] };
    const seated = annealed(part, start, { aim: "seat", steps: stepsFor(part), random: this.random });
    return { record, isCanonical: record.consider(seated).broken.length === 0 };
  }

  private searchPatterns(division: Division, alone: Alone): void {
    const { record } = alone;
    const { delays } = record.closest;
    const goodEnough = Math.max(record.findings.bound.breaks, record.best?.cost.breaks ?? 0);
    const search = { seed: this.random(1_000_000), steps: PATTERN_STEPS };
    for (const plan of plansFromPatterns(withDelay(division, itemAt(delays, 0)), search)) {
      record.consider({ plans: [plan], delays });
      this.add(division, alone, plan);
      if (measure(division.teamCount, plan).breaks <= goodEnough) return;
    }
  }
}

// What a search knows so far. Findings are plain data, because they travel between threads.
import { itemAt } from "../../../base/lists.js";
import type { Seasons } from "../divisions/cluster.js";
import type { NoPlanPossible, PlanOutcome, PlanRequest } from "../request.js";

/** The aims that a proof covers, the most important first. `slack` is extra rounds, or a short season's needless rests. */
const AIMS = ["rules", "slack", "wishes", "changes", "uneven", "breaks"] as const;
export type Aim = (typeof AIMS)[number];
export type Cost = Record<Aim, number>;

export const NO_COST: Cost = { rules: 0, slack: 0, wishes: 0, changes: 0, uneven: 0, breaks: 0 };

/** A valid season for each division of a cluster. The seasons may still break rules. */
export interface Candidate extends Seasons {
  /** Indexes into the league's rules, wishes included. */
  broken: number[];
  cost: Cost;
  /** Decide between equal costs, for one table only: third games in a row on one side, then uneven home counts. */
  blemishes: number[];
}

export interface Findings {
  /** Keeps every rule that is not a wish. */
  best?: Candidate;
  /** No plan costs less. */
  bound: Cost;
  /** Holds for the breaks of any plan, whatever its other costs. */
  fewestBreaks: number;
  impossible?: NoPlanPossible;
}

/** A plan for each division of a cluster. */
export interface ClusterPlan extends Seasons {
  status: "optimal" | "best-found";
  lowerBound: number;
}

export type ClusterOutcome = ClusterPlan | NoPlanPossible | { status: "undecided" };

/** Negative if `one` is smaller at the first position where the lists differ. */
export function compare(one: number[], other: number[]): number {
  return one.map((value, index) => value - (other[index] ?? 0)).find((difference) => difference !== 0) ?? 0;
}

export function compareCosts(one: Cost, other: Cost): number {
  const aim = AIMS.find((aim) => one[aim] !== other[aim]);
  return aim ? one[aim] - other[aim] : 0;
}

export function compareCandidates(one: Candidate, other: Candidate): number {
  return compareCosts(one.cost, other.cost) || compare(one.blemishes, other.blemishes);
}

export function isProven({ best, bound }: Findings): boolean {
  return best !== undefined && compareCosts(best.cost, bound) <= 0;
}

/** What two searches know together. */
export function combined(one: Findings, other: Findings): Findings {
  const otherIsBetter = other.best && (!one.best || compareCandidates(other.best, one.best) < 0);
  return {
    best: otherIsBetter ? other.best : one.best,
    bound: compareCosts(other.bound, one.bound) > 0 ? other.bound : one.bound,
    fewestBreaks: one.fewestBreaks,
    impossible: one.impossible?.minimal ? one.impossible : (other.impossible ?? one.impossible),
  };
}

export function clusterOutcomeOf(findings: Findings | undefined): ClusterOutcome {
  if (!findings?.best) return findings?.impossible ?? { status: "undecided" };
  return { ...proofOf(findings.best, findings), plans: findings.best.plans, delays: findings.best.delays };
}

/** The outcome of a search for one table. */
export function outcomeOf(findings: Findings | undefined, request?: PlanRequest): PlanOutcome {
  if (!findings?.best) return findings?.impossible ?? { status: "undecided" };
  const { plans, cost, broken } = findings.best;
  const found = { plan: itemAt(plans, 0), breaks: cost.breaks, brokenWishes: broken };
  return { ...proofOf(findings.best, findings), ...found, ...(request?.published && { changed: cost.changes }) };
}

function proofOf({ cost }: Candidate, { bound, fewestBreaks }: Findings): Omit<ClusterPlan, keyof Seasons> {
  if (compareCosts(cost, bound) <= 0) return { status: "optimal", lowerBound: cost.breaks };
  // The bound on breaks says nothing about plans that are worse than the bound in a higher aim.
  const applies = compareCosts({ ...cost, breaks: bound.breaks }, bound) === 0;
  return { status: "best-found", lowerBound: applies ? bound.breaks : fewestBreaks };
}

import { itemAt } from "../../../base/lists.js";
import { measure } from "../../../schedule/measure.js";
import type { Plan } from "../../../schedule/plan.js";
import { changedGames } from "../check.js";
import type { NoPlanPossible } from "../request.js";
import { isCompletion } from "../rounds.js";
import { compare } from "../search/findings.js";
import { brokenInCluster, needlessRests, seasonFaults, unevenHomeCounts } from "./check.js";
import { type Cluster, ruleIdsOf } from "./cluster.js";
import { type Division, fewestBreaksOf, fewestRoundsOf, isShort } from "./division.js";
import { withoutEmptyEnd } from "./roster.js";

/** A plan for each division of a cluster. */
export interface ClusterPlan {
  status: "optimal" | "best-found";
  plans: Plan[];
  lowerBound: number;
}

export type ClusterOutcome = ClusterPlan | NoPlanPossible | { status: "undecided" };

/** The aims, the most important first. `slack` is extra rounds, or a short season's needless rests. */
const AIMS = ["rules", "slack", "wishes", "changes", "uneven", "breaks"] as const;
export type Cost = Record<(typeof AIMS)[number], number>;

export const NO_COST: Cost = { rules: 0, slack: 0, wishes: 0, changes: 0, uneven: 0, breaks: 0 };

/** Valid seasons, which may still break rules. */
export interface Candidate {
  plans: Plan[];
  broken: number[];
  cost: Cost;
}

function compareCosts(one: Cost, other: Cost): number {
  return compare(
    AIMS.map((aim) => one[aim]),
    AIMS.map((aim) => other[aim]),
  );
}

export function candidateOf(cluster: Cluster, proposed: Plan[]): Candidate {
  const plans = cluster.divisions.map((division, index) => withoutSpareRounds(division, itemAt(proposed, index)));
  const sum = (count: (division: Division, plan: Plan) => number): number =>
    cluster.divisions.reduce((total, division, index) => total + count(division, itemAt(plans, index)), 0);
  const faults = cluster.divisions.flatMap((division, index) => seasonFaults(division, itemAt(plans, index)));
  if (faults.length > 0) throw new Error(`A division's plan is invalid: ${faults.join("; ")}`);
  const broken = brokenInCluster(cluster, plans);
  const wishes = ruleIdsOf(cluster, "wishes").filter((ruleId) => broken.includes(ruleId)).length;
  const cost = {
    rules: broken.length - wishes,
    slack: sum((division, plan) =>
      isShort(division) ? needlessRests(division, plan) : plan.length - fewestRoundsOf(division),
    ),
    wishes,
    changes: sum(({ published = [] }, plan) => changedGames(published, plan)),
    uneven: sum((division, plan) => (isShort(division) ? unevenHomeCounts(division.teamCount, plan) : 0)),
    breaks: sum(({ teamCount }, plan) => measure(teamCount, plan).breaks),
  };
  return { plans, broken, cost };
}

function withoutSpareRounds(division: Division, plan: Plan): Plan {
  if (isShort(division) || !isCompletion(division)) return plan;
  return plan.slice(0, Math.max(withoutEmptyEnd(plan).length, fewestRoundsOf(division)));
}

/** Keeps the best candidate of a search and passes on each step forward. No plan gets past it unchecked. */
export class SearchRecord {
  best: Candidate;
  /** No plan costs less. */
  bound: Cost;
  private readonly fewestBreaks: number;

  constructor(
    readonly cluster: Cluster,
    start: Plan[],
    readonly report: (outcome: ClusterOutcome) => void,
  ) {
    this.fewestBreaks = cluster.divisions.reduce((sum, division) => sum + fewestBreaksOf(division), 0);
    this.bound = { ...NO_COST, breaks: this.fewestBreaks };
    this.best = candidateOf(cluster, start);
    this.reportBest();
  }

  get hasPlan(): boolean {
    return this.best.cost.rules === 0;
  }

  get isProven(): boolean {
    return compareCosts(this.best.cost, this.bound) <= 0 || this.isPublishedSeason();
  }

  /** An equal candidate replaces the best one, so that a search can move along a plateau. */
  consider(plans: Plan[]): Candidate {
    const candidate = candidateOf(this.cluster, plans);
    const difference = compareCosts(candidate.cost, this.best.cost);
    if (difference <= 0) this.best = candidate;
    if (difference < 0) this.reportBest();
    return candidate;
  }

  raiseBound(bound: Cost): void {
    if (compareCosts(bound, this.bound) <= 0) return;
    this.bound = bound;
    this.reportBest();
  }

  /** Any other plan would change a game. */
  private isPublishedSeason(): boolean {
    const { plans, cost } = this.best;
    const isWhole = ({ published }: Division, index: number): boolean =>
      published?.flat().length === itemAt(plans, index).flat().length;
    return cost.rules + cost.slack + cost.wishes + cost.changes === 0 && this.cluster.divisions.every(isWhole);
  }

  private reportBest(): void {
    if (!this.hasPlan) return;
    const { plans, cost } = this.best;
    // A bound on breaks says nothing about plans that are worse in a higher aim.
    const applies = compareCosts({ ...cost, breaks: this.bound.breaks }, this.bound) === 0;
    const lowerBound = this.isProven ? cost.breaks : applies ? this.bound.breaks : this.fewestBreaks;
    this.report({ status: this.isProven ? "optimal" : "best-found", plans, lowerBound });
  }
}

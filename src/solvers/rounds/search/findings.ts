import { fewestBreaks, measure } from "../../../schedule/measure.js";
import type { Plan } from "../../../schedule/plan.js";
import { brokenRules, changedGames, planFaults } from "../check.js";
import type { NoPlanPossible, PlanOutcome, PlanRequest } from "../request.js";
import { breakStep, fewestRounds, isCompletion } from "../rounds.js";
import { violationsOf } from "../rules/kinds.js";
import { seasonOf } from "../rules/season.js";

/** The aims that a proof covers, the most important first. */
export type Cost = [rounds: number, brokenWishes: number, changes: number, breaks: number];
export type Blemishes = [thirdInARow: number, unevenHomeCounts: number];

/** A plan that has passed the checker. */
export interface Candidate {
  plan: Plan;
  brokenWishes: number[];
  cost: Cost;
  blemishes: Blemishes;
}

/** What a search knows so far. */
export interface Findings {
  best?: Candidate;
  /** No plan comes before this in the order of costs. */
  bound: Cost;
  /** Holds for the breaks of any plan, whatever its other costs. */
  fewestBreaks: number;
  impossible?: NoPlanPossible;
}

export function compare(one: number[], other: number[]): number {
  return one.map((value, index) => value - (other[index] ?? 0)).find((difference) => difference !== 0) ?? 0;
}

function rank({ cost, blemishes }: Candidate): number[] {
  return [...cost, ...blemishes];
}

export function isProven({ best, bound }: Findings): boolean {
  return best !== undefined && compare(best.cost, bound) <= 0;
}

/** What two searches know together. */
export function combined(one: Findings, other: Findings): Findings {
  const otherIsBetter = other.best && (!one.best || compare(rank(other.best), rank(one.best)) < 0);
  return {
    best: otherIsBetter ? other.best : one.best,
    bound: compare(other.bound, one.bound) > 0 ? other.bound : one.bound,
    fewestBreaks: one.fewestBreaks,
    impossible: one.impossible?.minimal ? one.impossible : (other.impossible ?? one.impossible),
  };
}

export function outcomeOf(findings: Findings, { published }: Pick<PlanRequest, "published"> = {}): PlanOutcome {
  const { best, bound, impossible } = findings;
  if (!best) return impossible ?? { status: "undecided" };
  // The solver's bound on breaks says nothing about plans with more rounds, broken wishes or changes.
  const boundApplies = compare(best.cost.slice(0, 3), bound) === 0;
  return {
    status: isProven(findings) ? "optimal" : "best-found",
    plan: best.plan,
    breaks: best.cost[3],
    lowerBound: Math.max(findings.fewestBreaks, boundApplies ? bound[3] : 0),
    brokenWishes: best.brokenWishes,
    ...(published && { changed: best.cost[2] }),
  };
}

/** Collects the findings of one search and passes on each step forward. No plan gets past it unchecked. */
export class Notebook {
  findings: Findings;

  constructor(
    readonly request: PlanRequest,
    private readonly onChange: (findings: Findings) => void,
  ) {
    const fewest = isCompletion(request)
      ? measure(request.teamCount, request.played ?? []).breaks
      : fewestBreaks(request);
    this.findings = { bound: [fewestRounds(request), 0, 0, fewest], fewestBreaks: fewest };
  }

  /** For a plan from a heuristic, which may well break a rule. */
  consider(plan: Plan): void {
    if (planFaults(this.request, plan).length === 0) this.keepIfNoWorse(plan);
  }

  /** For a plan from the solver, where a fault is a bug in the model. */
  accept(plan: Plan): Candidate {
    const faults = planFaults(this.request, plan);
    if (faults.length > 0) throw new Error(`The solver's plan is invalid: ${faults.join("; ")}`);
    return this.keepIfNoWorse(plan);
  }

  raiseBound([rounds, wishes, changes, breaks]: Cost): void {
    const step = breakStep(this.request);
    const bound: Cost = [
      rounds,
      wishes,
      changes,
      Math.max(Math.ceil(breaks / step) * step, this.findings.fewestBreaks),
    ];
    if (compare(bound, this.findings.bound) > 0) this.update({ bound });
  }

  ruleOut(conflict: number[], minimal: boolean): void {
    this.update({ impossible: { status: "impossible", conflict, minimal } });
  }

  /** An equal plan replaces the best one, so that a search can move along a plateau. */
  private keepIfNoWorse(plan: Plan): Candidate {
    const candidate = candidateOf(this.request, plan);
    const { best } = this.findings;
    const difference = best ? compare(rank(candidate), rank(best)) : -1;
    if (difference < 0) this.update({ best: candidate });
    else if (difference === 0) this.findings = { ...this.findings, best: candidate };
    return candidate;
  }

  private update(change: Partial<Findings>): void {
    this.findings = { ...this.findings, ...change };
    this.onChange(this.findings);
  }
}

function candidateOf(request: PlanRequest, plan: Plan): Candidate {
  const { teamCount, legs } = request;
  const { breaks, homeCounts } = measure(teamCount, plan);
  const brokenWishes = brokenRules(request, plan);
  const evenShare = ((teamCount - 1) * legs) / 2;
  return {
    plan,
    brokenWishes,
    cost: [plan.length, brokenWishes.length, changedGames(request.published ?? [], plan), breaks],
    blemishes: [
      violationsOf({ kind: "max-run", games: 2 }, seasonOf(teamCount, plan)),
      homeCounts.reduce((sum, count) => sum + Math.floor(Math.abs(count - evenShare)), 0),
    ],
  };
}

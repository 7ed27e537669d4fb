import type { Pairing, Plan, SeasonShape } from "../../schedule/plan.js";
import type { Rule } from "./rules/kinds.js";

export interface PlanRequest extends SeasonShape {
  rules: Rule<number>[];
  /**
   * Opening rounds that are settled, in any shape. The games still missing then follow in the fewest further rounds,
   * without regard to the return order.
   */
  played?: Plan;
  /** Games that keep their round and host. Rounds count from 1. */
  pinned?: (Pairing & { round: number })[];
  /** Rules ask nothing of earlier rounds, which can no longer change. By default 1. */
  firstOpenRound?: number;
  /** The plan in force, if a regular season has one. The search starts there, which helps most when games are pinned. */
  current?: Plan;
  /**
   * A season that people have seen, of which as few games as possible are to change. It may be of any length, and may
   * lack games, such as those of a late entry.
   */
  published?: Plan;
  timeLimitMs: number;
}

export interface FoundPlan {
  /** The status is `optimal` only with a proof. */
  status: "optimal" | "best-found";
  plan: Plan;
  breaks: number;
  lowerBound: number;
  /** Indexes into the request's rules. */
  brokenWishes: number[];
  /** How many of the published games get another round or host. Only if the request has `published`. */
  changed?: number;
}

export interface NoPlanPossible {
  status: "impossible";
  /** Indexes of rules that cannot hold together; dropping any one resolves it. */
  conflict: number[];
  /** False if time ran out while the conflict was being narrowed down. */
  minimal: boolean;
}

export type PlanOutcome = FoundPlan | NoPlanPossible | { status: "undecided" };

/** Plans one table. */
export type Solve = (request: PlanRequest) => Promise<PlanOutcome>;

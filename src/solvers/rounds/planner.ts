import { plainPlan } from "../../schedule/canonical.js";
import { fewestBreaks, measure } from "../../schedule/measure.js";
import type { Plan } from "../../schedule/plan.js";
import { closeSearches, runSearch, workerIn } from "../threads.js";
import { keepsEverything } from "./check.js";
import { oneTable } from "./divisions/cluster.js";
import type { CatchUpOutcome, CatchUpRequest } from "./mid-season/catch-up/request.js";
import { refusal } from "./problems.js";
import type { FoundPlan, PlanOutcome, PlanRequest } from "./request.js";
import { isCompletion } from "./rounds.js";
import { outcomeOf } from "./search/findings.js";
import { searchInThreads } from "./search/threads.js";
import { MAX_PLANNED_TEAMS } from "./validate.js";

/** Plans one table. A request that needs no search is answered at once, and any other off the main thread. */
export class Planner {
  constructor(private readonly options: { workerFile?: string | URL } = {}) {}

  /** The time limit starts when the request's turn comes. */
  async plan(request: PlanRequest): Promise<PlanOutcome> {
    const { teamCount, rules, pinned = [], published } = request;
    if (published && keepsEverything(request, published)) return { ...readyOutcome(request, published), changed: 0 };
    const isConstructed = published !== undefined || isCompletion(request);
    if (rules.length === 0 && pinned.length === 0 && !isConstructed)
      return readyOutcome(request, plainPlan(request), fewestBreaks(request));
    if (teamCount > MAX_PLANNED_TEAMS && (rules.length > 0 || !isConstructed)) {
      throw refusal("tooManyTeamsToPlan", { count: teamCount, limit: MAX_PLANNED_TEAMS });
    }
    const findings = await searchInThreads(
      { cluster: oneTable(request) },
      request.timeLimitMs,
      this.options.workerFile,
    );
    return outcomeOf(findings, request);
  }

  /** Finds evenings for games that have lost theirs. The search stops by itself, after a fixed effort. */
  async catchUp(request: CatchUpRequest): Promise<CatchUpOutcome> {
    let outcome: CatchUpOutcome = {};
    const onReport = (report: CatchUpOutcome): void => {
      outcome = report;
    };
    await runSearch({ workerFile: workerIn("rounds/mid-season/catch-up"), assignment: request, onReport });
    return outcome;
  }

  /** Ends every search of the process that runs or waits, those of linked divisions included. */
  close(): Promise<void> {
    return closeSearches("The planner is closed");
  }
}

/** For a plan that needs no search. Without `lowerBound` it is the only choice, as any other would change a game. */
export function readyOutcome({ teamCount }: PlanRequest, plan: Plan, lowerBound?: number): FoundPlan {
  const { breaks } = measure(teamCount, plan);
  const bound = lowerBound ?? breaks;
  return { status: breaks > bound ? "best-found" : "optimal", plan, breaks, lowerBound: bound, brokenWishes: [] };
}

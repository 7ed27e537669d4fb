import { plainPlan } from "../../schedule/canonical.js";
import { fewestBreaks, measure } from "../../schedule/measure.js";
import type { Plan } from "../../schedule/plan.js";
import { closeSearches } from "../threads.js";
import { keepsEverything } from "./check.js";
import { oneTable } from "./divisions/cluster.js";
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
    if (published && keepsEverything(request, published)) return unchangedOutcome(request, published);
    const isConstructed = published !== undefined || isCompletion(request);
    if (rules.length === 0 && pinned.length === 0 && !isConstructed) return plainOutcome(request);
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

  /** Ends every search of the process that runs or waits, those of linked divisions included. */
  close(): Promise<void> {
    return closeSearches("The planner is closed");
  }
}

/** No other plan has so few changes, so none has fewer breaks with them. */
function unchangedOutcome({ teamCount }: PlanRequest, plan: Plan): FoundPlan {
  const { breaks } = measure(teamCount, plan);
  return { status: "optimal", plan, breaks, lowerBound: breaks, brokenWishes: [], changed: 0 };
}

function plainOutcome(request: PlanRequest): FoundPlan {
  const plan = plainPlan(request);
  const { breaks } = measure(request.teamCount, plan);
  const lowerBound = fewestBreaks(request);
  return { status: breaks > lowerBound ? "best-found" : "optimal", plan, breaks, lowerBound, brokenWishes: [] };
}

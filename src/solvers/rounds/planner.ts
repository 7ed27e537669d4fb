import { createRequire } from "node:module";
import pLimit from "p-limit";
import { plainPlan } from "../../schedule/canonical.js";
import { fewestBreaks, measure } from "../../schedule/measure.js";
import type { Plan } from "../../schedule/plan.js";
import { keepsEverything } from "./check.js";
import { refusal } from "./problems.js";
import type { FoundPlan, PlanOutcome, PlanRequest } from "./request.js";
import { isCompletion } from "./rounds.js";
import { search } from "./search/search.js";
import { MAX_PLANNED_TEAMS } from "./validate.js";

/** At ten seconds each, the last in line waits a minute and a half. */
const MAX_WAITING = 8;
/** Rules are added several in a row, and the solver's compiled code saves each plan a third of a second. */
const KEEP_WARM_MS = 60_000;

export interface PlannerOptions {
  maxWaiting?: number;
  workerFile?: string | URL;
}

/** Plans one league at a time, off the main thread. Between requests it has no thread and keeps no process alive. */
export class Planner {
  private readonly queue = pLimit(1);
  private readonly closing = new AbortController();
  private warm: { code: object; release(): void } | undefined;

  constructor(private readonly options: PlannerOptions = {}) {}

  /** The time limit starts when the request's turn comes. */
  async plan(request: PlanRequest): Promise<PlanOutcome> {
    const { teamCount, rules, pinned = [], published } = request;
    if (published && keepsEverything(request, published)) return unchangedOutcome(request, published);
    const isConstructed = published !== undefined || isCompletion(request);
    if (rules.length === 0 && pinned.length === 0 && !isConstructed) return plainOutcome(request);
    if (teamCount > MAX_PLANNED_TEAMS && (rules.length > 0 || !isConstructed)) {
      throw refusal("tooManyTeamsToPlan", { count: teamCount, limit: MAX_PLANNED_TEAMS });
    }
    const ahead = this.queue.activeCount + this.queue.pendingCount;
    if (ahead > (this.options.maxWaiting ?? MAX_WAITING)) throw refusal("plannerBusy");
    const workerFile =
      this.options.workerFile ?? createRequire(import.meta.url).resolve("#dist/src/solvers/rounds/search/worker.js");
    return this.queue(() =>
      search(request, { workerFile, signal: this.closing.signal, keepWarm: (code) => this.keepWarm(code) }),
    );
  }

  /** Rejects the running request and those that wait, and returns once their threads have ended. */
  async close(): Promise<void> {
    this.closing.abort(new Error("The planner is closed"));
    await this.queue(() => {});
    this.warm?.release();
  }

  private keepWarm(code: object): void {
    this.warm?.release();
    const release = (): void => {
      clearTimeout(timer);
      this.warm = undefined;
    };
    const timer = setTimeout(release, KEEP_WARM_MS).unref();
    this.warm = { code, release };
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

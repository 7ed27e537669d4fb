import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import pLimit from "p-limit";
import { type NoFacts, refusalsOf } from "../../base/refusal.js";
import { placeGames } from "./places/place-games.js";
import type { AvailabilityOutcome, AvailabilityRequest, TimetableOutcome, TimetableRequest } from "./request.js";
import type { Assignment } from "./worker.js";

export { dateGames } from "./dates/date-games.js";
export { type FreeDay, freeDaysFor, teamToAsk } from "./dates/free-days.js";
export { placeGames, timesForOneRound } from "./places/place-games.js";

/** At ten seconds each, the last in line waits a minute and a half. */
const MAX_WAITING = 8;
/** Without a search, this many games take a few milliseconds: less than starting a thread. */
const MAX_GAMES_WITHOUT_THREAD = 2000;

/** To users this is the planner too, so it shares the planner's words for a full queue. */
const refusal = refusalsOf<{ plannerBusy: NoFacts }>();

export interface TimetablerOptions {
  maxWaiting?: number;
  workerFile?: string | URL;
}

function needsNoThread({ rounds, timesPerDay, courts }: TimetableRequest): boolean {
  return timesPerDay === 1 && (courts ?? 1) === 1 && rounds.flat().length <= MAX_GAMES_WITHOUT_THREAD;
}

/** Searches for one league at a time, off the main thread. Between requests it has no thread and keeps no process alive. */
export class Timetabler {
  private readonly queue = pLimit(1);
  private readonly closing = new AbortController();

  constructor(private readonly options: TimetablerOptions = {}) {}

  async place(request: TimetableRequest): Promise<TimetableOutcome> {
    return needsNoThread(request) ? placeGames(request) : this.enqueue({ task: "place", request });
  }

  /** The time limit starts when the request's turn comes. */
  async date(request: AvailabilityRequest): Promise<AvailabilityOutcome> {
    return this.enqueue({ task: "date", request });
  }

  /** Rejects the running request and those that wait, and returns once the thread has ended. */
  async close(): Promise<void> {
    this.closing.abort(new Error("The timetabler is closed"));
    await this.queue(() => {});
  }

  private enqueue<Outcome>(assignment: Assignment): Promise<Outcome> {
    const ahead = this.queue.activeCount + this.queue.pendingCount;
    if (ahead > (this.options.maxWaiting ?? MAX_WAITING)) throw refusal("plannerBusy");
    return this.queue(() => this.runInThread<Outcome>(assignment));
  }

  private async runInThread<Outcome>(assignment: Assignment): Promise<Outcome> {
    const { signal } = this.closing;
    signal.throwIfAborted();
    const file =
      this.options.workerFile ?? createRequire(import.meta.url).resolve("#dist/src/solvers/timetable/worker.js");
    // The parent's flags, such as a TypeScript loader, are of no use here.
    const worker = new Worker(file, { workerData: assignment, execArgv: [] });
    let abort = (): void => {};
    try {
      return await new Promise<Outcome>((resolve, reject) => {
        abort = () => reject(signal.reason);
        signal.addEventListener("abort", abort);
        worker.once("message", resolve).once("error", reject);
        worker.once("exit", (code) => reject(new Error(`The timetable's thread ended with code ${code}`)));
      });
    } finally {
      signal.removeEventListener("abort", abort);
      await worker.terminate();
    }
  }
}

// Every search of the process runs here, one at a time, so that searches never compete for cores or memory.
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import pLimit from "p-limit";
import { refusal } from "./rounds/problems.js";

/** At ten seconds each, the last search in line waits a minute and a half. */
export const MAX_WAITING = 8;
/** `setTimeout` fires at once for any longer delay. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const WORKER_OPTIONS = {
  // clingo greets on standard output, which must not mix with the program's own.
  stdout: true,
  // The parent's flags, such as a TypeScript loader, are of no use to a worker.
  execArgv: [],
  // Annealing makes much short-lived garbage, and V8 would otherwise grow the heap rather than collect it.
  resourceLimits: { maxYoungGenerationSizeMb: 8 },
};

/** The worker reads `assignment` from its `workerData`, posts any number of reports, and then posts "done". */
export interface Thread<Report> {
  assignment: unknown;
  onReport(report: Report): void;
}

interface Search<Report> extends Thread<Report> {
  workerFile: string | URL;
  /** Counts from the moment at which the search's turn comes. */
  timeLimitMs?: number;
  /** A second thread that joins after a delay, unless `thread` then returns none. The search does not wait for it. */
  helper?: { delayMs: number; thread(): Thread<Report> | undefined };
}

const queue = pLimit(1);
let closing = new AbortController();

/** The built file of the worker in a folder of `src/solvers`, also for a caller that runs from the TypeScript source. */
export function workerIn(folder: string): string {
  return createRequire(import.meta.url).resolve(`#dist/src/solvers/${folder}/worker.js`);
}

/** Runs a search when its turn comes, and says how it ended. No thread is left afterwards to keep the process alive. */
export async function runSearch<Report>(search: Search<Report>): Promise<"done" | "time-up"> {
  if (queue.activeCount + queue.pendingCount > MAX_WAITING) throw refusal("plannerBusy");
  return queue(runThreads<Report>, search, closing.signal);
}

/** Rejects the running search and all waiting ones, of any kind, and returns once their threads have ended. */
export async function closeSearches(message: string): Promise<void> {
  closing.abort(new Error(message));
  closing = new AbortController();
  await queue(() => {});
}

async function runThreads<Report>(search: Search<Report>, signal: AbortSignal): Promise<"done" | "time-up"> {
  signal.throwIfAborted();
  const { workerFile, timeLimitMs, helper } = search;
  const workers: Worker[] = [];
  const timers: NodeJS.Timeout[] = [];
  let abort = (): void => {};
  try {
    return await new Promise((resolve, reject) => {
      const start = (thread: Thread<Report> | undefined): void => {
        if (!thread) return;
        const worker = new Worker(workerFile, { ...WORKER_OPTIONS, workerData: thread.assignment });
        workers.push(worker);
        worker.stdout.resume();
        worker.on("message", (report: Report | "done") => {
          if (report !== "done") thread.onReport(report);
          else if (thread === search) resolve("done");
        });
        worker.on("error", (cause) => reject(new Error(`The search crashed: ${cause.message}`, { cause })));
        if (thread === search) worker.on("exit", (code) => reject(new Error(`The search ended with code ${code}`)));
      };
      abort = () => reject(signal.reason);
      signal.addEventListener("abort", abort);
      start(search);
      if (helper) timers.push(setTimeout(() => start(helper.thread()), helper.delayMs));
      if (timeLimitMs !== undefined)
        timers.push(setTimeout(resolve, Math.min(timeLimitMs, LONGEST_TIMER_MS), "time-up"));
    });
  } finally {
    signal.removeEventListener("abort", abort);
    for (const timer of timers) clearTimeout(timer);
    // Ending its thread is the only way to stop clingo and to free its memory.
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

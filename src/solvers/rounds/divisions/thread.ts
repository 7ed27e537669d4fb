import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import pLimit from "p-limit";
import { refusal } from "../problems.js";
import type { ClusterOutcome } from "./record.js";
import type { Assignment } from "./search.js";
import type { Report } from "./worker.js";

/** At ten seconds each, the last in line waits a minute and a half. */
const MAX_WAITING = 8;
/** `setTimeout` fires at once beyond this. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** The annealing makes much short-lived garbage, and V8 would otherwise grow the heap rather than collect it. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 8 };

/** One search at a time keeps the process within its memory. */
const queue = pLimit(1);

/** The time limit starts when the search's turn comes. Ending the thread is the one way to stop clingo. */
export async function searchInThread(assignment: Assignment, timeLimitMs: number): Promise<ClusterOutcome> {
  if (queue.activeCount + queue.pendingCount > MAX_WAITING) throw refusal("plannerBusy");
  return queue(async () => {
    const file = createRequire(import.meta.url).resolve("#dist/src/solvers/rounds/divisions/worker.js");
    // clingo greets on standard output. The parent's flags, such as a TypeScript loader, are of no use here.
    const worker = new Worker(file, {
      workerData: assignment,
      stdout: true,
      execArgv: [],
      resourceLimits: RESOURCE_LIMITS,
    });
    worker.stdout.resume();
    let latest: ClusterOutcome = { status: "undecided" };
    let timer: NodeJS.Timeout | undefined;
    try {
      await new Promise<void>((resolve, reject) => {
        timer = setTimeout(resolve, Math.min(timeLimitMs, LONGEST_TIMER_MS));
        worker.on("message", (report: Report) => {
          if (report === "done") resolve();
          else latest = report;
        });
        worker.on("error", (cause) => reject(new Error("The planner crashed", { cause })));
        worker.on("exit", (code) => reject(new Error(`The planner stopped with exit code ${code}`)));
      });
      return latest;
    } finally {
      clearTimeout(timer);
      await worker.terminate();
    }
  });
}

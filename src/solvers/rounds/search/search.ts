import { Worker } from "node:worker_threads";
import type { PlanOutcome, PlanRequest } from "../request.js";
import { isForSolver } from "../validate.js";
import { combined, type Findings, isProven, outcomeOf } from "./findings.js";
import type { Assignment, Report } from "./worker.js";

/** Most proofs are done by then, and never take a second core. */
const IMPROVER_DELAY_MS = 1500;
/** `setTimeout` fires at once beyond this. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface Surroundings {
  workerFile: string | URL;
  signal: AbortSignal;
  keepWarm(solverCode: object): void;
}

/**
 * Runs the prover and, if that takes long, the improver beside it, each in a thread of its own: ending the thread is the
 * one way to stop clingo and to free its memory. The improver's findings count only once time is up, so an answer that
 * comes earlier does not depend on which thread was faster.
 */
export async function search(
  request: PlanRequest,
  { workerFile, signal, keepWarm }: Surroundings,
): Promise<PlanOutcome> {
  signal.throwIfAborted();
  const workers: Worker[] = [];
  const timers: NodeJS.Timeout[] = [];
  const found: Partial<Record<Assignment["role"], Findings>> = {};
  let abort = (): void => {};
  try {
    const findings = await new Promise<Findings | undefined>((resolve, reject) => {
      const start = (role: Assignment["role"]): void => {
        const assignment: Assignment = { role, request, findings: found.prove };
        // clingo greets on standard output. The parent's flags, such as a TypeScript loader, are of no use here.
        const worker = new Worker(workerFile, { workerData: assignment, stdout: true, execArgv: [] });
        workers.push(worker);
        worker.stdout.resume();
        worker.on("message", (report: Report) => {
          if (report === "done") {
            if (role === "prove") resolve(found.prove);
          } else if ("solverCode" in report) keepWarm(report.solverCode);
          else found[role] = report;
        });
        worker.on("error", (cause) => reject(new Error("The planner crashed", { cause })));
        worker.on(
          "exit",
          (code) => role === "prove" && reject(new Error(`The planner stopped with exit code ${code}`)),
        );
      };
      const helpIfNeeded = (): void => {
        const settled = found.prove && (found.prove.impossible || isProven(found.prove));
        if (!settled && isForSolver(request)) start("improve");
      };
      const timeIsUp = (): void => {
        const { prove, improve } = found;
        resolve(prove && improve ? combined(prove, improve) : (prove ?? improve));
      };
      abort = () => reject(signal.reason);
      signal.addEventListener("abort", abort);
      start("prove");
      timers.push(setTimeout(helpIfNeeded, Math.min(IMPROVER_DELAY_MS, request.timeLimitMs / 5)));
      timers.push(setTimeout(timeIsUp, Math.min(request.timeLimitMs, LONGEST_TIMER_MS)));
    });
    return findings ? outcomeOf(findings, request) : { status: "undecided" };
  } finally {
    signal.removeEventListener("abort", abort);
    for (const timer of timers) clearTimeout(timer);
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

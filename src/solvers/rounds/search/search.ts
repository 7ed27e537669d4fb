import { runSearch, workerIn } from "../../threads.js";
import type { PlanOutcome, PlanRequest } from "../request.js";
import { isForSolver } from "../validate.js";
import { combined, type Findings, isProven, outcomeOf } from "./findings.js";
import type { Assignment, Report } from "./worker.js";

/** Most proofs are done by then, and never take a second core. */
const IMPROVER_DELAY_MS = 1500;
/** Rules are added several in a row, and the solver's compiled code saves each plan a third of a second. */
const KEEP_WARM_MS = 60_000;

let warm: { solverCode: object; timer: NodeJS.Timeout } | undefined;

function keepWarm(solverCode: object): void {
  clearTimeout(warm?.timer);
  const release = (): void => {
    warm = undefined;
  };
  warm = { solverCode, timer: setTimeout(release, KEEP_WARM_MS).unref() };
}

export async function search(
  request: PlanRequest,
  workerFile: string | URL = workerIn("rounds/search"),
): Promise<PlanOutcome> {
  const found: Partial<Record<Assignment["role"], Findings>> = {};
  const threadOf = (role: Assignment["role"]) => ({
    assignment: { role, request, findings: found.prove } satisfies Assignment,
    onReport(report: Report): void {
      if ("solverCode" in report) keepWarm(report.solverCode);
      else found[role] = report;
    },
  });
  const isSettled = () => found.prove && (found.prove.impossible || isProven(found.prove));
  const ending = await runSearch({
    ...threadOf("prove"),
    workerFile,
    timeLimitMs: request.timeLimitMs,
    helper: {
      delayMs: Math.min(IMPROVER_DELAY_MS, request.timeLimitMs / 5),
      thread: () => (!isSettled() && isForSolver(request) ? threadOf("improve") : undefined),
    },
  });
  const { prove, improve } = found;
  const findings = ending === "time-up" && prove && improve ? combined(prove, improve) : (prove ?? improve);
  return findings ? outcomeOf(findings, request) : { status: "undecided" };
}

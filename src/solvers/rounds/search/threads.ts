import { runSearch, workerIn } from "../../threads.js";
import { isForSolver } from "../validate.js";
import { combined, type Findings, isProven } from "./findings.js";
import type { Assignment, Report } from "./worker.js";

/** The improver waits this long, because most proofs are done by then and so never take a second core. */
const IMPROVER_DELAY_MS = 1500;
/** Organisers add several rules in a row, and keeping clingo's compiled code saves each plan a third of a second. */
const KEEP_WARM_MS = 60_000;

let warm: { solverCode: object; timer: NodeJS.Timeout } | undefined;

function keepWarm(solverCode: object): void {
  clearTimeout(warm?.timer);
  const release = (): void => {
    warm = undefined;
  };
  warm = { solverCode, timer: setTimeout(release, KEEP_WARM_MS).unref() };
}

/**
 * Runs the prover and, if one table takes long, the improver beside it. The improver's findings count only once time is
 * up, so an answer that comes earlier does not depend on which thread was faster.
 */
export async function searchInThreads(
  { cluster, starts }: Pick<Assignment, "cluster" | "starts">,
  timeLimitMs: number,
  workerFile: string | URL = workerIn("rounds/search"),
): Promise<Findings | undefined> {
  const found: Partial<Record<Assignment["role"], Findings>> = {};
  const threadOf = (role: Assignment["role"]) => ({
    assignment: { role, cluster, starts, findings: found.prove } satisfies Assignment,
    onReport(report: Report): void {
      if ("solverCode" in report) keepWarm(report.solverCode);
      else found[role] = report;
    },
  });
  const needsHelp = (): boolean => {
    const isSettled = found.prove && (found.prove.impossible || isProven(found.prove));
    return !isSettled && cluster.isOneTable === true && cluster.divisions.every(isForSolver);
  };
  const helper = {
    delayMs: Math.min(IMPROVER_DELAY_MS, timeLimitMs / 5),
    thread: () => (needsHelp() ? threadOf("improve") : undefined),
  };
  const ending = await runSearch({ ...threadOf("prove"), workerFile, timeLimitMs, helper });
  const { prove, improve } = found;
  if (ending === "done") return prove;
  return prove && improve ? combined(prove, improve) : (prove ?? improve);
}

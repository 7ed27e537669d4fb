import { runSearch, workerIn } from "../../threads.js";
import type { ClusterOutcome } from "./record.js";
import type { Assignment } from "./search.js";

export async function searchInThread(assignment: Assignment, timeLimitMs: number): Promise<ClusterOutcome> {
  let latest: ClusterOutcome = { status: "undecided" };
  const onReport = (report: ClusterOutcome): void => {
    latest = report;
  };
  await runSearch({ workerFile: workerIn("rounds/divisions"), assignment, onReport, timeLimitMs });
  return latest;
}

import { parentPort, workerData } from "node:worker_threads";
import type { ClusterOutcome } from "./record.js";
import { type Assignment, searchCluster } from "./search.js";

/** Each report replaces the one before, so the thread can be ended at any moment. */
export type Report = ClusterOutcome | "done";

const report = (message: Report): void => parentPort?.postMessage(message);
await searchCluster(workerData as Assignment, report);
report("done");

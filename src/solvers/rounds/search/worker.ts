import { parentPort, workerData } from "node:worker_threads";
import type { Plan } from "../../../schedule/plan.js";
import { whenCompiled } from "../clingo/solver.js";
import type { Cluster } from "../divisions/cluster.js";
import { searchCluster } from "../divisions/search.js";
import type { Findings } from "./findings.js";
import { improveTable } from "./improver.js";
import { proveTable } from "./prover.js";
import { SearchRecord } from "./record.js";

export interface Assignment {
  role: "prove" | "improve";
  cluster: Cluster;
  /** A season for each division that has one to start from. */
  starts?: (Plan | undefined)[];
  /** What the other thread has found so far. */
  findings?: Findings;
}

/** Each report of findings replaces the one before, so the thread can be ended at any moment. */
export type Report = Findings | { solverCode: object };

const { role, cluster, starts, findings } = workerData as Assignment;
const report = (message: Report | "done"): void => parentPort?.postMessage(message);
const record = new SearchRecord(cluster, report);
if (findings) record.findings = findings;
whenCompiled((solverCode) => report({ solverCode }));

if (role === "improve") await improveTable(record);
else if (cluster.isOneTable) await proveTable(record);
else await searchCluster(record, starts);
report("done");

import { parentPort, workerData } from "node:worker_threads";
import { whenCompiled } from "../clingo/solver.js";
import type { PlanRequest } from "../request.js";
import { type Findings, Notebook } from "./findings.js";
import { improve } from "./improver.js";
import { prove } from "./prover.js";

export interface Assignment {
  role: "prove" | "improve";
  request: PlanRequest;
  /** What the other search has found so far. */
  findings?: Findings;
}

/** Each report replaces the one before, so the thread can be ended at any moment. */
export type Report = Findings | { solverCode: object };

const { role, request, findings } = workerData as Assignment;
const report = (message: Report | "done"): void => parentPort?.postMessage(message);
const notebook = new Notebook(request, report);
if (findings) notebook.findings = findings;
whenCompiled((solverCode) => report({ solverCode }));

await (role === "prove" ? prove : improve)(notebook);
report("done");

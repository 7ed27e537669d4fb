import { createRequire } from "node:module";
import { Worker, type WorkerOptions } from "node:worker_threads";

/** Runs a built script, such as `#dist/src/web/worker.js`, in a thread of its own. */
export function startThread(script: string, options: WorkerOptions = {}): Worker {
  // Flags meant for the main script, such as a loader or --input-type, slow the worker down or stop it.
  return new Worker(createRequire(import.meta.url).resolve(script), { ...options, execArgv: [] });
}

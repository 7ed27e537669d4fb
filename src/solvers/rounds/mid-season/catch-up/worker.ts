import { parentPort, workerData } from "node:worker_threads";
import type { CatchUpRequest } from "./request.js";
import { catchUp } from "./search.js";

parentPort?.postMessage(catchUp(workerData as CatchUpRequest));
parentPort?.postMessage("done");

import { parentPort, workerData } from "node:worker_threads";
import { Refusal } from "../../base/refusal.js";
import { faultFrom } from "./problems.js";
import { type ReadOptions, readAnyFile } from "./read-file.js";

const { bytes, options } = workerData as { bytes: Uint8Array; options: ReadOptions };
try {
  parentPort?.postMessage(await readAnyFile(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), options));
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  parentPort?.postMessage(faultFrom(error));
}

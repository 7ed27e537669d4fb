import { parentPort, workerData } from "node:worker_threads";
import { Refusal } from "../../base/refusal.js";
import { stringifyInSlices } from "../../base/sliced-json.js";
import type { FileContent } from "./content.js";
import { type Fault, faultFrom } from "./problems.js";
import { type ReadOptions, readAnyFile } from "./read-file.js";

type Exported = Extract<FileContent, { kind: "export" }>;

/** An exported season is sent as JSON, since the main thread would have to take in its objects in one long step. */
export type Answer = Fault | Exclude<FileContent, Exported> | (Omit<Exported, "season"> & { season: Uint8Array });

const answer = (message: Answer): void => parentPort?.postMessage(message);

const { bytes, options } = workerData as { bytes: Uint8Array; options: ReadOptions };
try {
  const content = await readAnyFile(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), options);
  answer(content.kind === "export" ? { ...content, season: await stringifyInSlices(content.season) } : content);
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  answer(faultFrom(error));
}

import { once } from "node:events";
import type { Worker } from "node:worker_threads";
import pLimit from "p-limit";
import { startThread } from "../../base/threads.js";
import { type Drawing, fitsPicture, fitsTimetable, type Picture } from "./picture.js";

/** With this many 18-team pictures queued, the last is still drawn within the three seconds that Discord waits. */
export const MAX_QUEUED_PICTURES = 16;
/** Two notes for each row of the longest table. */
const MAX_NOTES = 256;

function fits(picture: Picture): boolean {
  if (picture.kind === "timetable") return fitsTimetable(picture.courts.length, picture.rows.length);
  if (picture.kind === "bracket")
    return fitsPicture(picture.kind, picture.bands.flat().flatMap(({ ties }) => ties.filter(Boolean)).length + 1, 0);
  if (picture.kind === "standings") {
    return fitsPicture(picture.kind, picture.rows.length, 0) && picture.notes.length <= MAX_NOTES;
  }
  // A crosstable with columns of its own does not widen with its teams, so it may be as long as the standings.
  if (picture.kind === "crosstable" && picture.columns) return fitsPicture("standings", picture.teams.length, 0);
  return fitsPicture(picture.kind, picture.teams.length, "rounds" in picture ? picture.rounds.length : 0);
}

/** The worker's next message. Rejects if the worker throws or ends first. */
async function awaitDrawing(worker: Worker): Promise<Drawing> {
  const answered = new AbortController();
  const { signal } = answered;
  const ended = once(worker, "exit", { signal }).then(([code]) => {
    throw new Error(`The picture worker ended with code ${code}`);
  });
  try {
    const [drawing] = (await Promise.race([once(worker, "message", { signal }), ended])) as [Drawing];
    if ("reason" in drawing) return drawing;
    // A Buffer crosses threads as a plain Uint8Array.
    return { png: Buffer.from(drawing.png.buffer, drawing.png.byteOffset, drawing.png.length) };
  } finally {
    answered.abort();
  }
}

/** Draws one picture at a time in a worker thread, so that no size of league stalls other commands. */
export class Painter {
  private readonly queue = pLimit(1);
  private unfinished = 0;
  private worker: Worker | undefined;

  async draw(picture: Picture): Promise<Drawing> {
    if (!fits(picture)) return { reason: "too-large" };
    if (this.unfinished >= MAX_QUEUED_PICTURES) return { reason: "busy" };
    this.unfinished++;
    try {
      return await this.queue(() => this.drawInWorker(picture));
    } finally {
      this.unfinished--;
    }
  }

  /** Finishes the pictures already asked for, then ends the worker. A later `draw` starts a new one. */
  close(): Promise<void> {
    return this.queue(() => this.endWorker());
  }

  private async drawInWorker(picture: Picture): Promise<Drawing> {
    const worker = this.worker ?? this.startWorker();
    worker.ref();
    try {
      worker.postMessage(picture);
      return await awaitDrawing(worker);
    } catch (error) {
      await this.endWorker();
      throw error;
    } finally {
      worker.unref();
    }
  }

  private startWorker(): Worker {
    const worker = startThread("#dist/src/views/pictures/worker.js");
    const forget = (): void => {
      if (this.worker === worker) this.worker = undefined;
    };
    this.worker = worker.on("error", forget).on("exit", forget);
    return worker;
  }

  private async endWorker(): Promise<void> {
    await this.worker?.terminate();
  }
}

import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import { Failure, messageOf } from "../base/failure.js";
import type { Log } from "../base/log.js";
import { MINUTE } from "../base/time.js";
import { pageAddressOf } from "./address.js";
import type { Answer, FromServer, Place, Question } from "./messages.js";
import type { Source } from "./source.js";

const RESTART_MS = 1000;

/** Serves the leagues' pages from a thread of its own, so that no number of requests holds up a command or a post. */
export class PageServer {
  private worker: Worker | undefined;
  private listening: Promise<string> | undefined;
  private restart: NodeJS.Timeout | undefined;
  private quietUntil = 0;

  constructor(
    private readonly place: Place,
    private readonly source: Source,
    private readonly log: Log,
  ) {}

  /** Gives the address under which pages lie. A server that runs already is left as it is. */
  start(): Promise<string> {
    this.listening ??= this.listen().catch((error) => {
      this.listening = undefined;
      const { host, port } = this.place;
      throw new Failure(
        `Cannot serve league pages on ${host}:${port} (${messageOf(error)}): choose another WEB_PORT or WEB_HOST.`,
        2,
      );
    });
    return this.listening;
  }

  async addressOf(pageKey: string): Promise<string> {
    return pageAddressOf(this.place.publicUrl ?? (await this.start()), pageKey);
  }

  async close(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    this.listening = undefined;
    clearTimeout(this.restart);
    await worker?.terminate();
  }

  private listen(): Promise<string> {
    const worker = new Worker(createRequire(import.meta.url).resolve("#dist/src/web/worker.js"), {
      workerData: this.place,
      // Flags meant for the main script, such as a loader, slow the worker down or stop it.
      execArgv: [],
    });
    this.worker = worker;
    return new Promise((resolve, reject) => {
      worker.on("error", reject).on("message", async (message: FromServer) => {
        if (message.kind === "question") worker.postMessage(await this.answer(message.id, message.question));
        else if (message.kind === "failed") this.complain(message.error);
        else {
          worker.on("error", (error) => this.complain(error)).on("exit", () => this.startAgainAfter(worker));
          resolve(message.publicUrl);
        }
      });
    });
  }

  private startAgainAfter(ended: Worker | undefined): void {
    if (!ended || ended !== this.worker) return;
    this.listening = undefined;
    this.restart = setTimeout(() => {
      this.start().catch((error) => {
        this.complain(error);
        this.startAgainAfter(this.worker);
      });
    }, RESTART_MS);
  }

  private async answer(id: number, question: Question): Promise<Answer> {
    try {
      const { source } = this;
      return {
        id,
        value: await (question.kind === "read" ? source.read(question.pageKey) : source.revisionsOf(question.pageKeys)),
      };
    } catch (error) {
      this.complain(error);
      return { id, unavailable: true };
    }
  }

  /** At most once a minute, since anyone can repeat a request that fails. */
  private complain(error: unknown): void {
    if (performance.now() < this.quietUntil) return;
    this.quietUntil = performance.now() + MINUTE;
    this.log.error({ err: error }, "Could not serve a league's page");
  }
}

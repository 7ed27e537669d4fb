import type { Worker } from "node:worker_threads";
import { Failure, messageOf } from "../base/failure.js";
import type { Log } from "../base/log.js";
import { startThread } from "../base/threads.js";
import { MINUTE } from "../base/time.js";
import { pageAddressOf } from "./address.js";
import type { Answer, FromServer, Question, ServerSettings } from "./messages.js";
import type { Source } from "./source.js";

const RESTART_MS = 1000;

/** Serves the leagues' pages from a thread of its own, so that no number of requests holds up a command or a post. */
export class PageServer {
  private worker: Worker | undefined;
  private listening: Promise<string> | undefined;
  private restart: NodeJS.Timeout | undefined;
  private quietUntil = 0;

  constructor(
    private readonly settings: ServerSettings,
    private readonly source: Source,
    private readonly log: Log,
  ) {}

  /** Starts the server unless it runs already, and returns the address under which the pages lie. */
  start(): Promise<string> {
    this.listening ??= this.listen().catch((error) => {
      this.listening = undefined;
      const { host, port } = this.settings;
      throw new Failure(
        `Cannot serve league pages on ${host}:${port} (${messageOf(error)}): choose another WEB_PORT or WEB_HOST.`,
        2,
      );
    });
    return this.listening;
  }

  async addressOf(pageKey: string): Promise<string> {
    return pageAddressOf(this.settings.publicUrl ?? (await this.start()), pageKey);
  }

  async close(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    this.listening = undefined;
    clearTimeout(this.restart);
    await worker?.terminate();
  }

  private listen(): Promise<string> {
    const worker = startThread("#dist/src/web/worker.js", { workerData: this.settings });
    this.worker = worker;
    return new Promise((resolve, reject) => {
      worker.on("error", reject).on("message", async (message: FromServer) => {
        if (message.kind === "question") worker.postMessage(await this.answer(message.id, message.question));
        else if (message.kind === "failed") this.logFailure(message.error);
        else {
          worker.on("error", (error) => this.logFailure(error)).on("exit", () => this.startAgainAfter(worker));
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
        this.logFailure(error);
        this.startAgainAfter(this.worker);
      });
    }, RESTART_MS);
  }

  private async answer(id: number, question: Question): Promise<Answer> {
    try {
      if (question.kind === "read") return { id, value: await this.source.read(question.pageKey) };
      return { id, value: await this.source.revisionsOf(question.pageKeys) };
    } catch (error) {
      this.logFailure(error);
      return { id, unavailable: true };
    }
  }

  /** Logs at most once a minute, since anyone can repeat a request that fails. */
  private logFailure(error: unknown): void {
    if (performance.now() < this.quietUntil) return;
    this.quietUntil = performance.now() + MINUTE;
    this.log.error({ err: error }, "Could not serve a league's page");
  }
}

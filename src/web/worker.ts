// The server's thread. It has no store, and asks the bot's thread for what it needs.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { parentPort, workerData } from "node:worker_threads";
import { getRequestListener } from "@hono/node-server";
import { pagesApp } from "./app.js";
import type { Answer, FromServer, Question, ServerSettings } from "./messages.js";
import type { Source } from "./source.js";

/** Each connection takes a file descriptor, and the store must never run out of those. */
const MAX_CONNECTIONS = 512;
/** A connection that is silent for this long is closed. */
const IDLE_MS = 15_000;
/** A connection that waits for its answer has longer: the largest calendar takes seconds to write. */
const ANSWER_MS = 120_000;

const tell = (message: FromServer): void => parentPort?.postMessage(message);
const waiting = new Map<number, (answer: Answer) => void>();
let lastId = 0;

parentPort?.on("message", (answer: Answer) => waiting.get(answer.id)?.(answer));

async function ask<Value>(question: Question): Promise<Value> {
  const id = ++lastId;
  const answer = await new Promise<Answer>((resolve) => {
    waiting.set(id, resolve);
    tell({ kind: "question", id, question });
  });
  waiting.delete(id);
  if ("unavailable" in answer) throw new Error("The store did not answer");
  return answer.value as Value;
}

const source: Source = {
  revisionsOf: (pageKeys) => ask({ kind: "revisionsOf", pageKeys }),
  read: (pageKey) => ask({ kind: "read", pageKey }),
};

const settings = workerData as ServerSettings;
const server = createServer({ requestTimeout: IDLE_MS, headersTimeout: IDLE_MS, connectionsCheckingInterval: 5000 });
server.maxConnections = MAX_CONNECTIONS;
await once(server.setTimeout(IDLE_MS).listen(settings.port, settings.host), "listening");

const publicUrl = settings.publicUrl ?? `http://${settings.host}:${(server.address() as AddressInfo).port}`;
const app = pagesApp(source, publicUrl, (error) => tell({ kind: "failed", error }));
server.on("request", (request) => request.setTimeout(ANSWER_MS)).on("request", getRequestListener(app.fetch));
tell({ kind: "listening", publicUrl });

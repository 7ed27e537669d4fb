import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { Failure, messageOf } from "../base/failure.js";
import type { Metrics } from "./metrics.js";

export interface Health {
  gateway: boolean;
  store: boolean;
  announcer: boolean;
  /** In plain sentences: why a check fails, and what holds up single leagues while the bot is well. */
  causes: string[];
}

interface Checks {
  isConnected(): boolean;
  findHealth(): Promise<Health>;
}

async function answerTo(
  path: string | undefined,
  checks: Checks,
  metrics: Metrics,
): Promise<[status: number, type: string, body: string]> {
  if (path === "/metrics") {
    metrics.connected.set(Number(checks.isConnected()));
    return [200, metrics.registry.contentType, await metrics.registry.metrics()];
  }
  if (path !== "/healthz") return [404, "text/plain", "Try /healthz or /metrics.\n"];
  const { causes, ...results } = await checks.findHealth();
  const ok = Object.values(results).every(Boolean);
  const body = { ok, ...results, causes: causes.length ? causes : undefined };
  return [ok ? 200 : 503, "application/json", JSON.stringify(body)];
}

export async function serveHealth(host: string, port: number, checks: Checks, metrics: Metrics): Promise<Server> {
  const server = createServer((request, response) => {
    answerTo(request.url?.split("?")[0], checks, metrics).then(
      ([status, type, body]) => response.writeHead(status, { "content-type": type }).end(body),
      () => response.writeHead(500).end(),
    );
  });
  await once(server.listen(port, host), "listening").catch((error) => {
    throw new Failure(
      `Cannot listen on ${host}:${port} (${messageOf(error)}): choose another HEALTH_PORT or HEALTH_HOST.`,
      2,
    );
  });
  return server;
}

// The built `matchday` program, as a process of its own.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";

import { fileURLToPath } from "node:url";
import { TOKEN } from "./stand-in/stand-in.js";
import { until } from "./until.js";

const PROGRAM = fileURLToPath(new URL("../../dist/bin/matchday.js", import.meta.url));
export const UNRELIABLE_HOST = new URL("./unreliable-host.js", import.meta.url).href;

/** Nothing of the developer's own settings, so that no test can reach Discord. BOT_NODE_OPTIONS is for profiling. */
const placeFor = (env) => ({
  cwd: fileURLToPath(new URL(".", import.meta.url)),
  env: { PATH: process.env.PATH, NODE_OPTIONS: process.env.BOT_NODE_OPTIONS, TZ: "UTC", ...env },
});

export function matchday(args, { input = "", env = {}, cwd = placeFor().cwd } = {}) {
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      [PROGRAM, ...args],
      { ...placeFor(env), cwd, encoding: "buffer", maxBuffer: 2 ** 28 },
      (error, bytes, errors) =>
        resolve({ code: error?.code ?? 0, bytes, stdout: bytes.toString(), stderr: errors.toString() }),
    );
    child.stdin.on("error", () => undefined).end(input);
  });
}

export const settingsFor = (discord, env) => ({ DISCORD_TOKEN: TOKEN, DISCORD_API_URL: discord.api, ...env });

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export class BotProcess {
  output = "";
  running = true;

  /** With a `now`, it is that time for the process and for Discord, and the process's disk can be failed. */
  constructor(
    private discord,
    env,
    now,
    program = PROGRAM,
  ) {
    if (now !== undefined) discord.world.setTime(now);
    const preload = now === undefined ? [] : ["--import", UNRELIABLE_HOST];
    this.child = spawn(process.execPath, [...preload, program, "start"], {
      ...placeFor({ ...settingsFor(discord, env), CLOCK_OFFSET: String(now - Date.now()) }),
      stdio: ["ignore", "pipe", "pipe", ...(now === undefined ? [] : ["ipc"])],
    });
    this.child.on("error", () => undefined);
    for (const stream of [this.child.stdout, this.child.stderr]) stream.on("data", (chunk) => this.hear(chunk));
    this.exited = new Promise((resolve) => this.child.on("close", resolve)).finally(() => {
      this.running = false;
    });
  }

  hear(chunk) {
    this.output += chunk;
  }

  /** Resolves also if the process ends first. */
  async started() {
    await until(() => this.output.includes("Invite it") || !this.running, 60);
    return this;
  }

  /** Time passes. */
  setClock(now) {
    this.discord.world.setTime(now);
    this.setHostClock(now);
  }

  /** Only the host believes it. */
  setHostClock(now) {
    this.tell({ offset: now - Date.now() });
  }

  tell(message) {
    if (this.child.connected) this.child.send(message, () => undefined);
  }

  stop(signal = "SIGTERM") {
    this.child.kill(signal);
    return this.exited;
  }
}

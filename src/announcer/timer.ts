import cron, { type ScheduledTask } from "node-cron";
import type { Log } from "../base/log.js";
import { MINUTE } from "../base/time.js";

const WATCH_MS = 1000;
const JUMP_MS = 10_000;

const clockOffset = (): number => Date.now() - performance.now();

/**
 * Runs the job at once and then every minute, and returns a function that stops it. Due times live in the leagues and
 * not in cron jobs, because node-cron forgets its jobs on a restart and stumbles over summer time.
 */
export function everyMinute(job: () => Promise<void>, onClockJump: () => void, log: Log): () => void {
  const run = (): Promise<void> => job().catch((error) => log.error({ err: error }, "Could not look for due posts"));
  const report = (message: unknown): void => log.debug({}, String(message));
  const logger = { info: report, warn: report, error: report, debug: report };
  const start = (): ScheduledTask => {
    void run();
    return cron.schedule("* * * * *", run, {
      timezone: "UTC",
      noOverlap: true,
      missedExecutionTolerance: MINUTE,
      logger,
    });
  };
  let task = start();

  // When the clock is set back, node-cron would sleep until it reaches the old time again.
  let offset = clockOffset();
  const watch = setInterval(() => {
    const jump = clockOffset() - offset;
    offset += jump;
    if (Math.abs(jump) < JUMP_MS) return;
    log.warn({ seconds: Math.round(jump / 1000) }, "The system clock jumped");
    onClockJump();
    void task.destroy();
    task = start();
  }, WATCH_MS);

  return () => {
    clearInterval(watch);
    void task.destroy();
  };
}

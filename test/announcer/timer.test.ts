import { expect, onTestFinished, test, vi } from "vitest";
import { everyMinute } from "../../src/announcer/timer.js";
import { HOUR, MINUTE } from "../../src/base/time.js";
import { recordingLog } from "../support/scratch.js";

function started(job) {
  vi.useFakeTimers({ now: Date.parse("2027-10-31T00:10:30Z") });
  const [jumped, log] = [vi.fn(), recordingLog()];
  const stop = everyMinute(job, jumped, log);
  onTestFinished(() => {
    stop();
    vi.useRealTimers();
  });
  return { jumped, log };
}

test("it runs at once and then every minute, also after a failure", async () => {
  const job = vi.fn().mockRejectedValueOnce(new Error("disk")).mockResolvedValue();
  const { log } = started(job);
  await vi.advanceTimersByTimeAsync(3 * MINUTE);
  expect([job.mock.calls.length, log.errors.length]).toEqual([4, 1]);
});

test.each([-HOUR, HOUR])("it keeps its pace after the clock jumps by %i ms", async (jump) => {
  const job = vi.fn().mockResolvedValue();
  const { jumped } = started(job);
  vi.setSystemTime(Date.now() + jump);
  await vi.advanceTimersByTimeAsync(3 * MINUTE);
  expect([job.mock.calls.length, jumped.mock.calls.length]).toEqual([5, 1]);
});

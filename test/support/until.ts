import { setTimeout as sleep } from "node:timers/promises";

/** Polls for a condition, and gives its value. */
export async function until(condition, seconds = 30) {
  const deadline = performance.now() + seconds * 1000;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (performance.now() > deadline) throw new Error(`Gave up waiting for ${condition}`);
    await sleep(5);
  }
}

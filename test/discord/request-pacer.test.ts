import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { range } from "../../src/base/lists.js";
import { RequestPacer } from "../../src/discord/request-pacer.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const answer = (status = 200, headers = {}) => ({ status, headers: new Headers(headers) });

/** A pacer whose requests are answered by `respond`, and the addresses in the order in which they were sent. */
function pace(respond = async () => answer()) {
  const sent = [];
  const pacer = new RequestPacer((url, init) => {
    sent.push(url);
    return respond(url, init);
  });
  const request = (url, purpose = "post") => pacer.optionsFor(purpose).makeRequest(url, {});
  return { sent, request, post: (count) => range(1, count).map((number) => request(`/channels/${number}`)) };
}

test("however unevenly requests travel, no second at Discord sees more than 50", async () => {
  const delays = fc.array(fc.integer({ min: 0, max: 400 }), { minLength: 7, maxLength: 60 });
  const property = fc.asyncProperty(delays, async (extra) => {
    const arrivals = [];
    let trips = 0;
    const { post } = pace(async () => {
      await wait(20 + (trips++ ? extra[trips % extra.length] : 0));
      arrivals.push(performance.now());
      return wait(20).then(() => answer());
    });
    post(200);
    await vi.runAllTimersAsync();
    expect(arrivals).toHaveLength(200);
    expect(arrivals.filter((at, index) => at - arrivals[index - 50] < 1000)).toEqual([]);
  });
  await fc.assert(property, { seed: 14, numRuns: 10 });
});

test("a long way to Discord costs none of the 50", async () => {
  const { sent, post } = pace(() => wait(300).then(() => answer()));
  post(500);
  await vi.advanceTimersByTimeAsync(9100);
  expect(sent).toHaveLength(500);
});

test("answers to interactions never wait, and a command's request goes before waiting posts", async () => {
  const { sent, request, post } = pace();
  post(200);
  request("/guilds/1/members/2", "command");
  request("/interactions/1/token/callback", "command");
  await vi.advanceTimersByTimeAsync(0);
  expect([sent.length, sent.includes("/interactions/1/token/callback")]).toEqual([51, true]);
  await vi.advanceTimersByTimeAsync(1100);
  expect(sent[51]).toBe("/guilds/1/members/2");
});

test("requests that hang give up their places, and time out 15 s after they were sent", async () => {
  const signals = [];
  const { post } = pace((_, { signal }) => new Promise(() => signals.push(signal)));
  post(100);
  await vi.advanceTimersByTimeAsync(16_000);
  expect([signals.length, signals.filter(({ aborted }) => aborted).length]).toEqual([100, 50]);
});

test("after a global 429, everything waits as long as Discord says", async () => {
  const { sent, post } = pace(async () => answer(429, { "x-ratelimit-global": "true", "retry-after": "5" }));
  await post(1)[0];
  post(1);
  await vi.advanceTimersByTimeAsync(4900);
  expect(sent).toHaveLength(1);
  await vi.advanceTimersByTimeAsync(200);
  expect(sent).toHaveLength(2);
});

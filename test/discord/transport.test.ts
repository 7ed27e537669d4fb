import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { range } from "../../src/base/lists.js";
import { HOUR, MINUTE } from "../../src/base/time.js";
import { Transport } from "../../src/discord/transport.js";
import { recordingLog } from "../support/scratch.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const answer = (status = 200, headers = {}, body = undefined) => ({
  status,
  ok: status === 200,
  headers: new Headers(headers),
  json: async () => body ?? JSON.parse("<html>"),
});

/** A transport whose requests are answered by `respond`, and the addresses in the order in which they were sent. */
function pace(respond = async () => answer()) {
  const sent = [];
  const log = recordingLog();
  const transport = new Transport({ token: "" }, log, (url, init) => {
    sent.push(new URL(url).pathname);
    return respond(url, init);
  });
  const request = (url, purpose = "post") => transport.optionsFor(purpose).makeRequest(`http://127.0.0.1${url}`, {});
  return {
    sent,
    log,
    transport,
    request,
    post: (count) => range(1, count).map((number) => request(`/channels/${number}`)),
  };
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

test("posts go before edits and threads", async () => {
  const { sent, request, post } = pace();
  post(50);
  request("/channels/1/threads", "extra");
  request("/channels/1/messages");
  await vi.advanceTimersByTimeAsync(1100);
  expect(sent.slice(50)).toEqual(["/channels/1/messages", "/channels/1/threads"]);
});

test("after a global 429, everything waits as long as Discord says", async () => {
  const limit = answer(429, { "x-ratelimit-global": "true", "retry-after": "4" }, { retry_after: 4 });
  const { sent, post } = pace(async () => (sent.length === 1 ? limit : answer()));
  post(1);
  await vi.advanceTimersByTimeAsync(0);
  post(1);
  await vi.advanceTimersByTimeAsync(3900);
  expect(sent).toHaveLength(1);
  await vi.advanceTimersByTimeAsync(200);
  expect(sent).toHaveLength(3);
});

test.each([
  ["a wait of 0", {}, { retry_after: 0 }],
  ["a wait of 1 ms", { "retry-after": "0" }, { retry_after: 0.001 }],
  ["a code and no wait", {}, { code: 30046 }],
  ["a header that is no number", { "retry-after": "soon" }, undefined],
  ["a negative wait", { "retry-after": "-5" }, { retry_after: -5 }],
  ["an error page", {}, undefined],
])("a 429 with %s, for ever, costs at most five requests and six seconds", async (_, headers, body) => {
  const { sent, request } = pace(async () => answer(429, headers, body));
  const outcome = request("/channels/1").catch((error) => error);
  await vi.advanceTimersByTimeAsync(6100);
  expect((await outcome).message).toContain("Discord limits");
  expect(sent.length).toBeLessThanOrEqual(5);
});

test("the body's wait counts where the header's is shorter, and is left to the caller", async () => {
  const { sent, request } = pace(async () => answer(429, { "retry-after": "1" }, { retry_after: 2400 }));
  await expect(request("/channels/1")).rejects.toMatchObject({ scope: "route", waitMs: 40 * MINUTE });
  expect(sent).toHaveLength(1);
});

test.each([
  ["says 23 hours", answer(429, { "retry-after": "82800" })],
  ["says so in Discord's own form", answer(429, {}, { retry_after: 82_800, global: true })],
  ["says nothing", answer(429)],
  ["is a 403", answer(403, { "content-type": "text/html" })],
])("a ban that %s is logged once, tried a few times an hour, and found to be over", async (_, ban) => {
  let isBanned = true;
  const { sent, log, transport, request } = pace(async () => (isBanned ? ban : answer()));
  const keepAsking = async (duration) => {
    for (let time = 0; time < duration; time += 10_000) {
      request("/channels/1").catch(() => undefined);
      await vi.advanceTimersByTimeAsync(10_000);
    }
  };
  await keepAsking(HOUR);
  expect(sent.length).toBeLessThanOrEqual(20);
  expect(log.warnings).toEqual([expect.stringContaining("banned this host's address")]);
  isBanned = false;
  await keepAsking(5.5 * MINUTE);
  expect(transport.ban.description).toBeUndefined();
});

test("during a ban, a crowd of members costs one request a second", async () => {
  const { sent, request } = pace(async () => answer(429, { "retry-after": "82800" }));
  for (const number of range(1, 1000)) {
    request(`/interactions/${number}/token/callback`, "command").catch(() => undefined);
    await vi.advanceTimersByTimeAsync(10);
  }
  expect(sent.length).toBeLessThanOrEqual(11);
});

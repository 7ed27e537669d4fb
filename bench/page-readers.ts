// The readers of the page benchmark. With a rate they ask for one page on time; without, for everything at full speed.
import { Agent, get } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { range } from "../src/base/lists.js";

const CONNECTIONS = 200;
const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });

/** Every view and feed of a large league, each with a query never seen before, and addresses that do not exist. */
function floodAddress(address, number) {
  const turn = Math.floor(number / 6);
  const team = (turn % 128) + 1;
  const files = ["?", `?team=${team}&`, `?day=${(turn % 254) + 1}&`, `/calendar.ics?team=${team}&`, `${turn}?`];
  return `${address}${files[number % 6] ?? ["/league.json?", "/calendar.ics?"][turn % 2]}n=${number}`;
}

async function run({ address, rate, headers, seconds }) {
  const times: number[] = [];
  const began = performance.now();
  let [sent, failed, bytes] = [0, 0, 0];
  const request = (url, since, expected) =>
    new Promise<void>((resolve) => {
      const finish = (status) => {
        if (!expected.includes(status)) failed++;
        times.push(performance.now() - since);
        resolve();
      };
      get(url, { agent, headers }, (response) => {
        response.on("data", (chunk) => (bytes += chunk.length)).on("end", () => finish(response.statusCode));
      }).on("error", finish);
    });

  if (rate) {
    const requests = [];
    for (; sent < rate * seconds; sent++) {
      // Counted from when it was due, so that a slow answer cannot hide those behind it.
      const due = began + (sent * 1000) / rate;
      while (performance.now() < due) await sleep(1);
      requests.push(request(address, due, [200, 304]));
    }
    await Promise.all(requests);
  } else {
    const keepAsking = async () => {
      while (performance.now() < began + seconds * 1000)
        await request(floodAddress(address, sent++), performance.now(), [200, 404]);
    };
    await Promise.all(range(1, CONNECTIONS).map(keepAsking));
  }
  times.sort((one, other) => one - other);
  const [median, p99] = [0.5, 0.99].map((share) => times[Math.floor(share * times.length)]);
  return {
    perSecond: (1000 * sent) / (performance.now() - began),
    failed,
    median,
    p99,
    kilobytes: bytes / sent / 1000,
  };
}

process.on("message", async (job) => process.send(await run(job)));
process.send("ready");

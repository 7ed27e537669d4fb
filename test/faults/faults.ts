// What can go wrong. Each arms one fault in the run, which counts it only once it has struck.
import { setTimeout as sleep } from "node:timers/promises";
import { DAY, HOUR } from "../../src/base/time.js";
import { FORUM } from "../support/stand-in/world.js";

const onRequest = (name, effect) => (run) => run.requestFaults.push({ name, skip: run.random(12), effect });
const onDisk = (effect) => (run) => run.bot.tell({ disk: { steps: run.random(40), effect } });

const LOSABLE_PERMISSIONS = [
  ["ViewChannel"],
  ["ReadMessageHistory"],
  ["SendMessages", "SendMessagesInThreads"],
  ["CreatePublicThreads"],
];

export const FAULTS = {
  "kill -9 at a random moment"(run, name) {
    const { bot } = run;
    run.pending.push(sleep(run.random(400)).then(() => bot.running && run.count(name) && bot.stop("SIGKILL")));
  },
  "kill -9 while Discord stores a post": (run, name) =>
    onRequest(name, async () => {
      await run.bot.stop("SIGKILL");
    })(run),
  "kill -9 in mid-write": onDisk("kill"),
  "failing disk write": onDisk("fail"),
  "429 answer": (run, name) => onRequest(name, () => 429)(run),
  "5xx answer": (run, name) => onRequest(name, () => run.pick([500, 502, 503]))(run),
  "answer lost after storing": (run, name) => onRequest(name, () => "lose")(run),
  "gateway drop"(run, name) {
    run.count(name);
    run.discord.gateway.drop(run.random(6) > 0);
  },
  "lost permission"(run, name) {
    const league = run.pick(run.leagues);
    const governing = run.discord.world.channels.get(league.channel.parent_id) ?? league.channel;
    const lost = run.pick(LOSABLE_PERMISSIONS);
    const exists = ({ id }) => run.discord.world.channels.has(id);
    run.count(name);
    run.pending.push(
      sleep(run.random(2) * run.random(400)).then(() => exists(governing) && run.discord.deny(governing, ...lost)),
    );
    run.repairs.push(() => {
      if (exists(governing)) run.discord.deny(governing);
      if (lost.includes("ViewChannel") || (lost.includes("SendMessages") && league.type === FORUM)) return;
      // Threads need these, and may be given up without them.
      league.threadsBarredUntil = run.now + DAY;
      league.timesBarred = (league.timesBarred ?? 0) + 1;
    });
  },
  "deleted channel"(run, name) {
    const league = run.pick(run.leagues);
    if (!run.discord.world.channels.has(league.channel.id)) return;
    run.count(name);
    run.discord.deleteChannel(league.channel);
    run.repairs.push(() => run.rehouse(league));
  },
  "clock jump back"(run, name) {
    run.pending.push(
      sleep(run.random(300)).then(() => run.count(name) && run.bot.setClock(run.now - HOUR - run.random(3 * DAY))),
    );
  },
  "clock jump ahead"(run, name) {
    run.count(name);
    run.now += DAY * (1 + run.random(2));
  },
};

/** The preloaded host reports these by their effect. */
export const DISK_FAULTS = { kill: "kill -9 in mid-write", fail: "failing disk write" };

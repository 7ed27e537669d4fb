// What can go wrong. Each arms one fault in the run, which counts it only once it has struck.
import { setTimeout as sleep } from "node:timers/promises";
import { DAY, HOUR, MINUTE } from "../../src/base/time.js";
import { FORUM } from "../support/stand-in/world.js";
import { until } from "../support/until.js";

const onRequest = (name, effect) => (run) => run.requestFaults.push({ name, skip: run.random(12), effect });
const onDisk = (effect) => (run) => run.bot.tell({ disk: { steps: run.random(40), effect } });

const LOSABLE_PERMISSIONS = [
  ["ViewChannel"],
  ["ReadMessageHistory"],
  ["SendMessages", "SendMessagesInThreads"],
  ["CreatePublicThreads"],
];

/** Threads may be given up for such a fault, if the organisers are told. */
function noteThreadsBarred(run, league) {
  league.threadsBarredUntil = run.now + DAY;
  league.timesBarred = (league.timesBarred ?? 0) + 1;
}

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
      noteThreadsBarred(run, league);
    });
  },
  "deleted channel"(run, name) {
    const league = run.pick(run.leagues);
    if (!run.discord.world.channels.has(league.channel.id)) return;
    run.count(name);
    run.discord.deleteChannel(league.channel);
    run.repairs.push(() => run.rehouse(league));
  },
  "host's clock set back"(run, name) {
    run.pending.push(
      sleep(run.random(300)).then(() => run.count(name) && run.bot.setHostClock(run.now - HOUR - run.random(3 * DAY))),
    );
  },
  "host's clock a year ahead"(run, name) {
    run.pending.push(sleep(run.random(300)).then(() => run.count(name) && run.bot.setHostClock(run.now + 365 * DAY)));
  },
  "host asleep for days"(run, name) {
    run.count(name);
    run.now += DAY * (1 + run.random(2));
  },
  "banned address"(run, name) {
    const { refusals } = run.discord;
    const [status, seconds] = run.pick([[429], [429, 23 * 3600], [403]]);
    run.awaitRefusal("ban", name);
    run.pending.push(
      sleep(run.random(300))
        .then(() => refusals.banAddress(status, seconds) && sleep(200 + run.random(1000)))
        .then(() => refusals.liftBan()),
    );
  },
  "resume address down"(run, name) {
    const { gateway } = run.discord;
    if (!gateway.connected) return;
    run.count(name);
    gateway.isResumeDown = true;
    gateway.drop();
    // A ban may keep the bot from logging in for longer.
    run.pending.push(until(() => gateway.connected || !run.bot.running, 6).catch(() => undefined));
    run.repairs.push(() => Object.assign(gateway, { isResumeDown: false }));
  },
  "published posts, with edits limited"(run, name) {
    const { refusals } = run.discord;
    run.awaitRefusal("edit", name);
    const posts = run.leagues.flatMap(({ channel }) => run.discord.posts(channel));
    // Once the day has begun, so that the hour's edits are still used up.
    run.pending.push(sleep(0).then(() => posts.map(({ message }) => refusals.publish(message, 3))));
    run.repairs.push(() => refusals.published.clear());
  },
  "uploads refused"(run, name) {
    const { serversWithoutUploads } = run.discord.refusals;
    run.awaitRefusal("upload", name);
    serversWithoutUploads.add(run.guild.id);
    run.repairs.push(() => serversWithoutUploads.clear());
  },
  "new threads limited"(run, name) {
    run.awaitRefusal("thread", name);
    run.discord.refusals.threadsLimitedUntil = run.now + 5 * MINUTE;
  },
  "too many active threads"(run, name) {
    const { serversFullOfThreads } = run.discord.refusals;
    run.awaitRefusal("too many threads", name);
    serversFullOfThreads.add(run.guild.id);
    run.repairs.push(() => {
      serversFullOfThreads.clear();
      for (const league of run.leagues) noteThreadsBarred(run, league);
    });
  },
  "full disk"(run) {
    run.bot.tell({ isFull: true });
    run.repairs.unshift(() => run.bot.tell({ isFull: false }));
  },
};

/** The preloaded host reports these by their effect. */
export const DISK_FAULTS = { kill: "kill -9 in mid-write", fail: "failing disk write", full: "full disk" };

// Plays seasons of the leagues in organiser.ts on the built bot, against the stand-in, while the faults in faults.ts
// strike. A preloaded script moves the bot's clock, and fails or fills its disk, so a run on PostgreSQL has no disk
// faults. After each season, audit.ts checks the outcome. The seed fixes the choices; the timing is the machine's.

import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { range } from "../../src/base/lists.js";
import { DAY, HOUR } from "../../src/base/time.js";
import { dueAt } from "../../src/league/posting/due.js";
import { BotProcess } from "../support/built-program.js";
import { StandIn } from "../support/stand-in/stand-in.js";
import { THREAD } from "../support/stand-in/world.js";
import { changeFindings, closingsIn, dueWorkFindings, pairingFindings, postFindings } from "./audit.js";
import { DISK_FAULTS, FAULTS } from "./faults.js";
import { messagesIn } from "./news.js";
import { LEAGUES, Organiser } from "./organiser.js";

/** A season is over sooner if the cups have their champions. */
const MOST_DAYS_PER_SEASON = 38;

export class FaultRun {
  discord = new StandIn();
  guild = this.discord.world.addGuild();
  boss = this.discord.user(this.guild, "Boss", true);
  now = Date.parse("2027-01-04T20:00Z");
  counts = Object.fromEntries(Object.keys(FAULTS).map((name) => [name, 0]));
  organiser = new Organiser(this);
  totals = { faults: 0, messages: 0, changes: 0, undos: 0, threads: 0, finals: 0, starts: 0, closings: 0, pairings: 0 };
  findings = [];
  requestFaults = [];
  /** By what Discord refuses: the fault that is counted when it does. */
  awaitedRefusals = new Map();
  repairs = [];
  pending = [];

  /** `store` is only inspected. */
  constructor(
    seed,
    private settings,
    private store,
  ) {
    const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 100_000 });
    this.random = (below) => numbers.pop() % below;
  }

  pick(list) {
    return list[this.random(list.length)];
  }

  count(name) {
    this.counts[name]++;
    return ++this.totals.faults;
  }

  awaitRefusal(kind, name) {
    this.awaitedRefusals.set(kind, name);
  }

  async play(faults, onSeasonEnd = () => undefined) {
    await this.discord.start();
    this.discord.interfere = (route) => this.interfere(route);
    this.discord.refusals.onRefused = (kind) => {
      if (this.awaitedRefusals.has(kind)) this.count(this.awaitedRefusals.get(kind));
      this.awaitedRefusals.delete(kind);
    };
    try {
      while (this.totals.faults < faults) {
        await this.openSeason();
        for (const end = this.now + MOST_DAYS_PER_SEASON * DAY; this.now < end && this.totals.faults < faults; ) {
          const documents = await this.stored();
          if (
            documents.every(({ stages, delivery }) => stages.at(-1).system === "round-robin" || delivery.posted.crowned)
          )
            break;
          await this.day(documents);
        }
        await this.closeSeason();
        onSeasonEnd(this);
      }
    } finally {
      await this.bot.stop("SIGKILL");
      this.discord.stop();
    }
    // A command that waited out a gateway drop is late through no fault of the bot.
    this.findings.push(...this.discord.violations.filter((violation) => !violation.includes("more than 3 s")));
    return this;
  }

  /** An organiser gives the league a new channel. */
  async rehouse(league) {
    const { notices } = (await this.stored()).find(({ name }) => name === league.name).delivery;
    league.deleted.push(league.channel);
    league.channel = this.channelOf(league.type);
    await this.insist("/league settings", { league: league.name, channel: league.channel.id });
    if (notices.some(({ kind }) => kind === "no-threads")) league.noticeLapsedAt = this.now;
  }

  ask(command, values) {
    return this.acknowledged(() => this.boss.run(command, values));
  }

  press(reply, label) {
    return this.acknowledged(() => this.boss.press(reply, label));
  }

  /** Repeats a command until it is acknowledged, or a document shows that it has worked. */
  async insist(command, values, hasWorked = () => false) {
    for (const tries of range(1, 200)) {
      if (await this.ask(command, values)) return;
      if ((await this.stored()).some(hasWorked)) return;
      await this.revive();
      // A bot that lost its connection during a long ban tries again only when time has passed.
      if (tries % 50 === 0) {
        this.now += HOUR;
        this.bot.setClock(this.now);
      }
    }
    throw new Error(`${command} was never acknowledged:\n${this.bot.output.slice(-2000)}`);
  }

  private interfere(route) {
    const [fault] = this.requestFaults;
    if (!fault || !/ \/(channels|guilds)\//.test(route) || fault.skip-- > 0) return undefined;
    this.count(this.requestFaults.shift().name);
    return fault.effect();
  }

  private channelOf(type) {
    return this.discord.addChannel(this.guild, {
      type,
      parent_id: type === THREAD ? this.discord.addChannel(this.guild).id : undefined,
    });
  }

  /** Whenever the bot is down, an hour passes, and Discord forgets its nonces. */
  private async revive() {
    while (!this.bot?.running) {
      this.now += HOUR;
      this.discord.nonces.clear();
      this.bot = new BotProcess(this.discord, this.settings, this.now);
      this.bot.child.on("message", ({ fired }) => this.count(DISK_FAULTS[fired]));
      this.bot.exited.then((code) => code !== null && this.findings.push(`the bot exited by itself with ${code}`));
      await this.bot.started();
    }
  }

  /** The reply, if the bot acknowledged the request. A refusal is not counted as that. */
  private async acknowledged(send) {
    if (!this.discord.gateway.connected) return sleep(100);
    const reply = await Promise.race([send(), this.bot.exited, sleep(5000, undefined, { ref: false })]);
    return reply?.message && !reply.text.includes("❌") ? reply : undefined;
  }

  private async openSeason() {
    await this.revive();
    this.leagues = [];
    for (const kind of LEAGUES) this.leagues.push(await this.organiser.found(kind, this.channelOf(kind.type)));
  }

  private async day(documents) {
    for (const repair of this.repairs.splice(0)) await repair();
    await this.revive();
    this.now += DAY;
    for (const _ of range(0, this.random(8))) {
      const name = this.pick(Object.keys(FAULTS));
      FAULTS[name](this, name);
    }
    this.bot.setClock(this.now);
    await Promise.all([this.organiser.playDay(this.leagues, documents), sleep(500), ...this.pending.splice(0)]);
    await this.revive();
  }

  private async stored() {
    const documents = [];
    for await (const { league, trouble, setAsideAt } of this.store.inspect()) {
      if (trouble || setAsideAt) this.findings.push(`an unreadable document: ${trouble?.detail ?? setAsideAt}`);
      if (league) documents.push(league);
    }
    return documents;
  }

  /** The faults stop, the bot gets the time to finish, and everything is checked. */
  private async closeSeason() {
    this.requestFaults = [];
    this.bot.tell({ disk: null });
    for (const repair of this.repairs.splice(0)) await repair();
    const end = this.now;
    let documents = [];
    for (
      let tries = 0;
      tries < 60 && !(documents.length && documents.every((league) => !(dueAt(league) <= end)));
      tries++
    ) {
      await this.revive();
      this.now += HOUR / 2 + 60_000;
      this.bot.setClock(this.now);
      await sleep(400);
      documents = await this.stored();
    }
    await this.settle();
    for (const document of await this.stored()) {
      const league = this.leagues.find(({ name }) => name === document.name);
      this.findings.push(
        ...postFindings(this.discord, league, document, end),
        ...changeFindings(league, document),
        ...dueWorkFindings(league, document, end),
        ...pairingFindings(document),
      );
      this.addToTotals(league, document);
    }
    if (documents.length !== LEAGUES.length) this.findings.push("a league is gone");
    for (let left = documents; left.length; left = await this.stored())
      for (const { name } of left) {
        const question = await this.ask("/league delete", { league: name });
        if (question) await this.press(question, "Delete");
      }
  }

  private addToTotals({ channel, deleted, reasons, scores, undone, startsAt }, { delivery, games, history, swiss }) {
    const { totals } = this;
    totals.messages += [channel, ...deleted].flatMap((place) => messagesIn(this.discord, place)).length;
    totals.changes += reasons.size + scores.size;
    totals.undos +=
      [...reasons.values()].filter((stands) => !stands).length + [...undone.values()].filter(Boolean).length;
    totals.threads += delivery.threads.length;
    totals.finals += Number(delivery.posted.crowned && games.some(({ tie }) => tie));
    totals.starts += Number(!!startsAt && games.length > 0);
    totals.pairings += swiss?.rounds.filter(({ pairing }) => pairing).length ?? 0;
    totals.closings += closingsIn(history).length;
  }

  private async settle() {
    await this.insist("/help");
    for (let seen = -1; seen !== this.discord.requests.length; await sleep(500)) seen = this.discord.requests.length;
  }
}

// Plays leagues on the built bot while things go wrong. The seed fixes the choices; the timing is the machine's.
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { range } from "../../src/base/lists.js";
import { DAY, HOUR } from "../../src/base/time.js";
import { dueAt } from "../../src/league/due.js";
import { BotProcess } from "../support/built-program.js";
import { StandIn } from "../support/stand-in/stand-in.js";
import { FORUM, TEXT, THREAD } from "../support/stand-in/world.js";
import { changeFindings, postFindings } from "./audit.js";
import { DISK_FAULTS, FAULTS } from "./faults.js";

/** A round of 100 teams takes several messages. */
const LEAGUES = [
  { name: "Large", teams: 100, type: TEXT },
  { name: "Forum", teams: 100, type: FORUM },
  { name: "Thread", teams: 14, legs: 4, type: THREAD },
  { name: "Small", teams: 14, legs: 4, type: TEXT },
];
const DAYS_PER_SEASON = 40;

export class FaultRun {
  discord = new StandIn();
  guild = this.discord.world.addGuild();
  boss = this.discord.user(this.guild, "Boss", true);
  now = Date.parse("2027-01-04T20:00Z");
  counts = Object.fromEntries(Object.keys(FAULTS).map((name) => [name, 0]));
  totals = { faults: 0, messages: 0, changes: 0 };
  findings = [];
  requestFaults = [];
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

  async play(faults, onSeasonEnd = () => undefined) {
    await this.discord.start();
    this.discord.interfere = (route) => this.interfere(route);
    try {
      while (this.totals.faults < faults) {
        await this.openSeason();
        for (const end = this.now + DAYS_PER_SEASON * DAY; this.now < end && this.totals.faults < faults; )
          await this.day();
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
    league.deleted.push(league.channel);
    league.channel = this.channelOf(league.type);
    while (!(await this.ask("/league settings", { league: league.name, channel: league.channel.id })))
      await this.revive();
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

  /** The reply, if the bot acknowledged the command. */
  private async ask(command, values) {
    if (!this.discord.gateway.connected) return sleep(100);
    const reply = await Promise.race([this.boss.run(command, values), this.bot.exited, sleep(2500)]);
    return reply?.text && !reply.text.includes("❌") ? reply : undefined;
  }

  private async openSeason() {
    await this.revive();
    this.leagues = LEAGUES.map((league) => ({
      ...league,
      channel: this.channelOf(league.type),
      deleted: [],
      reasons: [],
      scores: new Map(),
      nextGame: 1,
    }));
    for (const { name, teams, legs = 1, channel } of this.leagues) {
      await this.boss.run("/league create", {
        name,
        teams: range(1, teams)
          .map((number) => `Team ${number}`)
          .join(),
        legs,
        days: "daily",
        channel: channel.id,
      });
    }
  }

  private async change() {
    const league = this.pick(this.leagues);
    const reason = `reason ${this.random(1e9)}`;
    if (await this.ask("/league result deduct", { league: league.name, team: "Team 1", points: 1, reason }))
      league.reasons.push(reason);
    const small = this.pick(this.leagues.slice(2));
    for (const _ of range(1, 5)) {
      const [id, score] = [small.nextGame++, `${this.random(5)}-${this.random(5)}`];
      if (await this.ask("/league result set", { league: small.name, match: `#${id}`, score }))
        small.scores.set(id, score);
    }
  }

  private async day() {
    for (const repair of this.repairs.splice(0)) await repair();
    await this.revive();
    this.now += DAY;
    for (const _ of range(0, this.random(6))) {
      const name = this.pick(Object.keys(FAULTS));
      FAULTS[name](this, name);
    }
    this.bot.setClock(this.now);
    await Promise.all([this.change(), sleep(500), ...this.pending.splice(0)]);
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
      this.findings.push(...postFindings(this.discord, league, document, end), ...changeFindings(league, document));
      this.totals.messages += [league.channel, ...league.deleted].flatMap((channel) =>
        this.discord.posts(channel),
      ).length;
      this.totals.changes += league.reasons.length + league.scores.size;
      await this.boss.press(await this.boss.run("/league delete", { league: league.name }), "Delete");
    }
    if (documents.length !== LEAGUES.length) this.findings.push("a league is gone");
  }

  private async settle() {
    while (!(await this.ask("/help"))) await this.revive();
    for (let seen = -1; seen !== this.discord.requests.length; await sleep(500)) seen = this.discord.requests.length;
  }
}

// A server whose bot is an earlier release, until `upgrade` puts this build in its place.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "csv-parse/sync";
import { describe, expect, inject, onTestFinished } from "vitest";
import { MINUTE } from "../../src/base/time.js";
import { dueAt } from "../../src/league/posting/due.js";
import { decodeDocument } from "../../src/store/document.js";
import { BotProcess } from "../support/built-program.js";
import { DATABASE_SERVER, scratchDatabase, sql } from "../support/database.js";
import { scratchFolder } from "../support/scratch.js";
import { StandIn } from "../support/stand-in/stand-in.js";
import { until } from "../support/until.js";

export const RELEASE = inject("release");
const OLD_PROGRAM = join(RELEASE.folder, "dist/bin/matchday.js");
const borrow = (path) => import(pathToFileURL(join(RELEASE.folder, "dist/src/league", path)).href);
const { dueAt: oldDueAt } = await borrow(RELEASE.due);
const { leagueSchema: oldSchema } = await borrow(RELEASE.schema);

/** Round 1 is on 5 January 2027, and announced at 13:30. */
export const TUESDAYS = { days: "tue", time: "19:30", timezone: "UTC" };

const STORES = {
  async files() {
    const folder = scratchFolder();
    const leagues = join(folder, "leagues");
    const read = async (ending) =>
      (existsSync(leagues) ? readdirSync(leagues, { recursive: true }) : [])
        .filter((path) => /^\d+.\w+\.json/.test(path) && path.endsWith(ending))
        .map((path) => JSON.parse(readFileSync(join(leagues, path), "utf8")));
    return {
      settings: { DATA_DIR: folder },
      documents: () => read(".json"),
      oldCopies: () => read(`.format-${RELEASE.format}`),
    };
  },
  async PostgreSQL() {
    const url = await scratchDatabase();
    const read = async (table) => (await sql(url, `SELECT document FROM ${table}`)).map(({ document }) => document);
    return {
      settings: { DATA_DIR: scratchFolder(), DATABASE_URL: url },
      documents: () => read("matchday_leagues"),
      oldCopies: () => read("matchday_old_formats"),
    };
  },
};

const dueTimes = new Map();

/** Remembered, since every document is looked at after every command. */
async function nextWorkIn(json, isUpgraded) {
  const key = JSON.stringify([isUpgraded, json]);
  if (!dueTimes.has(key))
    dueTimes.set(key, isUpgraded ? dueAt((await decodeDocument(json, json)).league) : oldDueAt(oldSchema.parse(json)));
  return dueTimes.get(key);
}

class OldClub {
  discord = new StandIn();
  guild = this.discord.world.addGuild();
  channel = this.guild.general;
  boss = this.discord.user(this.guild, "Boss", true);
  bots = [];
  isUpgraded = false;

  constructor(readonly store) {
    this.setClock("2027-01-04T09:00Z");
    this.discord.answerLimitMs = Number.POSITIVE_INFINITY;
    // A command's posts are out before the test goes on, unless the test is about to interrupt them.
    this.discord.afterAnswer = () => (this.isInterrupting ? undefined : this.settle());
  }

  get bot() {
    return this.bots.at(-1);
  }

  async start() {
    const program = this.isUpgraded ? undefined : OLD_PROGRAM;
    this.bots.push(new BotProcess(this.discord, this.store.settings, this.discord.world.now(), program));
    await this.bot.started();
    expect(this.bot.running, this.bot.output).toBe(true);
    await this.settle();
  }

  /** The new build starts at `time`, too late for Discord to remember a nonce. */
  async upgrade(time = this.discord.world.now() + 30 * MINUTE) {
    await this.bot.stop();
    this.oldDocuments = await this.store.documents();
    this.discord.nonces.clear();
    this.isUpgraded = true;
    this.setClock(time);
    await this.start();
  }

  setClock(time) {
    this.discord.world.setClockAhead(new Date(time).getTime() - Date.now());
    this.bot?.setClock(this.discord.world.now());
  }

  async at(time) {
    this.setClock(time);
    await this.settle();
  }

  /** Waits until the build that is running has nothing left to post or edit. */
  async settle() {
    const nextWork = async () =>
      Promise.all((await this.store.documents()).map((json) => nextWorkIn(json, this.isUpgraded)));
    await until(async () => !(await nextWork()).some((at) => at <= this.discord.world.now()), 120);
  }

  /** The same bot, as a new server sees it. */
  inAnotherServer() {
    const guild = this.discord.world.addGuild();
    this.discord.join(guild);
    return Object.assign(Object.create(this), {
      guild,
      channel: guild.general,
      boss: this.discord.user(guild, "Boss", true),
    });
  }

  members(names) {
    return names.split(" ").map((name) => this.discord.user(this.guild, name));
  }

  /** The organiser's command, which must not be refused. */
  async run(command, values) {
    return accepted(await this.boss.run(command, values));
  }

  create(options) {
    return this.run("/league create", { name: "Cup", ...TUESDAYS, ...options });
  }

  posts(channel = this.channel) {
    return this.discord.posts(channel);
  }

  headings(channel) {
    return this.posts(channel).map(({ text }) => text.split("\n")[0].replace(/^.*? · /, ""));
  }

  post(heading) {
    return this.posts().findLast(({ text }) => text.split("\n")[0].includes(heading));
  }

  async download(what, league = "Cup") {
    return (await this.run("/league export", { what, league })).files[0].data;
  }

  /** The fixtures and the table as each build writes them, in the columns that both have. */
  async sheets(league) {
    const rows = async (what) => parse(await this.download(what, league), { bom: true });
    return { fixtures: (await rows("fixtures")).map((row) => row.slice(0, 8)), standings: await rows("standings") };
  }

  /** As this build reads it. */
  async league(name = "Cup") {
    const json = (await this.store.documents()).find(
      (document) => document.name === name && document.guildId === this.guild.id,
    );
    return json && (await decodeDocument(json, json)).league;
  }
}

export function accepted(reply) {
  expect(reply.text ?? "").not.toMatch(/❌|did not respond/);
  return reply;
}

/** When the test ends, no request may have broken a limit, and neither build may have logged an error. */
async function openOldClub(kind) {
  const club = new OldClub(await STORES[kind]());
  await club.discord.start();
  onTestFinished(async () => {
    await club.bot.stop("SIGKILL");
    club.discord.stop();
    expect(club.discord.violations).toEqual([]);
    expect(club.bots.flatMap(({ output }) => output.match(/.*"level":(50|60|"error"|"fatal").*/g) ?? [])).toEqual([]);
  });
  await club.start();
  return club;
}

/** Declares the tests once for files and once for PostgreSQL. */
export function inEachStore(declare) {
  for (const kind of Object.keys(STORES))
    describe.skipIf(kind === "PostgreSQL" && !DATABASE_SERVER)(`in ${kind}`, () => declare(() => openOldClub(kind)));
}

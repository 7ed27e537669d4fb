// A server with the bot in it: the real discord.js client against the stand-in, on a clock that the test sets.
import { expect, onTestFinished } from "vitest";
import { catalogue } from "../../commands/index.js";
import { range } from "../../src/base/lists.js";
import { seededRandom } from "../../src/base/random.js";
import { Bot } from "../../src/discord/bot.js";
import { registerCommands } from "../../src/discord/command-upload.js";
import { Transport } from "../../src/discord/transport.js";
import { gamesOn, roundCountOf, teamById } from "../../src/league/model/fixtures.js";
import { isMatch } from "../../src/league/model/game.js";
import { Planner } from "../../src/solvers/rounds/planner.js";
import { Timetabler } from "../../src/solvers/timetable/timetabler.js";
import { FileStore } from "../../src/store/file-store.js";
import { Painter } from "../../src/views/pictures/painter.js";
import { recordingLog, scratchFolder } from "./scratch.js";
import { StandIn, TOKEN } from "./stand-in/stand-in.js";
import { until } from "./until.js";

const painter = new Painter();

/** Round 1 is on Tuesday 5 January 2027 at 18:30 UTC, and announced at 12:30. */
export const TUESDAYS = { days: "tue", time: "19:30", timezone: "Europe/Berlin" };
export const stamp = (iso, style = "F") => `<t:${Date.parse(iso) / 1000}:${style}>`;
export const idsOf = (...members) => members.map(({ id }) => id).toSorted();
export const labelsOf = ({ buttons }) => buttons.map(({ label }) => label);

class Club {
  now = Date.parse("2027-01-04T09:00Z");
  folder = scratchFolder();
  log = recordingLog();
  planner = new Planner();
  timetabler = new Timetabler();
  discord = new StandIn();
  guild = this.discord.world.addGuild();
  channel = this.guild.general;
  boss = this.discord.user(this.guild, "Boss", true);
  answered = 0;
  reads = 0;

  constructor(readonly services) {}

  async start() {
    this.store = await new FileStore(this.folder, this.log, () => this.reads++).open(expect.unreachable);
    this.transport = new Transport({ token: TOKEN, apiUrl: this.discord.api }, this.log);
    this.bot = new Bot({
      transport: this.transport,
      catalogue,
      store: this.store,
      planner: { plan: (request) => this.planner.plan(request), catchUp: (request) => this.planner.catchUp(request) },
      timetabler: this.timetabler,
      painter,
      clock: () => this.now,
      random: seededRandom(1),
      log: this.log,
      defaultTimezone: "UTC",
      onAnswered: () => this.answered++,
      onFatal: expect.unreachable,
      ...(typeof this.services === "function" ? this.services(this) : this.services),
    });
    await registerCommands(await this.bot.start(), catalogue, undefined, this.log);
    await this.sweep();
  }

  async stop() {
    await this.bot.stop();
    await this.store.close();
  }

  /** The bot is down until `iso`. */
  async restart(iso) {
    await this.stop();
    if (iso) this.now = Date.parse(iso);
    await this.start();
  }

  async sweep() {
    await this.bot.sweep();
    await this.bot.announcer.idle();
  }

  async at(time) {
    this.now = new Date(time).getTime();
    await this.sweep();
  }

  members(...names) {
    return names.map((name) => this.discord.user(this.guild, name));
  }

  /** Gateway events arrive in order, so an answer shows that the bot has seen all before it. */
  caughtUp() {
    return this.boss.run("/help");
  }

  posts(channel = this.channel) {
    return this.discord.posts(channel);
  }

  headings(channel) {
    return this.posts(channel).map(({ text }) => text.split("\n")[0].replace(/^.*? · /, ""));
  }

  /** Whom the latest post with this heading pinged, sorted as by `idsOf`. */
  pingedBy(heading) {
    return this.posts()[this.headings().findLastIndex((text) => text.includes(heading))]?.pinged.toSorted();
  }

  create(options) {
    return this.boss.run("/league create", { name: "Cup", ...TUESDAYS, ...options });
  }

  /** Creates a league of these members, each a team of their own. */
  async cup(names, options) {
    const players = this.members(...names.split(" "));
    expect((await this.create({ teams: players.join(" "), ...options })).text).not.toContain("❌");
    return players;
  }

  async league(name = "Cup", guild = this.guild) {
    const summary = (await this.store.list(guild.id)).find((league) => league.name === name);
    return summary && this.store.get(summary);
  }

  /** Each round as `Ann-Bo Cy-Di`, home first. */
  async pairings(name) {
    const league = await this.league(name);
    const pairing = ({ home, away }) => `${teamById(league, home).name}-${teamById(league, away).name}`;
    return range(1, roundCountOf(league)).map((round) =>
      league.games
        .filter((game) => game.round === round && isMatch(game))
        .map(pairing)
        .join(" "),
    );
  }

  /** Each matchday with its games. */
  async matchdays(name) {
    const league = await this.league(name);
    return league.matchdays.map((matchday) => ({ ...matchday, games: gamesOn(league, matchday.id) }));
  }

  async results(name) {
    return (await this.league(name)).games.flatMap(({ result }) => result ?? []);
  }

  /** The date of each matchday. */
  async dates(name) {
    return (await this.league(name)).matchdays.map(({ date }) => date);
  }
}

/**
 * When the test ends, no request may have broken a limit, and nothing may have been logged as an error.
 * `services` are further parts for the bot, such as `pages`, or a function that makes them from the club at each start.
 */
export async function openClub(services = {}) {
  const club = new Club(services);
  await club.discord.start();
  club.discord.afterAnswer = async () => {
    await until(
      () => club.answered >= [...club.discord.interactions.values()].filter(({ finished }) => finished).length,
    );
    await club.bot.announcer.idle();
  };
  await club.start();
  onTestFinished(async () => {
    await club.stop();
    club.discord.stop();
    expect(club.discord.violations).toEqual([]);
    expect(club.log.errors).toEqual([]);
  });
  return club;
}

/** Round 1, Di–Ann and Bo–Cy, is under way. */
export async function firstEvening(options) {
  const club = await openClub();
  const [ann, bo, cy, di] = await club.cup("Ann Bo Cy Di", options);
  await club.at("2027-01-05T20:00Z");
  return { club, ann, bo, cy, di };
}

export function expectRefusal(reply, ...phrases) {
  expect(reply.isPrivate).toBe(true);
  for (const phrase of ["❌", ...phrases]) expect(reply.text).toContain(phrase);
}

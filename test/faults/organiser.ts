// The leagues of the fault run, and an organiser who keeps changing them and notes what the bot acknowledged.

import { range } from "../../src/base/lists.js";
import { DAY } from "../../src/base/time.js";
import { isMatch } from "../../src/league/model/game.js";
import { startOf } from "../../src/league/model/times.js";
import { FORUM, TEXT, THREAD } from "../support/stand-in/world.js";

/** Nothing is announced before threads are on. From then on it is two days ahead, since a game that is over gets none. */
const PLAYOFFS = { playoffs: 4, announce: "0" };
const WITH_THREADS = { threads: true, announce: "2d" };
const TIMETABLE = { time: "18:00 every 30 min", courts: "2", "games-per-day": "2" };

/** With names this long, a round of 40 teams takes several messages. */
const LONG = " of the Working Men's Club and Literary Institute";

/** All play daily. Those that are played out have a thread for each game, and reach their champions. */
export const LEAGUES = [
  // Posts of several messages.
  { name: "Large", teams: 40, suffix: LONG, type: TEXT },
  { name: "Forum", teams: 40, suffix: LONG, type: FORUM },
  // Results, of which a quarter are undone.
  { name: "Thread", teams: 8, type: THREAD, options: { legs: 4 }, hasUndoneResults: true },
  { name: "Small", teams: 8, type: TEXT, options: { legs: 4 }, hasUndoneResults: true },
  // Play-offs, after two groups on a timetable with courts and after one table in a forum.
  { name: "Hall", teams: 8, type: TEXT, options: { ...PLAYOFFS, ...TIMETABLE, groups: 2, legs: 4 }, isPlayedOut: true },
  { name: "Knockout", teams: 6, type: FORUM, options: { ...PLAYOFFS, legs: 2 }, isPlayedOut: true },
  // A cup whose draw has byes.
  { name: "Cup", teams: 6, type: TEXT, options: { system: "knockout", announce: "0" }, isPlayedOut: true },
  // Rounds that move because results are late, up to the second grand final.
  {
    name: "Double",
    teams: 6,
    type: TEXT,
    options: { system: "double-elimination", announce: "0" },
    isPlayedOut: true,
  },
  // Two rounds a day, so that rounds have posts of their own.
  {
    name: "Swiss",
    // Enough to be paired in a worker thread.
    teams: 17,
    type: TEXT,
    options: { system: "swiss", rounds: 5, time: "21:00, 23:00", "games-per-day": "2", announce: "2d" },
    isSwiss: true,
  },
  // A timed start, games that are closed at their deadline, and results that race with that.
  { name: "Online", teams: 6, type: TEXT, options: { legs: 4 }, runsByItself: true },
];

export class Organiser {
  constructor(private run) {}

  /** `reasons` and `scores` say what must be stored, and with `false` what must not. What is in doubt is left out. */
  async found(kind, channel) {
    const { name, teams, suffix = "", options, isPlayedOut, runsByItself } = kind;
    const names = range(1, teams).map((number) => `Team ${number}${suffix}`);
    await this.run.insist(
      "/league create",
      { name, ...(!runsByItself && { teams: names.join() }), days: "daily", channel: channel.id, ...options },
      (document) => document.name === name,
    );
    if (isPlayedOut) await this.run.insist("/league settings", { league: name, ...WITH_THREADS });
    return {
      ...kind,
      startsAt: runsByItself && (await this.leaveToItself(name, names)),
      names,
      channel,
      deleted: [],
      reasons: new Map(),
      scores: new Map(),
      undone: new Map(),
      threadsSeenWaiting: new Set(),
      nextGame: 1,
    };
  }

  /** Returns when the sign-up closes, which is after some days of faults. */
  private async leaveToItself(league, names) {
    const { run } = this;
    for (const name of names) {
      const isEntered = (document) => document.name === league && document.teams.some((team) => team.name === name);
      await run.insist("/league team add", { league, name }, isEntered);
    }
    await run.insist("/league settings", { league, deadline: "forfeit" });
    const date = new Date(run.now + (2 + run.random(3)) * DAY).toISOString().slice(0, 10);
    await run.insist("/league start", { league, when: `${date} 12:00` });
    return Date.parse(`${date}T12:00Z`);
  }

  async playDay(leagues, documents) {
    const { run } = this;
    const documentOf = (league) => documents.find(({ name }) => name === league.name);
    await Promise.all([
      this.deduct(run.pick(leagues.filter(({ isPlayedOut, runsByItself }) => !isPlayedOut && !runsByItself))),
      this.enterResults(run.pick(leagues.filter(({ hasUndoneResults }) => hasUndoneResults))),
      ...leagues.filter(({ isPlayedOut }) => isPlayedOut).map((cup) => this.playCup(cup, documentOf(cup))),
      ...leagues.filter(({ isSwiss }) => isSwiss).map((swiss) => this.playRound(swiss, documentOf(swiss))),
      ...leagues.filter(({ runsByItself }) => runsByItself).map((league) => this.playLate(league, documentOf(league))),
    ]);
  }

  private async deduct(league) {
    const { run } = this;
    const reason = `reason ${run.random(1e9)}`;
    const reply = await run.ask("/league result deduct", {
      league: league.name,
      team: league.names[0],
      points: 1,
      reason,
    });
    if (!reply) return;
    if (run.random(2)) league.reasons.set(reason, true);
    else if (await run.press(reply, "Undo")) league.reasons.set(reason, false);
  }

  private async enterResults(league) {
    const { run } = this;
    for (const _ of range(1, 4)) {
      const id = league.nextGame++;
      const reply = await this.enter(league, id, `${run.random(5)}-${run.random(5)}`);
      if (!reply || run.random(4)) continue;
      league.scores.delete(id);
      league.undone.set(id, !!(await run.press(reply, "Undo")));
      if (league.undone.get(id)) league.scores.set(id, false);
      if (league.undone.get(id) && run.random(3)) {
        league.scores.delete(id);
        await this.enter(league, id, "9-9");
      }
    }
  }

  /** The sides play once their game is announced and its thread dealt with. The lower number wins, so no place is shared, but loses a grand final, so that it is played again. */
  private async playCup(cup, document) {
    const { posted, threadsWanted } = document.delivery;
    cup.firstStarts ??= new Map(document.games.map((game) => [game.id, startOf(document, game)]));
    for (const id of threadsWanted) cup.threadsSeenWaiting.add(id);
    for (const game of document.games.filter(isMatch)) {
      const isCalled = game.matchday in posted.announced && !threadsWanted.includes(game.id);
      if (!game.result && isCalled && startOf(document, game) <= this.run.now)
        await this.enter(cup, game.id, game.home < game.away !== (game.tie?.bracket === "final") ? "2-0" : "0-2");
    }
  }

  /** The sides play once their round is posted. */
  private async playRound(swiss, { games, delivery }) {
    const isOnItsWay = delivery.outgoing || delivery.notices.some(({ kind }) => kind === "round-paired");
    for (const { id, result, matchday } of isOnItsWay ? [] : games)
      if (!result && matchday in delivery.posted.announced)
        await this.enter(swiss, id, this.run.pick(["2-0", "1-1", "0-2"]));
  }

  /** Some results come after the warning, and race with the deadline. The other games are never played. */
  private async playLate(league, { games, delivery }) {
    for (const { id, result } of games)
      if (!result && delivery.posted.warnedOfDeadline?.[id] && !this.run.random(4)) await this.enter(league, id, "1-0");
  }

  /** One player has scored all of the home side's goals, so that a tally which strays from its result shows. */
  private async enter(league, id, score) {
    const players = `home: Kit ${score.split("-")[0]}`;
    const reply = await this.run.ask("/league result set", { league: league.name, match: `#${id}`, score, players });
    if (reply) league.scores.set(id, score);
    return reply;
  }
}

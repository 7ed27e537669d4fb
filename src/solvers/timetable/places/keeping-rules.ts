// Makes the days of a timetable keep its rules, with as few further start times and days as the search finds.
// Each day is first fitted as it is. Only where that fails does it get further start times, or the season further days,
// and those are then taken away one by one for as long as all games still fit.

import { addToGroup, itemAt, range } from "../../../base/lists.js";
import type { Random } from "../../../base/random.js";
import type { TimetableRule } from "../request.js";
import { clash, type Effort, type Fit, fit } from "./fitting.js";
import type { DayShape } from "./squeeze.js";
import { type Game, packWaves, type Wave } from "./waves.js";

/** Each stage may look at this many games and start times. */
const EFFORT = 4_000_000;
/** A day of few games is searched out long before that. */
const EFFORT_PER_CUBE_OF_GAMES = 400;
/** Four legs of 32 teams stay below this. A larger season gets more effort. */
const MAX_SMALL_GAMES = 2000;
const EFFORT_WHEN_LARGE = 16_000_000;

export interface RuledShape extends DayShape {
  /** With one game a day, the start times over which a day's games spread. `times` is the most that rules may take. */
  spreadOver?: number;
  /** One day holds everything, and may run past its `times`. */
  oneDay?: boolean;
}

const teamsOfRule = (rule: TimetableRule): number[] => ("team" in rule ? [rule.team] : rule.teams);

/** Notes on the game what the rule with this index asks of it. */
function impose(game: Game, rule: TimetableRule, index: number): void {
  if ("team" in rule) game.banned = new Set(game.banned ? [...game.banned, ...rule.times] : rule.times);
  else game.apart = [...(game.apart ?? []), index];
}

/** For each rule, the games that fall under it. */
function listGamesByRule(games: Game[], rules: TimetableRule[]): Game[][] {
  const byTeam = new Map<number, Game[]>();
  for (const game of games) for (const team of [game.home, game.away]) addToGroup(byTeam, team, game);
  return rules.map((rule) => [...new Set(teamsOfRule(rule).flatMap((team) => byTeam.get(team) ?? []))]);
}

/** Copies of the games that know their rules, wishes aside. */
export function withRules(days: Wave[][], rules: TimetableRule[]): Wave[][] {
  // Games that all have the same fields are compared several times faster.
  const copy = ({ home, away, id }: Game): Game => ({ home, away, id, banned: undefined, apart: undefined });
  const copies = days.map((waves) => waves.map((wave) => wave.map(copy)));
  for (const [index, games] of listGamesByRule(copies.flat(2), rules).entries()) {
    const rule = itemAt(rules, index);
    if (!rule.wish) for (const game of games) impose(game, rule, index);
  }
  return copies;
}

const countGames = (waves: Wave[]): number => waves.reduce((sum, wave) => sum + wave.length, 0);
const mostAtOnce = (waves: Wave[]): number => waves.reduce((most, wave) => Math.max(most, wave.length), 0);

class RuleKeeper {
  constructor(
    private readonly shape: RuledShape,
    private readonly gameCount: number,
    private readonly random: Random,
  ) {}

  private get effort(): number {
    return this.gameCount > MAX_SMALL_GAMES ? EFFORT_WHEN_LARGE : EFFORT;
  }

  /** One game a day is dealt out over the times. Several are packed into the first times. */
  begin(day: Wave[]): Wave[] {
    const { spreadOver, courts } = this.shape;
    if (!spreadOver) return packWaves(day, () => courts);
    const games = day.flat();
    return range(0, spreadOver - 1).map((time) => games.filter((_, index) => index % spreadOver === time));
  }

  /** Fits one day into as few start times as it can. One game a day first tries a further court at the usual times. */
  fitDay(day: Wave[], fewestTimes: number): Fit {
    const { spreadOver, courts, oneDay } = this.shape;
    const games = countGames(day);
    const usual = spreadOver ?? fewestTimes;
    const even = spreadOver ? Math.min(courts, Math.ceil(games / usual)) : courts;
    for (const room of new Set([even, Math.min(even + 1, courts), courts])) {
      const tried = this.fitInto(day, usual, room, this.effortFor(day));
      if (tried.waiting.length === 0 || (room === courts && usual === this.shape.times && !oneDay)) return tried;
    }
    const effort = this.effortFor(day);
    let best = this.fitInto(day, this.shape.times + (oneDay ? games : 0), courts, effort);
    while (best.waiting.length === 0 && itemAt(best.days, 0).length > usual + 1 && effort.left > 0) {
      const waves = itemAt(best.days, 0);
      const shorter = this.fitInto(waves, waves.length - 1, courts, effort);
      if (shorter.waiting.length > 0) break;
      best = shorter;
    }
    return best;
  }

  /** Gives the waiting games further days, and then hands the last day's games to the others for as long as that works. */
  addDays({ days: usual, waiting }: Fit): Wave[][] {
    const { shape, random } = this;
    let days = [...usual];
    for (let left = waiting; left.length > 0; ) {
      const added = fit({ days: [[]], waiting: left }, shape, { left: 0 }, random);
      days.push(...added.days);
      left = added.waiting;
    }
    const effort = { left: Math.min(this.effort, EFFORT_PER_CUBE_OF_GAMES * this.gameCount ** 3) };
    while (days.length > usual.length && effort.left > 0) {
      const fewer = fit({ days: days.slice(0, -1), waiting: days.slice(-1).flat(2) }, shape, effort, random);
      if (fewer.waiting.length > 0) break;
      days = fewer.days;
    }
    return days.filter((day) => day.length > 0);
  }

  /** Imposes the wishes in their order, on every game for which the day then still fits into its start times. */
  grantWishes(day: Wave[], rules: TimetableRule[]): Wave[] {
    const { spreadOver, courts } = this.shape;
    const times = Math.max(day.length, spreadOver ?? 0);
    const room = spreadOver ? mostAtOnce(day) : courts;
    const wished = listGamesByRule(day.flat(), rules).flatMap((games, index) =>
      itemAt(rules, index).wish ? games.map((game) => ({ game, index })) : [],
    );
    const effort = this.effortFor(day);
    let waves = day;
    for (const [done, { game, index }] of wished.entries()) {
      const { banned, apart } = game;
      impose(game, itemAt(rules, index), index);
      const time = waves.findIndex((wave) => wave.includes(game));
      if (!game.banned?.has(time) && itemAt(waves, time).every((other) => other === game || !clash(game, other)))
        continue;
      // Most wishes are granted at once, so each may take more than its even share.
      const share = { left: effort.left / Math.sqrt(wished.length - done + 1) };
      effort.left -= share.left;
      const tried = share.left > 0 ? this.fitInto(waves, times, room, share) : undefined;
      effort.left += share.left;
      if (tried?.waiting.length === 0) waves = itemAt(tried.days, 0);
      else Object.assign(game, { banned, apart });
    }
    return waves;
  }

  private effortFor(day: Wave[]): Effort {
    const games = countGames(day);
    return { left: Math.min((this.effort * games) / this.gameCount, EFFORT_PER_CUBE_OF_GAMES * games ** 3) };
  }

  private fitInto(day: Wave[], times: number, courts: number, effort: Effort): Fit {
    return fit({ days: [day], waiting: [] }, { times, courts, gamesPerTeam: Infinity }, effort, this.random);
  }
}

/**
 * Gives each day a wave for each start time. A game leaves its day only if the day has no room for it under the rules.
 * The games come from `withRules`, and each must have a time that it is not denied.
 */
export function keepRules(source: Wave[][], shape: RuledShape, rules: TimetableRule[], random: Random): Wave[][] {
  const keeper = new RuleKeeper(shape, source.flat(2).length, random);
  const fits = source.map((day) => keeper.begin(day)).map((day) => keeper.fitDay(day, day.length));
  const [days, waiting] = [fits.flatMap((one) => one.days), fits.flatMap((one) => one.waiting)];
  const fitAgain = (day: Wave[]): Wave[][] => keeper.fitDay(day, Math.ceil(countGames(day) / shape.courts)).days;
  const complete = waiting.length ? keeper.addDays({ days, waiting }).flatMap(fitAgain) : days;
  return rules.some(({ wish }) => wish) ? complete.map((day) => keeper.grantWishes(day, rules)) : complete;
}

// In a group of odd size somebody rests in every wave. With a start time to spare, those who rested can meet on the
// same day: five teams at two games each need two days, where their five rounds would take three.
import { itemAt, range, shuffled } from "../../../base/lists.js";
import type { Random } from "../../../base/random.js";
import { countGamesByTeam, splitIntoGroups } from "../groups.js";
import { largest } from "../numbers.js";
import { type Game, packWaves, splitIntoWaves, type Wave } from "./waves.js";

export interface DayShape {
  /** Start times that do not overlap. */
  times: number;
  courts: number;
  /** The most games of one team: at most `times`. */
  gamesPerTeam: number;
}

/** A game that can get a day needs only a few pushes, so this limit ends only hopeless searches. */
const MAX_PUSHES = 300;
/** Orders in which a day's games are tried on its start times. */
const MAX_ORDERS = 30;
/** Where the fewest conceivable days fail, one or two more nearly always do. */
const MAX_DAY_COUNTS = 3;

function fewestDays(games: Game[], { times, courts, gamesPerTeam }: DayShape): number {
  const byGroup = splitIntoGroups(games).map((group) => {
    const counts = [...countGamesByTeam(group).values()];
    const perDay = Math.min((counts.length * gamesPerTeam) >> 1, times * (counts.length >> 1));
    return Math.max(group.length / perDay, largest(counts) / gamesPerTeam);
  });
  return Math.ceil(Math.max(games.length / (times * courts), largest(byGroup)));
}

class Day {
  private readonly loads: Map<number, number>;

  constructor(
    readonly games: Game[],
    private readonly shape: DayShape,
  ) {
    this.loads = countGamesByTeam(games);
  }

  takes(game: Game): boolean {
    return this.hasPlace() && !this.isBusy(game.home) && !this.isBusy(game.away);
  }

  /** Lists the games that would each make room for the given game by leaving the day. */
  listRivals(game: Game): Game[] {
    const [busy, ...alsoBusy] = [game.home, game.away].filter((team) => this.isBusy(team));
    if (alsoBusy.length > 0) return [];
    return this.games.filter(({ home, away }) => busy === undefined || home === busy || away === busy);
  }

  add(game: Game): void {
    this.games.push(game);
    this.count(game, 1);
  }

  remove(game: Game): void {
    this.games.splice(this.games.indexOf(game), 1);
    this.count(game, -1);
  }

  private count({ home, away }: Game, amount: number): void {
    for (const team of [home, away]) this.loads.set(team, (this.loads.get(team) ?? 0) + amount);
  }

  private hasPlace(): boolean {
    return this.games.length < this.shape.times * this.shape.courts;
  }

  private isBusy(team: number): boolean {
    return (this.loads.get(team) ?? 0) >= this.shape.gamesPerTeam;
  }
}

/** Finds a day for the game, pushing others on to other days where it must. */
function insertGame(first: Game, days: Day[], random: Random): boolean {
  let game = first;
  for (let pushes = 0; pushes < MAX_PUSHES; pushes++) {
    const open = days.find((day) => day.takes(game));
    if (open) {
      open.add(game);
      return true;
    }
    const rivals = days.flatMap((day) => day.listRivals(game).map((rival) => ({ day, rival })));
    if (rivals.length === 0) return false;
    const { day, rival } =
      rivals.find((option) => days.some((other) => other !== option.day && other.takes(option.rival))) ??
      itemAt(rivals, random(rivals.length));
    day.remove(rival);
    day.add(game);
    game = rival;
  }
  return false;
}

function fitIntoTimes(games: Game[], { times, courts }: DayShape, random: Random): Wave[] | undefined {
  for (let order = 0; order < MAX_ORDERS; order++) {
    const waves = packWaves(splitIntoWaves(order === 0 ? games : shuffled(games, random)), () => courts);
    if (waves.length <= times) return waves;
  }
  return undefined;
}

function squeezeInto(count: number, source: Wave[][], shape: DayShape, random: Random): Wave[][] | undefined {
  const days = source.slice(0, count).map((waves) => new Day(waves.flat(), shape));
  const leftOver = source.slice(count).flat(2);
  if (!leftOver.every((game) => insertGame(game, days, random))) return undefined;
  const squeezed: Wave[][] = [];
  for (const { games } of days) {
    const waves = fitIntoTimes(games, shape, random);
    if (!waves) return undefined;
    squeezed.push(waves);
  }
  return squeezed;
}

/** Hands the last days' games to the earlier days, if that saves a day. */
export function squeezeDays(days: Wave[][], shape: DayShape, random: Random): Wave[][] {
  for (const count of range(fewestDays(days.flat(2), shape), days.length - 1).slice(0, MAX_DAY_COUNTS)) {
    const squeezed = squeezeInto(count, days, shape, random);
    if (squeezed) return squeezed;
  }
  return days;
}

import { itemAt } from "../../../../base/lists.js";
import type { Random } from "../../../../base/random.js";
import type { CatchUpRequest, Limit } from "./request.js";

/** The evening of a game that has none. */
export const WAITING = -1;

/** The request with its teams as limits like any other. A team's limit has the team's number. */
export interface Problem extends CatchUpRequest {
  allLimits: Limit[];
  limitsOfGame: number[][];
}

export function problemOf(request: CatchUpRequest): Problem {
  const teams = request.teamRoom.map((room): Limit => ({ games: [], room }));
  for (const [game, { home, away }] of request.games.entries())
    for (const team of [home, away]) itemAt(teams, team).games.push(game);
  const allLimits = [...teams, ...request.limits];
  const limitsOfGame = request.games.map((): number[] => []);
  for (const [limit, { games }] of allLimits.entries())
    for (const game of games) itemAt(limitsOfGame, game).push(limit);
  return { ...request, allLimits, limitsOfGame };
}

/**
 * Games on their way into evenings. Unlike a round of a `Colouring`, an evening may hold several games of a team, and only
 * so many of a hall. No limit is ever exceeded: a game that takes another's room sends that one to wait.
 */
export class Evenings {
  readonly eveningOf: Int16Array;
  readonly waiting: number[] = [];
  /** The games that are not on their planned evening. */
  readonly moved = new Set<number>();
  gamesOnFirst = 0;
  /** The evening that each game had at the last `keep`, if it has been touched since. */
  readonly touched = new Map<number, number>();
  private readonly room: Int16Array;
  private readonly occupants: number[][];

  /** Each game starts on its planned evening, if there is room. */
  constructor(
    readonly problem: Problem,
    readonly count: number,
  ) {
    this.room = Int16Array.from(problem.allLimits.flatMap(({ room }) => room.slice(0, count)));
    this.occupants = Array.from(this.room, () => []);
    this.eveningOf = new Int16Array(problem.games.length).fill(WAITING);
    for (const [game, { planned }] of problem.games.entries()) {
      this.moved.add(game);
      this.waiting.push(game);
      const fits = planned !== undefined && this.limitsOf(game).every((limit) => this.hasRoom(limit, planned));
      if (fits) this.putIn(game, planned);
    }
    this.keep();
  }

  hasRoom(limit: number, evening: number): boolean {
    const cell = limit * this.count + evening;
    return itemAt(this.occupants, cell).length < itemAt(this.room, cell);
  }

  /** Fills `inTheWay` with games that would have to leave to make room for this one. False if the evening is closed to it. */
  findInTheWay(game: number, evening: number, inTheWay: number[], random: Random): boolean {
    while (inTheWay.length > 0) inTheWay.pop();
    for (const limit of this.limitsOf(game)) {
      const cell = limit * this.count + evening;
      const room = this.room[cell] as number;
      if (room === 0) return false;
      const occupants = this.occupants[cell] as number[];
      if (occupants.length < room || this.isFreedBy(inTheWay, limit)) continue;
      inTheWay.push(occupants[room === 1 ? 0 : random(room)] as number);
    }
    return true;
  }

  /** Puts a game on an evening, and sends the games in its way to wait. */
  move(game: number, evening: number, inTheWay: readonly number[]): void {
    this.takeOut(game);
    for (const other of inTheWay) this.takeOut(other);
    this.putIn(game, evening);
  }

  takeOut(game: number): void {
    const evening = itemAt(this.eveningOf, game);
    if (evening === WAITING) return;
    if (!this.touched.has(game)) this.touched.set(game, evening);
    for (const limit of this.limitsOf(game)) remove(itemAt(this.occupants, limit * this.count + evening), game);
    this.eveningOf[game] = WAITING;
    this.waiting.push(game);
    this.moved.add(game);
    if (evening === 0) this.gamesOnFirst--;
  }

  /** Makes this the state that `revert` goes back to. */
  keep(): void {
    this.touched.clear();
  }

  revert(): void {
    for (const game of this.touched.keys()) this.takeOut(game);
    for (const [game, evening] of this.touched) if (evening !== WAITING) this.putIn(game, evening);
    this.keep();
  }

  private putIn(game: number, evening: number): void {
    if (!this.touched.has(game)) this.touched.set(game, WAITING);
    for (const limit of this.limitsOf(game)) itemAt(this.occupants, limit * this.count + evening).push(game);
    this.eveningOf[game] = evening;
    remove(this.waiting, game);
    if (evening === itemAt(this.problem.games, game).planned) this.moved.delete(game);
    if (evening === 0) this.gamesOnFirst++;
  }

  private limitsOf(game: number): number[] {
    return this.problem.limitsOfGame[game] as number[];
  }

  private isFreedBy(games: readonly number[], limit: number): boolean {
    for (const game of games) if (this.limitsOf(game).includes(limit)) return true;
    return false;
  }
}

/** Does not keep the order. */
function remove(list: number[], item: number): void {
  list[list.lastIndexOf(item)] = itemAt(list, list.length - 1);
  list.pop();
}

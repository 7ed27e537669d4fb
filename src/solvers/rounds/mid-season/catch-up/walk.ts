// A waiting game takes the room of another, which then waits, until every game has an evening.
import { itemAt, range } from "../../../../base/lists.js";
import { allowanceAt, type Random } from "../../../../base/random.js";
import { type Evenings, WAITING } from "./evenings.js";

/** In changed games. A game that is sent to wait is likely to move a further one. */
const COST_OF_WAITING = 1;
/** What a step costs besides looking at each evening, counted in such looks. */
const WORK_PER_STEP = 10;
const NOISE_VALUES = 1024;

export interface Bounds {
  /** In changed games. */
  temperature: number;
  steps: number;
  /** The walk gives up once more games than this have moved. */
  mostMoved?: number;
  /** Whether a game stays where the walk has put it, so that the walk cannot go in circles. */
  locks?: boolean;
  /** Whether a waiting game first tries a chain between two evenings. That closes a full season of any size, with many moves. */
  chains?: boolean;
}

export class Walk {
  /** A measure of time that is the same on every machine. */
  work = 0;
  readonly locked = new Set<number>();
  private readonly inTheWay: number[] = [];
  private readonly planned: Int16Array;
  /** Drawn once, since a logarithm for each look at an evening would take most of the time. */
  private readonly noise: Float64Array;
  /** For each team, its games to which the first evening is not closed. */
  private readonly candidates: number[][];

  /** The first evening is to have `wantedOnFirst` games. */
  constructor(
    readonly evenings: Evenings,
    private readonly wantedOnFirst: number,
    private readonly random: Random,
  ) {
    const { games, allLimits, teamRoom } = evenings.problem;
    this.planned = Int16Array.from(games, ({ planned }) => planned ?? WAITING);
    this.noise = Float64Array.from(range(1, NOISE_VALUES), () => allowanceAt(1, random));
    this.candidates = allLimits
      .slice(0, teamRoom.length)
      .map((limit) => limit.games.filter((game) => evenings.findInTheWay(game, 0, this.inTheWay, random)));
  }

  /** Whether every game has an evening in the end, and the first evening its games. */
  complete({ temperature, steps, mostMoved = Infinity, locks, chains }: Bounds): boolean {
    const { evenings, random } = this;
    for (let step = 0; step < steps && evenings.moved.size <= mostMoved; step++) {
      const { waiting } = evenings;
      const lacking = Math.max(0, this.wantedOnFirst - evenings.gamesOnFirst);
      if (waiting.length + lacking === 0) return true;
      const game = waiting[random(waiting.length + lacking)];
      if (chains && game !== undefined && this.placeByChain(game)) continue;
      const placed = game === undefined ? this.fillFirst(temperature) : this.place(game, temperature);
      if (locks && placed === undefined) return false;
      if (locks && placed !== undefined) this.locked.add(placed);
    }
    return false;
  }

  /** Moves a game to the first evening for a team that has room there, and returns that game. */
  fillFirst(temperature: number): number | undefined {
    const { evenings, candidates, random } = this;
    const idle = candidates.filter((games, team) => games.length > 0 && evenings.hasRoom(team, 0));
    const games = idle[random(idle.length)] ?? [];
    this.work += WORK_PER_STEP + candidates.length + games.length;
    let best = { cost: Infinity, game: WAITING, inTheWay: this.inTheWay };
    for (const game of games) {
      const from = itemAt(evenings.eveningOf, game);
      if (from === 0 || this.locked.has(game)) continue;
      const leaving = from === WAITING ? -COST_OF_WAITING : Number(from === this.planned[game]);
      const cost = leaving + this.costOf(game, 0, temperature);
      if (cost < best.cost) best = { cost, game, inTheWay: [...this.inTheWay] };
    }
    if (best.game === WAITING) return undefined;
    evenings.move(best.game, 0, best.inTheWay);
    return best.game;
  }

  /** Puts a game on another evening, whatever that costs. False if it cannot be there. */
  force(game: number, evening: number): boolean {
    const { evenings } = this;
    if (evenings.eveningOf[game] === evening || this.costOf(game, evening, 0) === Infinity) return false;
    evenings.move(game, evening, this.inTheWay);
    return true;
  }

  /** Makes room by exchanging the games of two evenings along a chain (Kempe). Changes nothing if the chain does not end. */
  private placeByChain(first: number): boolean {
    const { evenings, inTheWay, random } = this;
    const { home, away } = itemAt(evenings.problem.games, first);
    const pair = [home, away].map((team) => {
      const free = range(0, evenings.count - 1).filter((evening) => evenings.hasRoom(team, evening));
      return free[random(free.length)] ?? WAITING;
    });
    this.work += WORK_PER_STEP + evenings.count;
    if (pair.includes(WAITING)) return false;
    const turn = random(2);
    const chain = new Map<number, number>();
    for (let game: number | undefined = first, from = WAITING; game !== undefined; game = inTheWay[0]) {
      const evening = itemAt(pair, (chain.size + turn) % 2);
      this.work += WORK_PER_STEP;
      if (chain.has(game) || !evenings.findInTheWay(game, evening, inTheWay, random) || inTheWay.length > 1) {
        for (const link of chain.keys()) evenings.takeOut(link);
        for (const [link, old] of new Map([[game, from], ...chain])) if (old !== WAITING) evenings.move(link, old, []);
        return false;
      }
      chain.set(game, from);
      evenings.move(game, evening, inTheWay);
      from = evening;
    }
    return true;
  }

  private place(game: number, temperature: number): number | undefined {
    const { evenings } = this;
    this.work += WORK_PER_STEP + evenings.count;
    let best = { cost: Infinity, evening: WAITING, inTheWay: this.inTheWay };
    for (let evening = 0; evening < evenings.count; evening++) {
      const cost = this.costOf(game, evening, temperature);
      if (cost < best.cost) best = { cost, evening, inTheWay: [...this.inTheWay] };
    }
    if (best.evening === WAITING) return undefined;
    evenings.move(game, best.evening, best.inTheWay);
    return game;
  }

  /** What the move would cost, less some luck. The games that it would send to wait are left in `inTheWay`. */
  private costOf(game: number, evening: number, temperature: number): number {
    const { evenings, inTheWay, planned, locked, random } = this;
    if (!evenings.findInTheWay(game, evening, inTheWay, random)) return Infinity;
    let cost = planned[game] === evening ? -1 : 0;
    for (const other of inTheWay) {
      if (locked.size > 0 && locked.has(other)) return Infinity;
      cost += COST_OF_WAITING + Number(planned[other] === evening);
    }
    return cost - temperature * (this.noise[random(NOISE_VALUES)] as number);
  }
}

import { itemAt, shuffled } from "../../../base/lists.js";
import { allowanceAt, type Random } from "../../../base/random.js";
import type { Plan } from "../../../schedule/plan.js";
import type { Cluster, Seasons } from "../divisions/cluster.js";
import { delaysOf } from "../divisions/division.js";
import { blankPlans } from "../divisions/starts.js";
import { teamsOf } from "../rules/kinds.js";
import { HOME, NOBODY } from "../rules/season.js";
import type { Board, Flaws } from "./board.js";
import { type Demand, demandsOf, type Player } from "./demands.js";

/** In breaks, for each team of a game. Mild prices guide the walk; strict ones rank its plans in the order of the aims. */
const PRICES = { mild: { change: 3, uneven: 2 }, strict: { change: 5e6, uneven: 1e4 } };
/** How far a change of seats follows shared venues from team to team. Longer chains are hardly ever accepted. */
const LONGEST_CHAIN = 8;
/** In broken rules. The plans that a division may take differ in their breaks, and the rules come first. */
const BREAK_WEIGHT_OF_NEW_START = 0.05;

function priceOf({ breaks, changes, uneven }: Flaws, prices: typeof PRICES.mild): number {
  return breaks + changes * prices.change + uneven * prices.uneven;
}

/** The moves of the annealing. A team that changes its seat or side takes along the teams that share its venue. */
export class Walk {
  brokenRules = 0;
  brokenWishes = 0;
  /** Changed games, uneven home counts and breaks as one number. */
  cost = 0;
  private readonly squads: Map<Board, Player[]>;
  private readonly players: Player[];
  private readonly demands: Demand[];
  private readonly blankPlans = new Map<Board, Plan[]>();
  private moves = 0;

  /** `slope` is what each further violation adds to a rule that is already broken. */
  constructor(
    cluster: Cluster,
    start: Seasons,
    private readonly slope: number,
    private readonly random: Random,
    private readonly repertoire?: ReadonlyMap<number, Plan[]>,
  ) {
    ({ squads: this.squads, demands: this.demands } = demandsOf(cluster, start));
    this.players = [...this.squads.values()].flat();
    for (const demand of this.demands) this.tally(demand, 1);
    for (const { board, team } of this.players) this.cost += priceOf(board.flawsOf(team), PRICES.strict);
  }

  /** Returns a function that builds the present seasons. */
  snapshot(): () => Seasons {
    const boards = [...this.squads.keys()];
    const [plans, delays] = [boards.map((board) => board.snapshot()), boards.map(({ delay }) => delay)];
    return () => ({ plans: plans.map((build) => build()), delays });
  }

  /** Gives a division another delay and another form of the canonical plan, such as the one with all sides swapped. */
  tryNewStart(temperature: number): boolean {
    const { board } = this.pickPlayer();
    if (!board.canReseat) return false;
    this.moves++;
    const found = this.repertoire?.get(board.division.id);
    const plans = found ?? this.blankPlans.get(board) ?? blankPlans(board.division);
    this.blankPlans.set(board, plans);
    const delays = delaysOf(board.division);
    const squad = shuffled(this.squads.get(board) ?? [], this.random).sort(
      (one, other) => other.demands.length - one.demands.length,
    );
    const priceOfSquad = (): number =>
      squad.reduce((sum, { team }) => sum + priceOf(board.flawsOf(team), PRICES.strict), 0);
    const before = priceOfSquad();
    // A plan that was made for the division suits its own rules with the teams in their own seats.
    const staying = found && this.random(2) ? board.rules.flatMap(teamsOf) : [];
    const undo = board.startAnew(
      itemAt(plans, this.random(plans.length)),
      itemAt(delays, this.random(delays.length)),
      squad.map(({ team }) => team).filter((team) => !staying.includes(team)),
    );
    const added = priceOfSquad() - before;
    const isKept = this.adoptIfWithin(
      allowanceAt(temperature, this.random) - added * BREAK_WEIGHT_OF_NEW_START,
      squad,
      true,
    );
    if (isKept) this.cost += added;
    else undo();
    return isKept;
  }

  trySeats(temperature: number): boolean {
    const first = this.pickPlayer();
    if (!first.board.canReseat) return false;
    this.moves++;
    const moved: Player[] = [];
    const swap = (one: Player, other: Player): void => {
      one.board.swapSeats(one.team, other.team);
      one.movedIn = other.movedIn = this.moves;
      moved.push(one, other);
    };
    swap(first, this.playerOf(first.board, this.random(first.board.teamCount)));
    const length = this.random(2) ? 1 : 1 + this.random(LONGEST_CHAIN);
    for (let next = 0; next < moved.length && moved.length < 2 * length; next++) {
      for (const demand of itemAt(moved, next).demands) {
        if (!demand.limitsHosts || demand.count() <= demand.violations) continue;
        const partner = this.pickAmong(demand.players, ({ movedIn, board }) => movedIn < this.moves && board.canReseat);
        if (partner) swap(partner, this.bestSeatFor(partner, demand));
      }
    }
    if (this.adoptIfWithin(allowanceAt(temperature, this.random), moved, false)) return true;
    for (let index = moved.length - 2; index >= 0; index -= 2) {
      const { board, team } = itemAt(moved, index);
      board.swapSeats(team, itemAt(moved, index + 1).team);
    }
    return false;
  }

  trySides(temperature: number, breakWeight: number): boolean {
    const first = this.pickPlayer();
    const round = 1 + this.random(first.board.roundCount);
    this.moves++;
    const moved: Player[] = [];
    let [added, addedStrictly] = [0, 0];
    const charge = (board: Board, team: number, sign: number): void => {
      const flaws = board.flawsOf(team);
      added += sign * priceOf(flaws, PRICES.mild);
      addedStrictly += sign * priceOf(flaws, PRICES.strict);
    };
    const swap = (one: Player, inRound: number): void => {
      const { board, team } = one;
      const opponent = board.opponent(team, inRound);
      if (opponent === NOBODY) return;
      charge(board, team, -1);
      charge(board, opponent, -1);
      if (board.swapSides(team, opponent)) moved.push(one, this.playerOf(board, opponent));
      charge(board, team, 1);
      charge(board, opponent, 1);
    };
    swap(first, round);
    const length = this.random(2) ? 1 : 1 + this.random(first.board.roundCount);
    for (let next = 0; next < moved.length && moved.length < 2 * length; next++) {
      const mover = itemAt(moved, next);
      for (const demand of mover.demands) {
        if (!demand.limitsHosts || demand.count() <= demand.violations) continue;
        const clash = this.clashOf(mover, itemAt(moved, next ^ 1).team, demand, moved);
        if (clash) swap(clash.partner, clash.round);
      }
    }
    if (moved.length === 0) return false;
    if (this.adoptIfWithin(allowanceAt(temperature, this.random) - added * breakWeight, moved, true)) {
      this.cost += addedStrictly;
      return true;
    }
    for (let index = 0; index < moved.length; index += 2) {
      const { board, team } = itemAt(moved, index);
      board.swapSides(team, itemAt(moved, index + 1).team);
    }
    return false;
  }

  /** Finds another team of the demand that hosts in a round in which `mover` now receives its opponent. */
  private clashOf(mover: Player, opponent: number, demand: Demand, moved: Player[]) {
    for (let round = mover.board.firstOpenRound; round <= mover.board.roundCount; round++) {
      if (mover.board.opponent(mover.team, round) !== opponent || mover.board.side(mover.team, round) !== HOME)
        continue;
      const roundOf = ({ board }: Player): number => board.roundBeside(mover.board, round);
      const isUnswapped = (one: Player): boolean =>
        !moved.some(
          (other, index) => other === one && moved[index ^ 1]?.team === one.board.opponent(one.team, roundOf(one)),
        );
      const partner = this.pickAmong(
        demand.players,
        (one) => one.board.side(one.team, roundOf(one)) === HOME && isUnswapped(one),
      );
      if (partner) return { partner, round: roundOf(partner) };
    }
    return undefined;
  }

  /** The team whose seat suits the demand best. */
  private bestSeatFor({ board, team }: Player, demand: Demand): Player {
    const offset = this.random(board.teamCount);
    let [best, fewest] = [team, Number.POSITIVE_INFINITY];
    for (let step = 0; step < board.teamCount && fewest > 0; step++) {
      const other = (offset + step) % board.teamCount;
      board.swapSeats(team, other);
      const violations = demand.count();
      board.swapSeats(team, other);
      if (violations < fewest) [best, fewest] = [other, violations];
    }
    return this.playerOf(board, best);
  }

  private playerOf(board: Board, team: number): Player {
    return itemAt(this.squads.get(board) ?? [], team);
  }

  private pickAmong(players: Player[], fits: (player: Player) => boolean): Player | undefined {
    const offset = this.random(players.length);
    for (let step = 0; step < players.length; step++) {
      const player = itemAt(players, (offset + step) % players.length);
      if (fits(player)) return player;
    }
    return undefined;
  }

  /** Favours the teams of broken rules. */
  private pickPlayer(): Player {
    for (let tries = 0; tries < 12 && this.brokenRules + this.brokenWishes > 0; tries++) {
      const { violations, players } = itemAt(this.demands, this.random(this.demands.length));
      if (violations && players.length > 0) return itemAt(players, this.random(players.length));
    }
    return itemAt(this.players, this.random(this.players.length));
  }

  private penaltyOf({ weight }: Demand, violations: number): number {
    return violations && (1 + this.slope * (violations - 1)) * weight;
  }

  private tally({ wish, violations }: Demand, sign: 1 | -1): void {
    if (violations && wish) this.brokenWishes += sign;
    else if (violations) this.brokenRules += sign;
  }

  /** Keeps the move if its penalties fit the allowance. Most moves fail early, so the count stops as soon as one does. */
  private adoptIfWithin(allowance: number, moved: Player[], sidesChanged: boolean): boolean {
    const touched: Demand[] = [];
    let left = allowance;
    const touch = (demand: Demand): void => {
      if (demand.touchedIn === this.moves) return;
      demand.touchedIn = this.moves;
      touched.push(demand);
      left += this.penaltyOf(demand, demand.violations);
    };
    for (const { demands } of moved) demands.forEach(touch);
    if (sidesChanged) for (const { general } of moved) general.forEach(touch);
    for (const demand of touched) {
      if (left < 0) return false;
      demand.proposed = demand.count();
      left -= this.penaltyOf(demand, demand.proposed);
    }
    if (left < 0) return false;
    for (const demand of touched) {
      this.tally(demand, -1);
      demand.violations = demand.proposed;
      this.tally(demand, 1);
    }
    return true;
  }
}

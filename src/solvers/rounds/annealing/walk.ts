import { itemAt, range } from "../../../base/lists.js";
import { allowanceAt, type Random } from "../../../base/random.js";
import type { Plan } from "../../../schedule/plan.js";
import type { PlanRequest } from "../request.js";
import { pinsOf } from "../rounds.js";
import { teamsOf, violationsOf } from "../rules/kinds.js";
import { HOME, NOBODY } from "../rules/season.js";
import { Seating } from "./seating.js";

const WISH_WEIGHT = 0.7;
/** A rest fits one seat only, and no swap of sides makes up for it later. */
const REST_WEIGHT = 3;

/** A rule or a pinned game. */
interface Demand {
  /** None if it is about all teams alike. */
  teams: number[];
  wish: boolean;
  weight: number;
  violations: () => number;
  penalty: number;
  proposedPenalty: number;
  /** The latest move that involved one of its teams. */
  touchedIn: number;
}

/** The moves of the annealing, each checked against only the demands on the teams it involves. */
export class Walk {
  readonly seating: Seating;
  private readonly demands: Demand[];
  private readonly demandsOn: Demand[][];
  private readonly demandsOnAll: Demand[];
  private readonly groupsOf: number[][][];
  private moves = 0;
  private breaks: number;
  private brokenRules = 0;
  private brokenWishes = 0;

  constructor(
    request: PlanRequest,
    start: Plan,
    private readonly slope: number,
    private readonly random: Random,
  ) {
    this.seating = new Seating(request, start, request.firstOpenRound);
    const demands = demandsOf(request, this.seating);
    const teams = range(0, request.teamCount - 1);
    this.demands = demands;
    this.demandsOn = teams.map((team) => demands.filter((demand) => demand.teams.includes(team)));
    this.groupsOf = this.demandsOn.map((own) => own.map(({ teams }) => teams).filter(({ length }) => length > 1));
    this.demandsOnAll = demands.filter((demand) => demand.teams.length === 0);
    this.breaks = teams.reduce((sum, team) => sum + this.seating.breaksOf(team), 0);
    this.adoptIfWithin(Number.POSITIVE_INFINITY, demands);
  }

  /** The order of aims as one number. */
  score(): number {
    return (this.brokenRules * 1000 + this.brokenWishes) * 10_000 + this.breaks;
  }

  trySeats(temperature: number): boolean {
    const { seating, random } = this;
    const one = this.pickTeam();
    const other = random(seating.teamCount);
    // Neighbouring seats have opposite sides, so two teams that share a venue have to move together.
    const partner = random(4) ? one : this.pickPartner(one);
    const neighbour = partner === one ? one : seating.neighbourOf(other, random(2) ? 1 : -1);
    seating.swapSeats(one, other);
    seating.swapSeats(partner, neighbour);
    const touched = this.demandsOnAny(partner === one ? [one, other] : [one, other, partner, neighbour]);
    if (this.adoptIfWithin(allowanceAt(temperature, random), touched)) return true;
    seating.swapSeats(partner, neighbour);
    seating.swapSeats(one, other);
    return false;
  }

  trySide(temperature: number, breakWeight: number): boolean {
    const { seating } = this;
    const team = this.pickTeam();
    const round = 1 + this.random(seating.slotCount);
    const opponent = seating.opponent(team, round);
    if (opponent === NOBODY) return false;
    const before = seating.breaksOf(team) + seating.breaksOf(opponent);
    seating.swapSide(team, round);
    const added = seating.breaksOf(team) + seating.breaksOf(opponent) - before;
    const touched = this.demandsOnAny([team, opponent]).concat(this.demandsOnAll);
    if (this.adoptIfWithin(allowanceAt(temperature, this.random) - added * breakWeight, touched)) {
      this.breaks += added;
      return true;
    }
    seating.swapSide(team, round);
    return false;
  }

  /** Favours the teams of broken rules. */
  private pickTeam(): number {
    for (let tries = 0; tries < 8; tries++) {
      const demand = this.demands[this.random(this.demands.length)];
      if (demand?.penalty && demand.teams.length > 0) return itemAt(demand.teams, this.random(demand.teams.length));
    }
    return this.random(this.seating.teamCount);
  }

  private pickPartner(team: number): number {
    const groups = itemAt(this.groupsOf, team);
    const teams = groups[this.random(groups.length)] ?? [];
    return teams[this.random(teams.length)] ?? team;
  }

  private demandsOnAny(teams: number[]): Demand[] {
    const touched: Demand[] = [];
    this.moves++;
    for (const team of teams) {
      for (const demand of itemAt(this.demandsOn, team)) {
        if (demand.touchedIn !== this.moves) touched.push(demand);
        demand.touchedIn = this.moves;
      }
    }
    return touched;
  }

  /** Stops checking as soon as the move cannot pay off, which is early for most. */
  private adoptIfWithin(allowance: number, touched: Demand[]): boolean {
    let left = allowance;
    for (const demand of touched) left += demand.penalty;
    for (const demand of touched) {
      if (left < 0) return false;
      const violations = demand.violations();
      demand.proposedPenalty = violations && (1 + this.slope * (violations - 1)) * demand.weight;
      left -= demand.proposedPenalty;
    }
    if (left < 0) return false;
    for (const demand of touched) {
      const change = Math.sign(demand.proposedPenalty) - Math.sign(demand.penalty);
      if (demand.wish) this.brokenWishes += change;
      else this.brokenRules += change;
      demand.penalty = demand.proposedPenalty;
    }
    return true;
  }
}

function demandsOf(request: PlanRequest, season: Seating): Demand[] {
  const demand = (teams: number[], wish: boolean, violations: () => number, weight = 1): Demand => ({
    teams,
    wish,
    weight: wish ? WISH_WEIGHT : weight,
    violations,
    penalty: 0,
    proposedPenalty: 0,
    touchedIn: 0,
  });
  return [
    ...request.rules.map((rule) =>
      demand(
        teamsOf(rule),
        rule.wish === true,
        () => violationsOf(rule, season),
        rule.kind === "rest" ? REST_WEIGHT : 1,
      ),
    ),
    ...pinsOf(request).map(({ home, away, round }) =>
      demand([home, away], false, () =>
        Number(season.opponent(home, round) !== away || season.side(home, round) !== HOME),
      ),
    ),
  ];
}

import { countBits } from "../../../base/bits.js";
import { itemAt, range } from "../../../base/lists.js";
import type { Cluster, Seasons } from "../divisions/cluster.js";
import { pinsOf } from "../rounds.js";
import { hostLimitOf, teamsOf, violationsOf } from "../rules/kinds.js";
import { HOME } from "../rules/season.js";
import { Board } from "./board.js";

/** What a broken wish weighs against a broken rule. */
const WISH_WEIGHT = 0.7;
/** A rest fits one seat only, and no swap of sides makes up for it later. */
const REST_WEIGHT = 3;

/** A team as the annealing sees it. */
export interface Player {
  board: Board;
  team: number;
  /** The demands that name the team. */
  demands: Demand[];
  /** The rules about all teams alike, which a change of seats cannot touch. */
  general: Demand[];
  /** The number of the latest move that involved the team. */
  movedIn: number;
}

/** A rule, a link or a pinned game. `violations` says how far it is from holding, and `count` measures that anew. */
export interface Demand {
  players: Player[];
  wish: boolean;
  weight: number;
  /** Whether the demand limits how many of its teams host at once. */
  limitsHosts: boolean;
  count(): number;
  violations: number;
  proposed: number;
  /** The number of the latest move that involved one of the demand's teams. */
  touchedIn: number;
}

/** Puts each division's start on a board. Returns the teams of each board, and all that is demanded of them. */
export function demandsOf(cluster: Cluster, start: Seasons): { squads: Map<Board, Player[]>; demands: Demand[] } {
  const demands: Demand[] = [];
  const add = (players: Player[], count: () => number, { wish = false, limitsHosts = false, weight = 1 } = {}) => {
    const state = { violations: count(), proposed: 0, touchedIn: 0 };
    const demand = { players, count, wish, limitsHosts, weight: wish ? WISH_WEIGHT : weight, ...state };
    for (const player of players) player.demands.push(demand);
    demands.push(demand);
    return demand;
  };
  const limitHosts = (players: Player[], maxHome: number, wish?: boolean): Demand =>
    add(players, hostCounter(players, maxHome), { wish, limitsHosts: true });

  const squads = new Map<Board, Player[]>();
  for (const [index, division] of cluster.divisions.entries()) {
    // The start of one table need not have the pinned games yet, so there they are demanded instead of locked.
    const loosePins = cluster.isOneTable ? pinsOf(division) : [];
    const board = new Board(
      cluster.isOneTable ? { ...division, pinned: [] } : division,
      itemAt(start.plans, index),
      itemAt(start.delays, index),
    );
    const general: Demand[] = [];
    const squad = range(0, board.teamCount - 1).map((team) => ({ board, team, demands: [], general, movedIn: 0 }));
    squads.set(board, squad);
    for (const [position, rule] of division.rules.entries()) {
      const players = teamsOf(rule).map((team) => itemAt(squad, team));
      const maxHome = hostLimitOf(rule);
      const weight = rule.kind === "rest" ? REST_WEIGHT : 1;
      const demand =
        maxHome === undefined
          ? add(players, () => violationsOf(board.rules[position] ?? rule, board), { wish: rule.wish, weight })
          : limitHosts(players, maxHome, rule.wish);
      if (players.length === 0) general.push(demand);
    }
    for (const { home, away, round } of loosePins) {
      const isKept = (): boolean => board.opponent(home, round) === away && board.side(home, round) === HOME;
      add([itemAt(squad, home), itemAt(squad, away)], () => Number(!isKept()));
    }
  }
  const byId = new Map([...squads].map(([board, squad]) => [board.division.id, squad]));
  for (const { members, wish, maxHome } of cluster.links) {
    const players = members.map(({ division, team }) => itemAt(byId.get(division) ?? [], team));
    limitHosts(players, maxHome, wish);
  }
  return { squads, demands };
}

/** Counts the home games beyond the limit, 32 rounds at a time. */
function hostCounter(players: Player[], maxHome: number): () => number {
  const limit = Math.min(maxHome, players.length);
  const words = Math.max(...players.map(({ board }) => board.words));
  // Entry k holds the rounds with at least k hosts so far.
  const atLeast = new Int32Array(limit + 1).fill(-1);
  return () => {
    let excess = 0;
    for (let word = 0; word < words; word++) {
      for (let hosts = 1; hosts <= limit; hosts++) atLeast[hosts] = 0;
      for (const { board, team } of players) {
        const bits = board.homeBits(team, word);
        excess += countBits(bits & (atLeast[limit] ?? 0));
        for (let hosts = limit; hosts > 0; hosts--) {
          atLeast[hosts] = (atLeast[hosts] ?? 0) | ((atLeast[hosts - 1] ?? 0) & bits);
        }
      }
    }
    return excess;
  };
}

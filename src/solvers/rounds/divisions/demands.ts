import { countBits } from "../../../base/bits.js";
import { itemAt, range } from "../../../base/lists.js";
import { teamsOf, violationsOf } from "../rules/kinds.js";
import type { Board } from "./board.js";
import type { Cluster } from "./cluster.js";

/** A team as the annealing sees it. */
export interface Player {
  board: Board;
  team: number;
  /** The rules that name it. */
  demands: Demand[];
  /** The rules about all teams alike, which a change of seats cannot touch. */
  general: Demand[];
  /** The latest move that it was part of. */
  movedIn: number;
}

/** A rule, with how far it is from holding. */
export interface Demand {
  players: Player[];
  wish: boolean;
  /** Whether it limits how many of its teams host at once. */
  limitsHosts: boolean;
  count(): number;
  violations: number;
  proposed: number;
  /** The latest move that involved one of its teams. */
  touchedIn: number;
}

/** The teams of each board, and all rules on them. */
export function demandsOf({ links }: Cluster, boards: Board[]): { squads: Map<Board, Player[]>; demands: Demand[] } {
  const demands: Demand[] = [];
  const add = (players: Player[], wish: boolean, maxHome: number | undefined, judge?: () => number): Demand => {
    const count = maxHome === undefined && judge ? judge : hostCounter(players, maxHome ?? 0);
    const limitsHosts = maxHome !== undefined;
    const demand = { players, wish, limitsHosts, count, violations: count(), proposed: 0, touchedIn: 0 };
    for (const player of players) player.demands.push(demand);
    demands.push(demand);
    return demand;
  };
  const squads = new Map<Board, Player[]>();
  for (const board of boards) {
    const general: Demand[] = [];
    const squad = range(0, board.teamCount - 1).map((team) => ({ board, team, demands: [], general, movedIn: 0 }));
    squads.set(board, squad);
    for (const rule of board.division.rules) {
      const players = teamsOf(rule).map((team) => itemAt(squad, team));
      const maxHome = rule.kind === "shared-venue" ? 1 : rule.kind === "region" ? rule.maxHome : undefined;
      const demand = add(players, rule.wish === true, maxHome, () => violationsOf(rule, board));
      if (players.length === 0) general.push(demand);
    }
  }
  const byId = new Map([...squads].map(([board, squad]) => [board.division.id, squad]));
  for (const { members, wish, maxHome } of links) {
    const players = members.map(({ division, team }) => itemAt(byId.get(division) ?? [], team));
    add(players, wish, maxHome);
  }
  return { squads, demands };
}

/** Counts the home games beyond the limit, 32 rounds at a time. */
function hostCounter(players: Player[], maxHome: number): () => number {
  const limit = Math.min(maxHome, players.length);
  const words = Math.ceil(Math.max(...players.map(({ board }) => board.roundCount)) / 32);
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

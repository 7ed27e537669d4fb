// Collects the ties of a layout, and passes over those that a bye makes needless from the start.

import { range } from "../../../base/lists.js";
import type { Bracket, Source, Tie } from "../../model/game.js";
import type { GameId } from "../../model/primitives.js";

/** The seeds from the top of a bracket to its bottom, with gaps for the byes. Their number is a power of two. */
export type Lines = readonly (number | undefined)[];

export type TieLayout = { id: GameId; round: number; tie: Omit<Tie["tie"], "division"> };

/** Who comes out of a pairing. A bye has no loser, and two gaps have no winner either. */
export type Exits = Partial<Record<"winner" | "loser", Source>>;

export class BracketBuilder {
  /** Their ids count from 1, and their rounds may have gaps. */
  readonly ties: TieLayout[] = [];

  /** A second leg takes the round after. */
  pair(bracket: Bracket, round: number, [one, other]: (Source | undefined)[], legs = 1): Exits {
    if (!one || !other) return { winner: one ?? other };
    const [first, last] = [this.ties.length + 1, this.ties.length + legs];
    const sources: [Source, Source] = [one, other];
    if (legs === 1) this.ties.push({ id: first, round, tie: { bracket, sources } });
    else
      this.ties.push(
        { id: first, round, tie: { bracket, sources, leg: { number: 1, other: last } } },
        { id: last, round: round + 1, tie: { bracket, sources, leg: { number: 2, other: first } } },
      );
    return { winner: { winnerOf: last }, loser: { loserOf: last } };
  }

  /** Pairs each two neighbours. */
  pairNeighbours(bracket: Bracket, round: number, entrants: readonly (Source | undefined)[], legs = 1): Exits[] {
    return range(0, entrants.length / 2 - 1).map((index) =>
      this.pair(bracket, round, entrants.slice(2 * index, 2 * index + 2), legs),
    );
  }

  /** Halves the field round by round, down to a final of one game. Returns who comes out of each round. */
  addKnockout(bracket: Bracket, lines: Lines, legs = 1): Exits[][] {
    const rounds: Exits[][] = [];
    let entrants = lines.map((seed): Source | undefined => (seed ? { seed } : undefined));
    while (entrants.length > 1) {
      const exits = this.pairNeighbours(bracket, legs * rounds.length + 1, entrants, entrants.length > 2 ? legs : 1);
      rounds.push(exits);
      entrants = exits.map(({ winner }) => winner);
    }
    return rounds;
  }
}

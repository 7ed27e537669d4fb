// A Swiss as the pairing sees it, whether it is a league or a report file.

import type { PairingRequest } from "../../../solvers/swiss/request.js";
import { winPointsOf } from "../../../standings/points.js";
import type { Scoring } from "../../../standings/scoring.js";
import { SPORTS } from "../../../standings/sports.js";
import { type Bye, fillCards, type SwissRound } from "../../../standings/swiss-card.js";
import type { Side } from "../../../standings/verdict.js";
import type { SwissProgress } from "../../model/swiss.js";

/** Before one of its rounds. */
export interface SwissState {
  /** In the order of their seeding. */
  teams: readonly number[];
  rounds: readonly SwissRound[];
  absent: readonly number[];
  length?: number;
  firstSide?: Side;
  scoring: Scoring;
}

export function requestOf({ teams, rounds, absent, length, firstSide = "home", scoring }: SwissState): PairingRequest {
  const numbers = new Map(teams.map((team, number) => [team, number]));
  const numberOf = (team: number): number => numbers.get(team) ?? 0;
  const cards = [...fillCards(teams, rounds, scoring).values()].map((card) =>
    card.map((entry) => ("opponent" in entry ? { ...entry, opponent: numberOf(entry.opponent) } : entry)),
  );
  return {
    cards,
    absent: absent.map(numberOf),
    isLastRound: rounds.length + 1 === length,
    firstSide,
    points: { win: winPointsOf(scoring), loss: scoring.points.loss },
    sidesMayGiveWay: SPORTS[scoring.preset].sides !== "white-black",
  };
}

/** The odd player's bye, and those that were agreed for the round. */
export const listByes = (round: number, odd: number | undefined, excused: SwissProgress["excused"] = []): Bye[] => [
  ...(odd === undefined ? [] : [{ team: odd, kind: "pairing" as const }]),
  ...excused.flatMap(({ round: own, team, kind }) => (own === round && kind ? { team, kind } : [])),
];

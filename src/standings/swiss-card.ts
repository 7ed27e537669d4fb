// A player's pairing card: what happened in each round of a Swiss. Pairings, tie-breaks and crosstables all read it.
import { drawPointsOf, winPointsOf } from "./points.js";
import { type Game, recordsOf, total } from "./record.js";
import type { Scoring } from "./scoring.js";
import type { Outcome, Side } from "./verdict.js";

/** The `pairing` gives its bye to the odd player. The others are agreed beforehand, and are worth a win or a draw. */
export const BYE_KINDS = ["pairing", "full", "half"] as const;

export interface Bye {
  team: number;
  kind: (typeof BYE_KINDS)[number];
}

export interface SwissRound {
  /** A game that is still open has no verdict. */
  games: readonly (Omit<Game, "verdict"> & Partial<Game>)[];
  /** Whoever has neither a game nor a bye is absent, and scores nothing. */
  byes: readonly Bye[];
}

export type CardEntry = { points: number; outcome?: Outcome } & (
  | { kind: "played" | "forfeit"; opponent: number; side: Side; outcome: Outcome }
  | { kind: "open"; opponent: number; side: Side }
  | { kind: "bye"; bye: Bye["kind"] }
  | { kind: "absent" }
);

/** One entry for each round. */
export type Card = readonly CardEntry[];

export const scoreOn = (card: Card): number => total(card, ({ points }) => points);

function readRound(teams: readonly number[], { games, byes }: SwissRound, scoring: Scoring): Map<number, CardEntry> {
  const entries = new Map<number, CardEntry>();
  for (const { team, kind } of byes) {
    const worth = kind === "half" ? ({ outcome: "draw", points: drawPointsOf(scoring) } as const) : undefined;
    entries.set(team, { kind: "bye", bye: kind, outcome: "win", points: winPointsOf(scoring), ...worth });
  }
  const finished: Game[] = [];
  for (const { home, away, verdict } of games) {
    if (verdict) finished.push({ home, away, verdict });
    entries.set(home, { kind: "open", opponent: away, side: "home", points: 0 });
    entries.set(away, { kind: "open", opponent: home, side: "away", points: 0 });
  }
  for (const [team, record] of recordsOf(teams, finished, scoring))
    for (const { opponent, side, outcome, points, isForfeit } of record)
      entries.set(team, { kind: isForfeit ? "forfeit" : "played", opponent, side, outcome, points });
  return entries;
}

export function fillCards(
  teams: readonly number[],
  rounds: readonly SwissRound[],
  scoring: Scoring,
): Map<number, Card> {
  const entries = rounds.map((round) => readRound(teams, round, scoring));
  return new Map(teams.map((team) => [team, entries.map((round) => round.get(team) ?? { kind: "absent", points: 0 })]));
}

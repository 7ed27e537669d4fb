import { bonusFor, pointsFor } from "./points.js";
import type { Scoring } from "./scoring.js";
import { fixesForfeits, forfeitScoreOf, SPORTS, unitOf } from "./sports.js";
import {
  type Outcome,
  outcomeFor,
  ralliesIn,
  reversed,
  type Score,
  type Side,
  scoreBeforeShootOut,
  seenFrom,
  type Verdict,
  wentToShootOut,
  winnerOf,
} from "./verdict.js";

export interface Game {
  home: number;
  away: number;
  verdict: Verdict;
}

/** One game, as one of its teams saw it. */
export interface Appearance {
  opponent: number;
  side: Side;
  outcome: Outcome;
  /** It went to overtime, a shoot-out or the deciding set. */
  narrow: boolean;
  isForfeit: boolean;
  points: number;
  /** How many of the points are bonus points. */
  bonus: number;
  scored: number;
  conceded: number;
  ralliesWon: number;
  ralliesLost: number;
}

/** Rounds away the binary noise that would part teams level on points such as 0.1. */
export function total<Item>(items: readonly Item[], value: (item: Item) => number): number {
  return Math.round(items.reduce((sum, item) => sum + value(item), 0) * 1e6) / 1e6;
}

export function count(record: readonly Appearance[], outcome: Outcome): number {
  return record.filter((game) => game.outcome === outcome).length;
}

/** How the table counts a game. Where there are draws, a game that was level before its shoot-out is one. */
export function countedOutcome(side: Side, verdict: Verdict, { points }: Scoring): Outcome {
  if (wentToShootOut(verdict) && points.draw !== null) return "draw";
  return outcomeFor(side, { outcome: winnerOf(verdict) ?? verdict.outcome });
}

/** Own side first. In a double forfeit, each side counts as the loser. */
function countedScore(own: Verdict, outcome: Outcome, scoring: Scoring): Score | undefined {
  const orient = (winnerFirst: Score): Score => (outcome === "win" ? winnerFirst : reversed(winnerFirst));
  if (own.forfeit && (!own.score || fixesForfeits(scoring))) return orient(forfeitScoreOf(scoring, own.countsAs));
  const [level] = scoreBeforeShootOut(own) ?? [];
  if (level !== undefined && wentToShootOut(own) && SPORTS[scoring.preset].suddenDeath)
    return outcome === "draw" ? [level, level] : orient([level + 1, level]);
  return outcome === "draw" ? scoreBeforeShootOut(own) : own.score;
}

function countedRallies(own: Verdict, [won, lost]: Score, { preset }: Scoring): Score {
  const { forfeitSet } = SPORTS[preset];
  return own.forfeit && forfeitSet ? [won * forfeitSet, lost * forfeitSet] : (ralliesIn(own) ?? [0, 0]);
}

function isNarrow({ decided, score, forfeit }: Verdict, scoring: Scoring): boolean {
  if (forfeit) return false;
  if (decided) return true;
  const isSeries = scoring.bestOf !== undefined || unitOf(scoring) === "sets";
  return isSeries && score !== undefined && Math.min(...score) > 0 && Math.abs(score[0] - score[1]) === 1;
}

function appearance(side: Side, game: Game, scoring: Scoring): Appearance {
  const own = seenFrom(side, game.verdict);
  const outcome = countedOutcome("home", own, scoring);
  const [narrow, isForfeit] = [isNarrow(own, scoring), !!own.forfeit];
  const played = { outcome, narrow, isForfeit, score: countedScore(own, outcome, scoring), tries: own.tries };
  const [scored, conceded] = played.score ?? [0, 0];
  const [ralliesWon, ralliesLost] = countedRallies(own, [scored, conceded], scoring);
  return {
    opponent: side === "home" ? game.away : game.home,
    side,
    outcome,
    narrow,
    isForfeit,
    points: pointsFor(played, scoring),
    bonus: bonusFor(played, scoring),
    scored,
    conceded,
    ralliesWon,
    ralliesLost,
  };
}

/** Each team's games in the order given. A game against a team that is not listed counts for nobody. */
export function recordsOf(
  teams: readonly number[],
  games: readonly Game[],
  scoring: Scoring,
): Map<number, Appearance[]> {
  const records = new Map<number, Appearance[]>(teams.map((team) => [team, []]));
  for (const game of games) {
    if (!records.has(game.home) || !records.has(game.away)) continue;
    for (const side of ["home", "away"] as const) records.get(game[side])?.push(appearance(side, game, scoring));
  }
  return records;
}

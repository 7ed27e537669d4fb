import { FORFEIT_SCORES, type Scoring } from "./scoring.js";
import { type Outcome, outcomeFor, type Score, type Side, seenFrom, type Verdict } from "./verdict.js";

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
  points: number;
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

function countedScore({ score, forfeit, outcome }: Verdict, { preset }: Scoring): Score {
  if (score) return score;
  const awarded = forfeit ? FORFEIT_SCORES[preset] : 0;
  return [outcome === "home" ? awarded : 0, outcome === "away" ? awarded : 0];
}

function appearance(side: Side, game: Game, scoring: Scoring): Appearance {
  const own = seenFrom(side, game.verdict);
  const outcome = outcomeFor("home", own);
  const [scored, conceded] = countedScore(own, scoring);
  return {
    opponent: side === "home" ? game.away : game.home,
    side,
    outcome,
    points: own.forfeit && outcome === "loss" ? Math.min(0, scoring.points.loss) : (scoring.points[outcome] ?? 0),
    scored,
    conceded,
    ralliesWon: total(own.sets ?? [], ([won]) => won),
    ralliesLost: total(own.sets ?? [], ([, lost]) => lost),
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

// Who comes out of a tie: by its one game, or by the aggregate of its two legs.

import { itemAt } from "../../../base/lists.js";
import type { Scoring } from "../../../standings/scoring.js";
import { fixesForfeits, forfeitScoreOf } from "../../../standings/sports.js";
import type { Score, Side } from "../../../standings/verdict.js";
import { otherSide, reversed, verdictOf, winnerOf } from "../../../standings/verdict.js";
import { findTie, verdictOfGame } from "../../model/fixtures.js";
import type { Game, Match, Tie } from "../../model/game.js";
import { isMatch } from "../../model/game.js";
import type { TeamId } from "../../model/primitives.js";
import type { Season } from "../../model/season.js";
import { legsOf } from "./paths.js";

/** Where both sides stayed away, there is neither. */
export type TieOutcome = Partial<Record<"winner" | "loser", TeamId>>;

function outcomeFor(match: Match, winner: Side | undefined): TieOutcome {
  return winner ? { winner: match[winner], loser: match[otherSide(winner)] } : {};
}

function countedScoreOf(leg: Game, scoring: Scoring): Score {
  const { score, outcome, countsAs, forfeit } = verdictOfGame(leg) ?? {};
  const awarded = forfeitScoreOf(scoring, countsAs);
  if (score && !(forfeit && fixesForfeits(scoring))) return score;
  return outcome === "home" ? awarded : outcome === "away" ? reversed(awarded) : [0, 0];
}

/** The totals of the legs that have a result, with the last leg's host first. */
export function aggregateOf(legs: readonly Game[], scoring: Scoring): Score {
  return legs.reduce<Score>(
    ([home, away], leg) => {
      const score = countedScoreOf(leg, scoring);
      return leg.home === legs.at(-1)?.home ? [home + score[0], away + score[1]] : [home + score[1], away + score[0]];
    },
    [0, 0],
  );
}

/**
 * Missing while the tie is open, or level. A forfeited first leg counts as its score. Whoever forfeits the second leg, or
 * has left, is out whatever the aggregate.
 */
export function findOutcome(legs: readonly Game[], scoring: Scoring): TieOutcome | undefined {
  const last = itemAt(legs, legs.length - 1);
  if (!isMatch(last) || legs.some(({ result }) => !result)) return undefined;
  const verdict = verdictOfGame(last);
  if (!verdict || verdict.forfeit || legs.length === 1) return outcomeFor(last, verdict && winnerOf(verdict));
  const awarded = legs.find(({ result }) => result?.state === "awarded");
  if (awarded) return findOutcome([awarded], scoring);
  const winner = winnerOf({ ...verdictOf(aggregateOf(legs, scoring)), shootOut: verdict.shootOut });
  return winner && outcomeFor(last, winner);
}

export const legsInSeason = (season: Season, tie: Tie): Tie[] => legsOf(tie, (id) => findTie(season, id));

export const outcomeOfTie = (season: Season, tie: Tie): TieOutcome | undefined =>
  findOutcome(legsInSeason(season, tie), season.scoring);

// What organisers can do about results and points.

import { isSame } from "../../base/objects.js";
import type { Scoring } from "../../standings/scoring.js";
import { forfeitScoreOf } from "../../standings/sports.js";
import { isUndecided, type Verdict } from "../../standings/verdict.js";
import { aboutMatch, appendHistory, mapGames, type Stamp, withGame } from "../model/edit.js";
import { matchById, namesOf, tableMatchesOf, teamById, verdictOfGame } from "../model/fixtures.js";
import { isMatch } from "../model/game.js";
import type { League } from "../model/league.js";
import type { GameId, TeamId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { requireTable } from "../model/stage.js";
import { settleWithdrawals } from "../roster/withdrawal.js";
import { checkVerdict, requireCancellable } from "./demands.js";
import { resultAsOf } from "./reporting.js";

/** A decision also ends a dispute. */
export function decideResult(
  league: League,
  matchId: GameId,
  verdict: Verdict,
  stamp: Stamp,
  kind: "decided" | "refereed" = "decided",
): League {
  const match = matchById(league, matchId);
  checkVerdict(league, match, verdict);
  if (match.result?.state === "decided" && isSame(match.result.verdict, verdict)) return league;
  const result = { state: "decided" as const, verdict, entry: league.history.length };
  const decided = withGame(league, { ...match, result, proposal: undefined });
  return appendHistory(decided, { ...stamp, ...aboutMatch(match), kind, verdict });
}

/** Lets the result stand that a dispute's notice was about. */
export function upholdResult(league: League, matchId: GameId, entry: number, stamp: Stamp): League {
  const result = resultAsOf(matchById(league, matchId), entry);
  if (result.state === "cancelled") throw refusal("resultChanged");
  return decideResult(league, matchId, result.verdict, stamp);
}

/** The game is closed, and counts for nobody. */
export function cancelGame(league: League, matchId: GameId, stamp: Stamp): League {
  const match = matchById(league, matchId);
  requireCancellable(match);
  if (match.result?.state === "cancelled") return league;
  const cancelled = withGame(league, {
    ...match,
    result: { state: "cancelled" as const, entry: league.history.length },
    proposal: undefined,
  });
  return appendHistory(cancelled, { ...stamp, ...aboutMatch(match), kind: "cancelled" });
}

export function clearResult(league: League, matchId: GameId, stamp: Stamp): League {
  const match = matchById(league, matchId);
  if (!match.result) throw refusal("noResult", namesOf(league, match));
  const cleared = withGame(league, { ...match, result: undefined });
  return settleWithdrawals(appendHistory(cleared, { ...stamp, ...aboutMatch(match), kind: "cleared" }));
}

/** Negative points give some back. */
export function deductPoints(league: League, teamId: TeamId, points: number, reason: string, stamp: Stamp): League {
  requireTable(league);
  const deduction = { team: teamById(league, teamId).id, points, reason };
  const deductions = [...league.deductions, { id: league.history.length + 1, ...deduction }];
  return appendHistory({ ...league, deductions }, { ...stamp, kind: "deducted", ...deduction });
}

/** Draws on record need their points. */
export function requireDrawsScored(season: Season): void {
  const verdicts = tableMatchesOf(season).flatMap((match) => verdictOfGame(match) ?? []);
  if (season.scoring.points.draw === null && verdicts.some(isUndecided)) throw refusal("drawsRecorded");
}

/** A forfeit counts as the series that was played at its time, also once series are longer or shorter. */
function keepForfeitScores(league: League): League {
  const countsAs = forfeitScoreOf(league.scoring);
  return mapGames(league, (game) => {
    const verdict = verdictOfGame(game);
    if (!isMatch(game) || !game.result || !verdict?.forfeit || verdict.countsAs) return game;
    return { ...game, result: { ...game.result, verdict: { ...verdict, countsAs } } };
  });
}

export function changeScoring(league: League, scoring: Scoring): League {
  const { preset, bestOf } = league.scoring;
  const changesSeries = preset === scoring.preset && bestOf !== undefined && bestOf !== scoring.bestOf;
  const changed = { ...(changesSeries ? keepForfeitScores(league) : league), scoring };
  requireDrawsScored(changed);
  return changed;
}

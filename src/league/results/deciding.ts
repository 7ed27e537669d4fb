// What organisers can do about results and points.

import { isSame } from "../../base/objects.js";
import type { Scoring } from "../../standings/scoring.js";
import { forfeitScoreOf } from "../../standings/sports.js";
import { agree, isUndecided, type Verdict } from "../../standings/verdict.js";
import { aboutMatch, appendHistory, digestOf, mapGames, replaceGames, type Stamp, withGame } from "../model/edit.js";
import { matchById, matchesOf, namesOf, tableMatchesOf, teamById, verdictOfGame } from "../model/fixtures.js";
import { type Game, isMatch, type Match, SIDES } from "../model/game.js";
import type { League } from "../model/league.js";
import type { ListedResult } from "../model/preview.js";
import type { GameId, TeamId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { requireTable } from "../model/stage.js";
import { settleWithdrawals } from "../roster/withdrawal.js";
import { checkVerdict, requireCancellable } from "./demands.js";
import { requireDisputed } from "./evidence.js";
import { resultAsOf } from "./reporting.js";

/** A decision also ends a dispute. */
export function decideResult(
  league: League,
  matchId: GameId,
  given: Verdict,
  stamp: Stamp,
  kind: "decided" | "refereed" = "decided",
): League {
  const match = matchById(league, matchId);
  const known = verdictOfGame(match);
  // Whoever repeats a score does not mean to take its bonus points away.
  const verdict = known?.tries && given.score && agree(known, given) ? { tries: known.tries, ...given } : given;
  checkVerdict(league, match, verdict);
  if (match.result?.state === "decided" && isSame(match.result.verdict, verdict)) return league;
  const result = { state: "decided" as const, verdict, entry: league.history.length };
  const decided = withGame(league, { ...match, result, proposal: undefined });
  return appendHistory(decided, { ...stamp, ...aboutMatch(match), kind, verdict });
}

/** Many decisions in one pass, whose verdicts the caller has checked. */
export function decideResults(league: League, results: readonly ListedResult[], stamp: Stamp): League {
  const listed = new Map(results.map((result) => [result.match, result]));
  const history = [...league.history];
  const decided = matchesOf(league)
    .filter(({ id }) => listed.has(id))
    .map((match): Match => {
      const verdict = listed.get(match.id)?.verdict;
      const about = { ...stamp, ...aboutMatch(match) };
      const entry =
        history.push(verdict ? { ...about, kind: "decided", verdict } : { ...about, kind: "cancelled" }) - 1;
      return {
        ...match,
        proposal: undefined,
        result: verdict ? { state: "decided", verdict, entry } : { state: "cancelled", entry },
      };
    });
  return { ...replaceGames(league, decided), history };
}

/** Names a claim in a button, so that a side cannot change it under the organiser's finger. */
export const idOfClaim = (claim: Verdict): string =>
  digestOf(
    Object.entries(claim)
      .filter(([, value]) => value !== undefined)
      .sort(),
  ).slice(0, 8);

/** What is claimed in a dispute, each once, beginning with what counts meanwhile if a side says so. */
export function claimsIn({ result }: Game): Verdict[] {
  if (result?.state !== "disputed") return [];
  const claims = SIDES.flatMap((side) => result.claims[side] ?? []);
  const others = claims.filter((claim) => !agree(claim, result.verdict));
  const distinct = others.filter((claim, index) => others.findIndex((other) => agree(other, claim)) === index);
  return others.length < claims.length ? [result.verdict, ...distinct] : distinct;
}

export function settleDispute(league: League, matchId: GameId, claimId: string, stamp: Stamp): League {
  requireDisputed(league, matchId);
  const claim = claimsIn(matchById(league, matchId)).find((verdict) => idOfClaim(verdict) === claimId);
  if (!claim) throw refusal("claimChanged");
  return decideResult(league, matchId, claim, stamp);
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
  return match.result?.state === "cancelled" ? league : decideResults(league, [{ match: matchId }], stamp);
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
  const [countsAs] = forfeitScoreOf({ ...league.scoring, forfeitScore: undefined });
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

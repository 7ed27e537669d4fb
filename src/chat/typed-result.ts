// How a typed score reads for one game.

import { attempt, Refusal } from "../base/refusal.js";
import { readKeyword } from "../formats/typed/keywords.js";
import { readNamedScore } from "../formats/typed/scores/named-score.js";
import { readScoreFor } from "../formats/typed/scores/score.js";
import { refusal as scoreRefusal } from "../formats/typed/scores/score-problems.js";
import type { Match } from "../league/model/game.js";
import type { League } from "../league/model/league.js";
import { refusal } from "../league/model/problems.js";
import { demandsOfGame, scoringOfGame } from "../league/results/demands.js";
import type { GameDemands } from "../standings/possible.js";
import { SPORTS } from "../standings/sports.js";
import { forfeitBy, otherSide, type Side, seenFrom, type Verdict } from "../standings/verdict.js";

/** A score as a verdict that reads home first. Unless it names a team, the number of `first` comes first. */
function readResult(league: League, match: Match, first: Side, typed: string, demands = demandsOfGame(match)): Verdict {
  const named = readNamedScore(league, match, typed, demands);
  return named ?? seenFrom(first, readScoreFor(scoringOfGame(league, match), typed, demands));
}

const demandsOnOfficials = (match: Match): GameDemands => ({ ...demandsOfGame(match), takesUnfinishedSets: true });

/** The word of an organiser or a referee, which has the home side first. */
export const readDecision = (league: League, match: Match, typed: string): Verdict =>
  readResult(league, match, "home", typed, demandsOnOfficials(match));

export function readOwnReport(league: League, match: Match, side: Side, typed: string): Verdict {
  const keyword = readKeyword(typed);
  if (keyword === "cancel") throw refusal("onlyOrganisersCancel");
  if (keyword === "concede" || keyword === "no-show") return forfeitBy(keyword === "concede" ? side : otherSide(side));
  const verdict = readResult(league, match, side, typed);
  if (verdict.outcome === "none") throw scoreRefusal("doubleForfeitByPlayer", { typed });
  return verdict;
}

/** Chess writes White first, and players write themselves first, so Black's 1-0 or 0-1 may be either. */
export function readsTwoWays(league: League, match: Match, typed: string): boolean {
  if (
    SPORTS[league.scoring.preset].sides !== "white-black" ||
    readKeyword(typed) ||
    /\p{L}{3}/u.test(typed) ||
    readNamedScore(league, match, typed, demandsOfGame(match))
  )
    return false;
  const { score } = readResult(league, match, "away", typed);
  return score?.toSorted().join() === "0,1";
}

export function namesSide(league: League, match: Match, typed: string): boolean {
  const named = attempt(() =>
    readNamedScore(league, match, typed, { ...demandsOnOfficials(match), needsWinner: false }),
  );
  return named !== undefined && !(named instanceof Refusal);
}

// Games whose day or week has ended without a result, and how they are closed.

import { Refusal } from "../../base/refusal.js";
import type { Instant } from "../../base/time.js";
import { forfeitBy, otherSide } from "../../standings/verdict.js";
import { findUnansweredSide } from "../dates/proposals.js";
import { lacksResult } from "../day/outlook.js";
import { type Stamp, withNotice } from "../model/edit.js";
import { matchesOf, requireRunning } from "../model/fixtures.js";
import type { Match } from "../model/game.js";
import type { League } from "../model/league.js";
import type { ListedResult } from "../model/preview.js";
import { refusal } from "../model/problems.js";
import type { Closing, Season } from "../model/season.js";
import { decideResults } from "../results/deciding.js";
import { checkVerdict, requireCancellable } from "../results/demands.js";

export const findOverdue = (season: Season, now: Instant): Match[] =>
  matchesOf(season).filter((match) => lacksResult(season, match, now));

function resultOnClosing(season: Season, match: Match, closing: Closing, now: Instant): ListedResult {
  if (closing === "cancel") return { match: match.id };
  const winner = findUnansweredSide(season, match, now);
  return { match: match.id, verdict: forfeitBy(winner ? otherSide(winner) : "both") };
}

/** A tie may need a winner, or must not end level. */
export function canBeClosed(season: Season, match: Match, closing: Closing, now: Instant): boolean {
  if (!match.tie) return true;
  const { verdict } = resultOnClosing(season, match, closing, now);
  try {
    if (verdict) checkVerdict(season, match, verdict);
    else requireCancellable(match);
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** Closes those of the games that can be closed, and tells their sides. */
export function closeGames(league: League, matches: readonly Match[], closing: Closing, stamp: Stamp): League {
  const close = (open: League, some: readonly Match[]): League =>
    decideResults(
      open,
      some.map((match) => resultOnClosing(league, match, closing, stamp.at)),
      stamp,
    );
  const table = matches.filter(({ tie }) => !tie);
  const games = table.map(({ id }) => id);
  let closed = close(league, table);
  // What one leg of a tie may end with depends on the other.
  for (const tie of matches.filter(({ tie }) => tie)) {
    if (!canBeClosed(closed, tie, closing, stamp.at)) continue;
    closed = close(closed, [tie]);
    games.push(tie.id);
  }
  if (games.length === 0) throw refusal("onlyTiesOverdue");
  return withNotice(closed, { kind: "overdue-closed", games });
}

export function closeOverdue(league: League, closing: Closing, stamp: Stamp): League {
  requireRunning(league);
  const overdue = findOverdue(league, stamp.at);
  if (overdue.length === 0) throw refusal("nothingOverdue", { league: league.name });
  return closeGames(league, overdue, closing, stamp);
}

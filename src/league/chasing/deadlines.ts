// With a deadline, an overdue game is closed some time after its sides were warned. The reminder is that warning.

import { minBy } from "../../base/lists.js";
import { HOUR, type Instant } from "../../base/time.js";
import { expectedUntil } from "../day/outlook.js";
import { type Stamp, withPosted } from "../model/edit.js";
import { matchesOf } from "../model/fixtures.js";
import type { Match } from "../model/game.js";
import type { League } from "../model/league.js";
import { postsByItself } from "../posting/kind.js";
import { canBeClosed, closeGames } from "./overdue.js";

export const GRACE_HOURS = 48;

/** When the game will be closed, once its sides have been warned. A later date for the game voids the warning. */
export function closingTimeOf(league: League, match: Match): Instant | undefined {
  const warnedAt = league.delivery.posted.warnedOfDeadline?.[match.id];
  if (warnedAt === undefined || !league.deadline || match.result || !postsByItself(league)) return undefined;
  const closesAt = warnedAt + GRACE_HOURS * HOUR;
  const holds = warnedAt >= expectedUntil(league, match) && canBeClosed(league, match, league.deadline, closesAt);
  return holds ? closesAt : undefined;
}

export function nextClosingAt(league: League): Instant | undefined {
  const times = league.deadline ? matchesOf(league).flatMap((match) => closingTimeOf(league, match) ?? []) : [];
  return minBy(times, Number);
}

export function closeAtDeadline(league: League, stamp: Stamp): League {
  const due = matchesOf(league).filter((match) => (closingTimeOf(league, match) ?? Infinity) <= stamp.at);
  return league.deadline && due.length ? closeGames(league, due, league.deadline, stamp) : league;
}

/** A game that is open again gets a new warning, and so do all games after a pause or under another deadline. */
export function dropVoidWarnings(before: League, league: League): League {
  const { warnedOfDeadline } = league.delivery.posted;
  if (!warnedOfDeadline) return league;
  const isVoid = before.deadline !== league.deadline || !postsByItself(league);
  const kept = (isVoid ? [] : league.games).flatMap(({ id, result }) =>
    !result && id in warnedOfDeadline ? [[id, warnedOfDeadline[id]]] : [],
  );
  if (kept.length === Object.keys(warnedOfDeadline).length) return league;
  return withPosted(league, { warnedOfDeadline: kept.length ? Object.fromEntries(kept) : undefined });
}

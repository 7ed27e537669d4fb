// The one judge of what contradicts itself in a schedule. Every change passes it, and its reply names what is new.

import { itemAt } from "../../base/lists.js";
import { isSame } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { awaitsCall, losesItsEstimate } from "../day/outlook.js";
import { tiesOf } from "../model/fixtures.js";
import type { Game } from "../model/game.js";
import { isMatch } from "../model/game.js";
import type { League } from "../model/league.js";
import { findPlayed } from "../model/preview.js";
import type { Season } from "../model/season.js";
import {
  endOf,
  hasCourt,
  hasMissedItsDay,
  hasOwnTime,
  hasPassed,
  isInWindow,
  isScheduled,
  needsCourt,
  startOf,
} from "../model/times.js";
import { unmetOwnRules } from "../planning/request.js";
import { indexFeeders } from "../stages/feeders.js";
import type { Clash } from "./bookings.js";
import { Bookings } from "./bookings.js";
import type { Obstacle } from "./obstacles.js";
import { findObstacle } from "./obstacles.js";
import { findBreaches } from "./time-rules.js";

export type Conflict =
  | { kind: "double-booked"; over: Clash["over"]; game: Game; other: Game }
  /** `game` is a tie, and `other` a game whose result it needs. */
  | { kind: "before-its-feeder"; game: Game; other: Game }
  | { kind: "not-together"; game: Game; other: Game }
  | { kind: Obstacle | "not-at" | "no-court" | "in-the-past"; game: Game; other?: undefined };

/** An estimate cannot clash: the game is called only when there is room. */
const hasStart = (season: Season, game: Game): boolean => isScheduled(game) && !awaitsCall(season, game);

/** The games that have a start and no result, and are not over. */
export function findUpcomingGames(season: Season, now: Instant): Game[] {
  return season.status === "ended"
    ? []
    : season.games.filter((game) => hasStart(season, game) && endOf(season, game) > now);
}

function findEarlyTies(season: Season, now: Instant): Conflict[] {
  const feedersOfTie = indexFeeders(season);
  return (season.status === "ended" ? [] : tiesOf(season).filter((tie) => hasStart(season, tie))).flatMap((game) => {
    const from = Math.max(now, startOf(season, game));
    const tooLate = feedersOfTie(game).filter(({ endsAt }) => endsAt > from);
    return tooLate.map((feeder): Conflict => ({ kind: "before-its-feeder", game, other: feeder.game }));
  });
}

/** All that is wrong with the games still to come. */
export function findConflicts(season: Season, now: Instant): Conflict[] {
  const bookings = new Bookings(season, []);
  const conflicts: Conflict[] = [];
  for (const game of findUpcomingGames(season, now)) {
    // The game that was moved there is named first, as the one to move again.
    const pairWith = (other: Game) =>
      hasOwnTime(other) && !hasOwnTime(game) ? { game: other, other: game } : { game, other };
    for (const { over, other } of bookings.addAndFindClashes(season, game))
      conflicts.push({ kind: "double-booked", over, ...pairWith(other) });
    const breaches = findBreaches(season, game, bookings).filter(({ rule }) => !rule.wish);
    for (const other of new Set(breaches.map((breach) => breach.other)))
      conflicts.push(other ? { kind: "not-together", ...pairWith(other) } : { kind: "not-at", game });
    if (needsCourt(season, game) && !hasCourt(season, game)) conflicts.push({ kind: "no-court", game });
    const obstacle = findObstacle(season, game);
    if (obstacle) conflicts.push({ kind: obstacle, game });
  }
  return [...conflicts, ...findEarlyTies(season, now)];
}

/** Whether a change did more than give games their results, which is all that most changes do. */
export function changesSchedule(before: Season, after: Season): boolean {
  const parts = ["status", "calendar", "matchdays", "teams", "venues", "rules"] as const;
  if (parts.some((part) => !isSame(before[part], after[part])) || before.games.length !== after.games.length)
    return true;
  return after.games.some((game, index) => {
    const old = itemAt(before.games, index);
    if (old === game || (game.result && old.id === game.id)) return false;
    return (
      !!old.result ||
      (["id", "matchday", "slot", "home", "away", "tie", "venueId"] as const).some(
        (field) => !isSame(old[field], game[field]),
      )
    );
  });
}

/** Gives a test for the games that a change has brought in as played. Their dates are past, and not to be judged or mended. */
export function indexRescued(before: League, after: League): (game: Game) => boolean {
  const applied = after.preview ? undefined : before.preview;
  const rescuedRounds = (!applied?.kind && applied?.rescued) || 0;
  const played = findPlayed(applied?.kind === "catch-up" ? applied.offers.flat() : []);
  return (game) => game.round <= rescuedRounds || played.has(game.id);
}

/** Gives a test for the games that a change has added, or given another start. Games that it brings in as played do not count. */
export function indexRedated(before: League, after: League): (game: Game) => boolean {
  const dated = before.games.filter((game) => !losesItsEstimate(before, after, game));
  const starts = new Map(dated.map((game) => [game.id, startOf(before, game)]));
  const isRescued = indexRescued(before, after);
  return (game) => !isRescued(game) && starts.get(game.id) !== startOf(after, game);
}

const keyOf = (conflict: Conflict): string =>
  [conflict.kind, "over" in conflict && conflict.over, ...[conflict.game.id, conflict.other?.id].sort()].join();

/** The conflicts that a change has brought, and those that it has moved to another time without ending them. */
export function findNewConflicts(before: League, after: League, now: Instant): Conflict[] {
  if (!changesSchedule(before, after)) return [];
  const isRedated = indexRedated(before, after);
  const waited = new Set(tiesOf(before).flatMap((tie) => (isMatch(tie) ? [] : [tie.id])));
  const isLate = (game: Game): boolean =>
    isRedated(game)
      ? hasPassed(startOf(after, game), now) && !isInWindow(after, game)
      : isMatch(game) && waited.has(game.id) && hasMissedItsDay(after, game, now);
  const past = after.games.filter((game) => hasStart(after, game) && isLate(game));
  const conflicts = findConflicts(after, now);
  const known = new Set(conflicts.length ? findConflicts(before, now).map(keyOf) : []);
  const isNew = (conflict: Conflict): boolean =>
    !known.has(keyOf(conflict)) || isRedated(conflict.game) || (!!conflict.other && isRedated(conflict.other));
  return [...conflicts.filter(isNew), ...past.map((game): Conflict => ({ kind: "in-the-past", game }))];
}

/** The indexes of the league's own rules that the fixtures break, wishes aside. With `before`, only those that held until a change. */
export function findBrokenRules(league: League, now: Instant, before?: League): number[] {
  const brokenIn = (season: League): number[] =>
    season.status === "running" ? unmetOwnRules(season, now).filter((index) => !season.rules[index]?.rule.wish) : [];
  const broken = brokenIn(league);
  const known = before && broken.length ? brokenIn(before).map((index) => before.rules[index]) : [];
  return broken.filter((index) => !known.some((rule) => isSame(rule, league.rules[index])));
}

/** The conflicts that the open games of one round have a part in. */
export const findConflictsOfRound = (season: Season, round: number): Conflict[] =>
  findConflicts(season, 0).filter(({ game, other }) => game.round === round || other?.round === round);

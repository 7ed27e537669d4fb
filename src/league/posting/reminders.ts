// Chasing what is missing: a result after a game, and a time before a week closes.

import { DAY, HOUR, type Instant } from "../../base/time.js";
import { sidesAgreeTimes } from "../../calendar/kinds.js";
import { canBeClosed } from "../chasing/overdue.js";
import { expectedUntil } from "../day/outlook.js";
import { withPosted } from "../model/edit.js";
import { findMatchday, gamesOn, matchesOf } from "../model/fixtures.js";
import { isMatch, type Match } from "../model/game.js";
import type { League } from "../model/league.js";
import type { MatchdayId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import { endOf, hasOwnTime, isInWindow, isPostponed, NEVER, resultDueAt, startOf } from "../model/times.js";
import { earliestOf, type PostKind, postsByItself, startsById } from "./kind.js";
import { spareTheNight } from "./lead.js";

/** Around noon on the day after an evening's game. */
const REMIND_AFTER = 12 * HOUR;
const WARN_BEFORE_CLOSING = 2 * DAY;

const chases = (league: League): boolean => postsByItself(league) && league.posting.reminders;

export const isUnderDeadline = (season: Season, match: Match): boolean =>
  !!season.deadline && canBeClosed(season, match, season.deadline, NEVER);

/** The matchdays of these games, of whose overdue games the organisers have not heard yet. */
export function findUntoldMatchdays({ delivery }: League, matches: readonly Match[]): MatchdayId[] {
  const matchdays = new Set(matches.map(({ matchday }) => matchday));
  return [...matchdays].filter((id) => !delivery.posted.toldOfOverdue?.includes(id));
}

function remindersAhead(league: League): { match: Match; at: Instant }[] {
  const { announced, announceAgain, called, reminded, warnedOfDeadline = {} } = league.delivery.posted;
  return matchesOf(league).flatMap((match) => {
    if (match.result || isPostponed(match)) return [];
    const announcedAt = announceAgain.includes(match.matchday) ? undefined : announced[match.matchday];
    if (announcedAt === undefined && called[match.id] === undefined) return [];
    const startsAt = startOf(league, match);
    if (announcedAt === undefined && called[match.id] !== startsAt) return [];
    if (isUnderDeadline(league, match)) {
      const overdueAt = expectedUntil(league, match);
      if ((warnedOfDeadline[match.id] ?? 0) >= overdueAt) return [];
      return [{ match, at: spareTheNight(league, overdueAt, "after") }];
    }
    if (!league.posting.reminders || reminded[match.id] === startsAt) return [];
    // For a game on a day of its own this makes a full day, so the reminder comes at an hour when people play.
    const { endsAt = 0, startsAt: opensAt = 0 } = findMatchday(league, match.matchday) ?? {};
    const endsWithItsDay =
      match.slot.kind === "planned" && startsAt < endsAt && (!match.slot.after || endsAt - opensAt < 3 * DAY);
    const ownEnd = isInWindow(league, match) ? endOf(league, match) : startsAt + REMIND_AFTER;
    const over = endsWithItsDay ? Math.max(endsAt, resultDueAt(league, match)) : ownEnd;
    const at = Math.max(over, announcedAt ?? 0) + REMIND_AFTER;
    // A week closes at the hour at which it opened, which may be at night.
    return [{ match, at: sidesAgreeTimes(league.calendar) ? spareTheNight(league, at, "after") : at }];
  });
}

export const reminder: PostKind<"reminder"> = {
  nextAt: (league) =>
    chases(league) || (league.deadline && postsByItself(league)) ? earliestOf(remindersAhead(league)) : undefined,

  subjectAt(league, now) {
    const matches = remindersAhead(league).flatMap(({ match, at }) => (at <= now ? [match.id] : []));
    return { kind: "reminder", matches, ...(league.deadline && { deadline: league.deadline }) };
  },

  mark(league, { matches, deadline }, now) {
    const ids = new Set(matches);
    // Marks of games that have their result by now are of no more use.
    const open = matchesOf(league).filter((match) => !match.result && !isPostponed(match));
    const { reminded, warnedOfDeadline, toldOfOverdue = [] } = league.delivery.posted;
    const chased = open.filter((match) => ids.has(match.id) || reminded[match.id] === startOf(league, match));
    const named = open.filter(({ id }) => ids.has(id));
    // The deadline may have been changed while the post was on its way.
    const warned = deadline && deadline === league.deadline ? named.map(({ id }) => [id, now]) : [];
    return withPosted(league, {
      reminded: startsById(league, chased),
      warnedOfDeadline: warned.length ? { ...warnedOfDeadline, ...Object.fromEntries(warned) } : warnedOfDeadline,
      toldOfOverdue: [...toldOfOverdue, ...findUntoldMatchdays(league, named)],
    });
  },
};

/** The games of a week whose sides have neither agreed on a time nor played. */
export const matchesWithoutTime = (season: Season, matchdayId: MatchdayId): Match[] =>
  gamesOn(season, matchdayId).filter(
    (game): game is Match => isMatch(game) && !game.result && isInWindow(season, game) && !hasOwnTime(game),
  );

function closingsAhead(league: League): { id: number; endsAt: Instant; at: Instant }[] {
  if (!chases(league) || !sidesAgreeTimes(league.calendar)) return [];
  const { announced, warnedOfClosing } = league.delivery.posted;
  return league.matchdays
    .filter(
      ({ id, endsAt }) => id in announced && warnedOfClosing[id] !== endsAt && matchesWithoutTime(league, id).length,
    )
    .map(({ id, endsAt }) => ({ id, endsAt, at: spareTheNight(league, endsAt - WARN_BEFORE_CLOSING) }));
}

function markWarned(league: League, id: number): League {
  const warned = { [id]: findMatchday(league, id)?.endsAt ?? 0 };
  return withPosted(league, { warnedOfClosing: { ...league.delivery.posted.warnedOfClosing, ...warned } });
}

/** Once a week has closed, the reminder takes over. */
export const dropLapsedWarnings = (league: League, now: Instant): League =>
  closingsAhead(league).reduce((marked, { id, endsAt }) => (endsAt <= now ? markWarned(marked, id) : marked), league);

export const windowClosing: PostKind<"window-closing"> = {
  nextAt: (league) => earliestOf(closingsAhead(league)),

  subjectAt(league, now) {
    const closing = closingsAhead(league).find(({ at, endsAt }) => at <= now && now < endsAt);
    return closing && { kind: "window-closing", matchday: closing.id };
  },

  mark: (league, { matchday }) => markWarned(league, matchday),
};

// A ping ahead of a game that does not start with its matchday.
import type { Instant } from "../../base/time.js";
import { withPosted } from "../model/edit.js";
import { matchdayById } from "../model/fixtures.js";
import { type Game, isMatch } from "../model/game.js";
import type { League } from "../model/league.js";
import { endOf, hasOwnTime, startOf } from "../model/times.js";
import { earliestOf, type PostKind, postsByItself, startsById } from "./kind.js";
import { announceTimeFor } from "./lead.js";
import { wantThreads } from "./thread.js";

function callsAhead(league: League, games: readonly Game[] = league.games): { game: Game; at: Instant }[] {
  const needsCall = (game: Game): boolean => {
    const { slot } = game;
    if (game.result || !isMatch(game) || slot.kind === "postponed" || (slot.kind === "planned" && !slot.after))
      return false;
    const startsAt = startOf(league, game);
    const isApart = hasOwnTime(game) || startsAt >= matchdayById(league, game.matchday).endsAt;
    return isApart && league.delivery.posted.called[game.id] !== startsAt;
  };
  return games.filter(needsCall).map((game) => ({ game, at: announceTimeFor(league, startOf(league, game)) }));
}

function markCalled(league: League, games: readonly Game[]): League {
  return games.length
    ? withPosted(league, { called: { ...league.delivery.posted.called, ...startsById(league, games) } })
    : league;
}

const dueAmong = (league: League, games: readonly Game[], now: Instant): Game[] =>
  callsAhead(league, games).flatMap(({ game, at }) => (at <= now ? [game] : []));

/** The players of these games have just been told about them, so a call that is due now would say nothing new. */
export const markCallsCovered = (league: League, games: readonly Game[], now: Instant): League =>
  markCalled(league, dueAmong(league, games, now));

/** A call that was missed is of no use once its game is over. */
export function dropLapsedCalls(league: League, now: Instant): League {
  const lapsed = postsByItself(league)
    ? dueAmong(league, league.games, now).filter((game) => endOf(league, game) <= now)
    : [];
  return markCalled(league, lapsed);
}

export const call: PostKind<"call"> = {
  nextAt: (league) => (postsByItself(league) ? earliestOf(callsAhead(league)) : undefined),

  subjectAt(league, now) {
    const matches = dueAmong(league, league.games, now).flatMap((game) => (endOf(league, game) > now ? [game.id] : []));
    return matches.length ? { kind: "call", matches } : undefined;
  },

  mark(league, { matches }, now) {
    const games = league.games.filter(({ id }) => matches.includes(id));
    return wantThreads(markCallsCovered(league, games, now), games, now);
  },
};

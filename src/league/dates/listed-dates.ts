// A list of playing days can run out. Whatever then lands on a stand-in date is dealt with here, before anybody sees it.

import { isBeyondList } from "../../calendar/playing-days.js";
import { refusal } from "../../calendar/problems.js";
import { mapGames } from "../model/edit.js";
import { gameById } from "../model/fixtures.js";
import type { Matchday } from "../model/game.js";
import type { League } from "../model/league.js";
import { dateOf } from "../model/times.js";

export const lacksDate = ({ date }: Pick<Matchday, "date">): boolean => isBeyondList(date);

export function requireEnoughDates(matchdays: readonly Pick<Matchday, "date">[]): void {
  const missing = matchdays.filter(lacksDate).length;
  if (missing) throw refusal("tooFewDates", { missing, needed: matchdays.length });
}

/** Postpones the games that were moved to a stand-in date. Each goes back to the matchday that it had `before`. */
function postponeUndated(before: League, league: League): League {
  const postponed = mapGames(league, (game) =>
    isBeyondList(dateOf(league, game) ?? "")
      ? { ...game, matchday: gameById(before, game.id).matchday, slot: { kind: "postponed" } }
      : game,
  );
  const matchdays = league.matchdays.filter((matchday) => !lacksDate(matchday));
  return matchdays.length < league.matchdays.length ? { ...postponed, matchdays } : postponed;
}

/**
 * Refuses a league whose matchdays outnumber its dates. A single game without a date is postponed instead, as is
 * whatever `follow` moves past the list's end, since a player's result can set that off.
 */
export function keepToListedDates(league: League, follow: (league: League) => League): League {
  if (league.calendar.days.kind !== "dates") return follow(league);
  requireEnoughDates(league.matchdays);
  return postponeUndated(league, follow(postponeUndated(league, league)));
}

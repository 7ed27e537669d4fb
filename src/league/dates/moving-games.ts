// One game gets a time of its own: from an organiser, or by agreement.

import type { Instant } from "../../base/time.js";
import { MINUTE } from "../../base/time.js";
import { sidesAgreeTimes } from "../../calendar/kinds.js";
import { gameMinutesOf, hasTimetable } from "../../calendar/start-times.js";
import { awaitsCall } from "../day/outlook.js";
import { aboutMatch, appendHistory, mapGames, type Stamp, withGame } from "../model/edit.js";
import {
  gameById,
  isSettledByHand,
  matchdayById,
  namesOf,
  requireRunning,
  teamIdsOf,
  verdictOfGame,
} from "../model/fixtures.js";
import { type Game, isMatch, type Slot } from "../model/game.js";
import type { League } from "../model/league.js";
import type { GameId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import { courtOf, isPostponed, needsCourt, startOf } from "../model/times.js";
import { Bookings } from "./bookings.js";
import { isOnItsDay } from "./same-day.js";

export function requireOpen(league: League, game: Game): void {
  requireRunning(league);
  if (game.result) throw isMatch(game) ? refusal("alreadyPlayed", namesOf(league, game)) : refusal("needlessTie");
}

/** The slot at that time, on a free court where the league counts its courts. */
export function requireSlotAt(league: League, game: Game, startsAt: Instant, kind: "moved" | "agreed"): Slot {
  requireOpen(league, game);
  const bookings = new Bookings(
    league,
    league.games.filter((other) => !other.result && other.id !== game.id && !awaitsCall(league, other)),
  );
  const span = { from: startsAt, to: startsAt + gameMinutesOf(league.calendar) * MINUTE };
  // Without a timetable the length of a game is a guess, so games that merely overlap get a warning.
  const clash = teamIdsOf(game)
    .flatMap((team) => bookings.findGamesOf(team, span))
    .filter(isMatch)
    .find((other) => hasTimetable(league.calendar) || startOf(league, other) === startsAt);
  if (clash) throw refusal("gameClash", namesOf(league, clash));
  const court = bookings.findFreeCourt(league, span, courtOf(game));
  if (needsCourt(league, game) && court === undefined) throw refusal("courtsTaken");
  const startsWithItsDay =
    startsAt === matchdayById(league, game.matchday).startsAt && !sidesAgreeTimes(league.calendar);
  if (startsWithItsDay) return { kind: "planned", court };
  return { kind, startsAt, court, onItsDay: isOnItsDay(league, game, startsAt) || undefined };
}

function withSlot(league: League, game: Game, slot: Slot): League {
  return withGame(league, { ...game, slot, proposal: undefined });
}

/** The game stays in its round, and only its time changes. */
export function moveGame(
  league: League,
  gameId: GameId,
  startsAt: Instant,
  how: "moved" | "agreed",
  stamp: Stamp,
): League {
  const game = gameById(league, gameId);
  const moved = withSlot(league, game, requireSlotAt(league, game, startsAt, how));
  return isMatch(game) ? appendHistory(moved, { ...stamp, ...aboutMatch(game), kind: "moved", startsAt }) : moved;
}

export function postponeGame(league: League, gameId: GameId, stamp: Stamp): League {
  const game = gameById(league, gameId);
  requireOpen(league, game);
  if (isPostponed(game)) return league;
  const postponed = withSlot(league, game, { kind: "postponed" });
  return isMatch(game) ? appendHistory(postponed, { ...stamp, ...aboutMatch(game), kind: "postponed" }) : postponed;
}

/** A postponed game that gets a result has been played, and is postponed again if that result goes. */
export function datePlayedGames(league: League, now: Instant): League {
  return mapGames(league, (game) => {
    if (game.slot.kind !== "postponed") return game;
    const isPlayed = isSettledByHand(game) && !!verdictOfGame(game);
    return isPlayed === isPostponed(game)
      ? { ...game, slot: { kind: "postponed", playedAt: isPlayed ? now : undefined } }
      : game;
  });
}

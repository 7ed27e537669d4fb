// Two games change places.

import type { Instant } from "../../base/time.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { findNewConflicts } from "../dates/conflicts.js";
import { requireOpen } from "../dates/moving-games.js";
import { labelMatchdays } from "../dates/placing.js";
import { isOnItsDay } from "../dates/same-day.js";
import { replaceGames, withNotice } from "../model/edit.js";
import { gameById, namesOf } from "../model/fixtures.js";
import { type Game, isMatch } from "../model/game.js";
import type { League } from "../model/league.js";
import type { GameId } from "../model/primitives.js";
import { refusal as leagueRefusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { awaitsAgreement, courtOf, startOf } from "../model/times.js";
import { awaitsCall } from "./outlook.js";
import { refusal } from "./problems.js";

/** The game at the other's time, and on its court. In a timetable it joins the other's day; elsewhere it stays with its round. */
function inPlaceOf(season: Season, game: Game, other: Game): Game {
  const { slot, matchday, calledFor } = other;
  const moved = { ...game, proposal: undefined };
  if (slot.kind === "postponed") return { ...moved, slot };
  const minutes = "minutes" in game.slot ? game.slot.minutes : undefined;
  if (hasTimetable(season.calendar)) return { ...moved, slot: { ...slot, minutes }, matchday, calledFor };
  const startsAt = startOf(season, other);
  const onItsDay = isOnItsDay(season, game, startsAt) || undefined;
  return { ...moved, slot: { kind: "moved", startsAt, minutes, onItsDay } };
}

/** Refuses what no hall could play. Anything less, such as a broken rule, is for the reply to warn of. */
function requirePlayable(league: League, swapped: League, ids: readonly GameId[], now: Instant): void {
  for (const conflict of findNewConflicts(league, swapped, now)) {
    if (conflict.kind === "before-its-feeder" && ids.includes(conflict.game.id)) throw refusal("swapBeforeFeeder");
    if (conflict.kind !== "double-booked" || conflict.over !== "team") continue;
    const clash = ids.includes(conflict.other.id) ? conflict.game : conflict.other;
    if (isMatch(clash)) throw leagueRefusal("gameClash", namesOf(league, clash));
  }
}

export function swapGames(league: League, oneId: GameId, otherId: GameId, now: Instant): League {
  if (oneId === otherId) throw refusal("swapWithItself");
  const [one, other] = [gameById(league, oneId), gameById(league, otherId)];
  for (const game of [one, other]) requireOpen(league, game);
  const isSamePlace = startOf(league, one) === startOf(league, other) && courtOf(one) === courtOf(other);
  if (isSamePlace || [one, other].some((game) => awaitsAgreement(league, game))) throw refusal("nothingToSwap");
  const games = [inPlaceOf(league, one, other), inPlaceOf(league, other, one)];
  const called = games.filter((game) => game.calledFor && !awaitsCall(league, game));
  if (!called.every(isMatch)) throw refusal("swapBeforeFeeder");
  const placed = replaceGames(league, games);
  const swapped = hasTimetable(league.calendar) && one.matchday !== other.matchday ? labelMatchdays(placed) : placed;
  requirePlayable(league, swapped, [oneId, otherId], now);
  const ids = called.map(({ id }) => id);
  return withNotice(
    swapped,
    ids.length ? { kind: "called", games: ids } : { kind: "games-changed", games: [oneId, otherId], cause: "dates" },
  );
}

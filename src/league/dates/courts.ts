// Keeps every game that is still to come on a court that the league has.
import type { Instant } from "../../base/time.js";
import { mapGames } from "../model/edit.js";
import type { Game } from "../model/game.js";
import type { League } from "../model/league.js";
import { isPostponed, startOf } from "../model/times.js";
import { Bookings, findFreeCourt } from "./bookings.js";
import { hasCourt } from "./clashes.js";
import { placeGames } from "./placing.js";

/** Those of the games for which a court is free at their time, by id and with that court. */
function takeFreeCourts(league: League, games: readonly Game[]): Map<number, Game> {
  const bookings = new Bookings(
    league,
    league.games.filter((game) => !game.result),
  );
  const housed = new Map<number, Game>();
  for (const game of games) {
    const court = findFreeCourt(league.calendar.courts ?? [], bookings.around(startOf(league, game)));
    if (court === undefined || game.slot.kind === "postponed") continue;
    const changed = { ...game, slot: { ...game.slot, court } };
    housed.set(game.id, changed);
    bookings.add(league, changed);
  }
  return housed;
}

/** A planned game takes the next free place if no court is free at its time. One with a time of its own keeps that. */
export function assignMissingCourts(league: League, now: Instant): League {
  if (!league.calendar.courts) return league;
  const wanting = league.games.filter(
    (game) => !game.result && !isPostponed(game) && !hasCourt(league, game) && startOf(league, game) > now,
  );
  if (wanting.length === 0) return league;
  const housed = takeFreeCourts(league, wanting);
  const changed = mapGames(league, (game) => housed.get(game.id) ?? game);
  const displaced = wanting.filter(({ id, slot, tie }) => !housed.has(id) && slot.kind === "planned" && !tie);
  if (displaced.length === 0) return changed;
  const starts = new Map(displaced.map((game) => [game.id, startOf(league, game)]));
  const others = { ...changed, games: changed.games.filter(({ id }) => !starts.has(id)) };
  return placeGames(others, displaced, now, ({ id }) => starts.get(id) ?? now);
}

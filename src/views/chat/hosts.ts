// Replies about a game that has another host or another venue.

import { weekdayOf } from "../../calendar/dates.js";
import { usesHomeNights } from "../../calendar/kinds.js";
import { hostWeekdayOf } from "../../league/dates/home-nights.js";
import { gameById, matchById, teamById } from "../../league/model/fixtures.js";
import type { League } from "../../league/model/league.js";
import type { GameId } from "../../league/model/primitives.js";
import { dateOf, hasChosenSlot } from "../../league/model/times.js";
import { findRelocated } from "../../league/venues/closing.js";
import { findReturnGames } from "../../league/venues/hosts.js";
import { venueById } from "../../league/venues/venues.js";
import type { Text } from "../text/index.js";
import { relocatedLines } from "./closures.js";
import { lines, small, strong, titled } from "./parts/markup.js";

const ROOM_FOR_GAMES = 1200;

export function swappedView(before: League, league: League, matchId: GameId, text: Text): string {
  const match = matchById(league, matchId);
  const host = strong(teamById(league, match.home).name);
  const games = findRelocated(before, league);
  const date = usesHomeNights(league) && !hasChosenSlot(match) && dateOf(league, match);
  const hadReturnGame = findReturnGames(before, matchById(before, matchId)).length > 0;
  return lines(
    `✅ ${titled(league, text.venues.swapped)}`,
    relocatedLines(before, league, games, ROOM_FOR_GAMES, text),
    hadReturnGame && games.every((game) => game.home !== match.away) && text.venues.hostsBoth(host),
    !!date && weekdayOf(date) !== hostWeekdayOf(league, match.home) && text.venues.nightHasPassed(host),
  );
}

export function movedElsewhereView(before: League, league: League, gameId: GameId, text: Text): string {
  const game = gameById(league, gameId);
  const added = venueById(before, game.venueId) ? undefined : venueById(league, game.venueId);
  return lines(
    `✅ ${titled(league, text.venues.moved)}`,
    relocatedLines(before, league, [game], ROOM_FOR_GAMES, text),
    added && small(text.venues.isNew(strong(added.name))),
  );
}

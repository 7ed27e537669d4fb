// What speaks against a game's date, whatever its time.

import type { DateRange } from "../../calendar/calendar.js";
import { covers, localOf } from "../../calendar/dates.js";
import { usesAvailability } from "../../calendar/kinds.js";
import { teamById, teamIdsOf } from "../model/fixtures.js";
import type { Game } from "../model/game.js";
import type { TeamId } from "../model/primitives.js";
import type { LeagueRule, Season } from "../model/season.js";
import { endOf, isInWindow, playingDateOf } from "../model/times.js";
import { findClosedPlace } from "../venues/closed.js";
import { type Bookings, daySpanOf } from "./bookings.js";

export type Obstacle = "on-a-holiday" | "venue-closed" | "team-unavailable";

export function findObstacle(season: Season, game: Game): Obstacle | undefined {
  if (findClosedPlace(season, game)) return "venue-closed";
  const { holidays, timezone } = season.calendar;
  const date = playingDateOf(season, game);
  if (!date) return undefined;
  // A weekend or week leaves the day to the teams, so only a holiday that takes all of it is in their way.
  if (isInWindow(season, game)) {
    const endsInIt = ({ from, to }: DateRange): boolean =>
      from <= date && localOf(endOf(season, game) - 1, timezone).date <= to;
    return holidays.some(endsInIt) ? "on-a-holiday" : undefined;
  }
  if (covers(holidays, date)) return "on-a-holiday";
  const closesVenue = ({ rule, dates = [] }: LeagueRule): boolean =>
    rule.kind === "venue-unavailable" && rule.team === game.home && !game.venueId && covers(dates, date);
  if (season.rules.some(closesVenue)) return "venue-closed";
  return teamIdsOf(game).some((id) => teamById(season, id).unavailable?.includes(date))
    ? "team-unavailable"
    : undefined;
}

/** Where the league has its own playing days, no game moves for a team that is away. Otherwise a player could put a game off for ever. */
export function rulesOutItsDate(season: Season, game: Game): boolean {
  const obstacle = findObstacle(season, game);
  return !!obstacle && (obstacle !== "team-unavailable" || usesAvailability(season));
}

/** Whether a date is as good as a planned one: nothing speaks against it, and neither team has another game that day. */
export function isFreeDay(season: Season, game: Game, bookings: Bookings): boolean {
  const hasOtherGame = (team: TeamId): boolean =>
    bookings.findGamesOf(team, daySpanOf(season, game)).some(({ id }) => id !== game.id);
  return (
    !rulesOutItsDate(season, game) &&
    !teamIdsOf(game).some(hasOtherGame) &&
    bookings.findClashes(season, game).length === 0
  );
}

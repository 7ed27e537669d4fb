// An organiser lets the other side host, or has one game played elsewhere.

import { minBy } from "../../base/lists.js";
import { nearEnough } from "../../base/names.js";
import type { Instant } from "../../base/time.js";
import { usesAvailability, usesHomeNights } from "../../calendar/kinds.js";
import { moveToOfferedDate } from "../dates/availability.js";
import { asPlanned } from "../dates/displacing.js";
import { requireOpen } from "../dates/moving-games.js";
import { replaceGames, withGame, withNotice } from "../model/edit.js";
import { gameById, matchById, matchesOfTeam, teamById } from "../model/fixtures.js";
import type { Game, Match } from "../model/game.js";
import type { League } from "../model/league.js";
import type { GameId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import { dateOf, hasChosenSlot, startOf } from "../model/times.js";
import { checkedName } from "../roster/teams.js";
import { findClosedPlace } from "./closed.js";
import { dropIfUnused, putVenue } from "./describing.js";
import { refusal } from "./problems.js";
import { findCourt, findPlaceName, isPlayedAt, placeNamesOf, usualVenueOf, venueById } from "./venues.js";

/** With home nights the game goes to the new host's night, unless that has passed or a person chose its time. */
export function withOtherHost(season: Season, match: Match, now: Instant): Game {
  const swapped = { ...match, home: match.away, away: match.home, venueId: undefined, proposal: undefined };
  if (!usesHomeNights(season) || hasChosenSlot(match)) return swapped;
  const onItsNight = asPlanned(season, swapped);
  return startOf(season, onItsNight) > now ? onItsNight : swapped;
}

/** The pair's games in which the other side hosts, played or not: in the table, or as a tie's other leg. */
export const findReturnGames = (season: Season, { tie, home, away }: Match): Match[] =>
  matchesOfTeam(season, home).filter(
    (other) => other.home === away && (tie ? other.id === tie.leg?.other : !other.tie),
  );

/** The nearest one that has no result and has not begun. */
export function findOpenReturnGame(season: Season, match: Match, now: Instant): Match | undefined {
  const open = findReturnGames(season, match).filter((other) => !other.result && startOf(season, other) > now);
  return minBy(open, ({ round }) => Math.abs(round - match.round));
}

export const tellOfVenues = (league: League, games: readonly Game[]): League =>
  games.length
    ? withNotice(league, { kind: "games-changed", games: games.map(({ id }) => id), cause: "venue" })
    : league;

/** The return game changes its host too, so that each side still hosts as often. */
export function swapHosts(league: League, matchId: GameId, now: Instant): League {
  const match = matchById(league, matchId);
  requireOpen(league, match);
  const games = [match, findOpenReturnGame(league, match, now)].filter((game) => game !== undefined);
  const swapped = games.map((game): Game => ({ ...withOtherHost(league, game, now), pinned: true }));
  const lacksHall = (game: Game): boolean =>
    usesAvailability(league) && !teamById(league, game.home ?? 0).homeDates?.includes(dateOf(league, game) ?? "");
  // Both give up their dates first, since each may need the other's.
  const undated = swapped.filter(lacksHall).map((game): Game => ({ ...game, slot: { kind: "postponed" } }));
  const dated = undated.reduce(
    (season, game) => moveToOfferedDate(season, game, now),
    replaceGames(replaceGames(league, swapped), undated),
  );
  return tellOfVenues({ ...dated, proof: undefined }, games);
}

/** A name that is new adds a venue, unless it looks like a slip for one that the league has. */
function placeAt(before: League, game: Game, typed: string): League {
  const known = findPlaceName(before, typed);
  const nearest = known ? undefined : nearEnough(typed, placeNamesOf(before));
  if (nearest) throw refusal("misspeltVenue", { name: typed, nearest });
  const name = known ?? checkedName(typed);
  const court = findCourt(before, name);
  if (court !== undefined && game.slot.kind !== "postponed")
    return withGame(before, { ...game, venueId: undefined, slot: { ...game.slot, court } });
  const { league, venue } = putVenue(before, { name });
  const usual = usualVenueOf(league, game.home);
  if (venue.id !== usual?.id) return withGame(league, { ...game, venueId: venue.id, pinned: true });
  if (game.venueId || !venue.isCommon || league.calendar.courts)
    return withGame(league, { ...game, venueId: undefined });
  // To move one game into the league's own hall says that the others are not played there.
  const { league: dispersed } = putVenue(league, { name, isCommon: undefined });
  return withGame(dispersed, { ...game, venueId: venue.id, pinned: true });
}

/** The game keeps its time and its host. */
export function moveToVenue(league: League, gameId: GameId, typed: string): League {
  const game = gameById(league, gameId);
  requireOpen(league, game);
  const name = findPlaceName(league, typed);
  const placed = placeAt(league, game, typed);
  const moved = gameById(placed, gameId);
  if (name && isPlayedAt(league, game, name) && moved.venueId === game.venueId)
    throw refusal("playedThereAlready", { venue: name });
  const closed = findClosedPlace(placed, moved);
  if (closed) throw refusal("closedThatDay", { venue: closed.name, date: dateOf(placed, moved) ?? "" });
  return tellOfVenues(dropIfUnused(placed, venueById(placed, game.venueId)), [moved]);
}

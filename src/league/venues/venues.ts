// Looking up a league's halls and grounds.

import { itemAt } from "../../base/lists.js";
import { nameKey, namesFitting, nearEnough } from "../../base/names.js";
import { oncePer, remember } from "../../base/objects.js";
import { teamById } from "../model/fixtures.js";
import type { Game } from "../model/game.js";
import type { TeamId, VenueId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import type { Team } from "../model/team.js";
import { courtNameOf } from "../model/times.js";
import { type Venue, venueKey } from "../model/venue.js";
import { refusal } from "./problems.js";

const indexVenues = oncePer((venues: Venue[]) => {
  const byName = new Map(venues.map((venue) => [nameKey(venue.name), venue]));
  const byKey = new Map(venues.map((venue) => [venueKey(venue.name), venue]));
  return {
    byId: new Map(venues.map((venue) => [venue.id, venue])),
    find: remember((name) => byName.get(nameKey(name)) ?? byKey.get(venueKey(name))),
    common: venues.find(({ isCommon }) => isCommon),
  };
});

export const venueById = ({ venues }: Season, id: VenueId | undefined): Venue | undefined =>
  id === undefined ? undefined : indexVenues(venues).byId.get(id);

/** The exact name comes first, since a stored league may have two venues with one key. */
export function findVenue({ venues }: Pick<Season, "venues">, name: string | undefined): Venue | undefined {
  return name === undefined || venues.length === 0 ? undefined : indexVenues(venues).find(name);
}

/** The team's own venue. A tie that still waits has no host, and so no such venue. */
export function venueOfTeam(season: Season, teamId: TeamId | undefined): Venue | undefined {
  return season.venues.length > 0 && teamId ? venueById(season, teamById(season, teamId).venueId) : undefined;
}

/** Where the team's home games are played: at its own venue, or else in the league's hall. */
export const usualVenueOf = (season: Season, teamId: TeamId | undefined): Venue | undefined =>
  venueOfTeam(season, teamId) ?? indexVenues(season.venues).common;

export const venueOfGame = (season: Season, { venueId, home }: Game): Venue | undefined =>
  venueById(season, venueId) ?? usualVenueOf(season, home);

/** What is known of the game's court, and then of its venue. */
export const placesOfGame = (season: Season, game: Game): Venue[] =>
  [findVenue(season, courtNameOf(season, game)), venueOfGame(season, game)].filter((place) => place !== undefined);

export const addressOfGame = (season: Season, game: Game): string | undefined =>
  placesOfGame(season, game).find(({ address }) => address)?.address;

export const teamsAt = ({ teams }: Season, venue: Venue): Team[] =>
  teams.filter(({ venueId, withdrawn }) => venueId === venue.id && withdrawn !== "annulled");

/** A league that has courts counts those instead, and its own hall holds all its games unless it is said not to. */
export const venueCapacityOf = ({ calendar }: Season, { capacity, isCommon }: Venue): number =>
  calendar.courts ? Infinity : (capacity ?? (isCommon ? Infinity : 1));

/** The index of the court that goes by this name. `Table 2` finds the court `2`. */
export function findCourt({ calendar: { courts = [] } }: Season, name: string): number | undefined {
  const keys = courts.map(nameKey);
  const number = /^(?:court|table|pitch|board|field|lane|rink|platz|tisch|feld|brett|bahn) ?(\d+)$/.exec(nameKey(name));
  return [nameKey(name), number?.[1] ?? ""].map((key) => keys.indexOf(key)).find((index) => index >= 0);
}

/** The names of the league's venues and courts. */
export const placeNamesOf = (season: Season): string[] => [
  ...season.venues.flatMap(({ name }) => (findCourt(season, name) === undefined ? [name] : [])),
  ...(season.calendar.courts ?? []),
];

/** The venue or court that has exactly this name, as the league spells it. */
export const findPlaceName = (season: Season, typed: string): string | undefined =>
  season.calendar.courts?.[findCourt(season, typed) ?? -1] ?? findVenue(season, typed)?.name;

/** As `findPlaceName`, but a part of a name that fits no other will do. */
export function requirePlaceName(season: Season, typed: string): string {
  const names = placeNamesOf(season);
  const [only, another] = namesFitting(typed, names);
  const name = findPlaceName(season, typed) ?? (only !== undefined && another === undefined && itemAt(names, only));
  if (name) return name;
  if (names.length === 0) throw refusal("noVenues", { name: typed });
  throw refusal("unknownVenue", { name: typed, nearest: nearEnough(typed, names), names: names.join(", ") });
}

/** Whether the game is played at the venue, or on the court, of this name. */
export const isPlayedAt = (season: Season, game: Game, name: string): boolean =>
  courtNameOf(season, game) === name || venueOfGame(season, game)?.name === name;

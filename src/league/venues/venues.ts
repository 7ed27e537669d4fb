// The halls and grounds of a league's teams.

import { nameKey } from "../../base/names.js";
import { withTeam } from "../model/edit.js";
import { teamById } from "../model/fixtures.js";
import type { League } from "../model/league.js";
import type { TeamId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import type { Venue } from "../model/venue.js";

/** Where the team hosts. A tie that still waits has no host, and so no venue. */
export function venueOf(season: Season, hostId: TeamId | undefined): Venue | undefined {
  const venueId = season.venues.length > 0 && hostId && teamById(season, hostId).venueId;
  return venueId ? season.venues.find(({ id }) => id === venueId) : undefined;
}

/** Names that differ only in case or spacing are one venue. */
export const findVenue = ({ venues }: Pick<Season, "venues">, name: string | undefined): Venue | undefined =>
  name === undefined ? undefined : venues.find((venue) => nameKey(venue.name) === nameKey(name));

/** Adds a venue for each of these names that the league does not have yet. */
export function addVenues(league: League, names: readonly (string | undefined)[]): League {
  const venues = [...league.venues];
  let id = league.nextId.venue;
  for (const name of names) if (name !== undefined && !findVenue({ venues }, name)) venues.push({ id: id++, name });
  return { ...league, venues, nextId: { ...league.nextId, venue: id } };
}

/** The venue takes the spelling that is given here. The team's former venue goes, unless another team hosts there. */
export function setTeamVenue(league: League, teamId: TeamId, name: string): League {
  const team = teamById(league, teamId);
  const grown = addVenues(league, [name]);
  const venueId = findVenue(grown, name)?.id;
  const moved = withTeam(grown, { ...team, venueId });
  const isLeftEmpty = ({ id }: Venue): boolean =>
    id === team.venueId && !moved.teams.some((other) => other.venueId === id);
  const venues = grown.venues.filter((venue) => !isLeftEmpty(venue));
  return { ...moved, venues: venues.map((venue) => (venue.id === venueId ? { ...venue, name } : venue)) };
}

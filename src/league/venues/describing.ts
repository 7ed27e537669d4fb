// Adding a venue, describing it, and giving it to a team.

import { groupBy, itemAt } from "../../base/lists.js";
import { looksBlank, tidyName } from "../../base/names.js";
import { withoutUndefined } from "../../base/objects.js";
import { withTeam } from "../model/edit.js";
import { teamById } from "../model/fixtures.js";
import type { League } from "../model/league.js";
import type { TeamId } from "../model/primitives.js";
import { MAX_ADDRESS_LENGTH, MAX_VENUES, type Venue, venueKey } from "../model/venue.js";
import { checkedName } from "../roster/teams.js";
import { refusal } from "./problems.js";
import { findCourt, findPlaceName, findVenue } from "./venues.js";

export type VenueDetails = Omit<Venue, "id">;

/** On one line. A dash stands for no address. */
export function checkedAddress(venue: string, typed: string): string | undefined {
  const address = tidyName(typed.trim().replace(/,?\s*\n\s*/g, ", "));
  if (address.length > MAX_ADDRESS_LENGTH) throw refusal("addressTooLong", { venue, limit: MAX_ADDRESS_LENGTH });
  return looksBlank(address) || /^[-–]$/.test(address) ? undefined : address;
}

/** Changes the details that are given, in the venue of that name. A venue that the league lacks is added. */
export function putVenue(league: League, details: VenueDetails): { league: League; venue: Venue } {
  const { venues, nextId } = league;
  const known = findVenue(league, details.name);
  const venue = withoutUndefined({ id: nextId.venue, ...known, ...details });
  if (known) return { venue, league: { ...league, venues: venues.with(venues.indexOf(known), venue) } };
  if (venues.length >= MAX_VENUES) throw refusal("tooManyVenues", { limit: MAX_VENUES });
  return { venue, league: { ...league, venues: [...venues, venue], nextId: { ...nextId, venue: venue.id + 1 } } };
}

/** For a new league. Of several entries for one venue, the first counts. */
export function addVenues(league: League, listed: readonly VenueDetails[]): League {
  const { nextId } = league;
  const added = [...groupBy(listed, ({ name }) => venueKey(name)).values()].map((entries, index) => ({
    ...itemAt(entries, 0),
    id: nextId.venue + index,
  }));
  return { ...league, venues: [...league.venues, ...added], nextId: { ...nextId, venue: nextId.venue + added.length } };
}

/** Where no team has a venue, the first one that is described is the league's own hall. */
export function describeVenue(
  league: League,
  { name: typed, address, capacity }: { name: string; address?: string; capacity?: number },
): { league: League; venue: Venue } {
  const known = findPlaceName(league, typed);
  const name = known ?? checkedName(typed);
  if (capacity !== undefined && league.calendar.courts) throw refusal("capacityWithCourts", { venue: name });
  const isFirst = !known && league.venues.every((venue) => findCourt(league, venue.name) !== undefined);
  return putVenue(league, {
    name,
    ...(address !== undefined && { address: checkedAddress(name, address) }),
    ...(capacity !== undefined && { capacity }),
    ...(isFirst && { isCommon: true }),
  });
}

/** Drops a venue that is no more than a name, once no team and no game is played there. */
export function dropIfUnused(league: League, venue: Venue | undefined): League {
  if (!venue || venue.address || venue.capacity || venue.closed || venue.isCommon) return league;
  const isUsed = [league.teams, league.waiting, league.games].some((users) =>
    users.some(({ venueId }) => venueId === venue.id),
  );
  return isUsed ? league : { ...league, venues: league.venues.filter(({ id }) => id !== venue.id) };
}

/** The venue takes the spelling that is given here. A team's venue is no longer the hall of the whole league. */
export function setTeamVenue(before: League, teamId: TeamId, name: string): League {
  const team = teamById(before, teamId);
  const { league, venue } = putVenue(before, { name, isCommon: undefined });
  const former = league.venues.find(({ id }) => id === team.venueId);
  return dropIfUnused(withTeam(league, { ...team, venueId: venue.id }), former);
}

import { groupBy, itemAt, range } from "../../../base/lists.js";
import { type Pairing, pairKey } from "../../../schedule/plan.js";
import { at } from "../numbers.js";
import type { AvailabilityRequest } from "../request.js";
import { ADDED_CROWDING, bitOf, FORBIDDEN, REACH } from "./crowding.js";

export interface FreeDay {
  day: number;
  /** The crowding that the game would add on that day. */
  crowding: number;
}

type Availability = Omit<AvailabilityRequest, "games" | "timeLimitMs">;

/** For each team, the other teams that host in its venue. */
export function listVenueMates({ teamCount, sharedVenues = [] }: Availability): number[][] {
  return range(0, teamCount - 1).map((team) =>
    [...new Set(sharedVenues.filter((teams) => teams.includes(team)).flat())].filter((mate) => mate !== team),
  );
}

/** Reads the request once, and then lists the free days of any game, earliest first. */
export function prepareFreeDays(request: Availability): (game: Pairing) => FreeDay[] {
  const { teamCount, fixed = [], returnAfterDays } = request;
  const teams = range(0, teamCount - 1);
  const unavailable = teams.map((team) => new Set(request.unavailableDays[team]));
  const weeks = teams.map(() => new Map<number, number>());
  for (const { home, away, day } of fixed) {
    for (const own of [itemAt(weeks, home), itemAt(weeks, away)]) {
      for (let offset = -REACH; offset <= REACH; offset++) {
        own.set(day - offset, (own.get(day - offset) ?? 0) | bitOf(offset));
      }
    }
  }
  const hosted = groupBy(fixed, ({ home }) => home);
  const homeDays = listVenueMates(request).map((mates, team) => {
    const taken = new Set(mates.flatMap((mate) => hosted.get(mate) ?? []).map(({ day }) => day));
    return [...new Set(request.homeDays[team])].filter((day) => !taken.has(day)).sort((one, other) => one - other);
  });
  const meetings = groupBy(fixed, pairKey);
  const crowdingFor = (team: number, day: number): number =>
    itemAt(unavailable, team).has(day) ? FORBIDDEN : at(ADDED_CROWDING, itemAt(weeks, team).get(day) ?? 0);
  return (game) => {
    const met = meetings.get(pairKey(game)) ?? [];
    return itemAt(homeDays, game.home)
      .filter((day) => met.every((other) => Math.abs(other.day - day) >= returnAfterDays))
      .map((day) => ({ day, crowding: crowdingFor(game.home, day) + crowdingFor(game.away, day) }))
      .filter(({ crowding }) => crowding < FORBIDDEN);
  };
}

/** The host's days on which the game fits beside `request.fixed`, which must not hold the game itself. Best first. */
export function freeDaysFor(game: Pairing, request: Availability & Partial<AvailabilityRequest>): FreeDay[] {
  return prepareFreeDays(request)(game).sort((one, other) => one.crowding - other.crowding);
}

/**
 * The team that would have to offer another date for an undated game, with the dated ones in `request.fixed`:
 * the guest if only its own refusals stand in the way of one of the host's days, otherwise the host.
 */
export function teamToAsk(game: Pairing, request: Availability & Partial<AvailabilityRequest>): number {
  const unavailableDays = request.unavailableDays.map((days, team) => (team === game.away ? [] : days));
  const gained = freeDaysFor(game, { ...request, unavailableDays }).length - freeDaysFor(game, request).length;
  return gained > 0 ? game.away : game.home;
}

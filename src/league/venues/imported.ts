// The venues of fixtures that were planned elsewhere.

import { commonest, groupBy } from "../../base/lists.js";
import { mapGames } from "../model/edit.js";
import { tableMatchesOf } from "../model/fixtures.js";
import type { Match } from "../model/game.js";
import type { League } from "../model/league.js";
import { isPostponed, startOf } from "../model/times.js";
import { MAX_CAPACITY, venueKey } from "../model/venue.js";
import { addVenues } from "./describing.js";
import { findVenue, venueOfGame } from "./venues.js";

/** Each team gets the venue of most of its home games, and a game elsewhere keeps its own. One venue for all is the league's hall. */
export function adoptVenues(blank: League, rounds: readonly (readonly { home: number; venue?: string }[])[]): League {
  const named = rounds.flat().filter(({ venue }) => venue);
  if (named.length === 0) return blank;
  const league = addVenues(
    blank,
    [...new Set(named.flatMap(({ venue }) => venue ?? []))].map((name) => ({ name })),
  );
  const idOf = (name: string | undefined): number | undefined => findVenue(league, name)?.id;
  const [only, another] = league.venues;
  if (only && !another && named.length === rounds.flat().length)
    return { ...league, venues: [{ ...only, isCommon: true }] };
  const hosted = groupBy(named, ({ home }) => home);
  const teams = league.teams.map((team) => {
    const names = hosted.get(team.id)?.map(({ venue = "" }) => venueKey(venue)) ?? [];
    const usual = commonest(names);
    // A team that hosts all over the district has no venue of its own.
    return 2 * names.filter((name) => name === usual).length > names.length ? { ...team, venueId: idOf(usual) } : team;
  });
  const listed = rounds.map((games) => new Map(games.map(({ home, venue }) => [home, venue])));
  const housed = { ...league, teams };
  return mapGames(housed, (game) => {
    const venueId = idOf(listed[game.round - 1]?.get(game.home ?? 0));
    return venueId && venueId !== venueOfGame(housed, game)?.id ? { ...game, venueId } : game;
  });
}

/** A venue holds as many games at once as its fixtures start there together. */
export function adoptCapacities(league: League): League {
  if (league.venues.length === 0 || league.calendar.courts) return league;
  const most = new Map<number | undefined, number>();
  const keyOf = (game: Match): string => `${venueOfGame(league, game)?.id} ${startOf(league, game)}`;
  for (const games of groupBy(
    tableMatchesOf(league).filter((game) => !isPostponed(game)),
    keyOf,
  ).values()) {
    const id = games[0] && venueOfGame(league, games[0])?.id;
    most.set(id, Math.max(most.get(id) ?? 1, games.length));
  }
  const venues = league.venues.map((venue) => {
    const capacity = Math.min(MAX_CAPACITY, most.get(venue.id) ?? 1);
    return capacity > 1 && !venue.isCommon ? { ...venue, capacity } : venue;
  });
  return { ...league, venues };
}

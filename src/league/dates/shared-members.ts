// A member who plays in two leagues of a server can be booked by both at once.

import type { Instant } from "../../base/time.js";
import { DAY } from "../../base/time.js";
import { activeTeams, teamById, teamIdsOf } from "../model/fixtures.js";
import type { Game } from "../model/game.js";
import type { League } from "../model/league.js";
import type { GameId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import type { Team } from "../model/team.js";
import { Bookings, spanOf } from "./bookings.js";
import { findUpcomingGames } from "./conflicts.js";

export interface MemberClash {
  /** The member or the role that plays in both games. */
  player: { kind: "member" | "role"; id: string };
  game: Game;
  otherLeague: League;
  other: Game;
}

/** 53 weeks. A season that is longer folds over, which at worst has a league read for nothing. */
const DAYS_IN_SKETCH = 371;

/** The days on which a league has open games, as the bits of a hexadecimal number. It is small enough for a summary. */
export function sketchBusyDays(season: Season): string {
  const days = new Set<number>();
  for (const game of season.status === "running" ? season.games : []) {
    const span = !game.result && spanOf(season, game);
    if (span) days.add(Math.floor(span.from / DAY)).add(Math.floor(span.to / DAY));
  }
  return [...days].reduce((bits, day) => bits | (1n << BigInt(day % DAYS_IN_SKETCH)), 0n).toString(16);
}

export const shareABusyDay = (one: string, other: string): boolean =>
  (BigInt(`0x${one}`) & BigInt(`0x${other}`)) !== 0n;

export const playerIdsOf = ({ members, roleId }: Team): string[] => (roleId ? [...members, roleId] : members);

export function findMemberClashes(league: League, otherLeague: League, now: Instant): MemberClash[] {
  const otherTeamOf = new Map(activeTeams(otherLeague).flatMap((team) => playerIdsOf(team).map((id) => [id, team.id])));
  const shared = new Map(league.teams.map((team) => [team.id, playerIdsOf(team).filter((id) => otherTeamOf.has(id))]));
  const bookings = new Bookings(otherLeague, findUpcomingGames(otherLeague, now));
  return findUpcomingGames(league, now).flatMap((game) => {
    const span = spanOf(league, game);
    const clashes = new Map<GameId, MemberClash>();
    for (const teamId of teamIdsOf(game)) {
      for (const id of shared.get(teamId) ?? []) {
        const player = { kind: id === teamById(league, teamId).roleId ? ("role" as const) : ("member" as const), id };
        for (const other of span ? bookings.findGamesOf(otherTeamOf.get(id) ?? 0, span) : [])
          if (!clashes.has(other.id)) clashes.set(other.id, { player, game, otherLeague, other });
      }
    }
    return [...clashes.values()];
  });
}

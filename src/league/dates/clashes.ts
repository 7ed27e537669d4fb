// Which games get in each other's way.

import { range } from "../../base/lists.js";
import { type Instant, MINUTE } from "../../base/time.js";
import { covers, localOf } from "../../calendar/dates.js";
import { gameMinutesOf } from "../../calendar/start-times.js";
import { matchdayById, teamById, teamIdsOf } from "../model/fixtures.js";
import { type Game, isMatch } from "../model/game.js";
import type { TeamId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import { courtNameOf, courtOf, dateOf, endOf, isInWindow, startOf } from "../model/times.js";
import { holdsUpPlayoffs } from "../stages/waiting-ties.js";

/** The other open games that would be under way together with this one, if it started then. */
function gamesAlongside(season: Season, game: Game, startsAt: Instant): Game[] {
  const length = gameMinutesOf(season.calendar) * MINUTE;
  return season.games.filter((other) => {
    if (other.id === game.id || other.result) return false;
    const distance = Math.abs(startOf(season, other) - startsAt);
    // A game that may be played all week can make way, unless it is set for that very moment.
    return isInWindow(season, other) ? distance === 0 && season.calendar.days.kind !== "any-day" : distance < length;
  });
}

export function findTeamClash(season: Season, game: Game, startsAt: Instant): Game | undefined {
  const teams = teamIdsOf(game);
  return gamesAlongside(season, game, startsAt).find((other) => teamIdsOf(other).some((id) => teams.includes(id)));
}

/** The courts that are free for the game at that time, its own first. */
export function freeCourtsAt(season: Season, game: Game, startsAt: Instant): number[] {
  const taken = new Set(gamesAlongside(season, game, startsAt).map(courtOf));
  const free = range(0, (season.calendar.courts?.length ?? 0) - 1).filter((court) => !taken.has(court));
  return free.sort((one, other) => Number(other === courtOf(game)) - Number(one === courtOf(game)));
}

/** A game loses its court when the league gives up some. */
export const hasCourt = (season: Season, game: Game): boolean => courtNameOf(season, game) !== undefined;

/** Whether a team or the court of the game is needed elsewhere at its time. */
export function findDoubleBooking(season: Season, game: Game): "clash" | "court" | undefined {
  const startsAt = startOf(season, game);
  if (findTeamClash(season, game, startsAt)) return "clash";
  if (!season.calendar.courts) return undefined;
  const [free] = freeCourtsAt(season, game, startsAt);
  return free === undefined || (hasCourt(season, game) && free !== courtOf(game)) ? "court" : undefined;
}

/** The teams that a rule says share a venue with this one. */
export function venueSharersOf({ rules }: Season, teamId: TeamId): number[] {
  return rules
    .flatMap(({ rule }) => (rule.kind === "shared-venue" && rule.teams.includes(teamId) ? rule.teams : []))
    .filter((id) => id !== teamId);
}

/** Another team needs the host's venue on that day, or at some time of that weekend or week. */
function isVenueTaken(season: Season, game: Game, startsAt: Instant): boolean {
  const sharers = isMatch(game) ? venueSharersOf(season, game.home) : [];
  const { date } = localOf(startsAt, season.calendar.timezone);
  return season.games.some((other) => {
    if (!isMatch(other) || other.result || !sharers.includes(other.home)) return false;
    return isInWindow(season, other)
      ? startOf(season, other) <= startsAt && startsAt < endOf(season, other)
      : dateOf(season, other) === date;
  });
}

export type Obstacle = "holiday" | "clash" | "court" | "venue" | "shared-venue" | "unavailable" | "playoffs" | "late";

/** What speaks against playing an open game at a time of its own. Its teams may know better, so it only warns. */
export function findObstacle(season: Season, game: Game, startsAt: Instant): Obstacle | undefined {
  // Only one obstacle is named, and a double booking matters most.
  const isItsTime = startsAt === startOf(season, game);
  const doubled = isItsTime ? findDoubleBooking(season, game) : findTeamClash(season, game, startsAt) && "clash";
  if (doubled) return doubled;
  const { date } = localOf(startsAt, season.calendar.timezone);
  if (covers(season.calendar.holidays, date)) return "holiday";
  const isVenueClosed = season.rules.some(
    ({ rule, dates = [] }) => rule.kind === "venue-unavailable" && rule.team === game.home && covers(dates, date),
  );
  if (isVenueClosed) return "venue";
  if (isVenueTaken(season, game, startsAt)) return "shared-venue";
  if (teamIdsOf(game).some((id) => teamById(season, id).unavailable?.includes(date))) return "unavailable";
  if (holdsUpPlayoffs(season, game, startsAt)) return "playoffs";
  if (isItsTime) return undefined;
  const isAfterItsWeek =
    season.calendar.days.kind === "any-day" && startsAt >= matchdayById(season, game.matchday).endsAt;
  return isAfterItsWeek ? "late" : undefined;
}

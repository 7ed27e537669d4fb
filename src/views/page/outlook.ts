// Everything on a page that depends on the time of day.
import type { Instant } from "../../base/time.js";
import { hasTimetable } from "../../calendar/start-times.js";
import type { Game } from "../../league/model/game.js";
import type { Season } from "../../league/model/season.js";
import {
  deadlineOf,
  endOf,
  hasOwnTime,
  isInWindow,
  isPostponed,
  NEVER,
  sortByStart,
  startOf,
} from "../../league/model/times.js";
import { listsByTime } from "../chat/parts/matchday.js";

/** A whole round of the largest league. */
const MAX_NEXT_GAMES = 64;

const isOpen = (season: Season, game: Game): boolean => season.status !== "ended" && !game.result && !isPostponed(game);

export function isUnderWay(season: Season, game: Game, now: Instant): boolean {
  return isOpen(season, game) && !isInWindow(season, game) && startOf(season, game) <= now && now < endOf(season, game);
}

/** The games that are under way or still to come, the soonest first. */
export function gamesAhead(season: Season, games: readonly Game[], now: Instant): Game[] {
  const overAt = listsByTime(season) ? endOf : deadlineOf;
  return sortByStart(
    season,
    games.filter((game) => isOpen(season, game) && overAt(season, game) > now),
  );
}

/** In a timetable the next two start times; otherwise the next matchday, and whatever was moved before it. */
export function nextGames(season: Season, now: Instant): Game[] {
  const ahead = gamesAhead(season, season.games, now);
  const planned = ahead.filter((game) => !hasOwnTime(game));
  const startsOf = (games: Game[]): Instant[] => [...new Set(games.map((game) => startOf(season, game)))];
  const starts = hasTimetable(season.calendar)
    ? startsOf(ahead).slice(0, 2)
    : startsOf(planned.filter(({ matchday }) => matchday === planned[0]?.matchday));
  return ahead.filter((game) => startOf(season, game) <= (starts.at(-1) ?? NEVER)).slice(0, MAX_NEXT_GAMES);
}

/** Until this moment, an unchanged league has an unchanged page. */
export function nextTurningPoint(season: Season, now: Instant): Instant {
  return season.games
    .filter((game) => isOpen(season, game))
    .flatMap((game) => [startOf(season, game), endOf(season, game)])
    .concat(season.matchdays.map(({ endsAt }) => endsAt))
    .reduce((soonest, at) => (at > now && at < soonest ? at : soonest), NEVER);
}

// Gives games that are new on a matchday their times and courts.

import { groupBy, range, shuffled } from "../../base/lists.js";
import { seededRandom } from "../../base/random.js";
import { type Instant, MINUTE } from "../../base/time.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { labelMatchdays, placeGames } from "../dates/placing.js";
import { withGames } from "../model/edit.js";
import { gamesOn, matchdayById } from "../model/fixtures.js";
import type { Game, Matchday } from "../model/game.js";
import type { League } from "../model/league.js";
import type { GameId } from "../model/primitives.js";
import { endOf, hasOwnTime, isInWindow, startOf } from "../model/times.js";
import { findOpeningsLeft } from "./evenings.js";

/** Placements of single games that may be spent on laying one day out anew. */
const MAX_PLACEMENTS = 400;

/** A game whose time has passed starts now. Where another time follows, it still ends as planned. */
function startNoEarlierThanNow(league: League, game: Game, now: Instant): Game {
  const late = Math.ceil((now - startOf(league, game)) / MINUTE);
  if (late <= 0 || game.slot.kind !== "planned" || isInWindow(league, game)) return game;
  const day = matchdayById(league, game.matchday);
  const isFollowed = findOpeningsLeft(league, day, now).length > 1;
  const minutes = isFollowed ? (endOf(league, game) - startOf(league, game)) / MINUTE - late : undefined;
  return { ...game, slot: { ...game.slot, after: (game.slot.after ?? 0) + late, minutes } };
}

/**
 * The games that find a slot on the day. If the free slots do not suit them all, the day's other games make way, as
 * long as those have not begun.
 */
function fitInto(league: League, day: Matchday, arrivals: readonly Game[], from: Instant, now: Instant): Game[] {
  const others = [...new Set([...gamesOn(league, day.id), ...league.games.filter(hasOwnTime)])];
  const tryPlacing = (games: readonly Game[]): Game[] => {
    const ids = new Set(games.map(({ id }) => id));
    const placed = placeGames({ ...league, games: others.filter(({ id }) => !ids.has(id)) }, games, from, () => from);
    return gamesOn(placed, day.id).filter(({ id }) => ids.has(id));
  };
  const fitting = tryPlacing(arrivals);
  if (fitting.length === arrivals.length) return fitting;
  const random = seededRandom(day.id);
  const movable = others.filter((game) => game.slot.kind === "planned" && !game.result && startOf(league, game) > now);
  let placements = 0;
  for (const count of range(2, 100).map((step) => step >> 1)) {
    const games = shuffled([...arrivals, ...shuffled(movable, random).slice(0, count)], random);
    placements += games.length;
    if (placements > MAX_PLACEMENTS) break;
    const placed = tryPlacing(games);
    if (placed.length === games.length) return placed;
  }
  return fitting;
}

function putInTimetable(league: League, arrivals: readonly Game[], played: ReadonlySet<GameId>, now: Instant): League {
  let filled = league;
  const left: Game[] = [];
  for (const games of groupBy(arrivals, ({ id, matchday }) => `${matchday} ${played.has(id)}`).values()) {
    const { id, matchday } = games[0] as Game;
    const day = matchdayById(league, matchday);
    const wasPlayed = played.has(id);
    const from = wasPlayed ? day.startsAt : (findOpeningsLeft(league, day, now)[0]?.from ?? now);
    const placed = fitInto(filled, day, games, from, wasPlayed ? Infinity : now);
    const ids = new Set(placed.map((game) => game.id));
    const unplaced = games.filter((game) => !ids.has(game.id));
    // A game that has been played stays on its evening, whether or not the timetable had room for it.
    const added = wasPlayed ? [...placed, ...unplaced] : placed.map((game) => startNoEarlierThanNow(filled, game, now));
    filled = withGames(filled, [...filled.games.filter((game) => !ids.has(game.id)), ...added]);
    if (!wasPlayed) left.push(...unplaced);
  }
  const startOfItsDay = ({ matchday }: Partial<Game>): Instant => matchdayById(league, matchday ?? 0).startsAt;
  return left.length ? placeGames(filled, left, now, startOfItsDay) : labelMatchdays(filled);
}

/** Adds games that name their matchday. One for which a timetable has no slot after all takes the next that is free. */
export function addToTheirDays(
  league: League,
  arrivals: readonly Game[],
  played: ReadonlySet<GameId>,
  now: Instant,
): League {
  if (hasTimetable(league.calendar)) return putInTimetable(league, arrivals, played, now);
  const timed = arrivals.map((game) => (played.has(game.id) ? game : startNoEarlierThanNow(league, game, now)));
  return withGames(league, [...league.games, ...timed]);
}

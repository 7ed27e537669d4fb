// Gives newly laid out ties their days, times and courts.

import { remember } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { MINUTE } from "../../base/time.js";
import { MINUTES_PER_DAY } from "../../calendar/dates.js";
import { hasTimetable, startsOf } from "../../calendar/start-times.js";
import { openingsOn, placeGames } from "../dates/placing.js";
import { goesWithItsDay } from "../dates/same-day.js";
import { gameById, isAnnounced, matchdayById, tiesOf, withoutNeedless } from "../model/fixtures.js";
import type { Game, Tie } from "../model/game.js";
import { feedersOf } from "../model/game.js";
import type { League } from "../model/league.js";
import type { GameId, MatchdayId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import { isCup } from "../model/stage.js";
import { endOf, isPostponed, startOf } from "../model/times.js";
import type { LaidOutTie } from "./layout.js";

/** When the last planned game ends. Games that were moved to another day do not count. */
export function endOfPlannedGames(league: League, wholeDay: boolean): Instant {
  return league.games
    .filter((game) => game.slot.kind === "planned" || goesWithItsDay(league, game))
    .reduce(
      (latest, game) => Math.max(latest, wholeDay ? matchdayById(league, game.matchday).endsAt : endOf(league, game)),
      0,
    );
}

/**
 * How soon a tie follows on the same day. `rested` leaves its teams a start time to sit out, `in-turn` waits for the whole
 * round before, and `at-once` only for the tie's own feeders.
 */
type Pace = "rested" | "in-turn" | "at-once";

/** Gives a look-up of when a game's teams have sat out one start time after it. */
function indexRests(season: Season): (game: Game) => Instant {
  const openingsOf = remember((id: MatchdayId) => openingsOn(season, matchdayById(season, id)));
  return (game) => {
    const end = endOf(season, game);
    const next = openingsOf(game.matchday).find((opening) => opening.from >= end);
    return next ? next.from + MINUTE : end;
  };
}

export function countTiesWithoutRest(season: Season): number {
  const restEndsAt = indexRests(season);
  const followsAtOnce = (tie: Tie): boolean =>
    feedersOf(tie)
      .map((id) => gameById(season, id))
      .some((feeder) => !isPostponed(feeder) && startOf(season, tie) < restEndsAt(feeder));
  return withoutNeedless(tiesOf(season)).filter(followsAtOnce).length;
}

function placeRound(league: League, ties: readonly LaidOutTie[], pace: Pace, from: Instant, now: Instant): League {
  const freeAt = pace === "rested" ? indexRests(league) : (feeder: Game) => endOf(league, feeder);
  const startAfter = (id: GameId): Instant => freeAt(gameById(league, id));
  const readyAt = new Map(ties.map((tie) => [tie.id, Math.max(from, ...feedersOf(tie).map(startAfter))]));
  // A cup that is laid out again stays on the evening that was announced for it.
  const announced = league.matchdays.findLast(({ id }) => isCup(league) && isAnnounced(league, id));
  const games = ties.map((tie) => ({ ...tie, matchday: announced?.id }));
  return placeGames(league, games, now, ({ id }) => readyAt.get(id) ?? from);
}

function placeRounds(
  table: League,
  rounds: readonly LaidOutTie[][],
  paceOf: (index: number) => Pace,
  now: Instant,
): League {
  const { gamesPerDay = 1 } = table.calendar;
  let earliest = 0;
  return rounds.reduce((league, ties, index) => {
    const needsNewDay = gamesPerDay !== "all" && index % gamesPerDay === 0;
    if (index === 0 || needsNewDay || paceOf(index) === "in-turn") earliest = endOfPlannedGames(league, needsNewDay);
    return placeRound(league, ties, paceOf(index), earliest, now);
  }, table);
}

/** How many playing days the games take. Running past the last start time counts as a part of one more. */
function countDaysTaken({ calendar, matchdays, games }: League): number {
  const lastStart = startsOf(calendar).at(-1) ?? 0;
  const latest = Math.max(...games.map(({ slot }) => (slot.kind === "planned" && slot.after) || 0));
  return matchdays.length + Math.max(0, latest - lastStart) / MINUTES_PER_DAY;
}

/**
 * Play-offs follow their table round by round. In a cup, as many rounds get a rest before them as its playing days have
 * room for, the last rounds first. Where they are too short even for round after round, no court waits.
 */
export function placeTies(table: League, rounds: readonly LaidOutTie[][], now: Instant): League {
  if (!hasTimetable(table.calendar)) return placeGames(table, rounds.flat(), now, () => 0);
  const restingLast = (count: number): League =>
    placeRounds(table, rounds, (index) => (index >= rounds.length - count ? "rested" : "in-turn"), now);
  if (!isCup(table) || (table.calendar.gamesPerDay ?? 1) === 1) return restingLast(0);
  const shortest = placeRounds(table, rounds, () => "at-once", now);
  let best = shortest;
  let [fitting, tooMany] = [-1, rounds.length + 1];
  for (let count = tooMany - 1; count > fitting; count = (fitting + tooMany) >> 1) {
    const tried = restingLast(count);
    if (countDaysTaken(tried) <= countDaysTaken(shortest)) [best, fitting] = [tried, count];
    else tooMany = count;
  }
  return best;
}

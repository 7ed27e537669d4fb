// Sees that a game which the bot has placed has room, and moves it where it has none. A time that a person chose stays.

import { minBy } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { replaceGames } from "../model/edit.js";
import { isPlayoffDay, matchdayById, tableMatchesOf, teamIdsOf } from "../model/fixtures.js";
import type { Game } from "../model/game.js";
import { isMatch, isTie } from "../model/game.js";
import type { League } from "../model/league.js";
import type { Season } from "../model/season.js";
import {
  courtOf,
  endOf,
  hasChosenSlot,
  hasCourt,
  hasOwnTime,
  isDatedByHand,
  isInWindow,
  isScheduled,
  needsCourt,
  startOf,
} from "../model/times.js";
import { findClosedPlace } from "../venues/closed.js";
import type { Clash } from "./bookings.js";
import { Bookings, spanOf } from "./bookings.js";
import { changesSchedule, indexRedated, indexRescued } from "./conflicts.js";
import { findLaterDay, returnDisplaced } from "./displacing.js";
import { rulesOutItsDate } from "./obstacles.js";
import { labelMatchdays, placeGames } from "./placing.js";
import { breaksTimeRule, changesTimeRules, timeRulesOf } from "./time-rules.js";

/** The earliest start that a game may have, or 0. */
export type ReadyAt = (game: Game) => Instant;

/** Whether a person gave the game its time, or gave a round of the play-offs its date. */
export function hasChosenDate(season: Season, game: Game): boolean {
  const day = matchdayById(season, game.matchday);
  return hasChosenSlot(game) || (isDatedByHand(day) && !hasOwnTime(game) && isPlayoffDay(season, day.id));
}

export const lacksCourt = (season: Season, game: Game, now: Instant): boolean =>
  needsCourt(season, game) && isScheduled(game) && !hasCourt(season, game) && startOf(season, game) > now;

/** The game on a free court at its time, where the league counts its courts. */
function withFreeCourt(season: Season, game: Game, bookings: Bookings): Game | undefined {
  const span = needsCourt(season, game) && spanOf(season, game);
  if (!span || game.slot.kind === "postponed") return game;
  const court = bookings.findFreeCourt(season, span, courtOf(game));
  if (court === undefined) return undefined;
  return court === courtOf(game) ? game : { ...game, slot: { ...game.slot, court } };
}

/** Books these games in turn beside all others. Those without room get another court, time or day. */
export function makeRoom(
  before: League,
  league: League,
  games: readonly Game[],
  readyAt: ReadyAt,
  now: Instant,
): League {
  if (games.length === 0) return league;
  const ids = new Set(games.map(({ id }) => id));
  const lastRound = games.reduce((last, { round }) => Math.max(last, round), 0);
  // Later ties make way if they wait for these games, or if a chosen time needs a court. They find their own room afterwards.
  const claimsCourt = games.some((game) => hasChosenSlot(game) && lacksCourt(league, game, now));
  const makesWay = (game: Game): boolean =>
    isTie(game) && (!isMatch(game) || claimsCourt) && game.round > lastRound && !hasChosenDate(league, game);
  const others = league.games.filter((game) => !ids.has(game.id) && !makesWay(game));
  const earliestOf = (game: Game): Instant =>
    Math.min(startOf(league, game), matchdayById(league, game.matchday).startsAt);
  const bookings = new Bookings(league, others.filter(isScheduled), minBy(games.map(earliestOf), Number));
  // The planner keeps a round's hosts apart as far as it was asked to, so their clash is named and not mended.
  const isPlannersChoice = (game: Game, { over, other }: Clash): boolean =>
    over === "venue" &&
    !game.tie &&
    game.id < before.nextId.game &&
    other.matchday === game.matchday &&
    !hasOwnTime(other);
  const hasRoom = (game: Game): boolean =>
    startOf(league, game) >= readyAt(game) &&
    !findClosedPlace(league, game) &&
    !((game.tie || hasOwnTime(game)) && rulesOutItsDate(league, game)) &&
    !breaksTimeRule(league, game, bookings) &&
    bookings.findClashes(league, game).every((clash) => isPlannersChoice(game, clash));
  const staying: Game[] = [];
  const leaving: Game[] = [];
  for (const game of games) {
    const onCourt = withFreeCourt(league, game, bookings);
    const booked = hasChosenSlot(game) ? (onCourt ?? game) : onCourt && hasRoom(onCourt) && onCourt;
    if (booked) bookings.add(league, booked);
    (booked ? staying : leaving).push(booked || game);
  }
  if (leaving.length === 0) return replaceGames(league, staying);
  const notBefore = (game: Game): Instant => Math.max(now, readyAt(game), matchdayById(league, game.matchday).startsAt);
  const displace = (game: Game): Game => {
    const displaced = findLaterDay(league, game, notBefore(game), bookings, now);
    bookings.add(league, displaced);
    return displaced;
  };
  if (!hasTimetable(league.calendar)) return replaceGames(league, [...staying, ...leaving.map(displace)]);
  const starts = new Map(leaving.map((game) => [game.id, notBefore(game)]));
  const placed = placeGames(
    { ...league, games: [...others, ...staying] },
    leaving,
    now,
    ({ id }) => starts.get(id) ?? now,
  );
  return labelMatchdays(replaceGames({ ...placed, games: league.games }, placed.games));
}

/** Gives a test for the games that a change has added, or given another start or court. */
function indexPlaced(before: League, league: League): (game: Game) => boolean {
  const [isRedated, isRescued] = [indexRedated(before, league), indexRescued(before, league)];
  const courts = new Map(league.calendar.courts && before.games.map((game) => [game.id, courtOf(game)]));
  return (game) =>
    isRedated(game) || (!isRescued(game) && courts.has(game.id) && courts.get(game.id) !== courtOf(game));
}

/** Sees that the table's games have room: those that have lost their court, and those whose dates the bot has just chosen. */
export function makeRoomInTable(before: League, changed: League, hasBotPlaced: boolean, now: Instant): League {
  const league = returnDisplaced(before, changed, tableMatchesOf(changed), () => 0, now);
  const isPlaced = hasBotPlaced && changesSchedule(before, league) ? indexPlaced(before, league) : () => false;
  const isShutOut = (game: Game): boolean =>
    hasBotPlaced && !!findClosedPlace(league, game) && startOf(league, game) > now;
  const hasNewRules = hasBotPlaced && changesTimeRules(before, league);
  const isRuled = (game: Game): boolean =>
    hasNewRules &&
    startOf(league, game) > now &&
    (league.referees === "players" || timeRulesOf(league, teamIdsOf(game)).length > 0);
  const games = tableMatchesOf(league).filter(
    (game) =>
      lacksCourt(league, game, now) ||
      (isScheduled(game) && !hasChosenSlot(game) && (isPlaced(game) || isShutOut(game) || isRuled(game))),
  );
  // A time that a person chose has the first call on a court.
  const inTurn = [...games.filter(hasChosenSlot), ...games.filter((game) => !hasChosenSlot(game))];
  const readyAt = (game: Game): Instant => (isInWindow(league, game) && endOf(league, game) > now ? 0 : now);
  return makeRoom(before, league, inTurn, readyAt, now);
}

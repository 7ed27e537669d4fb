// Finds another date for a game that the bot has put where there is no room. A time that a person chose never moves.

import type { Instant } from "../../base/time.js";
import { DAY } from "../../base/time.js";
import type { Calendar } from "../../calendar/calendar.js";
import { instantOf, localOf } from "../../calendar/dates.js";
import { sidesAgreeTimes, usesHomeNights } from "../../calendar/kinds.js";
import { playingDates } from "../../calendar/playing-days.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { replaceGames } from "../model/edit.js";
import { matchdayById, tableMatchesOf } from "../model/fixtures.js";
import type { Game } from "../model/game.js";
import type { League } from "../model/league.js";
import {
  courtOf,
  endOf,
  hasChosenSlot,
  hasCourt,
  hasOwnTime,
  isInWindow,
  isScheduled,
  startOf,
} from "../model/times.js";
import type { Clash } from "./bookings.js";
import { Bookings, spanOf } from "./bookings.js";
import { changesSchedule, indexRedated } from "./conflicts.js";
import { hostDateIn, hostTimeOf, hostWeekdayOf, putOnDate } from "./home-nights.js";
import { findObstacle, isFreeDay } from "./obstacles.js";
import { placeGames } from "./placing.js";

/** The bot moves a game or the play-offs to an earlier date only with this much notice. */
export const NOTICE_FOR_EARLIER_DATE = 7 * DAY;

/** The game where its matchday has it. */
export function asPlanned(league: League, game: Game): Game {
  const planned = { ...game, slot: { kind: "planned" as const } };
  if (!usesHomeNights(league)) return planned;
  return putOnDate(league, planned, hostDateIn(league, matchdayById(league, game.matchday), game.home));
}

/** The game on each playing day, or each night of its host, from this moment on. It never ends. */
function* onLaterDays(league: League, game: Game, from: Instant): Generator<Game, never> {
  const { calendar, matchdays } = league;
  const firstDate = localOf(from, calendar.timezone).date;
  const rhythm: Calendar = usesHomeNights(league)
    ? { ...calendar, days: { kind: "weekdays", weekdays: [hostWeekdayOf(league, game.home)], everyWeeks: 1 } }
    : { ...calendar, start: matchdays.findLast(({ restart }) => restart)?.restart?.on ?? calendar.start };
  const time = usesHomeNights(league) ? hostTimeOf(league, game.home) : calendar.time;
  for (const dates = playingDates(rhythm, firstDate); ; )
    yield { ...game, slot: { kind: "displaced", startsAt: instantOf(dates.next().value, time, calendar.timezone) } };
}

/** Gives each of these games the first free place from its `readyAt` on. */
function displace(league: League, games: readonly Game[], bookings: Bookings, readyAt: ReadyAt, now: Instant): League {
  const notBefore = (game: Game): Instant => Math.max(now, readyAt(game), matchdayById(league, game.matchday).startsAt);
  if (hasTimetable(league.calendar)) {
    const starts = new Map(games.map((game) => [game.id, notBefore(game)]));
    const others = { ...league, games: league.games.filter(({ id }) => !starts.has(id)) };
    const placed = placeGames(others, games, now, ({ id }) => starts.get(id) ?? now);
    return replaceGames({ ...placed, games: league.games }, placed.games);
  }
  const displaced = games.map((game) => {
    const from = notBefore(game);
    const opensAtOnce = sidesAgreeTimes(league.calendar) && game.tie && from === now;
    if (opensAtOnce) return { ...game, slot: { kind: "displaced" as const, startsAt: now } };
    const days = onLaterDays(league, game, from);
    let found = days.next().value;
    while (startOf(league, found) < from || !isFreeDay(league, found, bookings)) found = days.next().value;
    bookings.add(league, found);
    return found;
  });
  return replaceGames(league, displaced);
}

/** The earliest start that a game may have, or 0. */
export type ReadyAt = (game: Game) => Instant;

/** The game on a free court at its time, where the league counts its courts. */
function withFreeCourt(league: League, game: Game, bookings: Bookings): Game | undefined {
  const span = league.calendar.courts && spanOf(league, game);
  if (!span || game.slot.kind === "postponed") return game;
  const court = bookings.findFreeCourt(league, span, courtOf(game));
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
  const bookings = new Bookings(
    league,
    league.games.filter((game) => isScheduled(game) && !ids.has(game.id)),
  );
  // The planner keeps the hosts of one round apart as far as its rules ask, and a hall without a rule may hold two games.
  const isPlannersChoice = (game: Game, { over, other }: Clash): boolean =>
    over === "venue" &&
    !game.tie &&
    game.id < before.nextId.game &&
    other.matchday === game.matchday &&
    !hasOwnTime(other);
  const hasRoom = (game: Game): boolean =>
    startOf(league, game) >= readyAt(game) &&
    !(game.tie && findObstacle(league, game)) &&
    bookings.findClashes(league, game).every((clash) => isPlannersChoice(game, clash));
  const booked: Game[] = [];
  const homeless: Game[] = [];
  for (const game of games) {
    const onCourt = withFreeCourt(league, game, bookings);
    const kept = hasChosenSlot(game) ? (onCourt ?? game) : onCourt && hasRoom(onCourt) && onCourt;
    if (kept) bookings.add(league, kept);
    if (kept !== game) (kept ? booked : homeless).push(kept || game);
  }
  const changed = replaceGames(league, booked);
  return homeless.length ? displace(changed, homeless, bookings, readyAt, now) : changed;
}

/** Of these games, a displaced one returns to its matchday once there is room, or when it gets other teams. */
export function returnDisplaced(
  before: League,
  league: League,
  games: readonly Game[],
  readyAt: ReadyAt,
  now: Instant,
): League {
  const displaced = games.filter((game) => game.slot.kind === "displaced" && !game.result);
  if (displaced.length === 0) return league;
  const bookings = new Bookings(league, league.games.filter(isScheduled));
  const returning = displaced.flatMap((game) => {
    const planned = asPlanned(league, game);
    const hasNewHost = usesHomeNights(league) && before.games.find(({ id }) => id === game.id)?.home !== game.home;
    const earliest = Math.min(startOf(league, game), now + NOTICE_FOR_EARLIER_DATE);
    const canReturn =
      startOf(league, planned) >= Math.max(earliest, readyAt(game)) && isFreeDay(league, planned, bookings);
    if (canReturn) bookings.add(league, planned);
    return canReturn || hasNewHost ? [planned] : [];
  });
  return replaceGames(league, returning);
}

export const lacksCourt = (league: League, game: Game, now: Instant): boolean =>
  !!league.calendar.courts && isScheduled(game) && !hasCourt(league, game) && startOf(league, game) > now;

/** Sees that the table's games have room: those that the bot has just `placed`, and those that have lost their court. */
export function makeRoomInTable(
  before: League,
  changed: League,
  placed: "by-the-bot" | "as-asked",
  now: Instant,
): League {
  const league = returnDisplaced(before, changed, tableMatchesOf(changed), () => 0, now);
  const isRedated =
    placed === "by-the-bot" && changesSchedule(before, league) ? indexRedated(before, league) : () => false;
  const isToBePlaced = (game: Game): boolean => isScheduled(game) && !hasChosenSlot(game) && isRedated(game);
  const games = tableMatchesOf(league).filter((game) => isToBePlaced(game) || lacksCourt(league, game, now));
  // A time that a person chose has the first call on a court.
  const inTurn = [...games.filter(hasChosenSlot), ...games.filter((game) => !hasChosenSlot(game))];
  return makeRoom(
    before,
    league,
    inTurn,
    (game) => (isInWindow(league, game) && endOf(league, game) > now ? 0 : now),
    now,
  );
}

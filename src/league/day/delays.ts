// A day that runs late, or makes a pause: its open games move together, and keep their order and their courts.

import { itemAt } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import type { LocalDate, LocalTime } from "../../calendar/calendar.js";
import { addClockMinutes, addDays, clockMinutesTo, instantOf, localOf } from "../../calendar/dates.js";
import { playsByWeekends, playsWhenReady } from "../../calendar/kinds.js";
import { timeOn } from "../../calendar/playing-days.js";
import { DAWN, hasTimetable } from "../../calendar/start-times.js";
import { makeRoom } from "../dates/making-room.js";
import { type MatchdayMove, moveMatchday, moveRemaining } from "../dates/moving-matchdays.js";
import { labelMatchdays } from "../dates/placing.js";
import { isOnItsDay } from "../dates/same-day.js";
import { appendHistory, replaceGames, type Stamp, withNotice } from "../model/edit.js";
import { firstRoundOn, gameById, gamesOn, isAnnounced, matchdayById, requireRunning } from "../model/fixtures.js";
import { type Game, isMatch, isTie, type Matchday } from "../model/game.js";
import type { League } from "../model/league.js";
import type { MatchdayId } from "../model/primitives.js";
import { refusal as leagueRefusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import {
  awaitsAgreement,
  hasOwnTime,
  hasPassed,
  isInWindow,
  isScheduled,
  playingDateOf,
  sortByStart,
  startOf,
  todayOf,
} from "../model/times.js";
import { requirePaired } from "../systems/swiss/rounds.js";
import { callsOpenAt, estimateStarts } from "./calling.js";
import { awaitsCall, isExpected, withoutOvertaken } from "./outlook.js";
import { refusal } from "./problems.js";
import { minutesInto, withRetimedGames } from "./running-order.js";

/** Anything longer is another day's business. */
const MAX_DELAY_HOURS = 12;

/** By so many minutes, or so that the next game begins at this time on the league's clock. */
export type Delay = { minutes: number } | { time: LocalTime };

/** The games that are still to be played today, in their order. After midnight, that may be last night's. */
export function findTodaysGames(season: Season, now: Instant): Game[] {
  const timed = season.games.filter((game) => isExpected(season, game, now) && !awaitsAgreement(season, game));
  const isOfLastNight = (game: Game): boolean =>
    isMatch(game) &&
    playingDateOf(season, game) === addDays(todayOf(season, now), -1) &&
    !isInWindow(season, game) &&
    localOf(now, season.calendar.timezone).time < DAWN;
  const date = addDays(todayOf(season, now), timed.some(isOfLastNight) ? -1 : 0);
  const todays = timed.filter((game) => playingDateOf(season, game) === date);
  return sortByStart(season, withoutOvertaken(season, todays, now));
}

/** The moment at which the clock shows this time during the playing day of that date. */
function instantOnTheDay({ calendar }: Season, date: LocalDate, time: LocalTime): Instant {
  const isPastMidnight = time <= DAWN && timeOn(calendar, date) > DAWN;
  return instantOf(addDays(date, isPastMidnight ? 1 : 0), time, calendar.timezone);
}

function shiftGame(season: Season, game: Game, minutes: number): Game {
  const { slot } = game;
  if (slot.kind === "postponed") return game;
  if (slot.kind === "planned" && hasTimetable(season.calendar))
    return { ...game, slot: { ...slot, after: (slot.after ?? 0) + minutes || undefined } };
  const startsAt = addClockMinutes(startOf(season, game), minutes, season.calendar.timezone);
  const onItsDay = isOnItsDay(season, game, startsAt) || undefined;
  const kind = slot.kind === "agreed" ? "agreed" : "moved";
  return { ...game, slot: { kind, startsAt, court: slot.court, minutes: slot.minutes, onItsDay } };
}

/** The minutes by which a start at `from` has to move. */
function minutesOfDelay(season: Season, first: Game, from: Instant, delay: Delay, now: Instant): number {
  const { timezone } = season.calendar;
  const day = matchdayById(season, first.matchday);
  const target =
    "time" in delay
      ? instantOnTheDay(season, playingDateOf(season, first) ?? day.date, delay.time)
      : addClockMinutes(from, delay.minutes, timezone);
  const { date, time } = localOf(target, timezone);
  if ("time" in delay && hasPassed(target, now)) throw leagueRefusal("pastDate", { date: `${date} ${time}` });
  if (target < day.startsAt && hasTimetable(season.calendar) && !hasOwnTime(first))
    throw refusal("beforeTheDay", { time: localOf(day.startsAt, timezone).time });
  const minutes = clockMinutesTo(from, date, time, timezone);
  if (minutes > MAX_DELAY_HOURS * 60) throw refusal("delayTooLong", { hours: MAX_DELAY_HOURS });
  return minutes;
}

/** Games that are on go on. The others are not called before the delay is over. */
function holdCalls(league: League, first: Game, delay: Delay, now: Instant): League {
  const day = matchdayById(league, first.matchday);
  const from = Math.max(now, callsOpenAt(league, day));
  const lateBy = minutesInto(league.calendar, day, from) + minutesOfDelay(league, first, from, delay, now);
  const held = { ...day, lateBy: lateBy || undefined };
  return estimateStarts(league, held, callsOpenAt(league, held), now);
}

/** Moves these games of one day, of which the first sets the pace. With `isWholeDay`, the start times for further games follow. */
function shiftGames(league: League, games: readonly Game[], delay: Delay, isWholeDay: boolean, stamp: Stamp): League {
  const first = itemAt(games, 0);
  const minutes = minutesOfDelay(league, first, startOf(league, first), delay, stamp.at);
  if (minutes === 0) return league;
  const day = matchdayById(league, first.matchday);
  const movesGrid = isWholeDay && hasTimetable(league.calendar) && !playsByWeekends(league.calendar);
  const lateBy = (day.lateBy ?? 0) + (movesGrid ? minutes : 0);
  const shifted = games.map((game) => shiftGame(league, game, minutes));
  const late = withRetimedGames(league, { ...day, lateBy: lateBy || undefined }, shifted);
  const startsAt = startOf(late, itemAt(shifted, 0));
  const logged = appendHistory(late, { ...stamp, kind: "matchday-moved", round: first.round, startsAt });
  const known = games.flatMap(({ id, matchday }) => (isAnnounced(league, matchday) ? [id] : []));
  return known.length ? withNotice(logged, { kind: "games-changed", games: known, cause: "delay" }) : logged;
}

export function delayDay(league: League, delay: Delay, stamp: Stamp): League {
  requireRunning(league);
  const games = findTodaysGames(league, stamp.at);
  const waiting = games.find((game) => awaitsCall(league, game));
  if (waiting) return holdCalls(league, waiting, delay, stamp.at);
  if (games.length === 0) throw refusal("noGameToday", { league: league.name });
  return shiftGames(league, games, delay, true, stamp);
}

/** The open games of the round's first day, from that round on. The first is the round's own first. */
function findGamesFromRound(season: Season, day: Matchday, round: number): Game[] {
  const isAlong = (game: Game): boolean =>
    game.round >= round && isScheduled(game) && playingDateOf(season, game) === day.date;
  return sortByStart(season, gamesOn(season, day.id).filter(isAlong));
}

/** Gives the games a matchday of their own, right after the one that they were on. */
function splitOff(league: League, day: Matchday, games: readonly Game[]): { league: League; id: MatchdayId } {
  const { nextId, matchdays, calendar } = league;
  const startsAt = startOf(league, itemAt(games, 0));
  const added = { id: nextId.matchday, date: day.date, startsAt, endsAt: day.endsAt };
  const moved = games.map((game): Game => {
    const after = minutesInto(calendar, added, startOf(league, game)) || undefined;
    return { ...game, matchday: added.id, slot: game.slot.kind === "planned" ? { ...game.slot, after } : game.slot };
  });
  const grown = {
    ...league,
    matchdays: matchdays.toSpliced(matchdays.indexOf(day) + 1, 0, added),
    nextId: { ...nextId, matchday: added.id + 1 },
  };
  return { league: labelMatchdays(replaceGames(grown, moved)), id: added.id };
}

export interface RoundMove extends MatchdayMove {
  /** Without one, the matchday that is on or next is meant. */
  round?: number;
  following?: boolean;
}

/**
 * What `/league move` does to a round. Mostly its matchday moves. But on a day that is under way the open games move,
 * and in a tournament the round moves with those after it, and the games before it stay.
 */
export function moveRound(league: League, { round, following, ...move }: RoundMove, stamp: Stamp): League {
  const { calendar } = league;
  const day = matchdayById(league, move.matchdayId);
  // A later round of the day has no games to move yet, and the whole day is not meant.
  if (round && round !== firstRoundOn(league, day)) requirePaired(league, round);
  const games = hasTimetable(calendar) ? findGamesFromRound(league, day, round ?? 0) : [];
  const isInTournament = calendar.gamesPerDay === "all" || games.every(isTie);
  const earlier = isInTournament ? gamesOn(league, day.id).filter((game) => game.round < (round ?? 0)) : [];
  const isUnderWay = day.startsAt <= stamp.at && stamp.at < day.endsAt;
  const moveWholeDay = (): League => (following ? moveRemaining : moveMatchday)(league, move, stamp.at);
  if (games.length === 0 || (earlier.length === 0 && !isUnderWay)) return moveWholeDay();
  const { date, time } = move;
  const isSameDay =
    time && (date === day.date || instantOf(date, time, calendar.timezone) === instantOnTheDay(league, day.date, time));
  if (!isSameDay) {
    if (earlier.length === 0) return moveWholeDay();
    const split = splitOff(league, day, games);
    return moveRemaining(split.league, { ...move, matchdayId: split.id }, stamp.at);
  }
  if (playsWhenReady(calendar) && earlier.some(isScheduled)) throw refusal("roundsHaveNoTimes");
  if (isUnderWay && !earlier.some(isScheduled)) return delayDay(league, { time }, stamp);
  const shifted = shiftGames(league, games, { time }, false, stamp);
  // Rounds overlap on the courts, so a game may now meet one of the round before.
  const moved = games.map(({ id }) => gameById(shifted, id));
  return makeRoom(league, shifted, moved, (game) => startOf(shifted, game), stamp.at);
}

// Finds a place for games that have none yet. No other game moves.
import { groupBy, minBy, range } from "../../base/lists.js";
import { type Instant, MINUTE } from "../../base/time.js";
import { addClockMinutes } from "../../calendar/dates.js";
import { gameMinutesOf, hasTimetable, startsOf } from "../../calendar/start-times.js";
import { withGames } from "../model/edit.js";
import { findMatchdayOfRound, gamesOn, isAnnounced, teamIdsOf } from "../model/fixtures.js";
import type { Game, Matchday, Slot } from "../model/game.js";
import type { League } from "../model/league.js";
import { courtOf, isPostponed, startOf } from "../model/times.js";
import { addMatchdays, addMatchdaysUpTo } from "./matchdays.js";

type WithoutPlace<Kind> = Kind extends unknown ? Omit<Kind, "matchday" | "slot"> : never;
export type UnplacedGame = WithoutPlace<Game>;

interface Booking {
  startsAt: Instant;
  court: number | undefined;
  teams: number[];
}

/** In a timetable, a matchday goes by a round's name only while it holds all of that round and nothing else. */
export function labelMatchdays(league: League): League {
  const rounds = groupBy(league.games, (game) => game.round);
  const matchdays = league.matchdays.map((matchday) => {
    const games = gamesOn(league, matchday.id);
    const round = games[0]?.round ?? 0;
    const isWhole = games.every((game) => game.round === round) && rounds.get(round)?.length === games.length;
    return matchday.round === (isWhole ? round : undefined)
      ? matchday
      : { ...matchday, round: isWhole ? round : undefined };
  });
  return { ...league, matchdays };
}

/** The day's free slots for these teams, earliest first. */
function freeSlotsOn(
  league: League,
  day: Matchday,
  teams: number[],
  bookings: readonly Booking[],
  from: Instant,
): Slot[] {
  const { calendar } = league;
  const { gamesPerDay = 1, courts, timezone } = calendar;
  const length = gameMinutesOf(calendar) * MINUTE;
  const nearby = bookings.filter(({ startsAt }) => startsAt > day.startsAt - length && startsAt < day.endsAt + length);
  const gamesOf = (team: number): Booking[] => nearby.filter((booking) => booking.teams.includes(team));
  if (gamesPerDay !== "all" && teams.some((team) => gamesOf(team).length >= gamesPerDay)) return [];
  // A one-day tournament rather runs late than goes on next week.
  return startsOf(calendar, calendar.days.kind === "one-day").flatMap((after): Slot[] => {
    const startsAt = addClockMinutes(day.startsAt, after, timezone);
    const alongside = nearby.filter((booking) => Math.abs(booking.startsAt - startsAt) < length);
    if (startsAt < from || alongside.some((booking) => booking.teams.some((team) => teams.includes(team)))) return [];
    const court = range(0, (courts?.length ?? 0) - 1).find((index) =>
      alongside.every((other) => other.court !== index),
    );
    return courts && court === undefined ? [] : [{ kind: "planned", after: after || undefined, court }];
  });
}

/** With one game a day at set times, the time that the two teams have had least; otherwise the earliest. */
function fairestSlot({ calendar }: League, slots: readonly Slot[], ownGames: readonly Game[]): Slot | undefined {
  const { gamesPerDay = 1, laterTimes } = calendar;
  if (gamesPerDay !== 1 || (laterTimes?.kind === "rhythm" && !laterTimes.until)) return slots[0];
  const afterOf = (slot: Slot): number => (slot.kind === "planned" ? (slot.after ?? 0) : -1);
  return minBy(slots, (slot) => ownGames.filter((game) => afterOf(game.slot) === afterOf(slot)).length);
}

function placeInTimetable(league: League, games: readonly UnplacedGame[], now: Instant, notBefore: NotBefore): League {
  const bookingOf = (season: League, game: Game): Booking => ({
    startsAt: startOf(season, game),
    court: courtOf(game),
    teams: teamIdsOf(game),
  });
  const bookings = league.games.filter((game) => !isPostponed(game)).map((game) => bookingOf(league, game));
  const all = [...league.games];
  let grown = league;
  for (const game of games) {
    const teams = game.home === undefined ? [] : [game.home, game.away];
    const from = Math.max(now, notBefore(game));
    const ownGames = all.filter((other) => teamIdsOf(other).some((team) => teams.includes(team)));
    for (let index = 0; ; index++) {
      const day = grown.matchdays[index];
      if (!day) {
        grown = addMatchdays(grown, [undefined], now);
        index--;
        continue;
      }
      // People have planned around an announced evening, but a tournament goes on all day.
      if (day.endsAt <= from || (isAnnounced(league, day.id) && league.calendar.gamesPerDay !== "all")) continue;
      const slot = fairestSlot(grown, freeSlotsOn(grown, day, teams, bookings, from), ownGames);
      if (!slot) continue;
      const placed = { ...game, matchday: day.id, slot };
      all.push(placed);
      bookings.push(bookingOf(grown, placed));
      break;
    }
  }
  return labelMatchdays(withGames(grown, all));
}

type NotBefore = (game: UnplacedGame) => Instant;

/** A game joins its round's matchday. In a timetable it takes the first free place from `notBefore` on. */
export function placeGames(league: League, games: readonly UnplacedGame[], now: Instant, notBefore: NotBefore): League {
  if (hasTimetable(league.calendar)) return placeInTimetable(league, games, now, notBefore);
  const rounds = [...new Set(games.map(({ round }) => round))];
  const grown = addMatchdaysUpTo(league, Math.max(0, ...rounds), now);
  const lastId = grown.matchdays.at(-1)?.id ?? 1;
  const matchdayIds = new Map(rounds.map((round) => [round, findMatchdayOfRound(grown, round)?.id]));
  const slot: Slot = { kind: league.calendar.days.kind === "availability" ? "postponed" : "planned" };
  const placed = games.map((game) => ({ ...game, matchday: matchdayIds.get(game.round) ?? lastId, slot }));
  return withGames(grown, [...league.games, ...placed]);
}

/** Keeps a game from being placed before the day on which its round begins in this league. */
export function notBeforeItsRound(league: League): NotBefore {
  const last = league.matchdays.at(-1)?.startsAt ?? 0;
  const starts = new Map<number, Instant>();
  return ({ round }) => {
    if (!starts.has(round)) starts.set(round, findMatchdayOfRound(league, round)?.startsAt ?? last);
    return starts.get(round) ?? last;
  };
}

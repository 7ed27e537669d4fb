// Between a league and the timetable core, which gives each game a day, a time and a court.

import { giveWay } from "../../base/give-way.js";
import { groupBy, itemAt, range } from "../../base/lists.js";
import type { Refusal } from "../../base/refusal.js";
import type { Instant } from "../../base/time.js";
import type { Calendar } from "../../calendar/calendar.js";
import { MINUTES_PER_DAY, minutesOf, timeAfter } from "../../calendar/dates.js";
import { playsWhenReady } from "../../calendar/kinds.js";
import { hasOpenEnd, hasTimetable, sessionsOf, startsOf, timesBlockedOf } from "../../calendar/start-times.js";
import type { Place, TimetableOutcome, TimetableRequest } from "../../solvers/timetable/request.js";
import { mapGames } from "../model/edit.js";
import { groupGamesByTeam, isSettledByHand, matchdayById, tableMatchesOf } from "../model/fixtures.js";
import type { Game, Match } from "../model/game.js";
import type { League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { offsetOf, startOf } from "../model/times.js";
import type { GamePlace } from "../model/timetable.js";
import { addMatchdays, isBehind, trimMatchdays } from "./matchdays.js";
import { labelMatchdays, placeGames } from "./placing.js";
import { findOpenBreaches, mostGamesAtOnce, numberTimeRules } from "./time-rules.js";

export type PlaceGames = (request: TimetableRequest) => Promise<TimetableOutcome>;

/** Says what a one-day tournament lacks that needs so many start times. */
export function dayTooShort(
  season: Season,
  timesNeeded: number,
  { courts, takesNoGroups }: { courts?: number; takesNoGroups?: boolean },
): Refusal {
  const { calendar } = season;
  const lastStart = startsOf(calendar, true)[timesNeeded - 1];
  const lastGap = playsWhenReady(calendar) ? undefined : sessionsOf(calendar).at(-1)?.everyMinutes;
  const end = lastGap && lastStart !== undefined && lastStart + (calendar.gameMinutes ?? lastGap);
  const until = end && end < MINUTES_PER_DAY ? timeAfter(minutesOf(calendar.time) + end) : undefined;
  const moreCourts = courts && calendar.courts ? courts - calendar.courts.length : undefined;
  return refusal("dayTooShort", { times: timesNeeded, until, moreCourts, takesNoGroups });
}

function earlierPlaces(
  league: League,
  matches: readonly Match[],
  numberOf: (id: number) => number,
): TimetableRequest["earlier"] {
  const starts = startsOf(league.calendar);
  return matches.flatMap((match) => {
    const time = starts.indexOf(offsetOf(match.slot));
    const court = match.slot.kind === "planned" ? (match.slot.court ?? 0) : 0;
    const isKnown = time >= 0 && court < (league.calendar.courts?.length ?? 1);
    return isKnown ? [{ home: numberOf(match.home), away: numberOf(match.away), time, court }] : [];
  });
}

/** Asks the search for the places of these rounds' games, within the start times `starts`. */
async function searchPlaces(
  league: League,
  byRound: Match[][],
  starts: readonly number[],
  place: PlaceGames,
): Promise<Place[][]> {
  const { calendar, teams } = league;
  const numbers = new Map(teams.map(({ id }, number) => [id, number]));
  const numberOf = (id: number): number => numbers.get(id) ?? 0;
  const moving = new Set(byRound.flat().map(({ id }) => id));
  const staying = tableMatchesOf(league).filter(({ id }) => !moving.has(id));
  const mostAtOnce = mostGamesAtOnce(league);
  const times = starts.map((start) => timeAfter(minutesOf(calendar.time) + start));
  const outcome = await place({
    teamCount: teams.length,
    rounds: byRound.map((games) => games.map(({ home, away }) => ({ home: numberOf(home), away: numberOf(away) }))),
    earlier: earlierPlaces(league, staying, numberOf),
    courts: mostAtOnce ? Math.min(mostAtOnce, calendar.courts?.length ?? Infinity) : calendar.courts?.length,
    timesBlocked: timesBlockedOf(calendar),
    timesPerDay: starts.length,
    openEnded: hasOpenEnd(calendar),
    gamesPerDay: calendar.gamesPerDay ?? 1,
    oneDay: calendar.days.kind === "one-day",
    rules: numberTimeRules(league, times, numberOf),
  });
  if (outcome.status === "placed") return outcome.places;
  if (outcome.status === "no-time") {
    const { home, away } = outcome.game;
    throw refusal("noTimeInCommon", { home: itemAt(teams, home).name, away: itemAt(teams, away).name });
  }
  const timesGone = startsOf(calendar, true).filter((start) => start < itemAt(starts, 0)).length;
  // More courts are of no use where no players are left to referee.
  const courts = (outcome.courtsNeeded ?? 0) > (mostAtOnce ?? Infinity) ? undefined : outcome.courtsNeeded;
  throw dayTooShort(league, timesGone + outcome.timesNeeded, { courts });
}

/** Places for these rounds' games from the matchday with the index `firstDay` on. Without a timetable, each round has a day of its own. */
export async function findPlaces(
  league: League,
  byRound: Match[][],
  place: PlaceGames,
  firstDay: number,
  starts: readonly number[] = startsOf(league.calendar),
): Promise<GamePlace[]> {
  const found = hasTimetable(league.calendar)
    ? await searchPlaces(league, byRound, starts, place)
    : byRound.map((games, day) => games.map(() => ({ day, time: 0, court: 0 })));
  const places = found.flat();
  return byRound.flat().map(({ id }, index) => {
    const { day, time, court } = itemAt(places, index);
    return { game: id, day: firstDay + day, after: itemAt(starts, time), court };
  });
}

/** Puts the games in their places, adding and dropping matchdays as needed. */
export function withPlaces(league: League, places: readonly GamePlace[], now: Instant): League {
  const dayCount = places.reduce((most, { day }) => Math.max(most, day + 1), 0);
  const missing = range(1, dayCount - league.matchdays.length).map(() => undefined);
  const grown = addMatchdays(league, missing, now);
  const placeOf = new Map(places.map((place) => [place.game, place]));
  const placed = mapGames(grown, (game) => {
    const { day, after, court } = placeOf.get(game.id) ?? {};
    if (day === undefined) return game;
    const slot = { kind: "planned" as const, after: after || undefined, court: league.calendar.courts && court };
    return { ...game, matchday: itemAt(grown.matchdays, day).id, slot };
  });
  return trimMatchdays(placed);
}

/** Lays these games out on the matchdays that are still to come. */
export async function fillTimetable(
  league: League,
  matches: readonly Match[],
  place: PlaceGames,
  now: Instant,
): Promise<League> {
  await giveWay();
  const { calendar } = league;
  const firstFree = league.matchdays.findLastIndex(isBehind(league, now)) + 1;
  const byRound = [...groupBy(matches, (match) => match.round).values()];
  const places = await findPlaces(league, byRound, place, firstFree);
  await giveWay();
  const placed = withPlaces(league, places, now);
  await giveWay();
  const labelled = labelMatchdays(placed);
  await giveWay();
  if (hasTimetable(calendar)) return labelled;
  const roundOn = (index: number): number | undefined => byRound[index - firstFree]?.[0]?.round;
  return {
    ...labelled,
    matchdays: labelled.matchdays.map((day, index) => ({ ...day, round: roundOn(index) ?? day.round })),
  };
}

/** Whether the new calendar has the old one's places, at most under other times and names. */
function hasSamePlaces(before: Calendar, after: Calendar, timesInUse: number): boolean {
  const [oldCount, newCount] = [startsOf(before).length, startsOf(after).length];
  const bothOneDay = before.days.kind === "one-day" && after.days.kind === "one-day";
  return (
    before.courts?.length === after.courts?.length &&
    before.gamesPerDay === after.gamesPerDay &&
    timesBlockedOf(before) === timesBlockedOf(after) &&
    (oldCount === newCount || (bothOneDay && timesInUse <= newCount))
  );
}

/** Follows a change of times or courts with the games that have not begun. Play-offs are the caller's to lay out again. */
export async function refitTimetable(
  before: Calendar,
  league: League,
  place: PlaceGames,
  now: Instant,
): Promise<League> {
  const { calendar } = league;
  if (!hasTimetable(before) && !hasTimetable(calendar)) return league;
  const hasBegun = ({ matchday }: Game): boolean => matchdayById(league, matchday).startsAt <= now;
  // An evening that is under way stays as it was announced, but a tournament goes on under its new times.
  const isFree = (game: Game): boolean =>
    game.slot.kind === "planned" &&
    !isSettledByHand(game) &&
    startOf(league, game) > now &&
    (calendar.gamesPerDay === "all" || !hasBegun(game));
  const free = tableMatchesOf(league).filter(isFree);
  const [oldStarts, newStarts] = [startsOf(before, true), startsOf(calendar, true)];
  const timesInUse = free.reduce((most, game) => Math.max(most, oldStarts.indexOf(offsetOf(game.slot)) + 1), 0);
  if (hasSamePlaces(before, calendar, timesInUse)) {
    const shifted = mapGames(league, (game) => {
      const after = newStarts[oldStarts.indexOf(offsetOf(game.slot))] ?? offsetOf(game.slot);
      if (game.slot.kind !== "planned" || !isFree(game) || after === offsetOf(game.slot)) return game;
      return { ...game, slot: { ...game.slot, after: after || undefined } };
    });
    // Under other times, the same places may be ones that rules deny.
    const isShifted = startsOf(before).join() !== startsOf(calendar).join() || before.time !== calendar.time;
    if (!isShifted || !findOpenBreaches(shifted, now).some(({ game }) => isFree(game))) return shifted;
  }
  if (!free.some(hasBegun)) return fillTimetable(league, free, place, now);
  // In the middle of a tournament, the games still to come move up in their order.
  const others = { ...league, games: league.games.filter((game) => game.tie || !isFree(game)) };
  return placeGames(
    others,
    free.toSorted((one, other) => startOf(league, one) - startOf(league, other)),
    now,
    () => now,
  );
}

export interface Waits {
  /** How often a team plays twice in a row. */
  backToBack: number;
  /** The most start times that a team sits out between two games. */
  longestWait: number;
}

export function waitsOf(season: Season): Waits {
  const starts = startsOf(season.calendar, true);
  const timesBlocked = timesBlockedOf(season.calendar);
  const gaps = [...groupGamesByTeam(season).values()].flatMap((own) =>
    [...groupBy(own, (game) => game.matchday).values()].flatMap((games) => {
      const times = games.map((game) => starts.indexOf(offsetOf(game.slot))).filter((time) => time >= 0);
      times.sort((one, other) => one - other);
      return times.slice(1).map((time, index) => time - itemAt(times, index) - 1 - timesBlocked);
    }),
  );
  return {
    backToBack: gaps.filter((gap) => gap <= 0).length,
    longestWait: gaps.reduce((most, gap) => Math.max(most, gap), 0),
  };
}

// Between a league and the timetable core, which gives each game a day, a time and a court.

import { giveWay } from "../../base/give-way.js";
import { groupBy, itemAt, range } from "../../base/lists.js";
import type { Refusal } from "../../base/refusal.js";
import type { Instant } from "../../base/time.js";
import type { Calendar } from "../../calendar/calendar.js";
import { minutesOf, timeAfter } from "../../calendar/dates.js";
import { playsWhenReady } from "../../calendar/kinds.js";
import {
  gameMinutesOf,
  hasOpenEnd,
  hasTimetable,
  sessionsOf,
  startsOf,
  timesBlockedOf,
} from "../../calendar/start-times.js";
import type { Plan } from "../../schedule/plan.js";
import type { Place, TimetableOutcome, TimetableRequest } from "../../solvers/timetable/request.js";
import { timesForOneRound } from "../../solvers/timetable/timetabler.js";
import { mapGames } from "../model/edit.js";
import { groupGamesByTeam, isSettledByHand, matchdayById, tableMatchesOf } from "../model/fixtures.js";
import type { Game, Match } from "../model/game.js";
import type { League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { startOf } from "../model/times.js";
import { addMatchdays, isBehind, trimMatchdays } from "./matchdays.js";
import { labelMatchdays, placeGames } from "./placing.js";

export type PlaceGames = (request: TimetableRequest) => Promise<TimetableOutcome>;

/** Says what a one-day tournament lacks that needs so many start times. */
export function dayTooShort(
  calendar: Calendar,
  timesNeeded: number,
  { courts, isCup }: { courts?: number; isCup?: boolean },
): Refusal {
  const lastStart = startsOf(calendar, true)[timesNeeded - 1];
  const end = lastStart === undefined ? Infinity : minutesOf(calendar.time) + lastStart + gameMinutesOf(calendar);
  const canEndLater = sessionsOf(calendar).length > 0 && !playsWhenReady(calendar) && end < Infinity;
  const until = canEndLater && timeAfter(end) !== calendar.time ? timeAfter(end) : undefined;
  const moreCourts = courts && calendar.courts ? courts - calendar.courts.length : undefined;
  return refusal("dayTooShort", { times: timesNeeded, until, moreCourts, isCup });
}

/** The place of each game of these rounds. Without a timetable, each round has a day of its own. */
export async function findPlaces(
  calendar: Calendar,
  games: Pick<TimetableRequest, "teamCount" | "rounds" | "earlier">,
  place: PlaceGames,
): Promise<Place[][]> {
  if (!hasTimetable(calendar)) return games.rounds.map((round, day) => round.map(() => ({ day, time: 0, court: 0 })));
  const { gamesPerDay = 1 } = calendar;
  const hall = { courts: calendar.courts?.length, timesBlocked: timesBlockedOf(calendar) };
  // With one game a day the games spread over all times, and a rhythm without an end would scatter them until midnight.
  const isOpenEnded = gamesPerDay === 1 && hasOpenEnd(calendar);
  const outcome = await place({
    ...games,
    ...hall,
    timesPerDay: Math.min(startsOf(calendar).length, isOpenEnded ? timesForOneRound({ ...games, ...hall }) : Infinity),
    gamesPerDay,
    oneDay: calendar.days.kind === "one-day",
  });
  if (outcome.status === "too-small")
    throw dayTooShort(calendar, outcome.timesNeeded, { courts: outcome.courtsNeeded });
  return outcome.places;
}

const afterOf = ({ slot }: Game): number => (slot.kind === "planned" ? (slot.after ?? 0) : -1);

function earlierPlaces(
  league: League,
  matches: readonly Match[],
  numberOf: (id: number) => number,
): TimetableRequest["earlier"] {
  const starts = startsOf(league.calendar);
  return matches.flatMap((match) => {
    const time = starts.indexOf(afterOf(match));
    const court = match.slot.kind === "planned" ? (match.slot.court ?? 0) : 0;
    const isKnown = time >= 0 && court < (league.calendar.courts?.length ?? 1);
    return isKnown ? [{ home: numberOf(match.home), away: numberOf(match.away), time, court }] : [];
  });
}

/** Lays these games out on the matchdays that are still to come, adding and dropping matchdays as needed. */
export async function fillTimetable(
  league: League,
  matches: readonly Match[],
  place: PlaceGames,
  now: Instant,
): Promise<League> {
  await giveWay();
  const { calendar } = league;
  const numbers = new Map(league.teams.map(({ id }, number) => [id, number]));
  const numberOf = (id: number): number => numbers.get(id) ?? 0;
  const byRound = [...groupBy(matches, (match) => match.round).values()];
  const rounds: Plan = byRound.map((games) =>
    games.map(({ home, away }) => ({ home: numberOf(home), away: numberOf(away) })),
  );
  const moving = new Set(matches.map(({ id }) => id));
  const earlier = earlierPlaces(
    league,
    tableMatchesOf(league).filter(({ id }) => !moving.has(id)),
    numberOf,
  );
  const places = (await findPlaces(calendar, { teamCount: league.teams.length, rounds, earlier }, place)).flat();

  await giveWay();
  const behind = isBehind(league, now);
  const firstFree = league.matchdays.findLastIndex(behind) + 1;
  const dayCount = places.reduce((most, { day }) => Math.max(most, day + 1), 0);
  const missing = range(1, firstFree + dayCount - league.matchdays.length).map(() => undefined);
  const grown = addMatchdays(league, missing, now);
  const starts = startsOf(calendar);
  const placeOf = new Map(byRound.flat().map(({ id }, index) => [id, itemAt(places, index)]));
  const placed = mapGames(grown, (game) => {
    const { day, time = 0, court } = placeOf.get(game.id) ?? {};
    if (day === undefined) return game;
    const slot = { kind: "planned" as const, after: starts[time] || undefined, court: calendar.courts && court };
    return { ...game, matchday: itemAt(grown.matchdays, firstFree + day).id, slot };
  });
  await giveWay();
  const labelled = labelMatchdays(trimMatchdays(placed));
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
  const timesInUse = free.reduce((most, game) => Math.max(most, oldStarts.indexOf(afterOf(game)) + 1), 0);
  if (hasSamePlaces(before, calendar, timesInUse)) {
    return mapGames(league, (game) => {
      const after = newStarts[oldStarts.indexOf(afterOf(game))] ?? afterOf(game);
      if (game.slot.kind !== "planned" || !isFree(game) || after === afterOf(game)) return game;
      return { ...game, slot: { ...game.slot, after: after || undefined } };
    });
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
      const times = games.map((game) => starts.indexOf(afterOf(game))).filter((time) => time >= 0);
      times.sort((one, other) => one - other);
      return times.slice(1).map((time, index) => time - itemAt(times, index) - 1 - timesBlocked);
    }),
  );
  return {
    backToBack: gaps.filter((gap) => gap <= 0).length,
    longestWait: gaps.reduce((most, gap) => Math.max(most, gap), 0),
  };
}

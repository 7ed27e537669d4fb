// Lays the timetable of the open games out again, for new rules about times or for referees. Who meets whom stays.

import { giveWay } from "../../base/give-way.js";
import { groupBy } from "../../base/lists.js";
import { isSame } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { indexRedated } from "../dates/conflicts.js";
import { isBehind } from "../dates/matchdays.js";
import { labelMatchdays, openingsOn } from "../dates/placing.js";
import { findOpenBreaches, listTimeRules } from "../dates/time-rules.js";
import { findPlaces, type PlaceGames, withPlaces } from "../dates/timetabling.js";
import { hasStartCome } from "../day/outlook.js";
import { digestOf, withNotice } from "../model/edit.js";
import { isAnnounced, isSettledByHand, tableMatchesOf } from "../model/fixtures.js";
import type { Game, Match } from "../model/game.js";
import type { League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import { isCup } from "../model/stage.js";
import { endOf, hasChosenSlot, startOf } from "../model/times.js";
import type { Timetable } from "../model/timetable.js";
import { addTies, removeTies } from "../stages/playoffs.js";
import { havePlayoffsBegun } from "../stages/progress.js";
import { requireDayLongEnough } from "./day-length.js";
import { layOutCup } from "./plan-season.js";

/** The table's games from this matchday on that have not begun, and whose times nobody chose. */
function listOpenGames(league: League, firstDay: number, now: Instant): Match[] {
  const days = new Set(league.matchdays.slice(firstDay).map(({ id }) => id));
  return tableMatchesOf(league).filter(
    (game) =>
      days.has(game.matchday) && !hasChosenSlot(game) && !isSettledByHand(game) && !hasStartCome(league, game, now),
  );
}

/** With one game a day, what is left of earlier rounds does not push ahead, and what shares a day stays together. */
function groupIntoRounds({ calendar, matchdays }: League, games: readonly Match[]): Match[][] {
  const rounds = [...groupBy(games, ({ round }) => round).values()];
  if ((calendar.gamesPerDay ?? 1) !== 1) return rounds;
  const indexes = new Map(matchdays.map(({ id }, index) => [id, index]));
  const byFirstDay = groupBy(rounds, (round) => Math.min(...round.map(({ matchday }) => indexes.get(matchday) ?? 0)));
  return [...byFirstDay].sort(([one], [other]) => one - other).map(([, parts]) => parts.flat());
}

const basisOfTimetable = (league: League, games: readonly Game[]): string =>
  digestOf([league.calendar, league.referees, games.map((game) => [game.id, startOf(league, game)])]);

/**
 * New places for the open games from the matchday with this index on. An evening that is under way stays as it is, but a
 * one-day tournament goes on at its first start time after the games that have begun.
 */
async function findTimetable(
  league: League,
  from: number,
  place: PlaceGames,
  now: Instant,
): Promise<Timetable | undefined> {
  const { calendar, matchdays } = league;
  if (!hasTimetable(calendar) || league.status !== "running" || havePlayoffsBegun(league, now)) return undefined;
  const tournament = calendar.days.kind === "one-day" ? matchdays[0] : undefined;
  const firstDay = tournament ? 0 : Math.max(from, matchdays.findLastIndex(isBehind(league, now)) + 1);
  const games = listOpenGames(league, firstDay, now);
  if (games.length === 0) return undefined;
  const begun = tableMatchesOf(league).filter((game) => !game.result && hasStartCome(league, game, now));
  const freeAt = Math.max(now, ...begun.map((game) => endOf(league, game)));
  const isUnderWay = tournament && (tournament.startsAt <= now || tournament.lateBy);
  const openings = isUnderWay ? openingsOn(league, tournament).filter((opening) => opening.from >= freeAt) : undefined;
  if (openings?.length === 0) return undefined;
  await giveWay();
  const places = await findPlaces(
    league,
    groupIntoRounds(league, games),
    place,
    firstDay,
    openings?.map(({ after }) => after),
  );
  await giveWay();
  return { basis: basisOfTimetable(league, games), firstDay, places };
}

/** Puts the new places in force, lets the play-offs follow, and tells the teams whose games have moved. */
export function withTimetable(league: League, { basis, firstDay, places }: Timetable, now: Instant): League {
  if (basis !== basisOfTimetable(league, listOpenGames(league, firstDay, now))) throw refusal("stalePreview");
  const laidOut = addTies(labelMatchdays(withPlaces(removeTies(league), places, now)), now, league);
  if (league.matchdays.every(({ startsAt }) => startsAt > now)) requireDayLongEnough(laidOut);
  const games = tableMatchesOf(laidOut)
    .filter(indexRedated(league, laidOut))
    .map(({ id }) => id);
  return games.length ? withNotice(laidOut, { kind: "games-changed", games, cause: "plan" }) : laidOut;
}

/** Lays the open games' timetable out again, under the league's rules and with its referees in mind. */
export async function layOutOpenGames(league: League, place: PlaceGames, now: Instant): Promise<League> {
  const isUnplayedCup = isCup(league) && league.status === "running" && !havePlayoffsBegun(league, now);
  if (isUnplayedCup && hasTimetable(league.calendar)) return layOutCup(league, now);
  const timetable = await findTimetable(league, 0, place, now);
  return timetable ? withTimetable(league, timetable, now) : league;
}

/**
 * The timetable that the league's rules about times call for, if today's will not do. It begins on the first day that
 * breaks a rule or a new wish. A rule that has gone frees the days that are not announced.
 */
export async function findTimetableForRules(
  before: League,
  league: League,
  place: PlaceGames,
  now: Instant,
): Promise<Timetable | undefined> {
  const [old, rules] = [listTimeRules(before), listTimeRules(league)];
  const isAmong = (list: typeof rules, rule: unknown): boolean => list.some((other) => isSame(other, rule));
  const oldWishes = new Set(rules.filter((rule) => rule.wish && isAmong(old, rule)));
  const broken = findOpenBreaches(league, now).filter(
    ({ rule, game }) => !oldWishes.has(rule) && !game.tie && !hasChosenSlot(game),
  );
  const brokenDays = new Set(broken.map(({ game }) => game.matchday));
  const hasLostARule = old.some((rule) => !isAmong(rules, rule));
  const from = league.matchdays.findIndex(({ id }) => brokenDays.has(id) || (hasLostARule && !isAnnounced(league, id)));
  return from < 0 ? undefined : findTimetable(league, from, place, now);
}

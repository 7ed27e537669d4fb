// Each team hosts on its own night.

import { DAY, type Instant } from "../../base/time.js";
import type { Calendar, LocalDate, LocalTime } from "../../calendar/calendar.js";
import { requireWeekly } from "../../calendar/choices.js";
import { addDays, clockMinutesTo, covers, instantOf, nextWeekday, weekdayOf } from "../../calendar/dates.js";
import { hostsSetTimes, usesHomeNights } from "../../calendar/kinds.js";
import { everyWeeksOf, playingDates } from "../../calendar/playing-days.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { mapGames, replaceGames, withTeam } from "../model/edit.js";
import { isSettledByHand, matchdayById, teamById } from "../model/fixtures.js";
import type { Game, Matchday } from "../model/game.js";
import type { League } from "../model/league.js";
import type { TeamId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import type { Team } from "../model/team.js";
import { dateOf, startOf, todayOf } from "../model/times.js";
import { setTeamVenue } from "../venues/describing.js";
import { Bookings } from "./bookings.js";
import { isBehind, returnToRhythm, withCalendar } from "./matchdays.js";
import { isFreeDay } from "./obstacles.js";

const nightOf = (season: Season, teamId: TeamId | undefined): Team["homeNight"] =>
  teamId === undefined ? undefined : teamById(season, teamId).homeNight;

export const hostTimeOf = (season: Season, teamId: TeamId | undefined): LocalTime =>
  nightOf(season, teamId)?.time ?? season.calendar.time;

/** A team without a night of its own hosts on the day that opens the week. */
export const hostWeekdayOf = (season: Season, teamId: TeamId | undefined): number =>
  nightOf(season, teamId)?.weekday ?? weekdayOf(season.calendar.start);

export function hostDateIn(season: Season, week: Matchday, teamId: TeamId | undefined): LocalDate {
  const night = nightOf(season, teamId);
  return night ? nextWeekday(week.date, night.weekday) : week.date;
}

/** The game on this date at its host's time. It stays in its week's post. */
export function putOnDate(season: Season, game: Game, date: LocalDate): Game {
  const { startsAt } = matchdayById(season, game.matchday);
  const time = hostTimeOf(season, game.home);
  const { timezone } = season.calendar;
  const after = clockMinutesTo(startsAt, date, time, timezone);
  if (after < 0) return { ...game, slot: { kind: "moved", startsAt: instantOf(date, time, timezone) } };
  return game.slot.kind === "planned" && game.slot.after === after
    ? game
    : { ...game, slot: { kind: "planned", after } };
}

/** An open game that has not begun, or that today's holiday has called off. */
export function canFollowItsHost(season: Season, game: Game, now: Instant): boolean {
  if (game.slot.kind !== "planned" || game.result) return false;
  const date = dateOf(season, game) ?? "";
  return startOf(season, game) > now || (date >= todayOf(season, now) && covers(season.calendar.holidays, date));
}

/** A game on a holiday takes its host's next night on which both teams and the venue are free. */
function moveOffHolidays(league: League): League {
  const isOnHoliday = (game: Game): boolean =>
    game.slot.kind === "planned" && !game.result && covers(league.calendar.holidays, dateOf(league, game) ?? "");
  const onHolidays = league.games.filter(isOnHoliday);
  if (onHolidays.length === 0) return league;
  const bookings = new Bookings(league, league.games);
  const moved = onHolidays.map((game) => {
    let later = game;
    while (!isFreeDay(league, later, bookings))
      later = putOnDate(league, game, addDays(dateOf(league, later) ?? "", 7));
    bookings.add(league, later);
    return later;
  });
  return replaceGames(league, moved);
}

/** Puts each game on its host's night, or on a later one where that is a holiday. */
export function assignHomeNights(league: League, now: Instant): League {
  const { holidays, timezone } = league.calendar;
  if (!usesHomeNights(league)) return league;
  const onNights = mapGames(league, (game) => {
    const week = matchdayById(league, game.matchday);
    // A matchday from before the league had home nights is no week.
    if (week.endsAt - week.startsAt < 6 * DAY) return game;
    const isNew = game.slot.kind === "planned" && game.slot.after === undefined && !isSettledByHand(game);
    const usual = hostDateIn(league, week, game.home);
    const present = dateOf(league, game) ?? usual;
    // A game that a holiday has put on a later night stays there for as long as the holiday does.
    const date = covers(holidays, usual) && !isNew && weekdayOf(present) === weekdayOf(usual) ? present : usual;
    const isAhead = covers(holidays, date) || instantOf(date, hostTimeOf(league, game.home), timezone) > now;
    return isNew || (isAhead && canFollowItsHost(league, game, now)) ? putOnDate(league, game, date) : game;
  });
  return holidays.length ? moveOffHolidays(onNights) : onNights;
}

/** The calendar with each round turned into a week, which opens on this playing day. */
export function turnIntoWeeks(
  calendar: Calendar,
  start = playingDates(calendar, calendar.start).next().value,
): Calendar {
  if (hostsSetTimes(calendar)) return calendar;
  if (hasTimetable(calendar)) throw refusal("homeNightInTimetable");
  requireWeekly(calendar);
  return { ...calendar, days: { kind: "home-nights", everyWeeks: everyWeeksOf(calendar) }, start };
}

/** Sets a team's night, its venue, or both. The first home night turns the league's rounds into weeks. */
export function setHomeNight(
  league: League,
  teamId: TeamId,
  { homeNight, venue }: { homeNight?: Team["homeNight"]; venue?: string },
  now: Instant,
): League {
  const housed = venue ? setTeamVenue(league, teamId, venue) : league;
  if (!homeNight) return housed;
  const changed = withTeam(housed, { ...teamById(housed, teamId), homeNight });
  const behind = isBehind(league, now);
  const next = league.matchdays.find((matchday, index) => !behind(matchday, index));
  const calendar = turnIntoWeeks(league.calendar, next && (next.movedFrom ?? next.date));
  if (calendar === league.calendar) return changed;
  const matchdays = league.matchdays.map((matchday, index) =>
    behind(matchday, index) ? matchday : returnToRhythm(matchday),
  );
  return withCalendar({ ...changed, matchdays }, calendar, now);
}

// The season that follows: the same teams and settings, with those who go up and down exchanged.

import type { Instant } from "../../base/time.js";
import type { Calendar } from "../../calendar/calendar.js";
import { type CalendarChoices, changeCalendar, firstListedDateOf } from "../../calendar/choices.js";
import { later, localOf, nextWeekday, weekdayOf } from "../../calendar/dates.js";
import { kindOfCalendar, playsByMonths } from "../../calendar/kinds.js";
import { firstOpenDate, timeOn } from "../../calendar/playing-days.js";
import { refusal as calendarRefusal } from "../../calendar/problems.js";
import { teamsOf } from "../../solvers/rounds/rules/index.js";
import { requireFuture } from "../dates/matchdays.js";
import { isAnnounced, requireStarted, teamById } from "../model/fixtures.js";
import type { Game } from "../model/game.js";
import type { League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { isCup, playoffsOf, withPlayoffs } from "../model/stage.js";
import type { Team } from "../model/team.js";
import { endOf, isPostponed, startOf } from "../model/times.js";
import { blankSeason, foundIn } from "../planning/create.js";
import { withPast } from "../records/all-time.js";
import type { LeagueSummary } from "../summary.js";
import { listPlaces } from "./places.js";
import { isFinished } from "./progress.js";
import { exchangesOf } from "./promotion.js";
import { nameNextSeason } from "./season-name.js";

function teamsForNextSeason(league: League, start: string): Team[] {
  const exchanges = exchangesOf(league);
  // A cup is seeded by the places in the last one.
  const teams = isCup(league) ? listPlaces(league, 0).map(({ team }) => teamById(league, team)) : league.teams;
  return teams
    .filter((team) => !team.withdrawn)
    .map((team) => {
      const { up = [], down = [] } = exchanges[team.division ?? 0] ?? {};
      const step = up.includes(team.id) ? -1 : down.includes(team.id) ? 1 : 0;
      // Groups are dealt afresh.
      const division =
        team.division === undefined || league.split?.kind === "groups" ? undefined : team.division + step;
      const [homeDates, unavailable] = [team.homeDates, team.unavailable].map((dates) =>
        dates?.filter((date) => date >= start),
      );
      return { ...team, division, homeDates, unavailable, invited: undefined };
    });
}

/** The teams that results entered since the next season was made would put into another division. */
export function findMisplacedTeams(last: League, next: League): Team[] {
  if (!last.promoted || last.history.every(({ at }) => at <= next.createdAt)) return [];
  const due = new Map(teamsForNextSeason(last, next.calendar.start).map(({ id, division }) => [id, division]));
  return next.teams.filter(({ id, division }) => id < last.nextId.team && (due.get(id) ?? division) !== division);
}

function calendarForNextSeason(league: League, choices: CalendarChoices, now: Instant): Calendar {
  const { calendar } = league;
  // Results can be in before the last evening has begun, and the new season must not open on it.
  const lastGame = league.games.reduce(
    (latest, game) =>
      isAnnounced(league, game.matchday) && !isPostponed(game) && game.result
        ? Math.max(latest, startOf(league, game))
        : latest,
    now,
  );
  const open = firstOpenDate(calendar, lastGame);
  const { keepsStartWeekday } = kindOfCalendar(calendar);
  const lastDay = league.matchdays.findLast(({ id }) => isAnnounced(league, id));
  // A month follows on from the last one, or begins at once if that has closed.
  const from = lastDay && playsByMonths(calendar) ? later(open, localOf(lastDay.endsAt, calendar.timezone).date) : open;
  const usualStart = keepsStartWeekday ? nextWeekday(from, weekdayOf(calendar.start)) : from;
  const start = choices.start ?? firstListedDateOf(choices) ?? usualStart;
  const datesLeft = calendar.days.kind === "dates" ? calendar.days.dates.filter((date) => date >= start) : undefined;
  if (!choices.days && datesLeft && datesLeft.length < league.matchdays.length)
    throw calendarRefusal("nextSeasonNeedsDates", { league: league.name });
  const changed = changeCalendar({ ...calendar, start }, choices);
  const { days, timezone } = changed;
  requireFuture(start, timeOn(changed, start), timezone, now);
  return {
    ...changed,
    days: days.kind === "dates" ? { ...days, dates: days.dates.filter((date) => date >= start) } : days,
    holidays: calendar.holidays.filter(({ to }) => to >= start),
  };
}

const isToCome = (league: League, game: Game, now: Instant): boolean => !game.result && endOf(league, game) > now;

/** A season can have a successor once no game is to come, even if some results are missing. */
export const hasGamesToCome = (league: League, now: Instant): boolean =>
  league.games.findLast((game) => isToCome(league, game, now)) !== undefined && !isFinished(league);

/** The next league, not yet planned. Rules about particular rounds or departed teams stay behind. */
export function prepareNextSeason(
  league: League,
  name: string | undefined,
  choices: CalendarChoices,
  listed: readonly LeagueSummary[],
  now: Instant,
): League {
  requireStarted(league);
  if (hasGamesToCome(league, now)) {
    const open = league.games.filter((game) => isToCome(league, game, now)).length;
    throw refusal("seasonNotOver", { league: league.name, open });
  }
  const calendar = calendarForNextSeason(league, choices, now);
  const seasonNumber = league.seasonNumber + 1;
  // The name of a next season that exists already is not avoided, so that asking twice is refused.
  const takenNames = listed.flatMap((other) => (other.previousId === league.id ? [] : [other.name]));
  const teams = teamsForNextSeason(league, calendar.start);
  const rules = league.rules.filter(
    ({ rule }) => !("rounds" in rule) && teamsOf(rule).every((id) => teams.some((team) => team.id === id)),
  );
  const venues = league.venues.map((venue) => ({
    ...venue,
    closed: venue.closed?.filter(({ to }) => to >= calendar.start),
  }));
  const playoffs = playoffsOf(league);
  const { stages } = withPlayoffs(league, playoffs && { ...playoffs, lines: undefined });
  const { maxTeams, split, promoted, announceMinutes, posting, scoring, referees, deadline, bans } = league;
  const blank = blankSeason(name ?? nameNextSeason(league, calendar.start, takenNames), calendar, league.language);
  const season: Season = {
    ...blank,
    ...{ stages, venues, maxTeams, split, promoted, announceMinutes, posting, scoring, referees, deadline, bans },
    seasonNumber,
    teams,
    rules,
    nextId: { ...blank.nextId, team: league.nextId.team, venue: league.nextId.venue },
  };
  const { guildId, channelId, creatorId, organiserRoleId } = league;
  return {
    ...foundIn(withPast(league, season), { guildId, channelId, creatorId, organiserRoleId, createdAt: now }),
    previousId: league.id,
  };
}

// The season that follows: the same teams and settings, with those who go up and down exchanged.
import { MAX_NAME_LENGTH } from "../../base/limits.js";
import { clip } from "../../base/names.js";
import type { Instant } from "../../base/time.js";
import type { Calendar } from "../../calendar/calendar.js";
import { type CalendarChoices, changeCalendar } from "../../calendar/choices.js";
import { nextWeekday, weekdayOf } from "../../calendar/dates.js";
import { firstOpenDate } from "../../calendar/playing-days.js";
import { teamsOf } from "../../solvers/rounds/rules/index.js";
import { type Row, tableOf } from "../../standings/table.js";
import { requireFuture } from "../dates/matchdays.js";
import { activeTeams, isAnnounced, requireStarted, teamById } from "../model/fixtures.js";
import type { League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import type { Team } from "../model/team.js";
import { endOf, isPostponed, startOf } from "../model/times.js";
import { blankSeason, foundIn } from "../planning/create.js";
import { divisionsOf, resultsOf } from "../results/standings.js";
import { isFinished } from "./progress.js";

export interface Exchange {
  up: number[];
  down: number[];
  /** Teams that were level across one of the two lines, and so were parted by their order of entry. */
  level: number[];
}

/** Who would go up and down from this division, by its table as it stands. A team that has left is one that goes down. */
export function exchangeOf(season: Season, division: number): Exchange {
  const { promoted = 0, split } = season;
  if (!promoted || split?.kind !== "divisions") return { up: [], down: [], level: [] };
  const rows = tableOf(resultsOf(season, division)).filter((row) => !teamById(season, row.team).withdrawn);
  const gone = season.teams.filter((team) => team.division === division && team.withdrawn).length;
  const upCount = division > 0 ? Math.min(promoted, rows.length) : 0;
  const downCount = division < split.names.length - 1 ? Math.max(0, promoted - gone) : 0;
  const firstDown = Math.max(upCount, rows.length - downCount);
  const levelAt = (line: number): Row[] => {
    const position = rows[line]?.position;
    return position !== undefined && rows[line - 1]?.position === position
      ? rows.filter((row) => row.position === position)
      : [];
  };
  const teamsIn = (part: Row[]): number[] => part.map(({ team }) => team);
  return {
    up: teamsIn(rows.slice(0, upCount)),
    down: teamsIn(rows.slice(firstDown)),
    level: teamsIn([...new Set([...levelAt(upCount), ...levelAt(firstDown)])]),
  };
}

function teamsForNextSeason(league: League, start: string): Team[] {
  const exchanges = divisionsOf(league).map((division) => exchangeOf(league, division ?? 0));
  return activeTeams(league).map((team) => {
    const { up = [], down = [] } = exchanges[team.division ?? 0] ?? {};
    const step = up.includes(team.id) ? -1 : down.includes(team.id) ? 1 : 0;
    // Groups are dealt afresh.
    const division = team.division === undefined || league.split?.kind === "groups" ? undefined : team.division + step;
    const [homeDates, unavailable] = [team.homeDates, team.unavailable].map((dates) =>
      dates?.filter((date) => date >= start),
    );
    return { ...team, division, homeDates, unavailable };
  });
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
  const keepsWeekday = ["one-day", "any-day", "home-nights"].includes(calendar.days.kind);
  const start = choices.start ?? (keepsWeekday ? nextWeekday(open, weekdayOf(calendar.start)) : open);
  const changed = changeCalendar(calendar, { ...choices, laterTimes: calendar.laterTimes, start });
  requireFuture(start, changed.time, changed.timezone, now);
  return { ...changed, holidays: calendar.holidays.filter(({ to }) => to >= start) };
}

/** The next league, not yet planned. Rules about particular rounds or departed teams stay behind. */
export function draftNextSeason(
  league: League,
  name: string | undefined,
  choices: CalendarChoices,
  now: Instant,
): League {
  requireStarted(league);
  const open = isFinished(league) ? [] : league.games.filter((game) => !game.result && endOf(league, game) > now);
  if (open.length) throw refusal("seasonNotOver", { league: league.name, open: open.length });
  const calendar = calendarForNextSeason(league, choices, now);
  const seasonNumber = league.seasonNumber + 1;
  const stem = clip(league.name.replace(` (${league.seasonNumber})`, ""), MAX_NAME_LENGTH - 6);
  const teams = teamsForNextSeason(league, calendar.start);
  const rules = league.rules.filter(
    ({ rule }) => !("rounds" in rule) && teamsOf(rule).every((id) => teams.some((team) => team.id === id)),
  );
  const { stages, venues, maxTeams, split, promoted, announceMinutes, posting, scoring } = league;
  const blank = blankSeason(name ?? `${stem} (${seasonNumber})`, calendar, league.language);
  const season: Season = {
    ...blank,
    ...{ stages, venues, maxTeams, split, promoted, announceMinutes, posting, scoring },
    seasonNumber,
    teams,
    rules,
    nextId: { ...blank.nextId, team: league.nextId.team, venue: league.nextId.venue },
  };
  const { guildId, channelId, creatorId, organiserRoleId } = league;
  return {
    ...foundIn(season, { guildId, channelId, creatorId, organiserRoleId, createdAt: now }),
    previousId: league.id,
  };
}

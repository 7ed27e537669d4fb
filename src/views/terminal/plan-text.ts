// A plan to be read: round by round, or day by day where there is a timetable.

import { localOf } from "../../calendar/dates.js";
import { hostsSetTimes, playsByMonths, playsByWeeks } from "../../calendar/kinds.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { gamesOn, restingTeams } from "../../league/model/fixtures.js";
import type { Matchday } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import type { Team } from "../../league/model/team.js";
import { sortByStart } from "../../league/model/times.js";
import { dayAndDate, longDate } from "../describe/dates.js";
import { divisionName, matchdayName, roundName, wordsOf } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import { summaryLines } from "./plan-summary.js";
import { describeGame, type PrintedGame, type PrintedPlan, printedRounds } from "./printed-plan.js";

interface Section {
  name: string;
  matchday?: Matchday;
  games: PrintedGame[];
  resting: Team[];
}

function* sectionsOf(printed: PrintedPlan, text: Text): Generator<Section> {
  const { league, dating } = printed;
  if (hasTimetable(league.calendar)) {
    for (const matchday of league.matchdays) {
      const games = sortByStart(league, gamesOn(league, matchday.id)).map((game) => describeGame(printed, game, text));
      if (games.length === 0) continue;
      yield { name: matchdayName(league, matchday, text), matchday, games, resting: restingTeams(league, matchday.id) };
    }
    return;
  }
  for (const { number, matchday, games, resting } of printedRounds(printed, text)) {
    // A division whose season is over does not rest, and nor does anybody where each game finds its own date.
    const playing = new Set(games.map(({ division }) => division));
    const dated = dating ? games.filter(({ time, tie }) => time || tie) : games;
    yield {
      name: roundName(league, number, text),
      matchday,
      games: hostsSetTimes(league.calendar)
        ? dated.toSorted((one, other) => (one.time?.startsAt ?? 0) - (other.time?.startsAt ?? 0))
        : dated,
      resting: dating ? [] : resting.filter(({ division }) => division === undefined || playing.has(division)),
    };
  }
}

function headingOf(league: League, { name, matchday }: Section, text: Text): string {
  if (!matchday) return name;
  const { calendar } = league;
  const date = longDate(matchday.date, text.language);
  const hasOwnTimes = hostsSetTimes(calendar) || hasTimetable(calendar);
  const start = hasOwnTimes ? date : `${date}, ${localOf(matchday.startsAt, calendar.timezone).time}`;
  const from = playsByMonths(calendar)
    ? text.fixtures.monthFrom
    : playsByWeeks(calendar)
      ? text.terminal.weekFrom
      : String;
  return `${name} · ${from(start)} (${calendar.timezone})`;
}

/** What stands before each game, in columns: whatever the heading does not say of its day, time, court and division. */
function leadsOf(league: League, { games, matchday }: Section, text: Text): string[] {
  const { calendar } = league;
  const words = wordsOf(league, text);
  const showsTime = hostsSetTimes(calendar) || hasTimetable(calendar);
  const locals = showsTime ? games.map(({ time }) => time && localOf(time.startsAt, calendar.timezone)) : [];
  const showsDay = hostsSetTimes(calendar) || locals.some((local) => local?.date !== matchday?.date);
  const columns = [
    showsDay ? locals.map((local) => local && dayAndDate(local.date, text.language)) : [],
    locals.map((local) => local?.time),
    calendar.courts ? games.map(({ court }) => court && words.court(court)) : [],
    league.split ? games.map(({ division }) => divisionName(league, division, text)) : [],
  ].filter((cells) => cells.some(Boolean));
  const widths = columns.map((cells) => cells.reduce((most, cell = "") => Math.max(most, cell.length), 0));
  return games.map((_, row) =>
    columns.map((cells, column) => `${(cells[row] ?? "").padEnd(widths[column] ?? 0)}  `).join(""),
  );
}

function notesOf({ name, matchday }: Section, { tie, time, court, venue, referee }: PrintedGame, text: Text): string {
  const notes = [
    tie?.roundName !== name && tie?.roundName,
    tie?.name,
    matchday && !time && text.terminal.noDateYet,
    !court && venue,
    referee && text.day.referee(referee),
  ].filter(Boolean);
  return notes.length ? ` (${notes.join(", ")})` : "";
}

export function* planText(printed: PrintedPlan, text: Text): Generator<string> {
  const { league } = printed;
  for (const section of sectionsOf(printed, text)) {
    const leads = leadsOf(league, section, text);
    const games = section.games.map(
      (game, row) => `  ${leads[row]}${game.home} – ${game.away}${notesOf(section, game, text)}\n`,
    );
    const resting = section.resting.map(({ name }) => name).join(", ");
    yield `${headingOf(league, section, text)}\n${games.join("")}${resting && `  ${text.fixtures.resting(resting)}\n`}\n`;
  }
  yield `${summaryLines(printed, text).join("\n")}\n`;
}

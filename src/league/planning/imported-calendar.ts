// The playing days, times and courts that a list of games suggests.

import { commonest, groupBy, itemAt } from "../../base/lists.js";
import type { LaterTimes, LocalTime } from "../../calendar/calendar.js";
import type { CalendarChoices } from "../../calendar/choices.js";
import { addDays, minutesOf, timeAfter } from "../../calendar/dates.js";
import { rhythmOf } from "../../calendar/rhythm.js";
import { DAWN, minutesFrom } from "../../calendar/start-times.js";
import { type DatedGame, playingDateIn } from "./imported-fixtures.js";

/** Now and then a game is played on another ground than its host's. */
const GAMES_PER_NEUTRAL_GAME = 10;

export type DatedRounds = readonly (readonly DatedGame[])[];

/**
 * Where each host always plays in one place, and there are many such places, they are venues and no courts. The
 * numbered pitches of one ground are one place.
 */
export function namesVenuesAsCourts(games: readonly DatedGame[]): boolean {
  const onCourts = games.filter(({ court }) => court);
  const groundOf = ({ court = "" }: DatedGame): string => court.replace(/[\W_]*(\d+|\b\p{L})$/u, "");
  const grounds = new Map(
    [...groupBy(onCourts, ({ home }) => home)].map(([host, own]) => [host, commonest(own.map(groundOf))]),
  );
  const count = new Set(grounds.values()).size;
  const elsewhere = onCourts.filter((game) => groundOf(game) !== grounds.get(game.home)).length;
  const areNames = count > 1 || onCourts.every((game) => groundOf(game) === game.court);
  return elsewhere <= onCourts.length / GAMES_PER_NEUTRAL_GAME && areNames && 2 * count > grounds.size;
}

/** A tournament that starts its games at even gaps can go on in that rhythm, as its play-offs will need. */
function laterTimesOf(first: LocalTime, later: LocalTime[], isOneDay: boolean): LaterTimes | undefined {
  const [everyMinutes, otherGap] = new Set(later.map((time, index) => minutesFrom(later[index - 1] ?? first, time)));
  if (!everyMinutes) return undefined;
  if (!isOneDay || otherGap) return { kind: "list", times: later };
  // Without an end, a rhythm stops at midnight.
  const last = itemAt(later, later.length - 1);
  return { kind: "rhythm", everyMinutes, ...(last < first && { until: timeAfter(minutesOf(last) + everyMinutes) }) };
}

const EVENING: LocalTime = "18:00";

/** The start times in the order of play. Where games in the small hours follow an evening's, those come last. */
function listStartTimes(games: readonly DatedGame[]): LocalTime[] {
  const times = [...new Set(games.flatMap(({ time }) => time ?? []))].sort();
  const evenings = new Set(games.flatMap(({ date, time = "" }) => (date && time >= EVENING ? [date] : [])));
  const passesMidnight = games.some(({ date, time = DAWN }) => date && time < DAWN && evenings.has(addDays(date, -1)));
  return passesMidnight ? [...times.filter((time) => time >= DAWN), ...times.filter((time) => time < DAWN)] : times;
}

function timetableOf(games: readonly DatedGame[]): CalendarChoices | undefined {
  const courts = [...new Set(games.flatMap(({ court }) => court ?? []))].sort((one, other) =>
    one.localeCompare(other, "en", { numeric: true }),
  );
  const [time, ...times] = listStartTimes(games);
  if (courts.length === 0 || courts.length > 64 || !time || namesVenuesAsCourts(games)) return undefined;
  const dated = games.map((game) => ({ ...game, date: playingDateIn(game, time) }));
  const appearances = groupBy(
    dated.flatMap(({ home, away, date }) => (date ? [`${home} ${date}`, `${away} ${date}`] : [])),
    String,
  );
  const most = [...appearances.values()].reduce((count, { length }) => Math.max(count, length), 1);
  const dates = [...new Set(dated.flatMap(({ date }) => date ?? []))].sort();
  const isOneDay = most > 1 && dates.length === 1;
  return {
    days: isOneDay ? undefined : rhythmOf(dates.map((date) => [date])),
    start: dates[0],
    courts,
    time,
    laterTimes: laterTimesOf(time, times, isOneDay),
    gamesPerDay: isOneDay ? "all" : most,
  };
}

export function calendarChoicesIn(rounds: DatedRounds): CalendarChoices {
  const games = rounds.flat();
  return (
    timetableOf(games) ?? {
      days: rhythmOf(rounds.map((round) => round.flatMap(({ date }) => date ?? []))),
      time: commonest(games.map(({ time }) => time)),
      start: games.find(({ date }) => date)?.date,
    }
  );
}

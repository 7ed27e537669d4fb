// Dates for the rounds that a list of games leaves without one, where their games need one.
import { commonest } from "../../base/lists.js";
import { withoutUndefined } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import type { LocalDate, LocalTime } from "../../calendar/calendar.js";
import { type CalendarChoices, calendarOf } from "../../calendar/choices.js";
import { addDays, daysBetween, later, localOf } from "../../calendar/dates.js";
import { playingDates } from "../../calendar/playing-days.js";
import { rhythmOf } from "../../calendar/rhythm.js";
import type { DatedGame } from "./imported-fixtures.js";

type Round = readonly DatedGame[];

const timesOf = (games: Round): LocalTime[] => games.flatMap(({ time }) => time ?? []).sort();
const dateOf = (games: Round): LocalDate | undefined => commonest(games.map(({ date }) => date));

/** Rounds without a date share a day for as long as their times rise, as at a tournament. */
function sortIntoDays<Games extends Round>(rounds: readonly Games[]): Games[][] {
  const days: Games[][] = [];
  for (const [index, games] of rounds.entries()) {
    const before = rounds[index - 1] ?? [];
    const follows = !dateOf(games) && (timesOf(games)[0] ?? "") > (timesOf(before).at(-1) ?? "24:00");
    if (follows) days.at(-1)?.push(games);
    else days.push([games]);
  }
  // On some days only, that is chance.
  return days.every(({ length }) => length > 1) ? days : rounds.map((games) => [games]);
}

/**
 * A game with a time needs a day to keep it, and an undated round before a dated one must not be put after that. They
 * get playing days: back from today if they were played, and else in their order.
 */
export function completeDates<Listed extends DatedGame>(
  rounds: readonly (readonly Listed[])[],
  choices: CalendarChoices & { timezone: string },
  now: Instant,
): readonly (readonly Listed[])[] {
  const lastDated = rounds.findLastIndex(dateOf);
  const needsDate = (games: Round, index: number): boolean =>
    games.some(({ date, time, postponed }) => !date && !postponed && (time || (index < lastDated && !dateOf(games))));
  if (!rounds.some(needsDate)) return rounds;
  const days = sortIntoDays(rounds);
  const known = rhythmOf(rounds.map((games) => games.flatMap(({ date }) => date ?? [])));
  const calendar = calendarOf({ days: known, time: timesOf(rounds.flat())[0], ...withoutUndefined(choices) }, now);
  const dates = days.map((day) => dateOf(day.flat()));
  const isPlayed = (day: Round[]): boolean =>
    2 * day.flat().filter(({ verdict }) => verdict).length > day.flat().length;
  const played = days.findLastIndex(isPlayed) + 1;
  const today = localOf(now, calendar.timezone).date;
  const first = lastDated < 0 ? played : dates.findIndex(Boolean);
  const step = (from: LocalDate, by: 1 | -1): LocalDate => playingDates(calendar, addDays(from, by), by).next().value;
  if (first < days.length)
    dates[first] ??= step(addDays(played ? later(today, calendar.start) : calendar.start, -1), 1);
  for (let index = first - 1; index >= 0; index--) {
    const next = dates[index + 1] ?? today;
    dates[index] = step(index < played && today < next ? today : next, -1);
  }
  for (let index = first + 1; index < days.length; index++) {
    const [before = today, next] = [dates[index - 1], dates.slice(index).find(Boolean)];
    const inRhythm = step(before, 1);
    dates[index] ??= next && inRhythm >= next ? addDays(before, Math.ceil(daysBetween(before, next) / 2)) : inRhythm;
  }
  return days.flatMap((day, index) =>
    day.map((games) => games.map((game) => (game.date || game.postponed ? game : { ...game, date: dates[index] }))),
  );
}

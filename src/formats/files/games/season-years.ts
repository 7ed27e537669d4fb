// The years of dates that a file gives without one.
import { itemAt, minBy, range } from "../../../base/lists.js";
import type { LocalDate } from "../../../calendar/calendar.js";
import { addDays, daysBetween, weekdayOf } from "../../../calendar/dates.js";

interface YearlessDate {
  /** As `03-23`. */
  monthDay: string;
  weekday?: number;
  isPlayed: boolean;
}

/** A break between two seasons is at least this long. */
const MIN_SUMMER_BREAK = 28;
/** A result may be entered a little before its day, where the game was brought forward. */
const EARLY_RESULT_DAYS = 14;

const dayOfYear = (monthDay: string): number => daysBetween("2024-01-01", `2024-${monthDay}`);

/** The season's first day: the one after the long break that leaves the rows most nearly sorted, up or down. */
function findOpeningDay(dates: readonly YearlessDate[]): string {
  const inFile = dates.map(({ monthDay }) => monthDay).filter((day, index, all) => day !== all[index - 1]);
  const days = [...new Set(inFile)].sort();
  const breakBefore = (day: string): number =>
    (dayOfYear(day) - dayOfYear(days.at(days.indexOf(day) - 1) ?? day) + 366) % 366 || 366;
  const disorder = (opening: string): number => {
    const keys = inFile.map((day) => (day < opening ? `1${day}` : `0${day}`));
    const falls = keys.filter((key, index) => key < (keys[index - 1] ?? "")).length;
    return Math.min(falls, keys.length - 1 - falls);
  };
  const openings = days.filter((day) => breakBefore(day) >= MIN_SUMMER_BREAK);
  return minBy(openings, (day) => 1000 * disorder(day) - breakBefore(day)) ?? itemAt(inFile, 0);
}

/**
 * Gives each day its year. All dates lie in one season, and a named weekday settles which. Otherwise results lie in the
 * past, and a list without results is not over yet.
 */
export function findYears(dates: readonly YearlessDate[], today: LocalDate): (monthDay: string) => number {
  const opening = findOpeningDay(dates);
  const yearIn = (first: number, monthDay: string): number => first + (monthDay < opening ? 1 : 0);
  const dateIn = (first: number, { monthDay }: YearlessDate): LocalDate => `${yearIn(first, monthDay)}-${monthDay}`;
  const thisYear = Number(today.slice(0, 4));
  const years = range(thisYear - 2, thisYear + 1);
  const played = dates.filter(({ isPlayed }) => isPlayed);
  const limit = addDays(today, EARLY_RESULT_DAYS);
  const likely = played.length
    ? years.findLast((year) => played.filter((date) => dateIn(year, date) > limit).length <= played.length / 10)
    : years.find((year) => dates.some((date) => dateIn(year, date) >= today));
  const named = dates.find(({ weekday }) => weekday);
  const first = years.find((year) => named && weekdayOf(dateIn(year, named)) === named.weekday) ?? likely ?? thisYear;
  return (monthDay) => yearIn(first, monthDay);
}

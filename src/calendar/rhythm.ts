import { commonest } from "../base/lists.js";
import { type Days, type LocalDate, SATURDAY } from "./calendar.js";
import { daysBetween, weekdayOf } from "./dates.js";

/** The playing days that rounds on these dates suggest. Each round lists the dates of its games. */
export function rhythmOf(rounds: readonly (readonly LocalDate[])[]): Days | undefined {
  const dated = rounds.filter((dates) => dates.length);
  const days = dated.flatMap((dates) => commonest(dates) ?? []);
  const usual = commonest(days.map(weekdayOf));
  if (!usual) return undefined;
  const gaps = days.slice(1).map((date, index) => Math.round(daysBetween(days[index] ?? date, date) / 7));
  const everyWeeks = Math.min(4, Math.max(1, commonest(gaps) ?? 1));
  const spanWeekends = dated.filter((dates) =>
    [SATURDAY, SATURDAY + 1].every((weekday) => dates.map(weekdayOf).includes(weekday)),
  );
  if (2 * spanWeekends.length >= dated.length) return { kind: "weekends", everyWeeks };
  // A day that comes up only now and then is an exception, and no playing day.
  const roundsOn = (weekday: number): number => days.filter((date) => weekdayOf(date) === weekday).length;
  const weekdays = [...new Set(days.map(weekdayOf))].filter(
    (weekday) => weekday === usual || (roundsOn(weekday) > 1 && 2 * roundsOn(weekday) >= roundsOn(usual)),
  );
  return { kind: "weekdays", weekdays: weekdays.sort(), everyWeeks };
}

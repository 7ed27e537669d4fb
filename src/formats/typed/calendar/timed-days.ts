// Playing days with their times and zone in one text, as the bot prints them.
import { nameKey } from "../../../base/names.js";
import { weekdayNamed } from "./days.js";

export interface TimedDays {
  days: string;
  time?: string;
  /** The weekday on which a round's week begins, or the date on which the first month does. */
  weekStart?: string;
}

const CLOCK = /,? (?:(?:at|um) |(?=\d\d?(?::\d\d| ?[ap]m| uhr)))(\d\d?(?:[:.]\d\d)?(?: ?[ap]m| uhr)?)(?![\d.])/g;
const WEEKS = /, (?:every \d weeks|alle \d wochen)/;
const WEEKENDS = /(?<=^weekends), from saturday|(?<=^am wochenende), ab samstag/;
const WEEK_PER_ROUND = /^(?:a week|eine woche|(\d) (?:weeks|wochen)) (?:for each round, from|je runde, ab) ([a-z]+)$/;
const MONTH_PER_ROUND = /^(?:a month for each round|ein monat je runde), (?:from|ab) (.+)$/;
const ZONE = / \([^()]+\)$/;

function plainDays(text: string): TimedDays {
  const [, weeks, weekStart] = WEEK_PER_ROUND.exec(text) ?? [];
  if (weekStart) return { days: weeks ? `any day, every ${weeks} weeks` : "any day", weekStart };
  const [, monthStart] = MONTH_PER_ROUND.exec(text) ?? [];
  if (monthStart) return { days: "any day every month", weekStart: monthStart };
  return { days: text.replace(WEEKENDS, "") };
}

/** `sat 15:00`, `Saturday, every 2 weeks, at 15:00 (UTC)` or `Tuesday at 19:30, Saturday at 14:00`. */
export function splitTimedDays(typed: string): TimedDays {
  const text = nameKey(typed).replace(/^📅 ?/u, "");
  const [first, ...others] = text.matchAll(CLOCK);
  if (!first) return { days: typed };
  const [before, after] = [text.slice(0, first.index), text.slice(first.index).replace(/^,? /, "")];
  const isByWeekday = others.length > 0 && after.split(/[ ,]/).some((word) => weekdayNamed(word));
  if (!isByWeekday) {
    const weeks = WEEKS.exec(after)?.[0] ?? "";
    return { ...plainDays(before + weeks), time: after.replace(WEEKS, "") };
  }
  const endOfDays = before.lastIndexOf("; ");
  if (endOfDays >= 0) return { days: text.slice(0, endOfDays), time: text.slice(endOfDays + 2) };
  return { days: text.replace(ZONE, "").replace(CLOCK, ""), time: text.replace(WEEKS, "") };
}

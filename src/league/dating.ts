// Which day each round falls on.
import type { Instant } from "../base/time.js";
import { type Calendar, type DateRange, type LocalDate, type LocalTime, MAX_HOLIDAYS } from "../calendar/calendar.js";
import { addDays, daysBetween, instantOf, later, localOf, overlap, weekdayOf } from "../calendar/dates.js";
import { firstOpenDate, isHoliday, playingDates, slotOn } from "../calendar/slots.js";
import { rescheduled, withRound } from "./edit.js";
import { isClosed, lastAnnounced, roundAt } from "./fixtures.js";
import type { League } from "./league.js";
import { refusal } from "./problems.js";
import { MAX_ROUNDS, type Round } from "./season.js";

/** Further ahead than this, a date is a slip of the finger. */
const MAX_YEARS_AHEAD = 10;

function requireNear(date: LocalDate, timezone: string, now: Instant): void {
  if (daysBetween(localOf(now, timezone).date, date) > MAX_YEARS_AHEAD * 366) {
    throw refusal("dateTooFar", { date, years: MAX_YEARS_AHEAD });
  }
}

export function requireFuture(date: LocalDate, time: LocalTime, timezone: string, now: Instant): void {
  if (instantOf(date, time, timezone) < now) throw refusal("pastDate", { date: `${date} ${time}` });
  requireNear(date, timezone, now);
}

/** The index of the first round whose playing day is still to come. */
export function firstUpcoming({ rounds, calendar }: League, now: Instant): number {
  const regularStart = (round: Round): Instant =>
    round.movedFrom ? instantOf(round.movedFrom, calendar.time, calendar.timezone) : round.startsAt;
  const playedEarly = (round: Round): boolean => round.announcedAt !== undefined && isClosed(round);
  return rounds.findLastIndex((round) => regularStart(round) <= now || playedEarly(round)) + 1;
}

/** Lays the rounds from index `first` on along the calendar. Those given a date by hand keep it. */
export function dated(calendar: Calendar, rounds: readonly Round[], first: number, now: Instant): Round[] {
  const open = firstOpenDate(calendar, now);
  const taken = new Set(rounds.filter((round) => round.movedFrom || round.offRhythm).map((round) => round.startsAt));
  let rhythm = calendar;
  let earliest = calendar.start;
  return rounds.map((round, index) => {
    if (round.notBefore) {
      rhythm = { ...calendar, start: round.notBefore };
      earliest = later(earliest, round.notBefore);
    }
    if (index < first || round.offRhythm) {
      earliest = later(earliest, addDays(round.movedFrom ?? round.date, 1));
      return round;
    }
    const dates = playingDates(rhythm, later(earliest, open));
    let date = dates.next().value;
    while (!round.movedFrom && taken.size && taken.has(slotOn(calendar, date).startsAt)) date = dates.next().value;
    earliest = addDays(date, 1);
    return round.movedFrom ? { ...round, movedFrom: date } : { ...round, ...slotOn(calendar, date) };
  });
}

/** The season with empty rounds added on the next playing days, or its last ones dropped, to make this many. */
export function roundsFor({ calendar, rounds }: League, count: number, now: Instant): Round[] {
  if (count > MAX_ROUNDS) throw refusal("tooManyRounds", { limit: MAX_ROUNDS });
  const blank: Round = { ...slotOn(calendar, calendar.start), matches: [] };
  const padded = Array.from({ length: count }, (_, index) => rounds[index] ?? blank);
  return dated(calendar, padded, rounds.length, now);
}

export function withCalendar(league: League, calendar: Calendar, now: Instant): League {
  return rescheduled({ ...league, calendar }, dated(calendar, league.rounds, firstUpcoming(league, now), now));
}

function withHolidays(league: League, holidays: DateRange[], now: Instant): League {
  if (holidays.length > MAX_HOLIDAYS) throw refusal("tooManyHolidays", { limit: MAX_HOLIDAYS });
  return withCalendar(league, { ...league.calendar, holidays }, now);
}

export function addHoliday(league: League, holiday: DateRange, now: Instant): League {
  const { holidays, timezone } = league.calendar;
  if (holiday.to < localOf(now, timezone).date) throw refusal("pastDate", { date: holiday.to });
  requireNear(holiday.to, timezone, now);
  const others = holidays.filter(({ from, to }) => from < holiday.from || to > holiday.to);
  const sorted = [...others, holiday].sort((one, other) => one.from.localeCompare(other.from));
  return withHolidays(league, sorted, now);
}

/** Opens these dates again, keeping the rest of any holiday that they cut into. */
export function removeHoliday(league: League, dates: DateRange, now: Instant): League {
  const { calendar } = league;
  if (!calendar.holidays.some((holiday) => overlap(holiday, dates))) throw refusal("unknownHoliday");
  const remainder = (holiday: DateRange): DateRange[] =>
    [
      { from: holiday.from, to: addDays(dates.from, -1) },
      { from: addDays(dates.to, 1), to: holiday.to },
    ].filter(({ from, to }) => from <= to);
  const holidays = calendar.holidays.flatMap((holiday) => (overlap(holiday, dates) ? remainder(holiday) : [holiday]));
  return withHolidays(league, holidays, now);
}

export const unanchored = (round: Round): Round => ({
  ...round,
  movedFrom: undefined,
  notBefore: undefined,
  offRhythm: undefined,
});

/** Puts a round on this date, and starts the rhythm of the later ones from there. */
export function anchored(calendar: Calendar, round: Round, date: LocalDate, time = calendar.time): Round {
  let notBefore = date;
  while (!calendar.days.weekdays.includes(weekdayOf(notBefore))) notBefore = addDays(notBefore, -1);
  const inRhythm = notBefore === date && time === calendar.time && !isHoliday(calendar, date);
  return { ...unanchored(round), ...slotOn(calendar, date, time), notBefore, offRhythm: inRhythm ? undefined : true };
}

export interface RoundMove {
  round: number;
  date: LocalDate;
  time?: LocalTime;
}

export function moveRound(league: League, { round: number, date, time }: RoundMove, now: Instant): League {
  const { calendar } = league;
  const round = roundAt(league, number);
  requireFuture(date, time ?? calendar.time, calendar.timezone, now);
  const slot = slotOn(calendar, date, time);
  const clash = league.rounds.findIndex((other) => other !== round && other.startsAt === slot.startsAt);
  if (clash >= 0) throw refusal("roundClash", { round: clash + 1 });
  const regular = round.movedFrom ?? round.date;
  const movedFrom = slot.startsAt === slotOn(calendar, regular).startsAt ? undefined : regular;
  return rescheduled(league, withRound(league, number, () => ({ ...round, ...slot, movedFrom })).rounds);
}

export function moveRemaining(league: League, { round: number, date, time }: RoundMove, now: Instant): League {
  const { calendar } = league;
  const moved = anchored(calendar, roundAt(league, number), date, time);
  requireFuture(date, time ?? calendar.time, calendar.timezone, now);
  const earlier = league.rounds.slice(0, number - 1);
  const previous = earlier.at(-1);
  if (previous && date <= (previous.movedFrom ?? previous.date)) {
    throw refusal("beforePreviousRound", { round: number - 1, date: previous.movedFrom ?? previous.date });
  }
  const rounds = [...earlier, moved, ...league.rounds.slice(number).map(unanchored)];
  const fromNewStart = number === 1 ? { ...calendar, start: date } : calendar;
  return rescheduled({ ...league, calendar: fromNewStart }, dated(fromNewStart, rounds, number, now));
}

/** After a pause: the rounds that were never announced start again on the next playing day. */
export function postponeMissed(league: League, now: Instant): League {
  const first = lastAnnounced(league);
  const missed = (round: Round, index: number): boolean => index >= first && round.startsAt <= now;
  const rounds = league.rounds.map((round, index) => (missed(round, index) ? unanchored(round) : round));
  return rescheduled(league, dated(league.calendar, rounds, Math.min(first, firstUpcoming(league, now)), now));
}

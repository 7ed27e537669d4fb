// A matchday gets another date: alone, or with all that follow it.
import type { Instant } from "../../base/time.js";
import type { LocalDate, LocalTime } from "../../calendar/calendar.js";
import { usesAvailability } from "../../calendar/kinds.js";
import { playingDayOn, timeOn } from "../../calendar/playing-days.js";
import { withMatchday } from "../model/edit.js";
import { firstRoundOn, gamesOn, isAnnounced, matchdayById, numberToName } from "../model/fixtures.js";
import type { Matchday } from "../model/game.js";
import type { League } from "../model/league.js";
import type { MatchdayId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import { assignDates, isBehind, requireFuture, restartOn, returnToRhythm, withMatchdays } from "./matchdays.js";

export interface MatchdayMove {
  matchdayId: MatchdayId;
  date: LocalDate;
  time?: LocalTime;
}

function requireMovable({ calendar }: League, { date, time }: MatchdayMove, now: Instant): void {
  if (usesAvailability({ calendar })) throw refusal("datesComeFromTeams");
  requireFuture(date, time ?? timeOn(calendar, date), calendar.timezone, now);
}

export function moveMatchday(league: League, move: MatchdayMove, now: Instant): League {
  const { calendar } = league;
  const matchday = matchdayById(league, move.matchdayId);
  requireMovable(league, move, now);
  const day = playingDayOn(calendar, move.date, move.time);
  const clash = league.matchdays.find((other) => other !== matchday && other.startsAt === day.startsAt);
  if (clash) throw refusal("roundClash", { round: numberToName(league, firstRoundOn(league, clash)) });
  const regular = matchday.movedFrom ?? matchday.date;
  const movedFrom = day.startsAt === playingDayOn(calendar, regular).startsAt ? undefined : regular;
  return withMatchdays(league, withMatchday(league, { ...matchday, ...day, movedFrom }).matchdays, now);
}

/** Moves a matchday, and lays all that follow along the rhythm from there. */
export function moveRemaining(league: League, move: MatchdayMove, now: Instant): League {
  const { date, time } = move;
  const matchday = matchdayById(league, move.matchdayId);
  requireMovable(league, move, now);
  const index = league.matchdays.indexOf(matchday);
  const earlier = league.matchdays.slice(0, index);
  const previous = earlier.at(-1);
  if (previous && date <= (previous.movedFrom ?? previous.date)) {
    const round = numberToName(league, firstRoundOn(league, previous));
    throw refusal("beforePreviousRound", { round, date: previous.movedFrom ?? previous.date });
  }
  const calendar = previous ? league.calendar : { ...league.calendar, start: date };
  const following = league.matchdays.slice(index + 1).map(returnToRhythm);
  const matchdays = [...earlier, restartOn(calendar, matchday, date, time), ...following];
  const dated = assignDates(calendar, matchdays, (_, position) => position <= index, now);
  return { ...withMatchdays(league, dated, now), calendar };
}

/** After a pause: the matchdays that were neither announced nor played start again on the next playing day. */
export function postponeMissed(league: League, now: Instant): League {
  if (usesAvailability(league)) throw refusal("datesComeFromTeams");
  const isMissed = ({ id, startsAt }: Matchday): boolean =>
    startsAt <= now && !isAnnounced(league, id) && !gamesOn(league, id).every((game) => game.result);
  const behind = isBehind(league, now);
  const missed = new Set(league.matchdays.filter(isMissed).map(({ id }) => id));
  const freed = league.matchdays.map((matchday) => (missed.has(matchday.id) ? returnToRhythm(matchday) : matchday));
  const dated = assignDates(league.calendar, freed, (day, index) => behind(day, index) && !missed.has(day.id), now);
  return withMatchdays(league, dated, now);
}

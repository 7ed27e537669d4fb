import { type NoFacts, refusalsOf } from "../../base/refusal.js";

/** What can go wrong on a playing day: delays, swaps, check-in and referees. */
export interface DayProblems {
  noGameToday: { league: string };
  badDelay: { typed: string };
  delayTooLong: { hours: number };
  beforeTheDay: { time: string };
  roundsHaveNoTimes: NoFacts;
  swapWithItself: NoFacts;
  nothingToSwap: NoFacts;
  swapBeforeFeeder: NoFacts;
  noCheckIn: { league: string };
  tooFewCheckedIn: { count: number };
  badReferees: { typed: string };
  tooManyReferees: { limit: number };
  nobodyFreeToReferee: NoFacts;
  notYoursToDecide: { home: string; away: string };
  refereeGivesScore: NoFacts;
  noDutyLeft: NoFacts;
  refereeTooEarly: { home: string; away: string };
}

export const refusal = refusalsOf<DayProblems>();

import { type NoFacts, refusalsOf } from "../base/refusal.js";

/** Playing days and times that do not fit together, or do not last for the season. */
export interface CalendarProblems {
  tooFewDates: { missing: number; needed: number };
  noListedDateLeft: { last: string };
  playedRoundsLackDates: NoFacts;
  nextSeasonNeedsDates: { league: string };
  noListToAddTo: NoFacts;
  tooManyListedDates: { limit: number };
  timeWithoutDay: { weekday: number };
  dayWithoutTime: { weekday: number };
  timesNeedSingleDays: NoFacts;
  whenReadyNeedsSingleDays: NoFacts;
  homeNightsNeedWeeks: NoFacts;
}

export const refusal = refusalsOf<CalendarProblems>();

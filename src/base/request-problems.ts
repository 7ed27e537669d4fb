import { type NoFacts, refusalsOf } from "./refusal.js";

/** What can be wrong with a request itself, whatever it asks of a league. */
export interface RequestProblems {
  serverOnly: NoFacts;
  unknownCommand: NoFacts;
  missingOption: { option: string };
  unusedOption: { option: string };
  noTimetableInWeeks: { option: string };
  badOption: { option: string; typed: string; expected: string };
  optionTooLong: { option: string; limit: number };
  unknownOption: { option: string; nearest?: string };
  noSuchFile: { path: string };
  oneTeamOnly: NoFacts;
  teamsAndFile: NoFacts;
  downloadFailed: NoFacts;
  uploadTooLarge: { megabytes: number };
  calendarTooLarge: { limit: number };
  tooManyHandles: { limit: number };
  noLeagues: NoFacts;
  unknownLeague: { name: string; nearest?: string };
  whichLeague: { names: string };
  leagueGone: NoFacts;
  leagueFromNewerVersion: NoFacts;
  leagueUnreadable: NoFacts;
  tooManyRequests: { limit: number };
  alreadyPlanning: NoFacts;
}

export const refusal = refusalsOf<RequestProblems>();

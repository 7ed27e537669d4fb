import { type NoFacts, Refusal, refusalsOf } from "../base/refusal.js";

type Typed = { typed: string };

export interface FormatProblems {
  badDays: Typed & { nearest?: string };
  weekendAndDays: NoFacts;
  badTime: Typed;
  badDate: Typed;
  ambiguousDate: Typed & { dayFirst: string; monthFirst: string };
  backwardsRange: { from: string; to: string };
  unknownZone: Typed & { nearest?: string };
  badDuration: Typed & { maxDays: number };
  badScore: Typed;
  negativeScore: Typed;
  fractionalScore: Typed;
  impossibleSet: { set: string };
  setsDisagree: Typed;
  setsNotUsed: NoFacts;
  badRounds: Typed;
  badPairing: Typed;
  badPoints: Typed;
  unknownTiebreak: Typed & { nearest?: string };
  twoRoles: Typed;
  mentionsOnly: Typed;
  fileTooLarge: { megabytes: number };
  fileTooLong: { limit: number };
  lineTooLong: NoFacts;
  emptyFile: NoFacts;
  notText: { looksLike: "workbook" | "picture" | "document" | "other" };
  brokenText: NoFacts;
  unclosedQuote: NoFacts;
  missingColumn: { column: "home" | "away" | "score" | "home_score" | "away_score" };
  repeatedColumn: { first: string; second: string };
  headerNeeded: NoFacts;
  extraCells: { cells: number; columns: number };
  missingTeam: NoFacts;
  playsItself: { team: string };
  halfScore: NoFacts;
  scoreAsDate: Typed;
  twiceInRound: { team: string; round: number };
  mangledId: Typed;
  noGames: NoFacts;
  badJson: NoFacts;
  badField: { field: string; detail: string };
  unknownField: { field: string; nearest?: string };
  newerExport: { version: number; known: number };
  similarTeams: { name: string; other: string };
}

export const refusal = refusalsOf<FormatProblems>();

/** Reads one line of a file or a pasted text, so that a refusal can name it. */
export function onLine<Value>(line: number, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? error.onLine(line) : error;
  }
}

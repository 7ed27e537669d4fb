import { type NoFacts, Refusal, refusalsOf } from "../../base/refusal.js";

type Typed = { typed: string };

export interface FileProblems {
  fileTooLarge: { megabytes: number; ofExport: number };
  fileTooLong: { limit: number };
  lineTooLong: { limit: number };
  tooManyColumns: { limit: number };
  emptyFile: NoFacts;
  notText: { looksLike: "workbook" | "picture" | "document" | "other" };
  brokenText: NoFacts;
  unclosedQuote: NoFacts;
  missingColumn: { column: "home" | "away" | "score" | "home_score" | "away_score" };
  repeatedColumn: { first: string; second: string };
  headerNeeded: NoFacts;
  extraCells: { cells: number; columns: number };
  missingTeam: NoFacts;
  halfScore: NoFacts;
  scoreAsDate: Typed;
  twiceInRound: { team: string; round: number };
  mangledId: Typed;
  tooManyCupGames: { count: number; limit: number };
  noGames: NoFacts;
  neitherKind: NoFacts;
  badColumns: Typed;
  noSuchColumn: Typed & { known: string };
  noSuchSheet: Typed & { known: string };
  columnsNotUsed: NoFacts;
  unclearWinner: Typed;
  inTwoDivisions: { team: string; first: string; second: string };
  inNoDivision: { team: string };
  aloneInDivision: { team: string; division: string };
  tooManyDays: { limit: number };
  workbookTooLarge: { megabytes: number };
  workbookTooWide: { millions: number };
  brokenWorkbook: NoFacts;
  tooCostly: { seconds: number; megabytes: number };
  badJson: NoFacts;
  brokenCalendar: NoFacts;
  noGamesInCalendar: NoFacts;
}

export const refusal = refusalsOf<FileProblems>();

/** A refusal as plain data, which can cross threads. */
export type Fault = Pick<Refusal, "code" | "facts" | "line">;

export const faultFrom = ({ code, facts, line }: Refusal): Fault => ({ code, facts, line });
export const refusalFrom = ({ code, facts, line }: Fault): Refusal => new Refusal(code, facts, line);

// What an import read, and what it passed over. `src/views/describe/import-report.ts` puts it into words.
import type { Column } from "./sheets/columns.js";

/** Why a row was left out, or read other than it stands. */
export type RowCause =
  | "title"
  | "note"
  | "bye"
  | "playoff"
  | "otherCompetition"
  | "replayed"
  | "metAgain"
  | "unplayedScore"
  | "nilCounted"
  | "kickOff"
  | "earlyStart"
  | "markDropped"
  | "mergedCell"
  | "sameTeam"
  | "noName"
  | "unreadDate"
  | "unreadCell";

/** Why a column was left out. */
export type ColumnCause = "unknown" | "oneValue" | "noSplit" | "notRounds";

/** What was passed over or taken in a way worth saying. The steps of a reader add to it. */
export interface Findings {
  sheet?: { name: string; others: string[] };
  columns: { heading: string; column: Column }[];
  unusedColumns: { heading: string; cause: ColumnCause }[];
  /** The guest's column comes first, and the score was still read with the home side first. */
  isScoreOrderAssumed?: boolean;
  /** Line numbers by cause. */
  rows: Partial<Record<RowCause, number[]>>;
  doubledRows: { line: number; first: number }[];
  /** One that differs from the nearest only in case or dashes is taken as that. */
  unknownKeys: { key: string; nearest?: string; isTaken: boolean }[];
}

export interface ImportReport extends Findings {
  counts: { teams: number; games: number; results: number; dates: number };
  divisions: string[];
}

export const noFindings = (): Findings => ({
  columns: [],
  unusedColumns: [],
  rows: {},
  doubledRows: [],
  unknownKeys: [],
});

export function noteRow({ rows }: Findings, cause: RowCause, line: number): void {
  rows[cause] ??= [];
  rows[cause].push(line);
}

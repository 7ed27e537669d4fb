// What an import read, and what it passed over. `src/views/describe/import-report.ts` puts it into words.
import type { Doubt } from "../../league/listing/listed-game.js";
import type { Shape } from "./shapes/shape.js";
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
  | "partDropped"
  | "remarkDropped"
  | "mergedCell"
  | "sameTeam"
  | "noName"
  | "otherAddress"
  | "unreadDate"
  | "unreadCell"
  | "eventDetail"
  | "unknownTrfLine";

/** Why a column was left out. */
export type ColumnCause = "unknown" | "oneValue" | "noSplit" | "notRounds" | "noSwiss";

/** What a reader left out, or read in a way that the user should hear of. Each of its steps adds to this. */
export interface Findings {
  doubts: Doubt[];
  shape?: Shape["kind"];
  sheet?: { name: string; others: string[] };
  columns: { heading: string; column: Column }[];
  unusedColumns: { heading: string; cause: ColumnCause }[];
  /** The guest's column comes first, and the score was still read with the home side first. */
  isScoreOrderAssumed?: boolean;
  /** Line numbers by cause. */
  rows: Partial<Record<RowCause, number[]>>;
  doubledRows: { line: number; first: number }[];
  /** `isTaken` marks a key that was read as `nearest`, because it differs from that only in case or dashes. */
  unknownKeys: { key: string; nearest?: string; isTaken: boolean }[];
}

export interface ImportReport extends Findings {
  counts: { teams: number; games: number; results: number; dates: number };
  divisions: string[];
}

export const noFindings = (): Findings => ({
  doubts: [],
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

// The order of a cup's rounds in a file.

import { groupBy } from "../../../base/lists.js";
import type { LocalDate } from "../../../calendar/calendar.js";
import { PLACE_GAME } from "../sheets/words.js";
import type { GameRow } from "./game-cells.js";

const ROUNDS_BY_NAME = [
  /sechzehntel/i,
  /achtel/i,
  /quarter|viertel|\b[qv]f/i,
  /semi|halb|\b[sh]f/i,
  PLACE_GAME,
  /final|endspiel|^f\b/i,
];
/** The rounds of two brackets have no order by their names alone. */
const NAMES_A_BRACKET = /upper|lower|winner|loser|grand|gewinner|verlierer/i;
/** Numbered rounds come before those with a name. */
const FIRST_NAMED_RANK = 1000;

export const labelOfRound = ({ round, stage }: GameRow): string => `${round} ${stage}`;

export function rankOfName(name: string): number | undefined {
  const teamsLeft = /(?:round of|last|letzten) (\d+)/i.exec(name)?.[1];
  if (teamsLeft) return FIRST_NAMED_RANK + 5 - Math.log2(Number(teamsLeft));
  const named = ROUNDS_BY_NAME.findIndex((words) => words.test(name));
  if (named >= 0) return FIRST_NAMED_RANK + named;
  return /prelim|vorrunde|qualif/i.test(name) ? 0 : undefined;
}

export function rankOfRound(row: GameRow): number | undefined {
  const label = labelOfRound(row);
  return NAMES_A_BRACKET.test(label) ? undefined : (rankOfName(label) ?? (Number(/\d+/.exec(label)?.[0]) || undefined));
}

/** By the rounds' names or numbers, failing that by date, and failing that as the rows stand. */
export function sortIntoRounds(
  rows: readonly GameRow[],
  dateOfRow: (row: GameRow) => LocalDate | undefined,
): { rounds: GameRow[][]; areLabelled: boolean } {
  const ways = [rankOfRound, (row: GameRow) => Date.parse(dateOfRow(row) ?? "") || undefined];
  const keyOf = ways.find((way) => rows.every((row) => way(row) !== undefined));
  const rounds = [...groupBy(rows, (row) => keyOf?.(row) ?? 0)].sort(([one], [other]) => one - other);
  return { rounds: rounds.map(([, round]) => round), areLabelled: keyOf === rankOfRound };
}

import type { GameRow } from "../games/game-cells.js";
import { type Findings, noteRow } from "../report.js";

/**
 * A merged cell leaves its value on its first row only. A column counts as merged if no value is written twice in a row
 * and many are followed by gaps. A gap is filled only within one round, and if no team would play twice at once.
 */
function fillColumn(rows: readonly GameRow[], field: "date" | "time", filled: Set<number>): void {
  const written = rows.filter((row) => row[field]).length;
  const gaps = rows.filter((row, index) => row[field] && rows[index + 1]?.[field] === "").length;
  const isSame = (row: GameRow, other?: GameRow): boolean => row[field] === other?.[field] && row.date === other.date;
  if (3 * gaps < written || rows.some((row, index) => row[field] && isSame(row, rows[index - 1]))) return;
  let source: GameRow | undefined;
  let busy = new Set<string>();
  for (const row of rows) {
    if (row[field]) [source, busy] = [row, new Set()];
    const keys = [row.home, row.away].map((team) => `${field === "date" ? row.time : ""} ${team}`);
    const isApart = row.round !== source?.round || (field === "time" && row.date !== source.date);
    if (isApart || keys.some((key) => busy.has(key))) source = undefined;
    if (source && !row[field]) {
      row[field] = source[field];
      filled.add(row.line);
    }
    for (const key of keys) busy.add(key);
  }
}

export function fillMergedCells(rows: readonly GameRow[], findings: Findings): void {
  const filled = new Set<number>();
  fillColumn(rows, "date", filled);
  fillColumn(rows, "time", filled);
  for (const line of filled) noteRow(findings, "mergedCell", line);
}

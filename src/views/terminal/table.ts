import stringWidth from "string-width";
import { columnsOf, deductionNotes, formOf, markOf, type Table, tiebreakNotes } from "../table.js";
import type { Text } from "../text/index.js";

export function tableText(table: Table, text: Text): string {
  const columns = columnsOf(table, text);
  const rows = [
    ["", text.standings.team, ...columns.map(({ heading }) => heading), "", ""],
    ...table.rows.map((row) => [
      String(row.position),
      row.name,
      ...columns.map(({ figure }) => figure(row)),
      formOf(row, text),
      row.decidedBy ? `(${markOf(table, row)})` : "",
    ]),
  ];
  const widths = rows.reduce<number[]>(
    (most, row) => row.map((cell, index) => Math.max(most[index] ?? 0, stringWidth(cell))),
    [],
  );
  const aligned = rows.map((row) =>
    row.map((cell, index) => {
      const gap = " ".repeat((widths[index] ?? 0) - stringWidth(cell));
      return index === 1 ? cell + gap : gap + cell;
    }),
  );
  const notes = [
    ...tiebreakNotes(table, text).map((note) => `(${note.mark}) ${note.text}`),
    ...deductionNotes(table, text),
  ];
  return `${[...aligned.map((row) => row.join("  ").trimEnd()), ...(notes.length ? ["", ...notes] : [])].join("\n")}\n`;
}

export function tableJson({ rows }: Table): string {
  const entries = rows.map(({ position, name, team: _, points, ...figures }) => ({
    position,
    team: name,
    points,
    ...figures,
  }));
  return `${JSON.stringify(entries, null, 2)}\n`;
}

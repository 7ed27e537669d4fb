// Text as rows under a header, however a spreadsheet saved it.
import { CsvError, type Options, parse } from "csv-parse/sync";
import { minBy } from "../../base/lists.js";
import { tidyName } from "../../base/names.js";
import { refusal } from "../problems.js";
import { type Column, columnNamed } from "./columns.js";

/** Twice the games of the largest league, for files with an empty row after each. */
const MAX_LINES = 70_000;
const MAX_LINE_LENGTH = 20_000;
const HEADER_WITHIN = 30;
const DELIMITERS = ["\t", ";", ",", "|"];

export interface Line {
  line: number;
  cells: string[];
}

export interface Sheet {
  headerLine: number;
  columns: Set<Column>;
  rows: { line: number; cell(column: Column): string; filled: string[] }[];
}

/** Spreadsheets keep a cell as text by a leading apostrophe or by `="…"`. */
const cleaned = (cell: string): string => tidyName(cell).replace(/^'(?=[=+\-@＝＋－＠])|^="(.*)"$/, "$1");

export function linesOf(text: string, delimiter: string): Line[] {
  const lines: Line[] = [];
  let lastLine = 0;
  const options: Options = {
    delimiter,
    record_delimiter: "\n",
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== "\t",
    on_record(record: string[], { lines: line }) {
      const cells = record.map(cleaned);
      while (cells.at(-1) === "") cells.pop();
      if (cells.length) lines.push({ line, cells });
      lastLine = line;
      return null;
    },
  };
  try {
    parse(text.replace(/" {1,40}(?=[,;\t]|$)/gm, '"'), options);
  } catch (error) {
    throw error instanceof CsvError ? refusal("unclosedQuote").onLine(lastLine + 1) : error;
  }
  return lines;
}

interface Header extends Line {
  delimiter: string;
  known: number;
}

function headerCandidates(lines: readonly string[]): Header[] {
  const opening = lines
    .flatMap((text, index) => (/[\p{L}\p{N}]/u.test(text) ? [{ text, line: index + 1 }] : []))
    .slice(0, HEADER_WITHIN);
  return opening.flatMap(({ text, line }, position) =>
    DELIMITERS.flatMap((delimiter) => {
      const cells = text.split(delimiter, 200).map((cell) => cleaned(cell.replaceAll('"', "")));
      const known = cells.filter(columnNamed).length;
      // Further down a bare list, one such word is more likely a team called "Club".
      const plausible =
        known > 1 ||
        (known === 1 && (position === 0 || (position < 4 && /^\W*(teams?|name|mannschaft)\W*$/i.test(text))));
      return plausible ? [{ line, cells, delimiter, known }] : [];
    }),
  );
}

function columnIndexes({ cells, line }: Line): Map<Column, number> {
  const indexes = new Map<Column, number>();
  for (const [index, heading] of cells.entries()) {
    const column = columnNamed(heading);
    const first = column && indexes.get(column);
    if (column && first === undefined) indexes.set(column, index);
    else if (first !== undefined && /^(home|away|score|team)/.test(column ?? "")) {
      throw refusal("repeatedColumn", { first: cells[first] ?? "", second: heading }).onLine(line);
    }
  }
  return indexes;
}

/** Nothing if no row looks like a header. */
export function readSheet(text: string): Sheet | undefined {
  const lines = text.split("\n", MAX_LINES + 1);
  if (lines.length > MAX_LINES) throw refusal("fileTooLong", { limit: MAX_LINES });
  const tooLong = lines.findIndex((line) => line.length > MAX_LINE_LENGTH);
  if (tooLong >= 0) throw refusal("lineTooLong").onLine(tooLong + 1);

  const candidates = headerCandidates(lines);
  // Most known headings win. A title that reads "Teams" comes before the header, never after it.
  const best = minBy(
    candidates,
    ({ known, cells, line }) => -1000 * known - (known === 1 ? line : 0) - cells.length / 1000,
  );
  if (!best) return undefined;
  const [header, ...body] = linesOf("\n".repeat(best.line - 1) + lines.slice(best.line - 1).join("\n"), best.delimiter);
  if (!header) return undefined;
  const indexes = columnIndexes(header);
  const width = best.cells.length;
  const rows = body
    .filter(({ cells }) => cells.join() !== header.cells.join())
    .map(({ line, cells }) => {
      if (cells.length > width) throw refusal("extraCells", { cells: cells.length, columns: width }).onLine(line);
      return { line, cell: (column: Column) => cells[indexes.get(column) ?? -1] ?? "", filled: cells.filter(Boolean) };
    });
  return { headerLine: best.line, columns: new Set(indexes.keys()), rows };
}

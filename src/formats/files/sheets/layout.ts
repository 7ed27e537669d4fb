// A sheet's columns, each with a sample of its cells, and what each has been taken for.
import { nameKey } from "../../../base/names.js";
import { refusal } from "../problems.js";
import type { ColumnCause } from "../report.js";
import { isFigure, mostly } from "./cells.js";
import { type ChosenColumns, findChosenColumn } from "./chosen-columns.js";
import { type Column, fits, type Heading, headingKeys } from "./columns.js";
import type { Grid, Line } from "./grid.js";
import { MAX_COLUMNS } from "./header.js";
import { NOTHING } from "./words.js";

/** Enough cells to tell what a column holds. */
const SAMPLE_SIZE = 60;
/** Longer cells are free text, whatever follows. */
const SAMPLE_LENGTH = 250;

export interface Candidate {
  index: number;
  heading: string;
  keys: string[];
  /** Its first cells that say something. */
  sample: string[];
}

export const holds = ({ sample }: Candidate, test: (cell: string) => boolean): boolean => mostly(sample, test);
export const holdsText = (candidate: Candidate): boolean => holds(candidate, (cell) => !isFigure(cell));

/** A row with a single cell is a heading or a note. */
const hasSeveralCells = ({ cells }: Line): boolean => cells.findIndex(Boolean) !== cells.findLastIndex(Boolean);

function sampleColumns({ header, rows }: Grid): Candidate[] {
  const tooWide = rows.find(({ cells }) => cells.findLastIndex(Boolean) >= MAX_COLUMNS);
  if (tooWide) throw refusal("tooManyColumns", { limit: MAX_COLUMNS }).onLine(tooWide.line);
  const width = header?.cells.length ?? rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const candidates = Array.from({ length: Math.min(width, MAX_COLUMNS) }, (_, index): Candidate => {
    const heading = header?.cells[index] ?? "";
    return { index, heading, keys: headingKeys(heading), sample: [] };
  });
  for (const { cells } of width > 1 ? rows.filter(hasSeveralCells) : rows) {
    for (const [index, cell] of cells.entries()) {
      const { sample, heading } = candidates[index] ?? {};
      if (cell && sample && sample.length < SAMPLE_SIZE && cell !== heading && !NOTHING.test(cell))
        sample.push(cell.slice(0, SAMPLE_LENGTH));
    }
  }
  return candidates;
}

export class Layout {
  readonly candidates: Candidate[];
  readonly taken = new Map<Column, Candidate[]>();
  readonly causes = new Map<Candidate, ColumnCause>();

  constructor(
    readonly grid: Grid,
    private readonly chosen: ChosenColumns,
  ) {
    this.candidates = sampleColumns(grid);
    const headings = this.candidates.map(({ heading }) => heading);
    for (const [column, typed] of chosen.columns) {
      const index = typed === null ? -1 : findChosenColumn(typed, headings);
      if (index >= 0) this.taken.set(column, this.candidates.slice(index, index + 1));
    }
  }

  /** The columns that have no meaning yet, under any of these headings if some are given. */
  free(...headings: (Heading | RegExp)[]): Candidate[] {
    const used = new Set([...this.taken.values()].flat());
    return this.candidates.filter(
      (candidate) =>
        !used.has(candidate) && (headings.length === 0 || headings.some((heading) => fits(candidate.keys, heading))),
    );
  }

  has(column: Column): boolean {
    return this.taken.has(column);
  }

  first(column: Column): Candidate | undefined {
    return this.taken.get(column)?.[0];
  }

  /** Gives columns a meaning, unless the user or an earlier step has already chosen columns for that meaning. */
  take(column: Column, ...found: (Candidate | undefined)[]): void {
    const candidates = found.filter((candidate) => candidate !== undefined);
    if (candidates.length && !this.has(column) && !this.chosen.columns.has(column)) this.taken.set(column, candidates);
  }

  /** The first candidate. The sheet is refused as ambiguous if another candidate holds different cells. */
  only(candidates: readonly Candidate[]): Candidate | undefined {
    const [first, ...others] = candidates;
    const rival = others.find(({ sample }) => sample.length > 0 && sample.join() !== first?.sample.join());
    if (first && rival)
      throw refusal("repeatedColumn", { first: first.heading, second: rival.heading }).onLine(this.headerLine);
    return first;
  }

  /** The distinct values of these columns, taken together, over the whole sheet. */
  valuesOf(...candidates: Candidate[]): Set<string> {
    const joined = (cells: string[]): string => candidates.map(({ index }) => cells[index] ?? "").join(" ");
    const rows = this.grid.rows.filter(hasSeveralCells);
    const values = new Set([...new Set(rows.map(({ cells }) => joined(cells)))].map(nameKey));
    values.delete("");
    values.delete(nameKey(joined(this.grid.header?.cells ?? [])));
    return values;
  }

  get headerLine(): number {
    return (this.grid.header ?? this.grid.rows[0])?.line ?? 1;
  }
}

// The `columns` option: `home=Team A, away=Team B`.
import { nameKey, tidyName } from "../../../base/names.js";
import { refusal } from "../problems.js";
import { type Column, columnNamed } from "./columns.js";

export interface ChosenColumns {
  /** For each column, its heading, number or letter; `null` where the file's column of that kind is to be left out. */
  columns: Map<Column, string | null>;
  /** The chosen headings as name keys, by which the header row is recognised. */
  headings: Set<string>;
  sheet?: string;
}

/** Far more than all columns with long headings. */
const MAX_LENGTH = 2000;
const NONE = /^(none|-|keine?)?$/i;

export function readChosenColumns(typed = ""): ChosenColumns {
  const chosen: ChosenColumns = { columns: new Map(), headings: new Set() };
  if (typed.length > MAX_LENGTH) throw refusal("badColumns", { typed });
  const items = tidyName(typed)
    .replace(/[,;]$/, "")
    .split(/[,;](?=[^,;=]*=)| (?=[a-z_]+=)(?<=^.*=[^,;]*[^,; ] )/i);
  for (const item of items.filter(Boolean)) {
    const [, word = "", value = ""] = /^([^=]+)=(.*)$/.exec(item) ?? [];
    const heading = value.trim().replace(/^["“„'](.*)["”“']$/, "$1");
    const column = columnNamed(word);
    if (/^(sheet|blatt)$/.test(nameKey(word))) chosen.sheet = heading;
    else if (!column || chosen.columns.has(column)) throw refusal("badColumns", { typed: item });
    else chosen.columns.set(column, NONE.test(heading) ? null : heading);
    if (column && !NONE.test(heading)) chosen.headings.add(nameKey(heading));
  }
  return chosen;
}

/** Finds a column by its heading, or else by its letter or its number from 1. */
export function findChosenColumn(typed: string, headings: readonly string[]): number {
  const byHeading = headings.findIndex((heading) => nameKey(heading) === nameKey(typed));
  const byPosition = /^[a-z]$/i.test(typed) ? Number.parseInt(typed, 36) - 10 : Number(typed) - 1;
  const index = byHeading >= 0 ? byHeading : byPosition;
  if (headings[index] === undefined)
    throw refusal("noSuchColumn", {
      typed,
      known: headings.map((heading, column) => heading || column + 1).join(", "),
    });
  return index;
}

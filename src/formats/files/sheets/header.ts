// Which of a sheet's first rows is its header.
import { minBy } from "../../../base/lists.js";
import { nameKey } from "../../../base/names.js";
import { isFigure } from "./cells.js";
import type { ChosenColumns } from "./chosen-columns.js";
import { ANY_SIDES, fits, headingKeys, isKnownHeading, NUMBERED_PLAYERS, namesEntrants } from "./columns.js";

/** How many rows of titles and remarks may stand above a header. */
export const HEADER_WITHIN = 30;
/** No export is wider, and each column costs a look at its cells. */
export const MAX_COLUMNS = 1000;

const SIDES = [...ANY_SIDES, ...NUMBERED_PLAYERS];
/** The title of a list without columns, such as `Teams 2027` or `Our players:`. */
const LIST_TITLE =
  /^\W*(?:(?:\S+ ){0,3}(?:teams|participants|mannschaften|teilnehmer)|(?:our|all|list of|registered) players)(?: \W?\d.*|\W*)$/i;

/** How many of a row's cells are headings; 0 where it is more likely a row of teams or a title. */
function countHeadings(cells: readonly string[], position: number, chosen: ChosenColumns): number {
  const filled = cells.slice(0, MAX_COLUMNS).filter(Boolean);
  const given = filled.filter((cell) => !isFigure(cell) && chosen.headings.has(nameKey(cell))).length;
  const known = filled.map(headingKeys).filter(isKnownHeading);
  if (given) return 2 * given + known.length;
  const [only = ""] = filled;
  if (filled.length === 1 && position === 0) return Number(known.some(namesEntrants));
  // Further down a bare list, one such word is more likely a team called "Club".
  if (filled.length === 1) return Number(position < 4 && /^\W*(teams?|name|mannschaft)\W*$/i.test(only));
  const areTeams = known.every((keys) => SIDES.some((side) => fits(keys, side)));
  if (areTeams && filled.some(isFigure)) return 0;
  return known.length > 1 || position === 0 || (position < 4 && known.some(namesEntrants)) ? known.length : 0;
}

export const isListTitle = (text: string): boolean => LIST_TITLE.test(text);

/** `rows` has each of the first rows in every way that it may be split. The most headings win. */
export function findHeader<Row extends { cells: string[] }>(
  rows: readonly Row[][],
  chosen: ChosenColumns,
): Row | undefined {
  const candidates = rows
    .flatMap((splits, position) =>
      splits.map((row) => ({ row, position, count: countHeadings(row.cells, position, chosen) })),
    )
    .filter(({ count }) => count > 0);
  // A title that reads "Teams" comes before the header, never after it.
  return minBy(
    candidates,
    ({ row, position, count }) => -1000 * count - (count === 1 ? position : -position) - row.cells.length / 1e5,
  )?.row;
}

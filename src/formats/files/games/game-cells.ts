// One row of a sheet as a game, with every value still as text.

import { listsOpponents } from "../columns/sides.js";
import { isDate } from "../sheets/cells.js";
import { type Column, fits } from "../sheets/columns.js";
import type { Line } from "../sheets/grid.js";
import { cellOf, cellsOf, type Sheet } from "../sheets/sheet.js";
import { AWAY, MOVED_TO, NO, NOTHING, namesCompetition, YES } from "../sheets/words.js";
import { splitPairings } from "./game-lines.js";

export interface GameRow {
  line: number;
  home: string;
  away: string;
  homeScore: string;
  awayScore: string;
  score: string;
  sets: string;
  homeTries: string;
  awayTries: string;
  winner: string;
  statuses: string[];
  stage: string;
  round: string;
  date: string;
  time: string;
  court: string;
  venue: string;
  division: string;
  /** The row names the away team first: `home` and the home score belong to the guest. */
  isReversed: boolean;
}

/** What headings say about the rows below them. */
export type Section = Pick<GameRow, "round" | "stage" | "date" | "time" | "division">;

/** As in `@ Reds` or `vs Reds`. */
const MARKED_OPPONENT = /^(?:(@ ?(?=\p{Lu})|@ |at )|vs?\.? )(.+)/u;

/** A score between the teams reads in their order. Anywhere else it has the home side first. */
export function isScoreAwayFirst({ layout }: Sheet): boolean {
  const indexOf = (column: Column): number => layout.first(column)?.index ?? 0;
  return indexOf("away") < indexOf("score") && indexOf("score") < indexOf("home") && !layout.has("homeScore");
}

export function gameCellReader(sheet: Sheet): (row: Line, section: Section) => GameRow {
  const isOvertime = sheet.layout.taken.get("status")?.map(({ keys }) => fits(keys, "overtime")) ?? [];
  const [isAwayFirst, hasOpponents] = [isScoreAwayFirst(sheet), listsOpponents(sheet.layout)];
  const readStatus = (cell: string, index: number): string => {
    if (!isOvertime[index]) return cell;
    return YES.test(cell) ? "OT" : NO.test(cell) ? "" : cell;
  };
  const pairings = splitPairings(
    sheet.layout.has("pairing") ? sheet.rows.map((row) => cellOf(sheet, row, "pairing")) : [],
  );
  return (row, section) => {
    const cell = (column: Column): string => cellOf(sheet, row, column);
    const pairing = pairings.get(cell("pairing"));
    // Under a heading with a date, a row has a date of its own only if its game was moved.
    const moved = cell("newDate").replace(MOVED_TO, "") || (section.date && cell("date"));
    const newDate = isDate(moved) ? moved : "";
    const [, at, opponent = cell("away")] = (hasOpponents && MARKED_OPPONENT.exec(cell("away"))) || [];
    const [home, away] = isAwayFirst ? [opponent, cell("home")] : [cell("home"), opponent];
    return {
      line: row.line,
      home: pairing?.home ?? home,
      away: pairing?.away ?? away,
      homeScore: cell("homeScore"),
      awayScore: cell("awayScore"),
      score: cell("score") || (pairing?.score ?? ""),
      sets: cellsOf(sheet, row, "sets")
        .filter((set) => !NOTHING.test(set))
        .join(" "),
      homeTries: cell("homeTries"),
      awayTries: cell("awayTries"),
      winner: cell("winner"),
      statuses: cellsOf(sheet, row, "status")
        .map(readStatus)
        .concat(pairing?.status ?? [])
        .filter((status) => status && !(newDate && /postp|verschob/i.test(status))),
      stage: cell("stage") || cellsOf(sheet, row, "status").find(namesCompetition) || section.stage,
      round: cell("round") || pairing?.round || section.round,
      date: newDate || cell("date") || pairing?.date || section.date,
      time: /\d:\d\d/.test(newDate) ? "" : cell("time") || pairing?.time || section.time,
      court: NOTHING.test(cell("court")) ? "" : cell("court"),
      venue: cell("venue") || (pairing?.venue ?? ""),
      division: cell("division") || cell("group") || section.division,
      isReversed:
        isAwayFirst !==
        (!!at || (hasOpponents && /\(a\)$/i.test(away)) || AWAY.test(cell("side")) || NO.test(cell("side"))),
    };
  };
}

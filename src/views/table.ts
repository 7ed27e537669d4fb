// A ranked season, ready to be written or drawn.
import { teamById } from "../league/fixtures.js";
import type { Season } from "../league/season.js";
import { resultsOf } from "../league/standings.js";
import type { Scoring, Tiebreak } from "../standings/scoring.js";
import { type Season as Results, type Row, tableOf } from "../standings/table.js";
import { figure, signed } from "./numbers.js";
import type { Text } from "./text/index.js";

export interface Table {
  name: string;
  results: Results;
  rows: (Row & { name: string })[];
  /** The tie-breaks that decided a place. A row's mark is its tie-break's position here. */
  tiebreaks: Tiebreak[];
}

export function ranked(name: string, results: Results, nameOf: (team: number) => string): Table {
  const rows = tableOf(results).map((row) => ({ ...row, name: nameOf(row.team) }));
  const tiebreaks = results.scoring.tiebreaks.filter((tiebreak) => rows.some((row) => row.decidedBy === tiebreak));
  return { name, results, rows, tiebreaks };
}

export const tableOfLeague = (season: Season): Table =>
  ranked(season.name, resultsOf(season), (id) => teamById(season, id).name);

export const markOf = ({ tiebreaks }: Table, { decidedBy }: Row): number =>
  decidedBy ? tiebreaks.indexOf(decidedBy) + 1 : 0;

export const gamesIn = ({ rows }: Table): number => rows.reduce((sum, row) => sum + row.played, 0) / 2;

/** Headings and figures, with the points last. A sport without draws has no column for them. */
export function columnsOf({ results }: Table, text: Text): { heading: string; figure: (row: Row) => string }[] {
  const { columns } = text.standings;
  return [
    { heading: columns.played, figure: (row: Row) => figure(row.played) },
    { heading: columns.won, figure: (row: Row) => figure(row.won) },
    ...(results.scoring.points.draw === null
      ? []
      : [{ heading: columns.drawn, figure: (row: Row) => figure(row.drawn) }]),
    { heading: columns.lost, figure: (row: Row) => figure(row.lost) },
    { heading: columns.score, figure: (row: Row) => `${figure(row.scored)}:${figure(row.conceded)}` },
    { heading: columns.difference, figure: (row: Row) => signed(row.scored - row.conceded) },
    { heading: columns.points, figure: (row: Row) => figure(row.points) },
  ];
}

export function tiebreakNotes({ tiebreaks }: Table, text: Text): { mark: number; text: string }[] {
  return tiebreaks.map((tiebreak, index) => ({
    mark: index + 1,
    text: text.standings.decidedBy(text.standings.tiebreaks[tiebreak]),
  }));
}

export function deductionNotes({ rows }: Table, text: Text, quote = (name: string): string => name): string[] {
  return rows
    .filter((row) => row.deducted)
    .map((row) => text.standings.deducted(quote(row.name), signed(-row.deducted)));
}

export const formOf = ({ form }: Row, text: Text): string =>
  form.map((outcome) => text.standings.letters[outcome]).join("");

export function scoringText({ preset, points, tiebreaks, h2hRestart }: Scoring, { standings }: Text): string {
  const awards = standings.awards(
    figure(points.win),
    points.draw === null ? undefined : figure(points.draw),
    figure(points.loss),
  );
  const order = tiebreaks.map((tiebreak) => standings.tiebreaks[tiebreak]).join(", ");
  return standings.scoring(
    standings.presets[preset],
    awards,
    h2hRestart && order ? `${order} (${standings.restart})` : order,
  );
}

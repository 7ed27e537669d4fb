// A ranked season, ready to be written or drawn.

import { rankingOrder, type Scoring, SWISS_TIEBREAKS, type Tiebreak } from "../../standings/scoring.js";
import { forfeitScoreOf, type Sport } from "../../standings/sports.js";
import type { Decider } from "../../standings/table.js";
import { type Results, type Row, tableOf } from "../../standings/table.js";
import type { Zone } from "../pictures/picture.js";
import type { Text } from "../text/index.js";
import { sportWords } from "../text/sports.js";
import { figure, figureWithQuarters, signed } from "./numbers.js";

export interface Table {
  name: string;
  /** The division or group, where a league has several tables. */
  division?: string;
  /** The zones that these teams are in. */
  zones?: Map<number, Zone>;
  /** What tells the two sides of a game apart, where that is not what the sport says. */
  sides?: Sport["sides"];
  results: Results;
  rows: (Row & { name: string })[];
  /** The tie-breaks that decided a place. A row's mark is its tie-break's position here. */
  tiebreaks: Decider[];
}

export function ranked(name: string, results: Results, nameOf: (team: number) => string, division?: string): Table {
  const rows = tableOf(results).map((row) => ({ ...row, name: nameOf(row.team) }));
  // A Swiss shows the figures of its own tie-breaks, which says more than a mark.
  const marked = results.scoring.tiebreaks.filter((tiebreak) => !results.rounds || !SWISS_TIEBREAKS.includes(tiebreak));
  const tiebreaks = [...marked, "organisers" as const].filter((tiebreak) =>
    rows.some((row) => row.decidedBy === tiebreak),
  );
  return { name, division, results, rows, tiebreaks };
}

export const markOf = ({ tiebreaks }: Table, { decidedBy }: Row): number =>
  decidedBy ? tiebreaks.indexOf(decidedBy) + 1 : 0;

export const gamesIn = ({ rows }: Table): number => rows.reduce((sum, row) => sum + row.played, 0) / 2;

const hasNarrowGames = ({ rows }: Table): boolean => rows.some(({ narrow }) => narrow?.won || narrow?.lost);

/** The tie-breaks whose figures a Swiss shows, since nobody can work them out from the other columns. */
export function listShownTiebreaks({ results }: Table, { swiss }: Text): { tiebreak: Tiebreak; heading: string }[] {
  const headings: Partial<Record<Tiebreak, string>> = results.rounds ? swiss.headings : {};
  return results.scoring.tiebreaks.flatMap((tiebreak) => {
    const heading = headings[tiebreak];
    return heading ? [{ tiebreak, heading }] : [];
  });
}

/** In a Swiss those figures take the place of the scores, unless the scores break ties too. */
export const showsScores = ({ results }: Table): boolean =>
  !results.rounds || results.scoring.tiebreaks.some((tiebreak) => tiebreak.includes("goal"));

/** Headings and figures, with the points last. A sport without draws has no column for them. */
export function columnsOf(table: Table, text: Text): { heading: string; figure: (row: Row) => string }[] {
  const { results } = table;
  const { columns } = text.standings;
  // Brackets fit a phone, where two more columns would not.
  const showsNarrow = hasNarrowGames(table);
  const tally = (row: Row, games: "won" | "lost"): string =>
    showsNarrow && row.narrow ? `${figure(row[games])}(${figure(row.narrow[games])})` : figure(row[games]);
  const scores = [
    {
      heading: sportWords(results.scoring, text.language).unit,
      figure: (row: Row) => `${figure(row.scored)}:${figure(row.conceded)}`,
    },
    { heading: columns.difference, figure: (row: Row) => signed(row.scored - row.conceded) },
  ];
  return [
    { heading: columns.played, figure: (row: Row) => figure(row.played) },
    { heading: columns.won, figure: (row: Row) => tally(row, "won") },
    ...(results.scoring.points.draw === null
      ? []
      : [{ heading: columns.drawn, figure: (row: Row) => figure(row.drawn) }]),
    { heading: columns.lost, figure: (row: Row) => tally(row, "lost") },
    ...(table.rows.some(({ byes }) => byes)
      ? [{ heading: text.swiss.byes, figure: (row: Row) => figure(row.byes ?? 0) }]
      : []),
    ...(showsScores(table) ? scores : []),
    ...listShownTiebreaks(table, text).map(({ tiebreak, heading }) => ({
      heading,
      figure: (row: Row) => figureWithQuarters(row.tiebreaks[tiebreak] ?? 0),
    })),
    ...(results.scoring.bonus ? [{ heading: columns.bonus, figure: (row: Row) => figure(row.bonus ?? 0) }] : []),
    { heading: columns.points, figure: (row: Row) => figure(row.points) },
  ];
}

/** Spells out the headings of the tie-breaks. */
export function headingNotes(table: Table, text: Text): string[] {
  const names = sportWords(table.results.scoring, text.language).tiebreaks;
  const keys = listShownTiebreaks(table, text).map(({ tiebreak, heading }) => `${heading}: ${names[tiebreak]}`);
  return keys.length ? [keys.join(" · ")] : [];
}

export const columnNotes = (table: Table, text: Text): string[] => [
  ...narrowNotes(table, text),
  ...bonusNotes(table, text),
  ...headingNotes(table, text),
];

function bonusNotes({ results: { scoring } }: Table, { standings }: Text): string[] {
  return scoring.bonus
    ? [`${standings.columns.bonus}: ${standings.bonus(scoring.bonus.tries, scoring.bonus.margin)}`]
    : [];
}

/** Explains the brackets in the columns, without which the points would seem not to add up. */
function narrowNotes(table: Table, text: Text): string[] {
  const { narrowWin, narrowLoss } = table.results.scoring.points;
  if (!hasNarrowGames(table) || narrowWin === undefined || narrowLoss === undefined) return [];
  return [text.standings.narrowInBrackets(text.standings.points(narrowWin), text.standings.points(narrowLoss))];
}

export function tiebreakNotes({ tiebreaks, results }: Table, text: Text): { mark: number; text: string }[] {
  const names = sportWords(results.scoring, text.language).tiebreaks;
  const [first = "points"] = rankingOrder(results.scoring);
  return tiebreaks.map((tiebreak, index) => ({
    mark: index + 1,
    text:
      tiebreak === "organisers"
        ? text.standings.decidedByOrganisers
        : text.standings.decidedBy(names[tiebreak], first === "points" ? undefined : names[first]),
  }));
}

export function deductionNotes({ rows }: Table, text: Text, quote = (name: string): string => name): string[] {
  return rows
    .filter((row) => row.deducted)
    .map((row) => text.standings.deducted(quote(row.name), signed(-row.deducted)));
}

export const formOf = ({ form }: Row, text: Text): string =>
  form.map((outcome) => text.standings.letters[outcome]).join("");

function awardsText({ win, draw, loss, narrowWin, narrowLoss }: Scoring["points"], { standings }: Text): string {
  if (narrowWin === undefined || narrowLoss === undefined)
    return standings.awards(figure(win), draw === null ? undefined : figure(draw), figure(loss));
  return standings.narrowAwards(figure(win), figure(narrowWin), figure(narrowLoss), figure(loss));
}

function pointsText({ points, bonus }: Scoring, text: Text): string {
  const awards = awardsText(points, text);
  const said = points.forScore ? text.standings.forScore(points.win || points.loss ? awards : undefined) : awards;
  return bonus ? `${said}, ${text.standings.bonus(bonus.tries, bonus.margin)}` : said;
}

/** The sport, with whatever the league has set about a game's score. */
export function sportText(scoring: Scoring, { standings }: Text): string {
  const { preset, points, bestOf, total, forfeitScore } = scoring;
  const parts = [
    standings.presets[preset],
    bestOf && standings.bestOf(bestOf),
    total && standings.total(total),
    (forfeitScore || total || points.forScore) && standings.forfeitScore(forfeitScoreOf(scoring).join("–")),
  ];
  return parts.filter(Boolean).join(", ");
}

export function scoringText(scoring: Scoring, text: Text): string {
  const { tiebreaks, h2hRestart } = scoring;
  const { standings } = text;
  const names = sportWords(scoring, text.language).tiebreaks;
  const order = tiebreaks.map((tiebreak) => names[tiebreak]).join(", ");
  return standings[tiebreaks.includes("points") ? "ranking" : "scoring"](
    sportText(scoring, text),
    pointsText(scoring, text),
    h2hRestart && order ? `${order} (${standings.restart})` : order,
  );
}

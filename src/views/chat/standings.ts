import type { League } from "../../league/model/league.js";
import type { Season } from "../../league/model/season.js";
import { tableOfDivision, tablesOfLeague } from "../describe/league-tables.js";
import { figure, figureWithQuarters } from "../describe/numbers.js";
import {
  deductionNotes,
  formOf,
  gamesIn,
  headingNotes,
  listShownTiebreaks,
  markOf,
  showsScores,
  type Table,
  tiebreakNotes,
} from "../describe/table.js";
import type { Zone } from "../pictures/picture.js";
import type { Text } from "../text/index.js";
import { byName } from "./parts/game.js";
import { fitting, lines, literal, small, strong, titled } from "./parts/markup.js";
import { actionId, MAX_CONTENT, type Message } from "./parts/message.js";
import { linesPerPage, longest, pageOf } from "./parts/paging.js";

const NOTE_LENGTH = 350;
const ZONE_SIGNS: Record<Zone, string> = { up: "⬆️", down: "⬇️", playoff: "⭐" };

const superscript = (mark: number): string =>
  mark ? String(mark).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit))) : "";

/** Two short lines a team instead of columns, which a phone would wrap. */
export function rowText(table: Table, row: Table["rows"][number], text: Text): string {
  const { letters } = text.standings;
  const draws = table.results.scoring.points.draw === null ? "" : ` ${row.drawn}${letters.draw}`;
  const ofWhichNarrow = (games?: number): string => (games ? ` (${text.standings.narrow(games)})` : "");
  const wins = `${row.won}${letters.win}${ofWhichNarrow(row.narrow?.won)}`;
  const losses = `${row.lost}${letters.loss}${ofWhichNarrow(row.narrow?.lost)}`;
  const record = `${text.standings.played(row.played)} · ${wins}${draws} ${losses}`;
  const facts = [
    record,
    row.byes && text.swiss.byeCount(row.byes),
    showsScores(table) && `${figure(row.scored)}:${figure(row.conceded)}`,
    row.bonus && text.standings.bonusPoints(row.bonus),
    ...listShownTiebreaks(table, text).map(
      ({ tiebreak, heading }) => `${heading} ${figureWithQuarters(row.tiebreaks[tiebreak] ?? 0)}`,
    ),
    // The tie-breaks of a Swiss fill the line.
    !table.results.rounds && row.form.length && `${text.standings.form} ${formOf(row, text)}`,
  ];
  const zone = table.zones?.get(row.team);
  const marks = [superscript(markOf(table, row)), zone && ZONE_SIGNS[zone]].filter(Boolean);
  return lines(
    [`\`${row.position}.\` ${strong(row.name)} · ${text.standings.points(row.points)}`, ...marks].join(" "),
    small(facts.filter(Boolean).join(" · ")),
  );
}

export function tableNotes(season: Season, table: Table, text: Text): string[] {
  const [first] = table.rows;
  const division = season.teams.find(({ id }) => id === first?.team)?.division;
  const left = (how: "kept" | "annulled", say: (teams: string) => string): string[] => {
    const names = season.teams.filter((team) => team.withdrawn === how && team.division === division).map(byName);
    return names.length ? [say(fitting(names, NOTE_LENGTH - 60, ", ", text.common.more))] : [];
  };
  const deductions = fitting(deductionNotes(table, text, strong), NOTE_LENGTH, "; ", text.common.more);
  const zones = [...new Set(table.zones?.values())].map((zone) => `${ZONE_SIGNS[zone]} ${text.stages.zones[zone]}`);
  return [
    ...headingNotes(table, text),
    ...tiebreakNotes(table, text).map((note) => `${superscript(note.mark)} ${note.text}`),
    ...(deductions ? [deductions] : []),
    ...left("kept", text.standings.withdrawn),
    ...left("annulled", text.standings.annulled),
    ...(zones.length ? [zones.join(" · ")] : []),
  ].map(small);
}

export interface StandingsChoice {
  page: number;
  /** The division that comes first, and with `alone` the only one. */
  division?: number;
  alone?: boolean;
}

/** `tables` are those on this page. */
export function standingsView(
  league: League,
  { page, division, alone }: StandingsChoice,
  text: Text,
): Message & { tables: Table[] } {
  const all = alone ? [tableOfDivision(league, division, text)] : tablesOfLeague(league, text, division);
  const rows = all.flatMap((table) => table.rows.map((row) => ({ table, written: rowText(table, row, text) })));
  const headingOf = (table: Table): string | undefined => table.division && `### ${literal(table.division)}`;
  const perPage = Math.min(
    24,
    linesPerPage(longest(rows.map(({ written }) => written)) + longest(all.map((table) => headingOf(table) ?? ""))),
  );
  const carried = division === undefined ? [] : [division, Number(!!alone)];
  const { items, buttons } = pageOf(
    rows,
    perPage,
    page,
    (to) => actionId("standings", league.id, to, ...carried),
    text,
  );
  const tables = [...new Set(items.map(({ table }) => table))];
  const games = all.reduce((sum, table) => sum + gamesIn(table), 0);
  const notes = tables.flatMap((table) =>
    tableNotes(league, table, text).map((note) =>
      tables.length > 1 && !/⬆️|⬇️|⭐/.test(note) ? `${note} (${literal(table.division ?? "")})` : note,
    ),
  );
  return {
    content: fitting(
      [titled(league, `${text.standings.title} ${text.standings.afterGames(games)}`), ...new Set(notes)],
      MAX_CONTENT - 100,
      "\n",
      text.common.more,
    ),
    panel: lines(
      ...tables.flatMap((table) => [
        headingOf(table),
        ...items.flatMap((item) => (item.table === table ? [item.written] : [])),
      ]),
    ),
    buttons,
    tables,
  };
}

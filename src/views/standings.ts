import type { League } from "../league/league.js";
import type { Season } from "../league/season.js";
import { titled } from "./fixtures.js";
import { byName } from "./game.js";
import { fitting, lines, small, strong } from "./markup.js";
import { actionId, type Message } from "./message.js";
import { figure } from "./numbers.js";
import { linesPerPage, longest, pageOf } from "./paging.js";
import { deductionNotes, formOf, gamesIn, markOf, type Table, tiebreakNotes } from "./table.js";
import type { Text } from "./text/index.js";

const SUPERSCRIPTS = ["", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹", "¹⁰"];
const NOTE_LENGTH = 350;

/** Two short lines a team instead of columns, which a phone would wrap. */
export function rowText(table: Table, row: Table["rows"][number], text: Text): string {
  const { letters } = text.standings;
  const draws = table.results.scoring.points.draw === null ? "" : ` ${row.drawn}${letters.draw}`;
  const record = `${text.standings.played(row.played)} · ${row.won}${letters.win}${draws} ${row.lost}${letters.loss}`;
  const form = row.form.length ? ` · ${text.standings.form} ${formOf(row, text)}` : "";
  return lines(
    `\`${row.position}.\` ${strong(row.name)} · ${text.standings.points(row.points)} ${SUPERSCRIPTS[markOf(table, row)]}`.trim(),
    small(`${record} · ${figure(row.scored)}:${figure(row.conceded)}${form}`),
  );
}

export function tableNotes(season: Season, table: Table, text: Text): string[] {
  const left = (how: "kept" | "annulled", say: (teams: string) => string): string[] => {
    const names = season.teams.filter((team) => team.withdrawn === how).map(byName);
    return names.length ? [say(fitting(names, NOTE_LENGTH - 60, ", ", text.common.more))] : [];
  };
  const deductions = fitting(deductionNotes(table, text, strong), NOTE_LENGTH, "; ", text.common.more);
  return [
    ...tiebreakNotes(table, text).map((note) => `${SUPERSCRIPTS[note.mark]} ${note.text}`),
    ...(deductions ? [deductions] : []),
    ...left("kept", text.standings.withdrawn),
    ...left("annulled", text.standings.annulled),
  ].map(small);
}

export function standingsView(league: League, table: Table, page: number, text: Text): Message {
  const rows = table.rows.map((row) => rowText(table, row, text));
  const { items, buttons } = pageOf(
    rows,
    Math.min(24, linesPerPage(longest(rows))),
    page,
    (to) => actionId("standings", league.id, to),
    text,
  );
  const title = titled(league, `${text.standings.title} ${text.standings.afterGames(gamesIn(table))}`);
  return { content: lines(title, ...tableNotes(league, table, text)), panel: lines(...items), buttons };
}

// Tells a sheet's games from its headings, notes and byes.
import { nameKey } from "../../../base/names.js";
import { refusal } from "../problems.js";
import { type Findings, noteRow } from "../report.js";
import { CLOCK, DATE, isDate, isScore, isTime } from "../sheets/cells.js";
import { filledCells, type Sheet } from "../sheets/sheet.js";
import {
  BYE,
  DIVISION_HEADING,
  isStageHeading,
  NO_GAME,
  PLAYOFF_ROUND,
  ROUND_HEADING,
  TOTAL,
  trimDecoration,
  UNKNOWN_SIDE,
} from "../sheets/words.js";
import { type GameRow, gameCellReader, type Section } from "./game-cells.js";

export interface GameRows {
  games: GameRow[];
  /** A bye's row has the resting team as `home`. */
  byes: GameRow[];
  /** Games of the play-offs that lack a side, or both. */
  unpaired: GameRow[];
}

/** A row without both teams. `note` is its text, where it is one cell or a total. */
type Stray = { row: GameRow; note?: string };

/** A heading is short; a longer text is a note. */
const MAX_HEADING_LENGTH = 80;
/** Each is compared with every team. */
const MAX_NOTES_SEARCHED = 200;
const DATE_INSIDE = new RegExp(`(?<![\\p{L}\\d])${DATE}(?![\\p{L}\\d])`, "iu");
const TIME_INSIDE = new RegExp(`(?<![\\p{L}\\d])(?:${CLOCK}|[0-2]?\\d\\.[0-5][05])(?![\\p{L}\\d])`, "iu");

/** What a row of one cell says about the rows below it. */
function readHeading(cell: string): Partial<Section> | undefined {
  if (cell.length > MAX_HEADING_LENGTH) return undefined;
  const text = trimDecoration(cell);
  const date = DATE_INSIDE.exec(text)?.[0] ?? "";
  const time = TIME_INSIDE.exec(text.replace(date, ""))?.[0] ?? "";
  if (DIVISION_HEADING.test(text)) return { division: text, round: "", stage: "" };
  if (ROUND_HEADING.test(text)) return { round: text, stage: "", date, time };
  const rest = trimDecoration(text.replace(date, "").replace(time, ""));
  if (ROUND_HEADING.test(rest)) return { round: rest, stage: "", date, time };
  if (isDate(text)) return { date: text, time: "" };
  if (isTime(text)) return { time: text };
  return isStageHeading(rest) ? { stage: text, round: "", date, time } : undefined;
}

/** The first section's heading may stand above the header. A date there is as often the day of printing. */
function readTitles({ titles, layout }: Sheet, findings: Findings): Section {
  const section: Section = { round: "", stage: "", date: "", time: "", division: "" };
  for (const title of titles) {
    const heading = readHeading(filledCells(title).join(" "));
    const applies = heading?.division || heading?.round || (heading?.date && !heading.stage && !layout.has("date"));
    if (applies) Object.assign(section, heading);
    else noteRow(findings, "title", title.line);
  }
  return section;
}

/** As in `Reds beat Blues`. Two names one inside the other are one. */
function namesTwo(note: string, teams: ReadonlySet<string>): boolean {
  const text = ` ${nameKey(note)} `;
  const named = [...teams].filter((team) => team.length > 2 && text.includes(` ${team} `));
  return named.some((one) => named.some((other) => !one.includes(other) && !other.includes(one)));
}

/** A row without both teams is a note, a bye or a free slot. One with a score, or with only a team, is refused. */
function sortOutStrays(strays: readonly Stray[], { games, unpaired }: GameRows, findings: Findings): void {
  if (strays.length === 0) return;
  const teams = new Set([...new Set(games.flatMap(({ home, away }) => [home, away]))].map(nameKey));
  const unread: number[] = [];
  for (const [index, { row, note }] of strays.entries()) {
    const name = row.home || row.away;
    const isTeam = teams.has(nameKey(name)) || (games.length === 0 && name !== "");
    const hasScore = isScore(row.score) || /\d/.test(row.homeScore);
    const isHalfGame = note
      ?.split(/ ?\b\d+ ?[-:] ?\d+\b ?/, 3)
      .some((part, _, parts) => parts.length > 1 && teams.has(nameKey(part)));
    const lacksName = note ? isTeam || isHalfGame : hasScore || (name !== "" && !row.round && !row.date);
    if (lacksName) throw refusal("missingTeam").onLine(row.line);
    if (note && index < MAX_NOTES_SEARCHED && namesTwo(note, teams)) unread.push(row.line);
    const isPlayoff = PLAYOFF_ROUND.test(`${row.round} ${row.stage}`) || UNKNOWN_SIDE.test(name);
    if (isPlayoff && !note) unpaired.push(row);
    noteRow(findings, note ? "note" : isPlayoff ? "playoff" : isTeam ? "bye" : "note", row.line);
  }
  if (unread.length > 0) findings.doubts.push({ kind: "unreadGame", lines: unread });
}

export function readGameRows(sheet: Sheet, findings: Findings): GameRows {
  const rows: GameRows = { games: [], byes: [], unpaired: [] };
  const strays: Stray[] = [];
  const section = readTitles(sheet, findings);
  const readCells = gameCellReader(sheet);
  for (const line of sheet.rows) {
    const row = readCells(line, section);
    const [first = "", second] = filledCells(line);
    const isGame = row.home !== "" && row.away !== "";
    const heading = !second && !isGame ? readHeading(first) : undefined;
    // Merged cells leave the round on its first row only.
    Object.assign(section, heading ?? { round: row.round });
    if (heading) continue;
    const playing = [row.home, row.away].filter((side) => !BYE.test(side) && !NO_GAME.test(side));
    if (first.startsWith("# ") || (first.startsWith("#") && !second && !isGame)) noteRow(findings, "note", line.line);
    else if (playing.length < 2) {
      noteRow(findings, "bye", line.line);
      if (playing[0] && (BYE.test(row.home) || BYE.test(row.away))) rows.byes.push({ ...row, home: playing[0] });
    } else if (isGame) rows.games.push(row);
    else strays.push({ row, note: !second || TOTAL.test(first) ? first : undefined });
  }
  sortOutStrays(strays, rows, findings);
  return rows;
}

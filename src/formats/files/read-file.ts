// The one reader of everything that people upload. What a file is follows from its content, never its name.
import { minBy } from "../../base/lists.js";
import { nameKey } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { readExport } from "../export.js";
import { attempt } from "../typed/problems.js";
import { type Content, type FileContent, summarise } from "./content.js";
import { checkContentSize, decodeFile, isArchive, isPacked, unpack } from "./decode.js";
import { readFixtureSheet } from "./games/fixture-file.js";
import type { Today } from "./games/game-dates.js";
import { looksLikeJson, parseJson } from "./json/json-text.js";
import { readLeagueFile } from "./json/league-file.js";
import { refusal } from "./problems.js";
import { type Findings, noFindings } from "./report.js";
import { type ChosenColumns, readChosenColumns } from "./sheets/chosen-columns.js";
import { type Grid, readGrid, wholeLines } from "./sheets/grid.js";
import { checkSheet, filledCells, findSheet, reportColumns, type Sheet } from "./sheets/sheet.js";
import { leagueFromRows } from "./teams/team-file.js";
import { readBareRows, readTeamRows } from "./teams/team-rows.js";

export interface ReadOptions extends Today {
  /** As the user typed it: `home=Team A, away=Team B`. */
  columns?: string;
}

function readJson(text: string, today: Today, findings: Findings): Content {
  const json = parseJson(text);
  return "formatVersion" in json
    ? { kind: "export", season: readExport(json) }
    : { kind: "league", league: readLeagueFile(json, today, findings) };
}

function readSheet(grid: Grid, sheet: Sheet | undefined, today: Today, findings: Findings): Content {
  if (!sheet) {
    const { header, rows } = grid;
    if (header && rows.length > 0) throw refusal("headerNeeded").onLine(header.line);
    const teams = readBareRows(header ? [header] : rows, findings);
    return { kind: "league", league: leagueFromRows(teams, false, today, findings) };
  }
  checkSheet(sheet);
  const areGroups = sheet.layout.has("group");
  const content: Content =
    sheet.kind === "games"
      ? { kind: "fixtures", fixtures: readFixtureSheet(sheet, today, findings) }
      : { kind: "league", league: leagueFromRows(readTeamRows(sheet, findings), areGroups, today, findings) };
  reportColumns(sheet, findings);
  return content;
}

function readText(text: string, chosen: ChosenColumns, today: Today, findings: Findings): Content {
  const grid = readGrid(text, chosen);
  // `Team A, Team B, Team C` on one line is a list, though it reads like a header.
  const isOneLine =
    grid.header && grid.rows.length === 0 && filledCells(grid.header).some((cell) => /[ \d]\w$/.test(cell));
  const sheet = isOneLine ? undefined : findSheet(grid, chosen);
  // The commas in lines such as `Sat, 6 March: Reds 3-1 Blues` do not separate cells.
  const isWrittenOut =
    !grid.header && (!sheet || sheet.layout.has("pairing")) && !/[\t;]/.test(text) && chosen.columns.size === 0;
  const lines = isWrittenOut ? findSheet({ titles: [], rows: wholeLines(text) }, chosen) : undefined;
  return readSheet(grid, lines?.kind === "games" ? lines : sheet, today, findings);
}

/** Reads any file but a workbook. */
export function readFileContent(
  bytes: Buffer,
  options: ReadOptions = { now: Date.now(), timezone: "UTC" },
): FileContent {
  const chosen = readChosenColumns(options.columns);
  const text = decodeFile(bytes);
  const findings = noFindings();
  const isJson = looksLikeJson(text);
  if (chosen.sheet !== undefined || (isJson && chosen.columns.size > 0)) throw refusal("columnsNotUsed");
  return summarise(isJson ? readJson(text, options, findings) : readText(text, chosen, options, findings), findings);
}

/** Reads the sheet that was asked for, or else the first with games, the first with teams, or simply the first. */
async function readWorkbook(bytes: Buffer, options: ReadOptions): Promise<FileContent> {
  const chosen = readChosenColumns(options.columns);
  const all = await (await import("./sheets/workbook.js")).readSheets(bytes, chosen);
  const names = all.map(({ name }) => name);
  if (all.length === 0) throw refusal("emptyFile");
  const sheets = all
    .filter(({ name }) => chosen.sheet === undefined || nameKey(name) === nameKey(chosen.sheet))
    .map(({ name, grid }) => ({ name, grid, sheet: attempt(() => findSheet(grid, chosen)) }));
  const best = minBy(sheets, ({ sheet }) => {
    if (!sheet || sheet instanceof Refusal) return sheet ? 2 : 3;
    return sheet.rows.length === 0 ? 4 : sheet.kind === "games" ? 0 : 1;
  });
  if (!best) throw refusal("noSuchSheet", { typed: chosen.sheet ?? "", known: names.join(", ") });
  if (best.sheet instanceof Refusal) throw best.sheet;
  const findings = { ...noFindings(), sheet: { name: best.name, others: names.filter((name) => name !== best.name) } };
  return summarise(readSheet(best.grid, best.sheet, options, findings), findings);
}

/** Reads on the calling thread, however long that takes. Other folders call `readUpload` instead. */
export async function readAnyFile(bytes: Buffer, options: ReadOptions): Promise<FileContent> {
  checkContentSize(bytes);
  if (isArchive(bytes)) return readWorkbook(bytes, options);
  return readFileContent(isPacked(bytes) ? unpack(bytes) : bytes, options);
}

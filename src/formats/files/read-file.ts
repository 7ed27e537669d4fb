import type { Season } from "../../league/season.js";
import { readExport } from "../export.js";
import { refusal } from "../problems.js";
import { decodeFile } from "./decode.js";
import { type FixtureFile, readFixtureSheet } from "./fixture-file.js";
import { type LeagueFile, readLeagueFile } from "./league-file.js";
import { readSheet } from "./sheet.js";
import { readBareList, readTeamSheet } from "./team-file.js";

export type FileContent =
  | { kind: "league"; league: LeagueFile }
  | { kind: "fixtures"; fixtures: FixtureFile }
  | { kind: "export"; season: Season };

/** Node gives the position of most faults, and for the rest quotes the text around them. */
function faultyLine(text: string, { message }: SyntaxError): number {
  const position = /position (\d+)/.exec(message)?.[1];
  const quoted = /, (?:\.\.\.)?"(.*)"(?:\.\.\.)? is not valid/s.exec(message)?.[1];
  const index = position ? Number(position) : quoted ? text.indexOf(quoted) + Math.min(10, quoted.length) : text.length;
  return text.slice(0, index).split("\n").length;
}

function readJson(text: string): FileContent {
  let json: object;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw refusal("badJson").onLine(faultyLine(text, error as SyntaxError));
  }
  return "formatVersion" in json
    ? { kind: "export", season: readExport(json) }
    : { kind: "league", league: readLeagueFile(json) };
}

/** The one reader of everything that people upload. What a file is follows from its content, never its name. */
export function readFileContent(bytes: Buffer): FileContent {
  const text = decodeFile(bytes);
  if (/^\s*(\{|\[\s*["{\]])/.test(text)) return readJson(text);
  const sheet = readSheet(text);
  if (!sheet) return { kind: "league", league: readBareList(text) };
  const holdsGames = (["home", "away", "homeScore", "awayScore"] as const).some((column) => sheet.columns.has(column));
  return holdsGames
    ? { kind: "fixtures", fixtures: readFixtureSheet(sheet) }
    : { kind: "league", league: readTeamSheet(sheet) };
}

import { basename, extname } from "node:path";
import { Failure } from "../src/base/failure.js";
import type { Language } from "../src/base/language.js";
import { itemAt, range } from "../src/base/lists.js";
import { refusal as requestRefusal } from "../src/base/request-problems.js";
import type { FixtureFile } from "../src/formats/files/fixture-file.js";
import { onLine, refusal } from "../src/formats/problems.js";
import { readPoints, readTiebreaks } from "../src/formats/typed/scoring.js";
import { teamById } from "../src/league/fixtures.js";
import { checkPossible } from "../src/league/results.js";
import { resultsOf } from "../src/league/standings.js";
import { indexOfTeam } from "../src/league/teams.js";
import { mostMeetings } from "../src/schedule/measure.js";
import { customised, PRESETS, type Preset, type Scoring } from "../src/standings/scoring.js";
import type { Season } from "../src/standings/table.js";
import { standingsCsv } from "../src/views/downloads.js";
import { tableIllustration } from "../src/views/illustrations.js";
import { ranked } from "../src/views/table.js";
import { tableJson, tableText } from "../src/views/terminal/table.js";
import { textIn } from "../src/views/text/index.js";
import { EXIT, useLanguage } from "./exit.js";
import { print, printPicture, readInput } from "./io.js";

interface Flags {
  scoring?: Preset;
  points?: string;
  tiebreaks?: string;
  h2hRestart?: boolean;
  deduct?: string[];
  format: "text" | "json" | "csv" | "png";
  picture: "standings" | "crosstable";
  language?: Language;
}

function scoringOf(base: Scoring, { scoring: preset, points, tiebreaks, h2hRestart }: Flags): Scoring {
  return customised(base, {
    preset,
    h2hRestart,
    points: points === undefined ? undefined : readPoints(points),
    tiebreaks: tiebreaks === undefined ? undefined : readTiebreaks(tiebreaks),
  });
}

function resultsIn({ teams, games, hasScores, headerLine }: FixtureFile, scoring: Scoring): Season {
  if (!hasScores) throw refusal("missingColumn", { column: "score" }).onLine(headerLine);
  const played = games.flatMap(({ line, home, away, verdict }) => {
    if (verdict) onLine(line, () => checkPossible(verdict, scoring));
    return verdict ? [{ home, away, verdict }] : [];
  });
  return { teams: range(0, teams.length - 1), games: played, deductions: [], scoring };
}

function deductionOf(typed: string, { teams }: Season, nameOf: (team: number) => string): Season["deductions"][number] {
  const [, name = "", points] = /^(.+)=\s*(\d{1,4}(?:\.\d+)?)\s*$/.exec(typed) ?? [];
  if (!points) throw requestRefusal("badOption", { option: "--deduct", typed, expected: '"Reds=3"' });
  return { team: itemAt(teams, indexOfTeam(teams.map(nameOf), name)), points: Number(points) };
}

export async function table(file: string, flags: Flags): Promise<void> {
  const text = textIn(useLanguage(flags.language));
  const content = await readInput(file);
  if (content.kind === "league") throw new Failure(text.terminal.resultsNeeded, EXIT.badInput);
  const isExport = content.kind === "export";
  const results = isExport
    ? resultsOf({ ...content.season, scoring: scoringOf(content.season.scoring, flags) })
    : resultsIn(content.fixtures, scoringOf(PRESETS.football, flags));
  const nameOf = (team: number): string =>
    isExport ? teamById(content.season, team).name : itemAt(content.fixtures.teams, team);
  const deductions = [
    ...results.deductions,
    ...(flags.deduct ?? []).map((typed) => deductionOf(typed, results, nameOf)),
  ];
  const standings = ranked(
    isExport ? content.season.name : basename(file, extname(file)),
    { ...results, deductions },
    nameOf,
  );

  if (flags.format === "png")
    return printPicture(tableIllustration(flags.picture, standings, mostMeetings(results.games).count, text), text);
  const writers = {
    text: () => tableText(standings, text),
    json: () => tableJson(standings),
    csv: () => standingsCsv(standings, text.language),
  };
  return print([writers[flags.format]()]);
}

import { basename, extname } from "node:path";
import { Failure } from "../src/base/failure.js";
import type { Language } from "../src/base/language.js";
import { groupBy, itemAt, range } from "../src/base/lists.js";
import { onLine } from "../src/base/refusal.js";
import { refusal as requestRefusal } from "../src/base/request-problems.js";
import type { FixtureFile } from "../src/formats/files/games/fixture-file.js";
import { refusal } from "../src/formats/files/problems.js";
import { readScoringChoices } from "../src/formats/typed/scores/scoring.js";
import { teamById } from "../src/league/model/fixtures.js";
import type { Season } from "../src/league/model/season.js";
import { isCup, swissOf } from "../src/league/model/stage.js";
import { divisionsOf, resultsOf } from "../src/league/results/standings.js";
import { indexOfTeam } from "../src/league/roster/teams.js";
import { type ReportedSwiss, resultsOfReport } from "../src/league/systems/swiss/report.js";
import { mostMeetings } from "../src/schedule/measure.js";
import { checkPossible } from "../src/standings/possible.js";
import {
  customised,
  MAX_BEST_OF,
  PRESETS,
  type Preset,
  type Scoring,
  swissScoringOf,
} from "../src/standings/scoring.js";
import type { Results } from "../src/standings/table.js";
import { MAX_SCORE } from "../src/standings/verdict.js";
import { tableIllustration } from "../src/views/describe/illustrations.js";
import { ranked, type Table } from "../src/views/describe/table.js";
import { standingsCsv } from "../src/views/files/downloads.js";
import { tableJson, tableText } from "../src/views/terminal/table.js";
import { textIn } from "../src/views/text/index.js";
import { EXIT, useLanguage } from "./exit.js";
import { print, printPicture, readInput } from "./io.js";

interface Flags {
  scoring?: Preset;
  points?: string;
  tiebreaks?: string;
  bestOf?: string;
  total?: string;
  forfeitScore?: string;
  h2hRestart?: boolean;
  columns?: string;
  deduct?: string[];
  format: "text" | "json" | "csv" | "png";
  picture: "standings" | "crosstable";
  language?: Language;
}

/** What is to be ranked: the whole league, or one of its divisions. */
interface Part {
  division?: string;
  results: Results;
}

interface Source {
  name: string;
  parts: Part[];
  nameOf(team: number): string;
}

function readCount(option: string, typed: string | undefined, most: number): number | undefined {
  if (typed === undefined) return undefined;
  if (/^\d+$/.test(typed) && Number(typed) <= most) return Number(typed);
  throw requestRefusal("badOption", { option, typed, expected: `1 … ${most}` });
}

function scoringOf(base: Scoring, flags: Flags): Scoring {
  return customised(base, {
    preset: flags.scoring,
    h2hRestart: flags.h2hRestart,
    bestOf: readCount("--best-of", flags.bestOf, MAX_BEST_OF),
    total: readCount("--total", flags.total, MAX_SCORE),
    ...readScoringChoices(flags),
  });
}

/** Another sport leaves a Swiss its tie-breaks. */
const swissScoringFor = (base: Scoring, flags: Flags): Scoring =>
  scoringOf(flags.scoring ? swissScoringOf(flags.scoring) : base, { ...flags, scoring: undefined });

function fromFixtures(name: string, file: FixtureFile, flags: Flags): Source {
  if (!file.hasScores) throw refusal("missingColumn", { column: "score" }).onLine(file.headerLine);
  const scoring = scoringOf(PRESETS.football, flags);
  // The form guide needs the latest games last, also where the file has them first.
  const isDated = file.games.every(({ date, verdict }) => date || !verdict);
  const inOrder = isDated
    ? file.games.toSorted((one, other) => Date.parse(one.date ?? "1970") - Date.parse(other.date ?? "1970"))
    : file.games;
  for (const { line, verdict } of file.games) if (verdict) onLine(line, () => checkPossible(verdict, scoring));
  const played = inOrder.flatMap(({ home, away, verdict }) => (verdict ? [{ home, away, verdict }] : []));
  const divisions = file.divisions ?? [{ name: undefined, teams: range(0, file.teams.length - 1) }];
  const divisionOf = new Map(divisions.flatMap(({ name, teams }) => teams.map((team) => [team, name])));
  const gamesIn = groupBy(played, ({ home }) => divisionOf.get(home));
  const parts = divisions.map(({ name: division, teams }) => ({
    division,
    results: { teams, games: gamesIn.get(division) ?? [], deductions: [], scoring },
  }));
  return { name, parts, nameOf: (team) => itemAt(file.teams, team) };
}

function fromReport(fileName: string, reported: ReportedSwiss, flags: Flags): Source {
  const results = resultsOfReport(reported, swissScoringFor(reported.scoring, flags));
  return {
    name: reported.name ?? fileName,
    parts: [{ results }],
    nameOf: (team) => itemAt(reported.players, team).name,
  };
}

function fromExport(exported: Season, flags: Flags): Source {
  const season = { ...exported, scoring: (swissOf(exported) ? swissScoringFor : scoringOf)(exported.scoring, flags) };
  const parts = divisionsOf(season).map((index) => ({
    division: season.split?.names[index ?? -1],
    results: resultsOf(season, index),
  }));
  return { name: season.name, parts, nameOf: (team) => teamById(season, team).name };
}

function readDeduction(typed: string, { parts, nameOf }: Source): Results["deductions"][number] {
  const [, name = "", points] = /^(.+)=\s*(\d{1,4}(?:\.\d+)?)\s*$/.exec(typed) ?? [];
  if (!points) throw requestRefusal("badOption", { option: "--deduct", typed, expected: '"Reds=3"' });
  const teams = parts.flatMap(({ results }) => results.teams);
  return { team: itemAt(teams, indexOfTeam(teams.map(nameOf), name)), points: Number(points) };
}

function rankParts(source: Source, deduct: readonly string[]): Table[] {
  const added = deduct.map((typed) => readDeduction(typed, source));
  return source.parts.map(({ division, results }) => {
    const deductions = [...results.deductions, ...added].filter(({ team }) => results.teams.includes(team));
    return ranked(source.name, { ...results, deductions }, source.nameOf, division);
  });
}

export async function table(file: string, flags: Flags): Promise<void> {
  const text = textIn(useLanguage(flags.language));
  const scoring = flags.scoring || flags.bestOf || flags.total ? scoringOf(PRESETS.football, flags) : undefined;
  const content = await readInput(file, { columns: flags.columns, purpose: "table", scoring });
  if (content.kind === "league") throw new Failure(text.terminal.resultsNeeded, EXIT.badInput);
  if (content.kind === "cup" || (content.kind === "export" && isCup(content.season)))
    throw new Failure(text.terminal.cupHasNoTable, EXIT.badInput);
  const name = basename(file, extname(file));
  const source =
    content.kind === "export"
      ? fromExport(content.season, flags)
      : content.kind === "swiss"
        ? fromReport(name, content.swiss, flags)
        : fromFixtures(name, content.fixtures, flags);
  const tables = rankParts(source, flags.deduct ?? []);

  if (flags.format === "png") {
    const draw = (one: Table) => tableIllustration(flags.picture, one, mostMeetings(one.results.games).count, text);
    return printPicture(tables.map(draw), text);
  }
  const writers = {
    text: () => tableText(tables, text),
    json: () => tableJson(tables),
    csv: () => standingsCsv(tables, text.language),
  };
  return print([writers[flags.format]()]);
}

// What each picture shows, and its alt text.
import { clip } from "../base/names.js";
import type { LocalDate } from "../calendar/calendar.js";
import { countingTeams } from "../league/fixtures.js";
import { planOf } from "../league/planning.js";
import type { Season } from "../league/season.js";
import { measure } from "../schedule/measure.js";
import { type Plan, roundsPerLeg } from "../schedule/plan.js";
import { outcomeFor, seenFrom } from "../standings/verdict.js";
import { shortDate } from "./dates.js";
import { scoreText } from "./numbers.js";
import { type CrosstablePicture, fitsPicture, type Picture } from "./pictures/picture.js";
import { columnsOf, deductionNotes, gamesIn, markOf, type Table, tiebreakNotes } from "./table.js";
import type { Text } from "./text/index.js";

const MAX_ALT_LENGTH = 1024;
const MAX_DEDUCTION_NOTES = 8;

/** Undefined where the picture would be too large. */
export type Illustration = { picture: Picture; alt: string } | undefined;

export interface NamedPlan {
  name: string;
  teams: string[];
  legs: number;
  plan: Plan;
  dates?: LocalDate[];
}

export function namedPlanOf(season: Season): NamedPlan {
  const teams = countingTeams(season).map((team) => team.name);
  return {
    name: season.name,
    teams,
    legs: season.legs,
    plan: planOf(season),
    dates: season.rounds.map((round) => round.date),
  };
}

export function planIllustration(
  kind: "grid" | "graph",
  { name, teams, legs, plan, dates }: NamedPlan,
  text: Text,
): Illustration {
  const shown = kind === "graph" && legs > 1 ? plan.slice(0, roundsPerLeg(teams.length)) : plan;
  if (!fitsPicture(kind, teams.length, shown.length)) return undefined;
  const size = text.league.shape(teams.length, shown.length, shown.flat().length);
  const subtitle = `${size} · ${text.league.breaks(measure(teams.length, shown).breaks)}`;
  const rounds = shown.map((games, index) => ({
    games,
    date: dates?.[index] && shortDate(dates[index], text.language),
  }));
  const season = { title: name, subtitle, teams, rounds };
  return kind === "grid"
    ? { picture: { kind, ...season, legend: text.fixtures.grid }, alt: text.fixtures.gridAlt(name, subtitle) }
    : { picture: { kind, ...season, legend: text.fixtures.graph }, alt: text.fixtures.graphAlt(name, subtitle) };
}

function standingsIllustration(table: Table, text: Text): Illustration {
  const columns = columnsOf(table, text);
  const { standings } = text;
  const picture: Picture = {
    kind: "standings",
    title: table.name,
    subtitle: `${standings.title} ${standings.afterGames(gamesIn(table))}`,
    columns: columns.map(({ heading }) => heading),
    rows: table.rows.map((row) => ({
      position: row.position,
      team: row.name,
      figures: columns.map(({ figure }) => figure(row)),
      form: row.form.map((outcome) => ({ outcome, letter: standings.letters[outcome] })),
      mark: [markOf(table, row), row.deducted && "*"].filter(Boolean).join(",") || undefined,
    })),
    notes: [
      ...tiebreakNotes(table, text).map((note) => ({ ...note, mark: String(note.mark) })),
      ...deductionNotes(table, text)
        .slice(0, MAX_DEDUCTION_NOTES)
        .map((note) => ({ mark: "*", text: note })),
    ],
  };
  const places = table.rows.map((row) => `${row.position}. ${row.name}, ${standings.points(row.points)}`);
  return { picture, alt: clip(standings.alt(table.name, places.join("; ")), MAX_ALT_LENGTH) };
}

/** With return games, each game stands in its host's row. Otherwise it stands in both rows, which fills the table. */
function crosstableIllustration(table: Table, hasReturnGames: boolean, text: Text): Illustration {
  const { standings } = text;
  const rowOf = new Map(table.rows.map((row, index) => [row.team, index]));
  const cells: CrosstablePicture["cells"] = table.rows.map(() => table.rows.map(() => []));
  for (const { home, away, verdict } of table.results.games) {
    for (const side of hasReturnGames ? (["home"] as const) : (["home", "away"] as const)) {
      const [row, column] = (side === "home" ? [home, away] : [away, home]).map((team) => rowOf.get(team) ?? -1) as [
        number,
        number,
      ];
      cells[row]?.[column]?.push({
        score: scoreText(seenFrom(side, verdict), text.language),
        outcome: outcomeFor(side, verdict),
      });
    }
  }
  const picture: Picture = {
    kind: "crosstable",
    title: table.name,
    subtitle: `${standings.crosstable} ${standings.afterGames(gamesIn(table))}`,
    teams: table.rows.map((row) => row.name),
    cells,
    legend: { ...standings.outcomes, note: hasReturnGames ? standings.rowsAtHome : standings.rowSide },
  };
  return { picture, alt: standings.crosstableAlt(table.name) };
}

export function tableIllustration(
  kind: "standings" | "crosstable",
  table: Table,
  legs: number,
  text: Text,
): Illustration {
  if (!fitsPicture(kind, table.rows.length, 0)) return undefined;
  return kind === "standings" ? standingsIllustration(table, text) : crosstableIllustration(table, legs > 1, text);
}

// Rows that belong to no table: play-offs, and games of another competition.
import { nameKey } from "../../../base/names.js";
import { gamesByTeam } from "../../../league/listing/listed-game.js";
import { isScore } from "../sheets/cells.js";
import {
  FROM_GAME,
  FROM_TABLE,
  OTHER_COMPETITION,
  PLACE_GAME,
  PLAYOFF_MARK,
  PLAYOFF_ROUND,
  UNKNOWN_SIDE,
} from "../sheets/words.js";
import type { GameRow } from "./game-cells.js";

export interface SortedRows {
  table: GameRow[];
  playoff: GameRow[];
  otherCompetition: GameRow[];
}

/** A placeholder such as "4th" has at most a best-of-three final. A team such as "4th of July" plays a whole season. */
const MAX_GAMES_OF_A_SEED = 3;

const labelOf = ({ round, stage, division }: GameRow): string => `${round}\n${stage}\n${division}`;

/** Finds names such as "Winner of SF 1". A name with a result is a team, since placeholders have no results. */
function findPlaceholders(rows: readonly GameRow[]): Set<string> {
  const hasResult = ({ score, homeScore }: GameRow): boolean =>
    /[1-9]/.test(homeScore) || (isScore(score) && /[1-9]\b/.test(score) && !/:\d[05]/.test(score));
  const scored = gamesByTeam(rows.filter(hasResult));
  const isPlaceholder = ([name, { length }]: [string, GameRow[]]): boolean =>
    UNKNOWN_SIDE.test(name) ||
    (!scored.has(name) && length <= MAX_GAMES_OF_A_SEED && (FROM_GAME.test(name) || FROM_TABLE.test(name)));
  return new Set([...gamesByTeam(rows)].filter(isPlaceholder).map(([name]) => name));
}

/** Sorts the rows by competition. In Matchday's own export of divisions, only play-off games have no division. */
export function sortRows(rows: readonly GameRow[], isOwnExport: boolean): SortedRows {
  const labels = [...new Set(rows.map(labelOf))];
  const labelsWith = (words: RegExp): Set<string> => {
    const fitting = labels.filter((label) => words.test(label));
    // A file of nothing but finals, or of one cup, is taken as it is.
    return new Set(fitting.length < labels.length && !isOwnExport ? fitting : []);
  };
  const [knockout, foreign] = [labelsWith(PLAYOFF_ROUND), labelsWith(OTHER_COMPETITION)];
  const needsDivision = isOwnExport && rows.some(({ division }) => division);
  const isMarked = rows.some(({ sets }) => PLAYOFF_MARK.test(sets));
  const placeholders = isMarked ? new Set() : findPlaceholders(rows);
  const regular = foreign.size ? gamesByTeam(rows.filter((row) => !foreign.has(labelOf(row)))) : new Map();
  const sorted: SortedRows = { table: [], playoff: [], otherCompetition: [] };
  for (const row of rows) {
    const isPlayoff =
      knockout.has(labelOf(row)) ||
      PLAYOFF_MARK.test(row.sets) ||
      (needsDivision && !row.division) ||
      placeholders.has(row.home) ||
      placeholders.has(row.away);
    // A division may be called "Cup" too; its teams then play nowhere else.
    const isForeign = foreign.has(labelOf(row)) && (regular.has(row.home) || regular.has(row.away));
    sorted[isForeign ? "otherCompetition" : isPlayoff ? "playoff" : "table"].push(row);
  }
  return sorted;
}

/** How many teams play off in each bracket, where the rows show whole brackets: each game puts one team out. */
export function measureBrackets(rows: readonly GameRow[]): { brackets: number; teams: number } | undefined {
  const isLosers = (name: string): boolean => /loser|verlierer|^l\b/i.test(name) && FROM_GAME.test(name);
  const games = rows.filter((row) => !PLACE_GAME.test(labelOf(row)) && !isLosers(row.home) && !isLosers(row.away));
  if (games.length === 0) return undefined;
  const sides = games.flatMap(({ home, away }) => [home, away]);
  if (sides.some((side) => UNKNOWN_SIDE.test(side)))
    return games.every((row) => PLAYOFF_ROUND.test(labelOf(row)))
      ? { brackets: 1, teams: games.length + 1 }
      : undefined;
  const entrants = new Set(sides.filter((side) => !FROM_GAME.test(side)).map(nameKey)).size;
  const ties = new Set(games.map(({ home, away }) => [home, away].map(nameKey).sort().join("\n"))).size;
  const brackets = entrants - ties;
  if (brackets > 0 && entrants % brackets === 0) return { brackets, teams: entrants / brackets };
  return entrants > 1 ? { brackets: 1, teams: entrants } : undefined;
}

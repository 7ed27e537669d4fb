// Reads rows of games as a cup, in which every row counts and a side may be another game's winner.

import { MAX_TEAMS_IN_DISCORD } from "../../../base/limits.js";
import { groupBy } from "../../../base/lists.js";
import { onLine } from "../../../base/refusal.js";
import type { LocalDate } from "../../../calendar/calendar.js";
import type { ListedSide } from "../../../league/listing/cup-draw.js";
import type { CupGame } from "../../../league/planning/imported-cup.js";
import { refusal as typedRefusal } from "../../typed/problems.js";
import { doubtNames } from "../doubts.js";
import { refusal, refusalFrom } from "../problems.js";
import type { ReadOptions } from "../read-file.js";
import type { Findings } from "../report.js";
import type { Sheet } from "../sheets/sheet.js";
import { FROM_GAME, PLACE_GAME, PLAYOFF_ROUND, UNKNOWN_SIDE } from "../sheets/words.js";
import { FileTeams } from "./file-teams.js";
import type { GameRow } from "./game-cells.js";
import { readFacts } from "./game-facts.js";
import type { GameRows } from "./game-rows.js";

export interface CupFile {
  teams: string[];
  /** The earliest round first. */
  rounds: CupGame[][];
}

/** The largest double elimination, or knockout with two legs, has fewer. */
const MAX_CUP_GAMES = 2 * MAX_TEAMS_IN_DISCORD;

const ROUNDS_BY_NAME = [
  /sechzehntel/i,
  /achtel/i,
  /quarter|viertel|\b[qv]f/i,
  /semi|halb|\b[sh]f/i,
  PLACE_GAME,
  /final|endspiel/i,
];
/** The rounds of two brackets have no order by their names alone. */
const NAMES_A_BRACKET = /upper|lower|winner|loser|grand|gewinner|verlierer/i;
const FIRST_NAMED_RANK = 1000;

/** Numbered rounds come before those with a name. */
function rankOfRound({ round, stage }: GameRow): number | undefined {
  const label = `${round} ${stage}`;
  if (NAMES_A_BRACKET.test(label)) return undefined;
  const teamsLeft = /(?:round of|last|letzten) (\d+)/i.exec(label)?.[1];
  if (teamsLeft) return FIRST_NAMED_RANK + 5 - Math.log2(Number(teamsLeft));
  const named = ROUNDS_BY_NAME.findIndex((words) => words.test(label));
  if (named >= 0) return FIRST_NAMED_RANK + named;
  return /prelim|vorrunde|qualif/i.test(label) ? 0 : Number(/\d+/.exec(label)?.[0]) || undefined;
}

/** By the rounds' names, failing that by date, and failing that as the rows stand. */
function sortIntoRounds(rows: readonly GameRow[], dateOf: (row: GameRow) => LocalDate | undefined): GameRow[][] {
  const ways = [rankOfRound, (row: GameRow) => (dateOf(row) ? Date.parse(dateOf(row) ?? "") : undefined)];
  const keyOf = ways.find((way) => rows.every((row) => way(row) !== undefined));
  const rounds = groupBy(rows, (row) => keyOf?.(row) ?? 0);
  return [...rounds].sort(([one], [other]) => one - other).map(([, round]) => round);
}

/** `Winner of game 3` means the file's third game. Any other stand-in for a team leaves the side open. */
function readSide(name: string, games: readonly GameRow[], teams: FileTeams): ListedSide {
  if (!FROM_GAME.test(name)) return UNKNOWN_SIDE.test(name) ? { isOpen: true } : { team: teams.enter(name) };
  const number = /final|semi|quarter|[sqhv]f/i.test(name) ? 0 : Number(/\d+/.exec(name)?.[0]);
  const line = games[number - 1]?.line;
  if (/loser|verlierer|^l\b/i.test(name)) return { loserOf: line ?? 0 };
  return line ? { winnerOf: line } : { isOpen: true };
}

export function readCupRows(
  sheet: Sheet,
  { games, byes }: GameRows,
  options: ReadOptions,
  isOwnExport: boolean,
  findings: Findings,
): CupFile {
  if (games.length === 0) throw refusal("noGames");
  if (games.length > MAX_CUP_GAMES)
    throw refusal("tooManyCupGames", { count: games.length, limit: MAX_TEAMS_IN_DISCORD });
  const { facts, dateFault } = readFacts(sheet, games, options, isOwnExport, findings);
  if (dateFault) throw refusalFrom(dateFault);
  const teams = new FileTeams();
  const toGame = (row: GameRow): CupGame => {
    const [home, away] = row.isReversed ? [row.away, row.home] : [row.home, row.away];
    const { line, instant: _, ...game } = facts.get(row) ?? { line: row.line };
    const sides = onLine(line, () =>
      (facts.has(row) ? [home, away] : [row.home]).map((name) => readSide(name, games, teams)),
    );
    const [first = -line, second = -line - games.length] = sides.map((side) =>
      "team" in side ? side.team : undefined,
    );
    if (first === second) throw typedRefusal("playsItself", { team: home }).onLine(line);
    const label = `${row.round} ${row.stage}`;
    const isForThirdPlace = PLAYOFF_ROUND.test(label) ? PLACE_GAME.test(label) : undefined;
    return { ...game, line, sides, home: first, away: second, names: { home, away }, isForThirdPlace };
  };
  const rows = [...games, ...byes].sort((one, other) => one.line - other.line);
  const rounds = sortIntoRounds(rows, (row) => facts.get(row)?.date).map((round) => round.map(toGame));
  // A bye gives a team its line, so it is not among the rows that were left out.
  delete findings.rows.bye;
  if (!isOwnExport)
    doubtNames(
      teams.names,
      (team) => rounds.flat().find(({ home, away }) => home === team || away === team)?.line ?? 1,
      findings,
    );
  return { teams: teams.names, rounds };
}

/** Without the byes. */
export const listCupGames = ({ rounds }: CupFile): CupGame[] => rounds.flat().filter(({ sides }) => sides.length === 2);

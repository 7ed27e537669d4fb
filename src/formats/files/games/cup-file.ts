// Reads rows of games as a cup, in which every row counts and a side may be another game's winner.

import { MAX_TEAMS_IN_DISCORD } from "../../../base/limits.js";
import { onLine } from "../../../base/refusal.js";
import type { CupGame } from "../../../league/planning/imported-cup.js";
import { refusal as typedRefusal } from "../../typed/problems.js";
import { doubtNames } from "../doubts.js";
import { refusal, refusalFrom } from "../problems.js";
import type { ReadOptions } from "../read-file.js";
import type { Findings } from "../report.js";
import { noteRow } from "../report.js";
import type { Sheet } from "../sheets/sheet.js";
import { PLACE_GAME, PLAYOFF_ROUND } from "../sheets/words.js";
import { labelOfRound, sortIntoRounds } from "./cup-rounds.js";
import { CupSides } from "./cup-sides.js";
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

const REPLAY = /replay|wiederholung/i;

/** A replay takes the place of the pair's game before it. */
function dropReplayed(games: readonly GameRow[], findings: Findings): GameRow[] {
  const pairOf = ({ home, away }: GameRow): string => [home, away].sort().join("\n");
  const isReplay = (row: GameRow): boolean => REPLAY.test([labelOfRound(row), ...row.statuses].join(" "));
  const replays = new Set(games.filter(isReplay).map(pairOf));
  const replayed = games.filter((row) => replays.has(pairOf(row)) && !isReplay(row));
  for (const { line } of replayed) noteRow(findings, "replayed", line);
  return games.filter((row) => !replayed.includes(row));
}

export function readCupRows(
  sheet: Sheet,
  rows: GameRows,
  options: ReadOptions,
  isOwnExport: boolean,
  findings: Findings,
): CupFile {
  if (rows.games.length === 0) throw refusal("noGames");
  const byLine = (one: GameRow, other: GameRow): number => one.line - other.line;
  const listed = [...rows.games, ...rows.unpaired].sort(byLine);
  if (listed.length > MAX_CUP_GAMES || rows.byes.length > MAX_CUP_GAMES)
    throw refusal("tooManyCupGames", { count: listed.length + rows.byes.length, limit: MAX_TEAMS_IN_DISCORD });
  const games = dropReplayed(listed, findings);
  const { facts, dateFault } = readFacts(sheet, games, options, isOwnExport, findings);
  if (dateFault) throw refusalFrom(dateFault);
  const { rounds, areLabelled } = sortIntoRounds([...games, ...rows.byes].sort(byLine), (row) => facts.get(row)?.date);
  const reader = new CupSides(listed, rounds.length > 1, findings);
  const toGame = (row: GameRow, round: number): CupGame => {
    const [home, away] = row.isReversed ? [row.away, row.home] : [row.home, row.away];
    const { line, instant: _, ...game } = facts.get(row) ?? { line: row.line };
    const earlier = rounds.length > 1 ? rounds.slice(0, round).flat() : games.filter((other) => other.line < line);
    const names = facts.has(row) ? [home, away] : [row.home];
    const sides = onLine(line, () => names.map((name) => reader.read(name, row, earlier, !!game.verdict)));
    const [first = -line, second = -line - games.length] = sides.map((side) =>
      "team" in side ? side.team : undefined,
    );
    if (first === second) throw typedRefusal("playsItself", { team: home }).onLine(line);
    const label = labelOfRound(row);
    const isForThirdPlace = PLAYOFF_ROUND.test(label) ? PLACE_GAME.test(label) : undefined;
    const listedRound = areLabelled ? round : undefined;
    return { ...game, line, sides, listedRound, home: first, away: second, names: { home, away }, isForThirdPlace };
  };
  const cupRounds = rounds.map((round, index) => round.map((row) => toGame(row, index)));
  // Byes, and games without their teams yet, have their places in a cup.
  delete findings.rows.bye;
  delete findings.rows.playoff;
  const lineOf = (team: number): number =>
    cupRounds.flat().find(({ home, away }) => home === team || away === team)?.line ?? 1;
  if (!isOwnExport) doubtNames(reader.teams.names, lineOf, findings);
  return { teams: reader.teams.names, rounds: cupRounds };
}

/** Without the byes. */
export const listCupGames = ({ rounds }: CupFile): CupGame[] => rounds.flat().filter(({ sides }) => sides.length === 2);

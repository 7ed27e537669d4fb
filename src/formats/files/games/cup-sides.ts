// What a side of a cup's game stands for: a team, the winner or loser of an earlier game, or nobody yet.

import { wordsOf } from "../../../base/names.js";
import type { ListedSide } from "../../../league/listing/cup-draw.js";
import { isTypoOf } from "../../../league/listing/spellings.js";
import type { Findings } from "../report.js";
import { FROM_GAME, UNKNOWN_SIDE } from "../sheets/words.js";
import { rankOfName, rankOfRound } from "./cup-rounds.js";
import { FileTeams } from "./file-teams.js";
import type { GameRow } from "./game-cells.js";

const NAMES_A_WINNER = /\b(?:winners?|sieger|gewinner)\b|^w ?\d+$/i;
const NAMES_A_LOSER = /\b(?:losers?|verlierer)\b|^l ?(?:#|[sq]f ?)?\d+$/i;

const sidesOfRow = ({ home, away }: GameRow): string[] => [home, away];

/** Reads the rows' sides in the order of their rounds, so that each can refer to what came before. */
export class CupSides {
  readonly teams = new FileTeams();

  /** `games` are in the file's order, which gives them their numbers. */
  constructor(
    private readonly games: readonly GameRow[],
    private readonly hasRounds: boolean,
    private readonly findings: Findings,
  ) {}

  /** `earlier` are the games of the rounds before. A side with a result is a team, unless it names one of them. */
  read(name: string, row: GameRow, earlier: readonly GameRow[], hasResult: boolean): ListedSide {
    if (!name || UNKNOWN_SIDE.test(name)) return { isOpen: true };
    const known = this.teams.find(name);
    if (known !== undefined) return { team: known };
    const numbered = this.findGameByNumber(name);
    const named = this.findGameOfBoth(name, earlier);
    const mayStandIn = hasResult ? !!numbered && earlier.includes(numbered) : earlier.length > 0;
    const isStandIn = mayStandIn && (NAMES_A_WINNER.test(name) || NAMES_A_LOSER.test(name));
    if (!named && !isStandIn && !FROM_GAME.test(name))
      return { team: this.teams.enter(this.mendTypo(name, row, earlier)) };
    const line = (named ?? numbered)?.line;
    if (NAMES_A_LOSER.test(name)) return { loserOf: line ?? 0 };
    return line ? { winnerOf: line } : { isOpen: true };
  }

  /** As in `Owls or Moles`. */
  private findGameOfBoth(name: string, earlier: readonly GameRow[]): GameRow | undefined {
    const words = ` ${wordsOf(name).join(" ")} `;
    const isNamed = (team: string): boolean => words.includes(` ${wordsOf(team).join(" ")} `);
    const isChoice = /\/| (?:or|oder|vs?\.?|gegen|[-–]) /i.test(name);
    return isChoice ? earlier.findLast((game) => sidesOfRow(game).every(isNamed)) : undefined;
  }

  /** `Winner of game 3` is the file's third game, and `Winner QF3` its third quarter-final. */
  private findGameByNumber(name: string): GameRow | undefined {
    const rank = rankOfName(name);
    const games = rank === undefined ? this.games : this.games.filter((game) => rankOfRound(game) === rank);
    return games[Number(/(\d+)\D*$/.exec(name)?.[1] ?? (games.length === 1 ? 1 : 0)) - 1];
  }

  /** A new name in a later round is a team with a bye, unless it is nearly that of one which is not heard of again. */
  private mendTypo(name: string, row: GameRow, earlier: readonly GameRow[]): string {
    const isLater = this.hasRounds || earlier.flatMap(sidesOfRow).some((side) => sidesOfRow(row).includes(side));
    if (!isLater) return name;
    const later = new Set(this.games.filter((game) => !earlier.includes(game)).flatMap(sidesOfRow));
    const [meant, rival] = [...new Set(earlier.flatMap(sidesOfRow))].filter(
      (other) => this.teams.find(other) !== undefined && !later.has(other) && isTypoOf(name, other),
    );
    if (!meant || rival) return name;
    this.findings.doubts.push({ kind: "spelling", name, meant, lines: [row.line] });
    return meant;
  }
}

import { MAX_TEAMS_ON_COMMAND_LINE } from "../../base/limits.js";
import { itemAt } from "../../base/lists.js";
import { nameKey, searchKey } from "../../base/names.js";
import { checkedName, checkTeamCount } from "../../league/teams.js";
import type { Pairing } from "../../schedule/plan.js";
import type { Verdict } from "../../standings/verdict.js";
import { onLine, refusal } from "../problems.js";
import { readScore } from "../typed/score.js";
import type { Sheet } from "./sheet.js";

/** Round, date and time stay as written: a table needs none of them, so they cannot spoil one. */
export interface FileGame extends Pairing {
  line: number;
  verdict?: Verdict;
  round: string;
  date: string;
  time: string;
}

export interface FixtureFile {
  teams: string[];
  games: FileGame[];
  headerLine: number;
  hasScores: boolean;
}

type Row = Sheet["rows"][number];

const REST = /^\(?(bye|rests?|spielfrei|freilos)\)?$/i;
const ROUND_HEADING = /^(?:(?:round|matchday|runde|spieltag) \d+|\d+\. (?:runde|spieltag))\b/i;
const UNPLAYED = /^([-–—:_?x ]*|n\/?a|null|#n\/a|vs?\.?|tb[ad]|p-p|postponed|cancell?ed|abgesagt|verlegt|offen)$/i;
/** What a spreadsheet makes of `3-1` or `3:1`. */
const LOOKS_LIKE_DATE = /^\d\d?[-. ]+[a-zä]{3}|^[a-zä]{3}[-. ]+\d\d$|^\d+[-./]\d+[-./]\d+$|^\d+:\d\d:\d\d/i;

function verdictIn({ cell }: Row, twoColumns: boolean): Verdict | undefined {
  const sides = [cell("homeScore"), cell("awayScore")];
  const forfeit = sides.includes("+") || cell("sets") === "forfeit";
  const blanks = sides.filter((side) => UNPLAYED.test(side)).length;
  if (twoColumns && blanks === 1 && !forfeit) throw refusal("halfScore");
  const typed = twoColumns && (blanks === 0 || forfeit) ? sides.join(":") : cell("score");
  if (UNPLAYED.test(typed) && !forfeit) return undefined;
  if (LOOKS_LIKE_DATE.test(typed)) throw refusal("scoreAsDate", { typed });
  const sets = /\d[-:]\d+\W+\d+[-:]\d/.test(cell("sets")) ? ` (${cell("sets")})` : "";
  return readScore(typed + sets);
}

/** `Kings Arms` beside `King's Arms` would split one team's results in two. If they meet, they really are two. */
function checkSpellings(names: readonly string[], games: readonly FileGame[]): void {
  const firstSpelt = new Map<string, number>();
  for (const [team, name] of names.entries()) {
    const key = searchKey(name.normalize("NFKC")).replace(/[ .'’`´-]/g, "");
    const other = firstSpelt.get(key) ?? team;
    firstSpelt.set(key, other);
    const own = other === team ? [] : games.filter(({ home, away }) => home === team || away === team);
    if (own[0] && !own.some(({ home, away }) => home === other || away === other)) {
      throw refusal("similarTeams", { name, other: itemAt(names, other) }).onLine(own[0].line);
    }
  }
}

export function readFixtureSheet({ columns, rows, headerLine }: Sheet): FixtureFile {
  const twoColumns = columns.has("homeScore") || columns.has("awayScore");
  const needed = [
    ["home", "home"],
    ["away", "away"],
    ["homeScore", "home_score"],
    ["awayScore", "away_score"],
  ] as const;
  const missing = needed.slice(0, twoColumns ? 4 : 2).find(([column]) => !columns.has(column));
  if (missing) throw refusal("missingColumn", { column: missing[1] }).onLine(headerLine);

  const teams = new Map<string, { name: string; index: number }>();
  const indexOf = (typed: string): number => {
    const team = teams.get(nameKey(typed)) ?? { name: checkedName(typed), index: teams.size };
    teams.set(nameKey(typed), team);
    return team.index;
  };
  let round = "";
  const games = rows.flatMap((row) =>
    onLine(row.line, (): FileGame[] => {
      const { cell, line, filled } = row;
      const note = filled.length === 1 ? (filled[0] ?? "") : "";
      // Merged cells leave the round on its first row only.
      round = ROUND_HEADING.test(note) ? note : cell("round") || round;
      const sides = [cell("home"), cell("away")] as const;
      if (ROUND_HEADING.test(note) || note.startsWith("#") || sides.some((side) => REST.test(side))) return [];
      if (sides.every((side) => !side) && (note || /^(total|sum|summe|gesamt)/i.test(filled[0] ?? ""))) return [];
      if (sides.includes("")) throw refusal("missingTeam");
      const [home, away] = [indexOf(sides[0]), indexOf(sides[1])];
      if (home === away) throw refusal("playsItself", { team: sides[0] });
      return [{ line, home, away, verdict: verdictIn(row, twoColumns), round, date: cell("date"), time: cell("time") }];
    }),
  );
  if (games.length === 0) throw refusal("noGames");
  checkTeamCount(teams.size, MAX_TEAMS_ON_COMMAND_LINE);
  const names = [...teams.values()].map(({ name }) => name);
  checkSpellings(names, games);
  return { teams: names, games, headerLine, hasScores: twoColumns || columns.has("score") };
}

// Keeps the rows that are games between the league's own teams, with one name for each team.

import { MAX_TEAMS_ON_COMMAND_LINE } from "../../../base/limits.js";
import { nameKey } from "../../../base/names.js";
import { gamesByTeam, linesOf } from "../../../league/listing/listed-game.js";
import { findByes, findForeignGames, findRareTeams } from "../../../league/listing/outsiders.js";
import type { ListKind } from "../../../league/listing/spellings.js";
import { unifySpellings } from "../../../league/listing/spellings.js";
import { checkTeamCount } from "../../../league/roster/teams.js";
import { type Findings, noteRow } from "../report.js";
import { DIVISION_WORD, NOTHING, SEASON_PART, saysCalledOff } from "../sheets/words.js";
import type { GameRow } from "./game-cells.js";
import type { GameRows } from "./game-rows.js";

/** The winner's column follows its team's name. */
export function mendNames(rows: readonly GameRow[], kind: ListKind, findings: Findings): void {
  // No list spells each team in so many ways, and comparing the names would take long.
  const names = new Set(rows.flatMap(({ home, away }) => [home, away]));
  if (names.size > 2 * MAX_TEAMS_ON_COMMAND_LINE) checkTeamCount(names.size, MAX_TEAMS_ON_COMMAND_LINE);
  const winners = rows.flatMap((row) => {
    const side = row.winner && (["home", "away"] as const).find((one) => nameKey(row[one]) === nameKey(row.winner));
    return side ? [{ row, side }] : [];
  });
  const { doubts, remarkLines } = unifySpellings(rows, kind);
  for (const { row, side } of winners) row.winner = row[side];
  findings.doubts.push(...doubts);
  for (const line of remarkLines) noteRow(findings, "remarkDropped", line);
}

/** A bye's row may repeat a word in place of the score. It is never played, and never called off. */
function isBlank({ score, homeScore, winner, statuses }: GameRow): boolean {
  if (/[\d½+]|^[wld]\b/i.test(score + homeScore) || !NOTHING.test(winner)) return false;
  return ![score, homeScore, ...statuses].some(saysCalledOff);
}

/** Takes byes, strays and other competitions out of the table's rows. The teams that rest are added to `byes`. */
export function keepLeagueRows(table: readonly GameRow[], { byes }: GameRows, findings: Findings): GameRow[] {
  const kept = new Set(table);
  const drop = (rows: readonly GameRow[]): void => {
    for (const row of rows) kept.delete(row);
  };
  // A label that names a division or a part of the season marks no other competition.
  const foreign = findForeignGames([...kept], ({ stage, division }) => `${stage} ${division}`.trim()).filter(
    ({ stage, division }) => !DIVISION_WORD.test(division) && !SEASON_PART.test(`${stage} ${division}`),
  );
  for (const { line } of foreign) noteRow(findings, "otherCompetition", line);
  drop(foreign);

  const byTeam = gamesByTeam([...kept]);
  const hasLetterNames = [...byTeam.keys()].some((name) => /^[^x]$/i.test(name));
  const crosses = [...byTeam].filter(
    ([name, own]) => (hasLetterNames ? /^x[- x]+$/i : /^x[- x]*$/i).test(name) && own.every(isBlank),
  );
  const rest = (name: string): GameRow[] => {
    const own = byTeam.get(name) ?? [];
    drop(own);
    byes.push(
      ...own
        .map((row) => ({ ...row, home: row.home === name ? row.away : row.home }))
        .filter(({ home }) => !crosses.some(([cross]) => cross === home)),
    );
    return own;
  };
  for (const { line } of crosses.flatMap(([name]) => rest(name))) noteRow(findings, "bye", line);
  for (const name of new Set(findByes([...kept], isBlank)))
    findings.doubts.push({ kind: "bye", name, lines: linesOf(rest(name)) });
  for (const { name, isStray } of findRareTeams([...kept])) {
    const own = byTeam.get(name) ?? [];
    findings.doubts.push({ kind: isStray ? "stray" : "oneGame", name, lines: linesOf(own) });
    if (isStray) drop(own);
  }
  return [...kept];
}

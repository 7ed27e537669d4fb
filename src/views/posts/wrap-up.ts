// Recaps and the champion.
import { isFinished, roundAt, teamById } from "../../league/fixtures.js";
import type { League } from "../../league/league.js";
import { byName, gameLine } from "../game.js";
import { fitting, pingsOf, teamShown } from "../markup.js";
import { rowText, tableNotes } from "../standings.js";
import { type Table, tableOfLeague } from "../table.js";
import type { Text } from "../text/index.js";
import { asLines, type Draft, type Line } from "./draft.js";

function tableLines(league: League, table: Table, reserve: number, text: Text): Line[] {
  return [
    ...table.rows.map((row) => ({ text: rowText(table, row, text), reserve })),
    ...asLines(...tableNotes(league, table, text)),
  ];
}

/** Of several rounds that finish together, the last one's results are shown. */
export function recap(league: League, numbers: readonly number[], text: Text): Draft {
  const { matches } = roundAt(league, Math.max(...numbers));
  return {
    icon: "📊",
    title: text.posts.recap(
      fitting(numbers.map(String), 60, ", ", () => "…"),
      numbers.length > 1,
    ),
    lines: [
      ...asLines(...matches.map((match) => gameLine(league, match, text, byName)), ""),
      ...tableLines(league, tableOfLeague(league), 0, text),
    ],
  };
}

export function champion(league: League, text: Text): Draft {
  const table = tableOfLeague(league);
  const winners = table.rows.filter((row) => row.position === 1).map((row) => teamById(league, row.team));
  const show = teamShown(league.posting.ping);
  const named = fitting(winners.map(show), 1500, ", ", text.common.more);
  const crowning = isFinished(league)
    ? `🥇 ${text.posts.champion(named, winners.length > 1)}`
    : `⚠️ ${text.posts.reopened}`;
  const pings = league.posting.ping ? pingsOf(winners.filter((team) => named.includes(show(team)))) : undefined;
  return {
    icon: "🏆",
    title: text.posts.finalRanking,
    lines: [{ text: crowning, pings, reserve: 200 }, ...tableLines(league, table, 10, text)],
  };
}

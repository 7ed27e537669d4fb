import { teamById } from "../league/fixtures.js";
import type { League } from "../league/league.js";
import type { HistoryEntry, Season } from "../league/season.js";
import { titled } from "./fixtures.js";
import { gameName } from "./game.js";
import { lines, literal, memberMention, shortTime, strong } from "./markup.js";
import { actionId, type Message } from "./message.js";
import { scoreText, signed } from "./numbers.js";
import { pageOf } from "./paging.js";
import type { Text } from "./text/index.js";

/** An entry with a name and a reason, all escaped, takes some 650 characters. */
const PER_PAGE = { usual: 10, withReasons: 6 };

function objectOf(season: Season, entry: HistoryEntry, text: Text): string {
  if ("team" in entry) {
    const team = strong(teamById(season, entry.team).name);
    if (entry.kind === "deducted") return `${team}: ${signed(-entry.points)} (${literal(entry.reason)})`;
    return entry.kind === "replaced" && entry.formerName ? `${strong(entry.formerName)} → ${team}` : team;
  }
  const game = `${gameName(season, entry)} (${text.common.round(entry.round)})`;
  if (entry.kind === "moved") return `${game} → ${shortTime(entry.startsAt)}`;
  return "verdict" in entry && entry.verdict ? `${game} \`${scoreText(entry.verdict, text.language)}\`` : game;
}

/** Newest first; all of it, or one game's. */
export function historyView(league: League, matchId: number | undefined, page: number, text: Text): Message {
  const entries = league.history.filter((entry) => !matchId || ("match" in entry && entry.match === matchId)).reverse();
  const perPage = entries.some(({ kind }) => kind === "deducted") ? PER_PAGE.withReasons : PER_PAGE.usual;
  const { items, buttons } = pageOf(
    entries,
    perPage,
    page,
    (to) => actionId("history", league.id, matchId ?? 0, to),
    text,
  );
  const written = items.map((entry) => {
    const who = entry.by ? memberMention(entry.by) : text.results.someone;
    return `${shortTime(entry.at)} · ${who} ${text.results.events[entry.kind]} ${objectOf(league, entry, text)}`;
  });
  return {
    content: titled(league, text.results.historyTitle),
    panel: lines(...written) || text.results.noHistory,
    buttons,
  };
}

import { findTie, teamById } from "../../league/model/fixtures.js";
import type { HistoryEntry } from "../../league/model/history.js";
import type { League } from "../../league/model/league.js";
import type { GameId } from "../../league/model/primitives.js";
import type { Season } from "../../league/model/season.js";
import { goesByRounds, occasionName, roundName } from "../describe/labels.js";
import { scoreWithTries, signed } from "../describe/numbers.js";
import type { Text } from "../text/index.js";
import { proofText } from "./evidence.js";
import { gameName } from "./parts/game.js";
import { lines, literal, memberMention, shortTime, strong, titled } from "./parts/markup.js";
import { actionId, type Message } from "./parts/message.js";
import { pageOf } from "./parts/paging.js";

/** An entry with two names and a reason, all escaped, takes some 800 characters. */
const PER_PAGE = { usual: 10, withReasons: 5 };

function objectOf(season: Season, entry: HistoryEntry, text: Text): string {
  if (entry.kind === "undone") return text.changes.actions[entry.action];
  if (entry.kind === "matchday-moved") return `${roundName(season, entry.round, text)} → ${shortTime(entry.startsAt)}`;
  if ("team" in entry) {
    const team = strong(teamById(season, entry.team).name);
    if (entry.kind === "deducted") return `${team}: ${signed(-entry.points)} (${literal(entry.reason)})`;
    return entry.kind === "replaced" && entry.formerName ? `${strong(entry.formerName)} → ${team}` : team;
  }
  if (!("match" in entry)) return "";
  const known = goesByRounds(season) ? findTie(season, entry.match) : season.games.find(({ id }) => id === entry.match);
  const game = `${gameName(season, entry)} (${known ? occasionName(season, known, text) : roundName(season, entry.round, text)})`;
  if (entry.kind === "moved") return `${game} → ${shortTime(entry.startsAt)}`;
  if (entry.kind === "proposed") return `${game}: ${entry.times.map(shortTime).join(text.common.or)}`;
  if (entry.kind === "proved") return `${game}: ${proofText(entry.proof)}`;
  if (entry.kind === "explained") return `${game}: ${text.common.quoted(literal(entry.reason))}`;
  return "verdict" in entry && entry.verdict ? `${game} \`${scoreWithTries(entry.verdict, text.language)}\`` : game;
}

function eventOf({ kind, byBot }: HistoryEntry, { results }: Text): string {
  if (kind === "erased") return "";
  return byBot && kind === "decided" ? results.closedAtDeadline : results.events[kind];
}

/** Newest first; all of it, or one game's. */
export function historyView(league: League, matchId: GameId | undefined, page: number, text: Text): Message {
  const entries = league.history
    .filter((entry) => (matchId ? "match" in entry && entry.match === matchId : entry.kind !== "erased"))
    .reverse();
  const perPage = entries.some(
    (entry) => "reason" in entry || "proof" in entry || ("times" in entry && entry.times.length > 1),
  )
    ? PER_PAGE.withReasons
    : PER_PAGE.usual;
  const { items, buttons } = pageOf(
    entries,
    perPage,
    page,
    (to) => actionId("history", league.id, matchId ?? 0, to),
    text,
  );
  const written = items.map((entry) => {
    const who = entry.by ? memberMention(entry.by) : entry.byBot ? "Matchday" : text.results.someone;
    return `${shortTime(entry.at)} · ${who} ${eventOf(entry, text)} ${objectOf(league, entry, text)}`.trim();
  });
  return {
    content: titled(league, text.results.historyTitle),
    panel: lines(...written) || text.results.noHistory,
    buttons,
  };
}

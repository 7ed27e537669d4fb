import { findMatchday, hasStarted } from "../../league/model/fixtures.js";
import type { League } from "../../league/model/league.js";
import { startOf } from "../../league/model/times.js";
import { rulesInForce } from "../../league/planning/rules.js";
import { roundShownFor } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import { anyGameName, whenText } from "./parts/game.js";
import { fitting, lines } from "./parts/markup.js";
import { listsByTime, matchdayHeading } from "./parts/matchday.js";

const MAX_GAMES_LISTED = 12;

/** Names the rules that a change has left without effect. */
export function lapsedRulesLine(before: League, after: League, text: Text): string | undefined {
  const inForce = new Set(rulesInForce(after).map(({ index }) => index));
  const lapsed = [...new Set(rulesInForce(before).map(({ index }) => index))].filter((index) => !inForce.has(index));
  const positions = fitting(
    lapsed.map((index) => String(index + 1)),
    120,
    ", ",
    text.common.more,
  );
  return lapsed.length ? `⚠️ ${text.changes.rulesLapsed(positions)}` : undefined;
}

function movedLines(before: League, after: League, text: Text): string[] {
  const moved = after.matchdays.filter(({ id, date, startsAt }) => {
    const old = findMatchday(before, id);
    // A day that has merely turned into a week has not moved.
    return old?.startsAt !== startsAt && (old?.date !== date || before.calendar.days.kind === after.calendar.days.kind);
  });
  if (moved.length) {
    const headings = moved.map((matchday) => matchdayHeading(after, matchday, text));
    return [
      text.changes.matchdaysMoved(
        moved.length,
        moved.every((matchday) => roundShownFor(after, matchday)),
      ),
      fitting(headings, 400, "\n", text.common.more),
    ];
  }
  const starts = new Map(before.games.map((game) => [game.id, startOf(before, game)]));
  const games = after.games.filter((game) => startOf(after, game) !== (starts.get(game.id) ?? startOf(after, game)));
  if (games.length === 0) return [listsByTime(after) ? text.changes.noGameMoved : text.changes.nothingMoved];
  const listed =
    games.length > MAX_GAMES_LISTED
      ? []
      : games.map((game) => `${anyGameName(after, game, text)} · ${whenText(after, game, text)}`);
  return [
    text.changes.gamesMoved(games.length),
    ...(listed.length ? [fitting(listed, 500, "\n", text.common.more)] : []),
  ];
}

/** What a change did to the dates, and what that means for the rules. */
export function redatingText(before: League, after: League, text: Text): string | undefined {
  if (!hasStarted(after) || !hasStarted(before)) return undefined;
  return lines(...movedLines(before, after, text), lapsedRulesLine(before, after, text));
}

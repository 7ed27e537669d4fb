import { indexRedated } from "../../league/dates/conflicts.js";
import { findMatchday, hasStarted, withoutNeedless } from "../../league/model/fixtures.js";
import type { Game } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import { isScheduled, startOf } from "../../league/model/times.js";
import { indexesInForce } from "../../league/planning/rules.js";
import { roundShownFor } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import { anyGameName, whenText } from "./parts/game.js";
import { fitting, lines, shortTime } from "./parts/markup.js";
import { listsByTime, matchdayHeading } from "./parts/matchday.js";

const MAX_GAMES_LISTED = 12;

/** Names the rules that a change has left without effect. */
export function lapsedRulesLine(before: League, after: League, text: Text): string | undefined {
  const inForce = indexesInForce(after);
  const lapsed = [...indexesInForce(before)].filter(
    (index) => index < after.rules.length && index < before.rules.length && !inForce.has(index),
  );
  const positions = fitting(
    lapsed.map((index) => String(index + 1)),
    120,
    ", ",
    text.common.more,
  );
  return lapsed.length ? `⚠️ ${text.changes.rulesLapsed(positions)}` : undefined;
}

function listGames(season: League, games: readonly Game[], text: Text): string | undefined {
  if (games.length === 0 || games.length > MAX_GAMES_LISTED) return undefined;
  const listed = games.map((game) => `${anyGameName(season, game, text)} · ${whenText(season, game, text)}`);
  return fitting(listed, 500, "\n", text.common.more);
}

/** Names the games for which a change found no room on their matchdays. */
export function displacedText(before: League, after: League, text: Text): string | undefined {
  const isRedated = indexRedated(before, after);
  const games = after.games.filter((game) => game.slot.kind === "displaced" && isRedated(game));
  return games.length ? lines(text.changes.gamesDisplaced(games.length), listGames(after, games, text)) : undefined;
}

export const findRetimedGames = (before: League, after: League): Game[] =>
  withoutNeedless(after.games).filter(indexRedated(before, after));

/** How many games get another time, and where the season's end moves to. */
export function retimingText(before: League, after: League, text: Text): string {
  const [oldEnd = 0, end = 0] = [before, after].map((league) =>
    league.games.filter(isScheduled).reduce((last, game) => Math.max(last, startOf(league, game)), 0),
  );
  const hasOtherEnd =
    after.matchdays.length !== before.matchdays.length || (after.matchdays.length === 1 && end !== oldEnd);
  return lines(
    `🕒 ${text.previews.retimed(findRetimedGames(before, after).length, withoutNeedless(after.games).length)}`,
    hasOtherEnd && `${end > oldEnd ? "⚠️" : "📅"} ${text.previews.lastGame(shortTime(end), shortTime(oldEnd))}`,
  );
}

function movedText(before: League, after: League, text: Text): string {
  const moved = after.matchdays.filter(({ id, date, startsAt }) => {
    const old = findMatchday(before, id);
    // A day that has merely turned into a week has not moved.
    return old?.startsAt !== startsAt && (old?.date !== date || before.calendar.days.kind === after.calendar.days.kind);
  });
  if (moved.length) {
    const headings = moved.map((matchday) => matchdayHeading(after, matchday, text));
    const areRounds = moved.every((matchday) => roundShownFor(after, matchday));
    return lines(
      text.changes.matchdaysMoved(moved.length, areRounds),
      fitting(headings, 400, "\n", text.common.more),
      displacedText(before, after, text),
    );
  }
  const games = after.games.filter(indexRedated(before, after));
  if (games.length === 0) return listsByTime(after) ? text.changes.noGameMoved : text.changes.nothingMoved;
  return lines(text.changes.gamesMoved(games.length), listGames(after, games, text));
}

/** What a change did to the dates, and what that means for the rules. */
export function redatingText(before: League, after: League, text: Text): string | undefined {
  if (!hasStarted(after) || !hasStarted(before)) return undefined;
  return lines(movedText(before, after, text), lapsedRulesLine(before, after, text));
}

// What closing a venue would change, and what it has changed.

import { itemAt } from "../../base/lists.js";
import { gameById, tableRoundCountOf } from "../../league/model/fixtures.js";
import type { Game } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import type { Closure, PreviewOf } from "../../league/model/preview.js";
import type { Season } from "../../league/model/season.js";
import { isPostponed, startOf } from "../../league/model/times.js";
import { CLOSURE_AIMS, findRelocated, isAfterTheTable } from "../../league/venues/closing.js";
import type { Text } from "../text/index.js";
import { anyGameName, placeName, whenText } from "./parts/game.js";
import { lines, literal, small, titled, writeFitting } from "./parts/markup.js";
import { MAX_PANEL, type Message } from "./parts/message.js";
import { previewButtons } from "./previews.js";
import { datesText, placeTitle } from "./venues.js";

/** Each game as it stands now, with what is new about it. */
export function relocatedLines(
  before: Season,
  after: Season,
  games: readonly Game[],
  room: number,
  text: Text,
): string {
  const describe = (game: Game): string => {
    const old = gameById(before, game.id);
    const place = placeName(after, game, text);
    const remarks = [
      old.home !== game.home && text.venues.otherHost,
      startOf(before, old) !== startOf(after, game) && text.venues.instead(whenText(before, old, text)),
    ].filter(Boolean);
    const facts = [anyGameName(after, game, text), whenText(after, game, text), place && `📍 ${literal(place)}`];
    return `▸ ${facts.filter(Boolean).join(" · ")}${remarks.length ? ` (${remarks.join("; ")})` : ""}`;
  };
  return writeFitting(games, describe, room, "\n", text.common.more);
}

const closureSentence = (season: Season, { name, dates, reopens }: Closure, text: Text): string =>
  (reopens ? text.venues.reopening : text.venues.closing)(placeTitle(season, name, text), datesText(dates, text));

function lateLine(before: Season, after: Season, games: readonly Game[], text: Text): string | false {
  const isLate = (game: Game): boolean =>
    game.round <= tableRoundCountOf(before) && !isPostponed(game) && isAfterTheTable(before, startOf(after, game));
  const late = games.filter(isLate).length;
  return late > 0 && text.venues.afterTheSeason(late);
}

/** `outcomes` are the league as each aim would leave it. A second one is given only if it differs. */
export function closureView(
  before: League,
  outcomes: readonly League[],
  preview: PreviewOf<"closure">,
  text: Text,
): Message {
  const words = text.venues;
  const offers = outcomes.map((after, index) => ({
    after,
    games: findRelocated(before, after),
    aim: outcomes.length > 1 && `**${words.aims[itemAt(CLOSURE_AIMS, index)]}:**`,
  }));
  const lists = offers.map(({ after, games, aim }) =>
    lines(aim, relocatedLines(before, after, games, MAX_PANEL / offers.length - 100, text)),
  );
  const first = itemAt(offers, 0);
  return {
    content: lines(
      titled(before, text.previews.title),
      closureSentence(before, preview.closure, text),
      ...offers.map(({ games, aim }) => `${aim || "🔀"} ${words.gamesChange(games.length)}`),
      lateLine(before, first.after, first.games, text),
      small([offers.length > 1 && text.previews.appliesFirst, words.untouched].filter(Boolean).join(" ")),
    ),
    panel: lists.join("\n\n") || undefined,
    buttons: previewButtons(before, preview, offers.length > 1 ? [words.applySameRound] : [], text),
  };
}

/** For a closure that is in force. With `before`, it lists the games that have changed. */
export function closedView(before: League | undefined, league: League, closure: Closure, text: Text): Message {
  const said = `✅ ${titled(league, closureSentence(league, closure, text))}`;
  if (!before) return { content: said };
  const games = findRelocated(before, league);
  return {
    content: lines(said, `🔀 ${text.venues.gamesChange(games.length)}`, lateLine(before, league, games, text)),
    panel: relocatedLines(before, league, games, MAX_PANEL / 3, text) || undefined,
  };
}

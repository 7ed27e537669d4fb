// The play-offs, or a cup, in words.

import { groupBy } from "../../base/lists.js";
import { divisionOfGame, isCalledOff, teamById, tiesOf, withoutNeedless } from "../../league/model/fixtures.js";
import type { Game } from "../../league/model/game.js";
import type { Season } from "../../league/model/season.js";
import { isScheduled } from "../../league/model/times.js";
import { listFinalPlaces } from "../../league/stages/places.js";
import { divisionName, roundNameOf } from "../describe/labels.js";
import { shapeText } from "../describe/ties.js";
import type { Text } from "../text/index.js";
import { byName, gameLine, whenText } from "./parts/game.js";
import { fitting, literal, strong, titled } from "./parts/markup.js";
import { MAX_PANEL, type Message } from "./parts/message.js";

const MAX_GAMES_LISTED = 24;

/** Empty until a season with brackets is over. */
export function placeLines(season: Season, text: Text): string[] {
  return listFinalPlaces(season).flatMap(({ division, places }) => [
    strong(divisionName(season, division, text) ?? text.cups.places),
    ...places.map(({ position, team }) => `\`${position}.\` ${byName(teamById(season, team))}`),
  ]);
}

export function playoffsView(season: Season, text: Text): Message {
  const said = shapeText(season, text) ?? text.stages.noPlayoffs;
  const ties = withoutNeedless(tiesOf(season));
  // Of a large bracket, the games around the first open one.
  const first = Math.max(
    0,
    Math.min(
      [...ties, undefined].findIndex((tie) => !tie?.result),
      ties.length - MAX_GAMES_LISTED,
    ),
  );
  const rounds = groupBy(ties.slice(first, first + MAX_GAMES_LISTED), (tie) => roundNameOf(season, tie, text));
  const describe = (tie: Game): string => {
    const division = divisionName(season, divisionOfGame(season, tie), text);
    const details = [
      isScheduled(tie) && !isCalledOff(season, tie) && whenText(season, tie, text),
      division && literal(division),
    ];
    return [gameLine(season, tie, text, { underItsTime: true }), ...details.filter(Boolean)].join(" · ");
  };
  const listed = [...rounds].flatMap(([round, games]) => [`**${round}**`, ...games.map(describe)]);
  return {
    content: titled(season, said),
    panel: fitting([...placeLines(season, text), ...listed], MAX_PANEL, "\n", text.common.more) || undefined,
  };
}
